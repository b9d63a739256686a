"""CDISC's biomedical concepts, their specializations and SDTMIG's variables, as items of our library."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace
from typing import Any, TypeVar

from core.files.incoming import IncomingFile
from exchange.concepts import layouts, tables
from exchange.concepts.cells import file_of, where
from exchange.concepts.domains import Domains
from exchange.concepts.layouts import is_concept_header, tables_in
from exchange.concepts.parents import unsound_parents
from exchange.concepts.shaping import SHAPE, Shaper, Uses
from exchange.concepts.tables import GENERAL, Entry, Warn
from mdr.concepts.kinds import Concept, ConceptTemplate
from mdr.concepts.sdtm import SdtmDomain
from mdr.concepts.specializations import CrfSpecialization, SdtmSpecialization, Specialization
from mdr.content.catalogue import Catalogue, describe
from mdr.content.parts import Content, Key
from mdr.governance.loading import Proposal
from mdr.terminology.rules import choices_warnings

__all__ = ["is_concept_header", "read_concepts"]

C = TypeVar("C", bound=Content)
READERS = {
    layouts.CONCEPTS: tables.concepts_in,
    layouts.SDTM_SPECIALIZATIONS: tables.sdtm_specializations_in,
    layouts.CRF_SPECIALIZATIONS: tables.crf_specializations_in,
    layouts.VARIABLES: tables.domains_in,
}
NAMED_IN_WARNING = 5


def read_concepts(
    files: Iterable[IncomingFile], *, catalogue: Catalogue, warn: Warn, sheet: str | None = None
) -> dict[Key, Proposal]:
    """Any of the four tables, in any order, with the changes that they bring to the catalogue's items."""
    entries: dict[Key, Entry] = {}
    for file in files:
        for layout, table in tables_in(file, warn, sheet):
            for entry in READERS[layout](table, warn):
                first = entries.setdefault(key := Key(entry.content.kind, entry.identifier), entry)
                if first.content != entry.content:
                    raise entry.row.error(f"the {describe(key)} is also in {where(first.row)}, and differs.")
    return _Load(entries, catalogue, warn).proposals() if entries else {}


class _Load:
    def __init__(self, entries: dict[Key, Entry], catalogue: Catalogue, warn: Warn) -> None:
        self.entries, self.before, self.warn = entries, catalogue, warn
        self.made: dict[Key, Content] = {}

    @property
    def after(self) -> Catalogue:
        return self.before.with_changes(self.made)

    def proposals(self) -> dict[Key, Proposal]:
        domains = Domains(self.before)
        for _, domain in self._read(SdtmDomain):
            domains.complete(domain)
        self._add_specializations()
        for _, specialization in self._read(SdtmSpecialization):
            domains.provide_for(specialization)
        self.made |= domains.changes
        self._add_concepts(domains)
        self.made |= domains.changes
        self._warn_of_links()
        self._warn_of_terms()
        return {key: self._proposal(key, content) for key, content in self.made.items()}

    def _read(self, cls: type[C]) -> list[tuple[Entry, C]]:
        """In the order of their identifiers, so that the order of the files and their rows plays no part."""
        entries = (self.entries[key] for key in sorted(self.entries))
        return [(entry, entry.content) for entry in entries if isinstance(entry.content, cls)]

    def _is_concept(self, identifier: str) -> bool:
        key = Key(Concept.kind, identifier)
        return key in self.entries or key in self.before

    def _add_specializations(self) -> None:
        for key, entry in self.entries.items():
            if isinstance(entry.content, Specialization):
                if not self._is_concept(concept := entry.content.concept):
                    cause = f"the concept “{concept}” is neither in these files nor in the library."
                    raise entry.row.error(f"{cause} Load the table of concepts too.", "bc_id")
                self.made[key] = entry.content

    def _add_concepts(self, domains: Domains) -> None:
        read = self._concepts_read()
        old_uses, new_uses = _uses(self.before), _uses(self.after)
        touched = {*read, *(each for each in [*old_uses, *new_uses] if old_uses[each] != new_uses[each])}
        if touched and Key(ConceptTemplate.kind, GENERAL) not in self.before:
            self.made[Key(ConceptTemplate.kind, GENERAL)] = ConceptTemplate(name="General concept")
        shaper, places = Shaper(self.after, domains.by_code), {}
        for identifier in sorted(touched):
            old = self.before.get(Concept, identifier)
            concept = read.get(identifier) or old
            if concept is None or concept.publication is None:
                continue
            new = self._shaped(shaper, concept, new_uses[identifier], old, old_uses[identifier])
            self.made[Key(Concept.kind, identifier)] = new
            place = new.template, new_uses[identifier].domain
            if place[1] and (old is None or place != (old.template, old_uses[identifier].domain)):
                places[identifier] = place
        domains.place(places)

    def _shaped(
        self, shaper: Shaper, new: Concept, uses: Uses, old: Concept | None, old_uses: Uses
    ) -> Concept:
        """A curator's work on its items is kept, for as long as CDISC's files would give the same items."""
        if old is None:
            return shaper.shaped(new, uses)
        kept = new.replace(**_shape(old))
        if kept == old and uses == old_uses:
            return old
        was, now = shaper.shaped(old, old_uses), shaper.shaped(new, uses)
        is_same = old.publication is not None and _shape(was) == _shape(now)
        if not is_same and was != old:
            self.warn(
                f"The items of the concept “{old.name}” were edited here. CDISC's now take their place."
            )
        elif kept != old and kept.publication == old.publication:
            self.warn(f"The concept “{old.name}” takes its name, text and codes from the file again.")
        return kept if is_same else now

    def _concepts_read(self) -> dict[str, Concept]:
        read = {entry.identifier: concept for entry, concept in self._read(Concept)}
        parents = {identifier: each.parent for identifier, each in (self.before.all(Concept) | read).items()}
        for identifier, cause in unsound_parents(parents, read):
            row = self.entries[Key(Concept.kind, identifier)].row
            self.warn(f"{where(row)}: the parent {parents[identifier]} was left out, as {cause}.")
            read[identifier] = read[identifier].replace(parent="")
        return read

    def _warn_of_links(self) -> None:
        after = self.after
        for entry, crf in self._read(CrfSpecialization):
            if _is_of_two_concepts(crf, after):
                self.warn(
                    f"{where(entry.row)}: {entry.identifier} is of the concept {crf.concept}, and its SDTM "
                    f"specialization {crf.sdtm_specialization} of another. Neither takes its questions."
                )
        wanted = {each.sdtm_specialization for _, each in self._read(CrfSpecialization)} - {""}
        if lacking := sorted(each for each in wanted if Key(SdtmSpecialization.kind, each) not in after):
            more = len(lacking) - NAMED_IN_WARNING
            names = ", ".join(lacking[:NAMED_IN_WARNING]) + (f" and {more:,} more" if more > 0 else "")
            self.warn(f"The CRF specializations name SDTM specializations that the library lacks: {names}.")

    def _warn_of_terms(self) -> None:
        for key, entry in self.entries.items() if self.before.releases else ():
            if isinstance(entry.content, Specialization) and self.before.find(key) != entry.content:
                for text in choices_warnings(entry.content, self.before):
                    self.warn(f"{where(entry.row)}: in the {describe(key)}: {text}")

    def _proposal(self, key: Key, content: Content) -> Proposal:
        """What no row stands for, such as a concept that gains a specialization, has no place."""
        row = (self.entries.get(key) or next(iter(self.entries.values()))).row
        proposal = Proposal(content, file_of(row), row.place)
        return proposal if key in self.entries else replace(proposal, place="")


def _shape(concept: Concept) -> dict[str, Any]:
    return {field: getattr(concept, field) for field in SHAPE}


def _uses(catalogue: Catalogue) -> dict[str, Uses]:
    uses: dict[str, Uses] = defaultdict(Uses)
    for _, sdtm in sorted(catalogue.all(SdtmSpecialization).items()):
        uses[sdtm.concept] = replace(uses[sdtm.concept], sdtm=(*uses[sdtm.concept].sdtm, sdtm))
    for _, crf in sorted(catalogue.all(CrfSpecialization).items()):
        if not _is_of_two_concepts(crf, catalogue):
            uses[crf.concept] = replace(uses[crf.concept], crf=(*uses[crf.concept].crf, crf))
    return uses


def _is_of_two_concepts(crf: CrfSpecialization, catalogue: Catalogue) -> bool:
    """One of the two is a slip, and its questions could be about something else."""
    sdtm = catalogue.get(SdtmSpecialization, crf.sdtm_specialization)
    return sdtm is not None and sdtm.concept != crf.concept
