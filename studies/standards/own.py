"""Concepts, activities and sections that a study defines for itself, and may offer to the library."""

from django.db import transaction
from django.urls import reverse

from core.accounts.actors import Actor
from core.audit.trail import Change, record
from core.errors import Conflict, Invalid, NotFound
from mdr.access import open_library
from mdr.content.catalogue import describe
from mdr.content.kinds import find_kind
from mdr.content.parsing import check_identifier
from mdr.content.parts import Content, Key
from mdr.governance.catalogues import collection_catalogue
from mdr.governance.offers import offer_items
from mdr.governance.review import rule_faults
from mdr.models import ChangeRequest
from studies.access import require
from studies.design.checks import sentence
from studies.design.sources import OwnItem, OwnItems
from studies.design.tree import DesignTree
from studies.models import ProtocolVersion, Study
from studies.roles import Ability
from studies.services.editing import edit
from studies.standards.catalogue import reached, study_catalogue
from studies.standards.moving import standards_faults

# A concept or a property may need terms of its own too.
OWN_KINDS = ("concept", "activity", "code-list", "property", "property-group")


def own_kind(kind: str) -> type[Content]:
    if kind not in OWN_KINDS:
        raise NotFound(f"A study defines only these kinds of item: {', '.join(OWN_KINDS)}.")
    return find_kind(kind)


def find_own(design: DesignTree, key: Key) -> OwnItem:
    own_kind(key.kind)
    for own in design.section(OwnItems).items:
        if own.key == key:
            return own
    raise NotFound(f"The study has no {describe(key)} of its own.")


def define_item(
    *, actor: Actor, version: ProtocolVersion, identifier: str, content: Content, seen: str | None = None
) -> OwnItem:
    """`seen` is the hash of the item as its editor saw it, and "" for a new one. None overwrites."""
    own_kind(content.kind)
    check_identifier(identifier)
    own = OwnItem.holding(identifier, content)
    with edit(actor, version, f"Saved {own.caption}") as draft:
        collection, section = draft.version.collection, draft.design.section(OwnItems)
        earlier = section.by_uid.get(own.uid)
        if (earlier and seen == "") or (not earlier and own.key in collection_catalogue(collection)):
            raise Conflict(f"The {describe(own.key)} already exists.", field="identifier")
        if seen and seen != (earlier.digest if earlier else ""):
            raise Conflict(f"Someone else has changed {own.caption} since you opened it.")
        known = standards_faults(study_catalogue(collection, draft.design), draft.design)
        items = {each.uid: each for each in (*section.items, own)}
        draft.design = draft.design.with_sections(section.replace(items=tuple(items.values())))
        faults = standards_faults(study_catalogue(collection, draft.design), draft.design)
        library = open_library(actor, version.study.organisation)
        faults += rule_faults(library, earlier.item if isinstance(earlier, OwnItem) else None, content)
        if new := [fault for fault in faults if fault not in known]:
            raise Invalid(" ".join(new[:5]))
    return own


def remove_item(*, actor: Actor, version: ProtocolVersion, key: Key) -> None:
    own_kind(key.kind)
    with edit(actor, version, f"Removed the study's own {describe(key)}") as draft:
        own, section = find_own(draft.design, key), draft.design.section(OwnItems)
        for node in draft.design.walk():
            if node is not own and key in node.own_citations():
                raise Conflict(f"{sentence(own.caption)} is still used by {node.caption}.")
        kept = [each for each in section.items if each is not own]
        draft.design = draft.design.with_sections(section.replace(items=kept))


@transaction.atomic
def offer_item(*, actor: Actor, version: ProtocolVersion, key: Key, reason: str) -> ChangeRequest:
    """With the study's other own items that it needs. The study keeps them until it moves to a collection."""
    study = version.study
    require(actor, Ability.EDIT_DESIGN, study)
    design = version.design()
    own, contents = find_own(design, key), design.section(OwnItems).contents()
    needed = reached(study_catalogue(version.collection, design), [key])
    request = offer_items(
        library=open_library(actor, study.organisation),
        contents={each: content for each, content in contents.items() if each in needed},
        title=f"Offer of the {describe(key, own.item.name)}",
        reason=reason,
        origin_url=offers_url(study),
    )
    record(
        actor=actor,
        action="Offered an item to the library",
        subject=str(version),
        chain=study.chain,
        changes=[Change("Item", "", describe(key, own.item.name))],
        reason=reason,
    )
    return request


def offers_url(study: Study) -> str:
    return reverse("study-offers", args=[study.pk])
