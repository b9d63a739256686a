"""A kind of study, and the kinds that a template or a rule is meant for."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Annotated

from pydantic import Field

from mdr.building.indications import Indication, TherapeuticArea
from mdr.building.sentences import joined
from mdr.content.catalogue import Catalogue
from mdr.content.parts import Key, Name, Part, Picks, Refers
from mdr.terminology.kinds import CodeList, Term

PHASES, STUDY_TYPES = "trial-phase", "study-type"


@dataclass(frozen=True)
class StudyKind:
    """Make one with `study_kind`. What is blank is not known, and meets no condition on it."""

    # Each therapeutic area with an indication in it. Either may be blank.
    diseases: tuple[tuple[str, str], ...] = (("", ""),)
    phase: str = ""
    study_type: str = ""

    @property
    def therapeutic_areas(self) -> set[str]:
        return {area for area, _ in self.diseases if area}

    @property
    def indications(self) -> set[str]:
        return {indication for _, indication in self.diseases if indication}

    def each_disease(self) -> list["StudyKind"]:
        return [replace(self, diseases=(disease,)) for disease in self.diseases]


def study_kind(
    catalogue: Catalogue,
    *,
    therapeutic_areas: Iterable[str] = (),
    indications: Iterable[str] = (),
    phase: str = "",
    study_type: str = "",
) -> StudyKind:
    """An indication brings its area with it. A phase or a type is a term's value, or its CDISC code."""

    def value_of(code_list: str, given: str) -> str:
        return next((t.value for t in terms_of(catalogue, code_list) if given and t.code == given), given)

    known = {identifier: catalogue.get(Indication, identifier) for identifier in indications}
    area_of = {identifier: item.therapeutic_area if item else "" for identifier, item in known.items()}
    diseases = [(area, indication) for indication, area in area_of.items()]
    diseases += [(area, "") for area in therapeutic_areas if area not in area_of.values()]
    return StudyKind(
        tuple(diseases) or StudyKind.diseases, value_of(PHASES, phase), value_of(STUDY_TYPES, study_type)
    )


def terms_of(catalogue: Catalogue, code_list: str) -> tuple[Term, ...]:
    listed = catalogue.get(CodeList, code_list)
    return listed.terms if listed else ()


class Scope(Part):
    """A study fits if it has one of the values of each list that is not empty."""

    therapeutic_areas: tuple[Annotated[Name, Refers(TherapeuticArea.kind)], ...] = Field(
        (), description="Leave this empty for every area."
    )
    indications: tuple[Annotated[Name, Refers(Indication.kind)], ...] = Field(
        (), description="Leave this empty for every indication."
    )
    phases: Annotated[tuple[Name, ...], Picks("trial-phases")] = Field(
        (), description="Leave this empty for every phase."
    )
    study_types: Annotated[tuple[Name, ...], Picks("study-types")] = Field(
        (), description="Leave this empty for every type."
    )

    def fits(self, study: StudyKind) -> bool:
        return (
            self.fits_disease(study)
            and (not self.phases or study.phase in self.phases)
            and (not self.study_types or study.study_type in self.study_types)
        )

    def fits_disease(self, study: StudyKind) -> bool:
        pairs = [(self.therapeutic_areas, study.therapeutic_areas), (self.indications, study.indications)]
        return all(not wanted or not present.isdisjoint(wanted) for wanted, present in pairs)

    @property
    def fits_every_indication(self) -> bool:
        return not (self.indications or self.therapeutic_areas)

    @property
    def narrowness(self) -> int:
        """How many attributes it names. An indication names its area too."""
        return (2 if self.indications else bool(self.therapeutic_areas)) + len(self._coded())

    def in_words(self, catalogue: Catalogue) -> str:
        """Such as: Asthma or Hypertension; Phase 3."""
        lists = [
            [catalogue.name_of(Key(TherapeuticArea.kind, area)) for area in self.therapeutic_areas],
            [catalogue.name_of(Key(Indication.kind, indication)) for indication in self.indications],
        ]
        for code_list, values in self._coded().items():
            labels = {term.value: str(term) for term in terms_of(catalogue, code_list)}
            lists.append([labels.get(value, value) for value in values])
        return "; ".join(joined(words, "or") for words in lists if words) or "Every study"

    def implied_references(self) -> Iterator[Key]:
        return (Key(CodeList.kind, code_list) for code_list in self._coded())

    def faults(self, catalogue: Catalogue) -> Iterator[str]:
        for code_list, values in self._coded().items():
            allowed = {term.value for term in terms_of(catalogue, code_list)}
            name = catalogue.name_of(Key(CodeList.kind, code_list))
            yield from (f"“{v}” is not in the code list “{name}”." for v in values if v not in allowed)
        for identifier in self.indications if self.therapeutic_areas else ():
            indication = catalogue.get(Indication, identifier)
            if indication and indication.therapeutic_area not in self.therapeutic_areas:
                yield f"The indication “{indication.name}” is in none of the chosen therapeutic areas."

    def _coded(self) -> dict[str, tuple[str, ...]]:
        return {
            name: values
            for name, values in [(PHASES, self.phases), (STUDY_TYPES, self.study_types)]
            if values
        }
