"""Changes to several criteria at once."""

import re
from collections.abc import Sequence

from core.accounts.actors import Actor
from core.errors import Conflict, Invalid, NotFound
from core.text import storable
from mdr.content.parts import Key
from mdr.governance.catalogues import entries
from mdr.governance.collections import versions_in
from studies.design.codes import criterion_codes, unused_code
from studies.design.population import Criteria, Criterion, Exclusion, Inclusion
from studies.design.text import as_stored
from studies.editors.criteria.codes import (
    approved_codes,
    code_for_words,
    coded_criteria,
    is_misused,
    taken_codes,
)
from studies.editors.criteria.library import offers
from studies.models import ProtocolVersion
from studies.services.editing import edit
from studies.standards.catalogue import source_of
from studies.store.editing import with_node

CATEGORIES: dict[str, type[Criteria]] = {Inclusion.kind: Inclusion, Exclusion.kind: Exclusion}


def category_of(name: str) -> type[Criteria]:
    if name not in CATEGORIES:
        raise NotFound("Criteria are of inclusion or of exclusion.")
    return CATEGORIES[name]


def add_library_criteria(
    *, actor: Actor, version: ProtocolVersion, kind: type[Criteria], identifiers: Sequence[str]
) -> list[Criterion]:
    """At the end of the section, in this order, and in one edit."""
    with edit(actor, version, f"Added {kind.title.lower()} from the library") as draft:
        if not identifiers:
            raise Invalid("Choose at least one criterion.", field="criteria")
        offered = {offer.identifier: offer for offer in offers(draft.before, kind)}
        held = entries(versions_in(draft.version.collection).filter(item__kind=Criterion.kind))
        section, taken = draft.design.section(kind), taken_codes(draft.version, draft.design)
        added = []
        for identifier in dict.fromkeys(identifiers):
            key, offer = Key(Criterion.kind, identifier), offered.get(identifier)
            if offer is None or key not in held:
                text = f"The study's standards have no {kind.kind} criterion “{storable(identifier[:100])}”."
                raise Invalid(text, field="criteria")
            if offer.is_taken:
                raise Conflict(f"The study already has “{offer.item.name}”.", field="criteria")
            item = offer.item
            code = unused_code(section, taken) if item.code.upper() in taken else item.code
            taken.add(code.upper())
            source = source_of(key, held[key])
            added.append(Criterion(text=as_stored(item.text), name=item.name, code=code, source=source))
            section = section.replace(criteria=(*section.criteria, added[-1]))
        draft.design = draft.design.with_sections(section)
    return added


def renumber_criteria(
    *, actor: Actor, version: ProtocolVersion, kind: type[Criteria], with_codes: bool = False
) -> None:
    """Count them 1, 2, 3 from now on. Codes stay, unless those like INCL03 are to follow the numbers."""
    with edit(actor, version, f"Renumbered the {kind.title.lower()}") as draft:
        if with_codes and approved_codes(draft.version):
            raise Conflict("A version has been approved, so the criteria keep their codes.")
        own = [coded for coded in coded_criteria(draft.design) if coded.section.kind == kind.kind]
        criteria = [
            coded.criterion.replace(
                number="", code="" if with_codes and is_counted(coded.code) else coded.code
            )
            for coded in own
        ]
        section = draft.design.section(kind).replace(criteria=criteria)
        others = [draft.design.section(other) for other in CATEGORIES.values() if other is not kind]
        codes = criterion_codes([section, *others])
        criteria = [criterion.replace(code=code) for criterion, code in zip(criteria, codes, strict=False)]
        draft.design = draft.design.with_sections(section.replace(criteria=criteria))


def recode_criteria(*, actor: Actor, version: ProtocolVersion, kind: type[Criteria]) -> None:
    """Give another code to each whose code an approved version has for other words."""
    with edit(actor, version, f"Gave new codes to {kind.title.lower()}") as draft:
        approved, everything = approved_codes(draft.version), coded_criteria(draft.design)
        misused = {c.criterion.uid for c in everything if is_misused(c, approved, draft.version)}
        held = {coded.code.upper() for coded in everything if coded.criterion.uid not in misused}
        for coded in everything:
            if coded.criterion.uid in misused and coded.section.kind == kind.kind:
                code = code_for_words(coded, approved, held)
                held.add(code.upper())
                draft.design = with_node(draft.design, coded.criterion.replace(code=code))


def is_counted(code: str) -> bool:
    """Whether the code was made from a number."""
    return bool(re.match(f"({Inclusion.code_prefix}|{Exclusion.code_prefix})[0-9]", code))
