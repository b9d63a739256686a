"""Putting a snapshot, or another version's design, back in a draft: whole, or some of its sections."""

from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property

from django.db import transaction

from core.accounts.actors import Actor, user_of
from core.audit.trail import Change
from core.errors import Conflict, Invalid
from mdr.building.sentences import joined
from studies.authoring import Authoring, authoring_of
from studies.comparing.changes import changes_between
from studies.comparing.comparison import by_section
from studies.comparing.rows import Row
from studies.comparing.sides import Side
from studies.design.tree import SECTIONS, DesignTree, Section
from studies.models import Design, Edit, ProtocolVersion
from studies.roles import Ability
from studies.sections.guards import locked_keys
from studies.services.drafts import hold_draft
from studies.services.editing import replace_design
from studies.snapshots.references import broken_reference
from studies.snapshots.taking import snapshots_of
from studies.standards.catalogue import study_catalogue
from studies.standards.moving import moved_design, standards_faults


@dataclass(frozen=True)
class Offer:
    """A section that differs, with what restoring it would change."""

    key: str
    title: str
    is_locked: bool
    rows: list[Row]


@dataclass(frozen=True)
class Restoration:
    draft: Authoring
    source: Side

    @property
    def changes_collection(self) -> bool:
        return self.draft.collection is not None and self.draft.collection != self.source.collection

    @cached_property
    def wanted(self) -> DesignTree:
        """A draft never returns to an older collection, so what it restores moves to its own."""
        design = self.source.design.tree().completed()
        if self.draft.collection is None or not self.changes_collection:
            return design
        return moved_design(design, self.source.collection, self.draft.collection)

    @cached_property
    def offers(self) -> list[Offer]:
        catalogue, locked = self.draft.catalogue, locked_keys(self.draft.version)
        rows = changes_between(self.draft.design, self.wanted, catalogue.name_of, catalogue.name_of)
        told = {section.key: section.rows for section in by_section(rows, [catalogue])}
        titles = {key: place.title for key, place in self.draft.layout.places.items()}
        titles |= {kind.kind: kind.title for kind in SECTIONS if kind.kind not in titles}
        return [
            Offer(key, title, key in locked, told.get(key, []))
            for key, title in titles.items()
            if self.with_only([key]).digest != self.draft.design.digest
        ]

    def with_only(self, keys: Collection[str]) -> DesignTree:
        """The draft with these sections as the source has them."""
        return self.draft.design.with_sections(*(self._section(kind, keys) for kind in SECTIONS))

    def _section(self, kind: type[Section], keys: Collection[str]) -> Section:
        """A fact goes with the section that asks for it, which need not be the one that stores it."""

        def is_restored(fact: str) -> bool:
            place = self.draft.layout.place_of_property(fact)
            return (place.key if place else kind.kind) in keys

        now, then = self.draft.design.section(kind), self.wanted.section(kind)
        facts = {key: fact for key, fact in now.facts.items() if not is_restored(key)}
        facts |= {key: fact for key, fact in then.facts.items() if is_restored(key)}
        section = then if kind.kind in keys else now
        return section if section.facts == facts else section.replace(facts=facts)

    def chosen(self, keys: Collection[str] | None) -> list[Offer]:
        known = {*self.draft.layout.places, *(kind.kind for kind in SECTIONS)}
        if unknown := [key for key in keys or () if key not in known]:
            raise Invalid(f"The study has no section “{unknown[0]}”.", field="sections")
        if keys is not None and not keys:
            raise Invalid("Choose at least one section to restore.", field="sections")
        chosen = [offer for offer in self.offers if keys is None or offer.key in keys]
        if not chosen:
            raise Conflict(f"There is nothing to restore: the draft already says the same as {self.source}.")
        if locked := [offer for offer in chosen if offer.is_locked]:
            are = "is locked, and differs" if len(locked) == 1 else "are locked, and differ"
            refusal = Conflict(f"{_titles(locked)} {are}. Unlock first, or restore only the open sections.")
            refusal.details = {"locked": [offer.key for offer in locked]}
            raise refusal
        return chosen

    def checked(self, chosen: list[Offer]) -> DesignTree:
        design = self.with_only([offer.key for offer in chosen])
        if fault := broken_reference(design, self.draft.design, self.wanted) or self._new_fault(design):
            raise Conflict(f"{_titles(chosen)} cannot be restored alone. {fault} Restore both together.")
        return design

    def _new_fault(self, design: DesignTree) -> str:
        """The study's own library items are a section too, and others are built from them."""
        found, *known = (
            standards_faults(study_catalogue(self.draft.collection, each), each)
            for each in (design, self.draft.design, self.wanted)
        )
        return next((fault for fault in found if not any(fault in faults for faults in known)), "")


def _titles(offers: list[Offer]) -> str:
    return joined([f"“{offer.title}”" for offer in offers], "and")


@transaction.atomic
def restore(
    *,
    actor: Actor,
    version: ProtocolVersion,
    source: Side,
    sections: Collection[str] | None = None,
    seen: str = "",
) -> Design:
    """All sections, unless some are named. It gives the snapshot that keeps what was replaced.

    `seen` is the draft's hash as the actor read it, so that nobody replaces what they have not seen.
    """
    newest = hold_draft(actor, version, Ability.EDIT_DESIGN)
    if source.version.protocol_id != version.protocol_id:
        raise Invalid("Only this study's own versions and snapshots can be restored.", field="source")
    working = newest.designs.get(name=Design.WORKING)
    restoration = Restoration(authoring_of(newest, working.tree()), source)
    chosen = restoration.chosen(sections)
    if seen and seen != working.root_id:
        raise Conflict("The draft has changed since you opened this. Read what would change again.")
    design = restoration.checked(chosen)
    called = f"“{source.design.name}”" if source.design.name else str(source)
    details = [
        Change("Restored from", "", str(source)),
        Change("Its hash", "", source.design.root_id),
        Change("Sections", "", "; ".join(offer.title for offer in chosen)),
    ]
    action, kept_as = f"Restored {called}", f"Before restoring {called}"
    replace_design(
        actor=actor, version=version, design=design, action=action, details=details, kept_as=kept_as
    )
    if user := user_of(actor):
        # Or an undo would pass over this, to an edit before it.
        Edit.objects.create(
            version=version, user=user, action=action, before_id=working.root_id, after_id=design.digest
        )
    return snapshots_of(version)[0]
