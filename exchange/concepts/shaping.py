"""A loaded concept's template and items, from its properties and its specializations.

A specialization names SDTM variables, and the library's ties lead from those back to canonical elements.
A property that no specialization places is found by its code among the elements, or else is an extra item.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import count

from exchange.concepts.binding import Evidence, bound_item, extra_item
from exchange.concepts.tables import GENERAL
from mdr.concepts.canonical import NULL_FLAVOUR, CanonicalElement
from mdr.concepts.items import ExtraItem, is_short_name
from mdr.concepts.kinds import Concept, ConceptTemplate, PublishedProperty
from mdr.concepts.narrowing import filled_items
from mdr.concepts.sdtm import SdtmClass, SdtmDomain, Tie, lineage, variables_of
from mdr.concepts.specializations import CrfSpecialization, SdtmSpecialization, SpecializedVariable
from mdr.content.catalogue import Catalogue

# The fields of a concept that are made here.
SHAPE = ("template", "cdash_prefix", "items", "extra_items")
STANDARD_UNIT = "STRESU"
SECOND_LEAVES = ("coding.display", "range.high", NULL_FLAVOUR)


@dataclass(frozen=True)
class Uses:
    """A concept's specializations, in the order of their identifiers."""

    sdtm: Sequence[SdtmSpecialization] = ()
    crf: Sequence[CrfSpecialization] = ()

    @property
    def domain(self) -> str:
        """The one that most of them name."""
        counts = Counter(sorted(each.domain for each in self.sdtm))
        return counts.most_common(1)[0][0] if counts else ""

    @property
    def in_domain(self) -> list[SdtmSpecialization]:
        domain = self.domain
        return [each for each in self.sdtm if each.domain == domain]


class Shaper:
    def __init__(self, catalogue: Catalogue, domains: Mapping[str, SdtmDomain]) -> None:
        self.catalogue, self.domains = catalogue, domains
        self.templates = dict(sorted(catalogue.all(ConceptTemplate).items()))
        self.usual = sorted({each.template for each in catalogue.all(SdtmClass).values()} - {""})
        self.variables = {code: variables_of(domain, catalogue) for code, domain in domains.items()}
        self.meanings = {
            known.code: (identifier, known.stands_for)
            for identifier, element in sorted(catalogue.all(CanonicalElement).items())
            for known in element.properties
        }

    def shaped(self, concept: Concept, uses: Uses) -> Concept:
        """On the first template that it fits, because a curator may have narrowed the likeliest one."""
        for template in [*self._candidates(concept, uses.domain), GENERAL]:
            made = self._on(template, concept, uses)
            if not any(made.faults(self.catalogue)):
                break
        return made

    def _candidates(self, concept: Concept, code: str) -> list[str]:
        if domain := self.domains.get(code):
            usual = (each.template for each in lineage(domain.sdtm_class, self.catalogue) if each.template)
            return [*domain.templates, *usual]
        codes = (each.identifier for each in _properties(concept))
        elements = {self.meanings[each][0] for each in codes if each in self.meanings}
        categories = {category.casefold() for category in concept.categories}
        by_category = [
            identifier
            for identifier, template in self.templates.items()
            if any(category.casefold() in categories for category in template.categories)
        ]
        return [
            identifier
            for identifier in [*by_category, *self.usual]
            if any(item.mandatory and item.element in elements for item in self.templates[identifier].items)
        ]

    def _on(self, identifier: str, concept: Concept, uses: Uses) -> Concept:
        template, specializations = self.templates[identifier], uses.in_domain
        variables = [variable for each in specializations for variable in each.variables]
        evidence: dict[str, Evidence] = defaultdict(lambda: Evidence(len(specializations)))
        placed = self._place_variables(template, uses.domain, variables, evidence, _properties(concept))
        left = [each for each in _properties(concept) if each.identifier not in placed]
        left = [each for each in left if not self._place_property(template, each, evidence)]
        items = [
            bound_item(base, evidence[base.element], self.catalogue)
            for base in template.items
            if base.mandatory or base.element in evidence
        ]
        prefix = uses.domain if len(uses.domain) == 2 and uses.domain != template.cdash_prefix else ""
        made = concept.replace(template=identifier, cdash_prefix=prefix, items=items, extra_items=())
        filled = filled_items(made, template, self.catalogue)
        names = {name for item in filled for name in item.cdash_names}
        extra_items = list(_extra_items(left, variables, len(specializations), names))
        asked = [
            item.replace(question=question) if (question := _question(full.cdash_names[0], uses)) else item
            for item, full in zip(items, filled, strict=True)
        ]
        return made.replace(items=asked, extra_items=extra_items)

    def _place_variables(
        self,
        template: ConceptTemplate,
        code: str,
        variables: Sequence[SpecializedVariable],
        evidence: dict[str, Evidence],
        properties: Sequence[PublishedProperty],
    ) -> set[str]:
        """Gives the properties that have found a place."""
        data_types = {each.identifier: each.data_type for each in properties}
        derived = {item.element for item in template.items if item.source == "derived"}
        tied = [(each, tie) for each in variables if (tie := self._tie(template, code, each.name))]
        # A derived variable, such as the standard result, counts only for a property that it alone holds.
        collected = {"", *(each.concept_property for each, tie in tied if tie.element not in derived)}
        tied = [
            (v, tie) for v, tie in tied if tie.element not in derived or v.concept_property not in collected
        ]
        for variable, tie in tied:
            found = evidence[tie.element]
            if tie.leaf == "quantity.unit":
                found.has_unit = True
                found.units.append(variable)
                standard = (each for each in variables if each.name == code + STANDARD_UNIT)
                found.standard_units = {each.fixed_value for each in standard} - {""}
            elif not tie.leaf.startswith(SECOND_LEAVES):
                found.values.append(variable)
                found.data_type = found.data_type or data_types.get(variable.concept_property, "")
        return {variable.concept_property for variable, _ in tied}

    def _tie(self, template: ConceptTemplate, code: str, name: str) -> Tie | None:
        variable = self.variables.get(code, {}).get(name)
        ties = (tie for tie in variable.ties if template.item(tie.element)) if variable else ()
        return min(ties, key=lambda tie: bool(tie.written_as), default=None)

    def _place_property(
        self, template: ConceptTemplate, published: PublishedProperty, evidence: dict[str, Evidence]
    ) -> bool:
        element, stands_for = self.meanings.get(published.identifier, ("", ""))
        if not template.item(element):
            return False
        found = evidence[element]
        if stands_for == "unit":
            found.has_unit = True
        elif stands_for == "value":
            if found.data_type:
                return False
            found.data_type = published.data_type
        return True


def _properties(concept: Concept) -> Sequence[PublishedProperty]:
    return concept.publication.properties if concept.publication else ()


def _extra_items(
    properties: Sequence[PublishedProperty],
    variables: Sequence[SpecializedVariable],
    uses: int,
    taken: set[str],
) -> Iterator[ExtraItem]:
    """Each is named after its variable, or else after its code, which is no CDASH name."""
    for published in properties:
        holders = [each for each in variables if each.concept_property == published.identifier]
        wanted = [*(each.name for each in holders), published.identifier]
        name = next((each for each in wanted if is_short_name(each) and each not in taken), None)
        name = name or next(each for number in count(1) if (each := f"ITEM{number}") not in taken)
        taken.add(name)
        values = [each for each in holders if each.name == name]
        item = extra_item(name, published, Evidence(uses, published.data_type, values=values))
        yield item.replace(has_no_cdash_name=not values)


def _question(cdash_name: str, uses: Uses) -> str:
    """The words in which all its forms ask for the value, if they agree."""
    fields = (field for each in uses.crf for field in each.questions if field.cdash_name == cdash_name)
    questions = {field.question for field in fields} - {""}
    return questions.pop() if len(questions) == 1 else ""
