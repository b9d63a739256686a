"""Moving a draft to a newer standards collection."""

from dataclasses import dataclass
from datetime import date

from django.utils import timezone

from core.accounts.actors import Actor, user_of
from core.audit.trail import Change
from core.errors import Conflict, Invalid
from mdr.access import Library, collection_on
from mdr.content.catalogue import Catalogue
from mdr.content.parts import Key
from mdr.governance.catalogues import Entry, collection_catalogue, entries
from mdr.governance.collections import Difference, differences, versions_in
from mdr.models import Collection
from mdr.terminology.rules import choices_warnings
from studies.answers.asking import without_newly_hidden
from studies.design.checks import sentence
from studies.design.sources import OwnItems, Sourced
from studies.design.tree import DesignTree
from studies.design.wording import audit_changes
from studies.models import ProtocolVersion
from studies.services.editing import edit
from studies.standards.catalogue import reached, source_of, study_catalogue
from studies.store.editing import with_node

# Every study shows the library's sections, whatever it has filled in.
ALWAYS_USED = ("property", "property-group")


@dataclass(frozen=True)
class Move:
    """What moving would do."""

    collection: Collection
    used: list[Difference]
    others: list[Difference]
    terminology: list[Change]
    design_changes: list[Change]
    warnings: list[str]


def newer_collections(actor: Actor, version: ProtocolVersion) -> list[Collection]:
    """Those that a study of its date or later would take today, and that outrank the version's own."""
    study, own = version.study, version.collection
    in_effect = (
        Library(actor, study.organisation).collections().filter(effective_date__lte=timezone.localdate())
    )
    return [
        each
        for each in in_effect
        if (own is None or _precedence(each) > _precedence(own))
        and each == collection_on(study.organisation, max(each.effective_date, study.effective_date))
    ]


def _precedence(collection: Collection) -> tuple[bool, date, int]:
    return not collection.organisation.is_enterprise, collection.effective_date, collection.pk


def find_newer(actor: Actor, version: ProtocolVersion, pk: int) -> Collection:
    for collection in newer_collections(actor, version):
        if collection.pk == pk:
            return collection
    raise Invalid(f"{version} can move only to a newer collection that is in effect.", field="collection")


def preview_move(version: ProtocolVersion, collection: Collection) -> Move:
    before = version.design().completed()
    after = moved_design(before, version.collection, collection)
    old, new = study_catalogue(version.collection, before), study_catalogue(collection, after)
    used = reached(old, before.citations) | reached(new, after.citations)
    found = differences(versions_in(version.collection), versions_in(collection))
    matters = {difference.key for difference in found if difference.key.kind in ALWAYS_USED} | used
    return Move(
        collection=collection,
        used=[difference for difference in found if difference.key in matters],
        others=[difference for difference in found if difference.key not in matters],
        terminology=_terminology_changes(version.collection, collection),
        design_changes=list(audit_changes(before, after)),
        warnings=standards_doubts(new, after),
    )


def move_to_collection(
    *, actor: Actor, version: ProtocolVersion, collection: Collection, reason: str = ""
) -> None:
    with edit(actor, version, "Moved to a newer collection", reason) as draft:
        newest = draft.version
        if newest.collection_id != version.collection_id:
            raise Conflict(f"{version} has meanwhile moved to “{newest.collection}”. Look again.")
        newest.collection = find_newer(actor, newest, collection.pk)
        draft.design = moved_design(draft.design, version.collection, collection)
        draft.details.append(Change("Standards collection", str(version.collection or ""), str(collection)))
        newest._history_user = user_of(actor)  # type: ignore[attr-defined]
        newest.save(update_fields=["collection"])
    version.collection = collection


def standards_faults(catalogue: Catalogue, design: DesignTree) -> list[str]:
    """Where the design no longer fits its collection."""
    faults = [
        f"{sentence(node.caption)} comes from the {node.source}, which the collection lacks."
        for node in design.walk()
        if isinstance(node, Sourced) and node.source and node.source.key not in catalogue
    ]
    for own in design.section(OwnItems).items:
        faults += [f"In {own.caption}: {text}" for text in catalogue.faults_of(own.key)]
    return faults


def standards_doubts(catalogue: Catalogue, design: DesignTree) -> list[str]:
    """Its faults, and the terms of its own items that the collection's terminology lacks."""
    own = design.section(OwnItems).items
    lacking = [
        f"In {each.caption}: {text}" for each in own for text in choices_warnings(each.item, catalogue)
    ]
    return standards_faults(catalogue, design) + lacking


def moved_design(design: DesignTree, old: Collection | None, new: Collection) -> DesignTree:
    before, library, held = study_catalogue(old, design), collection_catalogue(new), entries(versions_in(new))
    # An own item that the library has taken over, just as it is, is the library's from now on.
    own = design.section(OwnItems)
    own = own.replace(items=[each for each in own.items if library.find(each.key) != each.item])
    design = design.with_sections(own)
    for node in list(design.walk()):
        key = node.source.key if isinstance(node, Sourced) and node.source else None
        if key and key in held and key not in own.contents():
            newest = design.by_uid[node.uid]
            assert isinstance(newest, Sourced)
            design = with_node(design, _following(newest, key, before, library, held[key]))
    return without_newly_hidden(before, study_catalogue(new, design), design)


def _following(node: Sourced, key: Key, old: Catalogue, new: Catalogue, entry: Entry) -> Sourced:
    was = node.fields_from(content) if (content := old.find(key)) else {}
    unedited = [name for name, value in was.items() if str(getattr(node, name)) == str(value)]
    now = node.fields_from(new.find(key))
    return node.replace(source=source_of(key, entry), **{name: now[name] for name in unedited})


def _terminology_changes(old: Collection | None, new: Collection) -> list[Change]:
    before, after = ({r.package: str(r.date) for r in c.releases.all()} if c else {} for c in (old, new))
    changes = [Change(name, before.get(name, ""), after.get(name, "")) for name in sorted(before | after)]
    return [change for change in changes if change.old != change.new]
