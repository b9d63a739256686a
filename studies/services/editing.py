"""Changing a version's design, and taking snapshots of it."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any, TypeVar

from django.db import transaction
from django.utils import timezone
from pydantic import ValidationError

from core.accounts.actors import Actor, user_of
from core.audit.trail import Change, record
from core.errors import Conflict, Invalid, NotFound
from core.text import storable
from studies.access import require
from studies.design.checks import repeated, sentence
from studies.design.identification import Identification
from studies.design.planning import PHASE
from studies.design.sources import OwnItems
from studies.design.text import one_line, words_of
from studies.design.tree import DesignTree, Property, Section
from studies.design.wording import audit_changes
from studies.models import Design, LibraryUse, ProtocolVersion
from studies.roles import Ability
from studies.store import storage
from studies.store.editing import with_node, without_node
from studies.store.nodes import Node, child_fields

N = TypeVar("N", bound=Node)
T = TypeVar("T")


@dataclass
class Draft:
    design: DesignTree
    # As it is now, under the lock.
    version: ProtocolVersion
    # For the audit entry: what else the edit changes.
    details: list[Change] = field(default_factory=list)


@contextmanager
def edit(actor: Actor, version: ProtocolVersion, action: str, reason: str = "") -> Iterator[Draft]:
    """Assign to `draft.design`. The edit applies to the newest design, under a lock, and is audited."""
    with transaction.atomic():
        working = _lock(actor, version)
        before = working.tree().completed()
        draft = Draft(before, working.version)
        try:
            yield draft
        except ValidationError as error:
            fault = error.errors()[0]
            name = str(fault["loc"][0]) if fault["loc"] else None
            raise Invalid(f"{sentence(name or 'value')}: {fault['msg']}.", field=name) from error
        after = draft.design
        if after.digest == before.digest and not draft.details:
            return
        check_tree(after)
        _check_references(before, after)
        changes = [*draft.details, *audit_changes(before, after)]
        changes.append(Change(Design.HASH_FIELD, working.root_id, after.digest))
        if unfit := next((change for change in changes if change.new != storable(change.new)), None):
            raise Invalid(f"{storable(unfit.field)} holds a character that cannot be stored.")
        _point(actor, working, after)
        _record(actor, version, action, changes, reason)


def change_node(
    *, actor: Actor, version: ProtocolVersion, seen: N, changes: dict[str, Any], reason: str = ""
) -> N:
    """`seen` is the node as its editor saw it. Another's edit of it since then is a conflict."""
    if "uid" in changes:
        raise Invalid("A uid never changes.", field="uid")
    with edit(actor, version, f"Changed {seen.caption}", reason) as draft:
        _require_unchanged(draft.design, seen)
        changed = seen.replace(**changes)
        draft.design = with_node(draft.design, changed)
    return changed


def add_node(
    *,
    actor: Actor,
    version: ProtocolVersion,
    parent: Node,
    field: str,
    node: Node,
    position: int | None = None,
) -> None:
    with edit(actor, version, f"Added {node.caption}") as draft:
        newest = _newest(draft.design, parent)
        if field not in child_fields(type(newest)):
            raise Invalid(f"{sentence(newest.caption)} has no {field}.")
        siblings = list(getattr(newest, field))
        siblings.insert(len(siblings) if position is None else position, node)
        draft.design = with_node(draft.design, newest.replace(**{field: siblings}))


def remove_node(*, actor: Actor, version: ProtocolVersion, seen: Node, reason: str = "") -> None:
    if isinstance(seen, Section):
        raise Invalid("A section cannot be removed.")
    with edit(actor, version, f"Removed {seen.caption}", reason) as draft:
        _require_unchanged(draft.design, seen)
        draft.design = without_node(draft.design, seen.uid)


def set_fact(
    *, actor: Actor, version: ProtocolVersion, fact: Property[T], value: T | None, reason: str = ""
) -> None:
    with edit(actor, version, f"Changed “{fact.label}”", reason) as draft:
        draft.design = draft.design.with_fact(fact, value)


@transaction.atomic
def replace_design(
    *, actor: Actor, version: ProtocolVersion, design: DesignTree, action: str, details: Sequence[Change] = ()
) -> None:
    """Put a whole other design in the draft, in one audit entry. What it held stays as a snapshot."""
    working = _lock(actor, version)
    # No file format carries the study's own items, so a load must not take them away.
    design = design.with_sections(working.tree().section(OwnItems)).completed()
    check_tree(design)
    changes = [*details, Change(Design.HASH_FIELD, working.root_id, design.digest)]
    if design.digest != working.root_id:
        name = f"Replaced draft {version.designs.count()}, {timezone.localdate()}"
        changes.append(Change("Snapshot", "", _snapshot(actor, working, name).name))
        _point(actor, working, design)
    _record(actor, version, action, changes)


@transaction.atomic
def take_snapshot(*, actor: Actor, version: ProtocolVersion, name: str) -> Design:
    """A new pointer to the same nodes, whatever the size of the design."""
    snapshot = _snapshot(actor, _lock(actor, version), name.strip())
    changes = [Change("Snapshot", "", snapshot.name), Change(Design.HASH_FIELD, "", snapshot.root_id)]
    _record(actor, version, "Took a snapshot", changes)
    return snapshot


def listed_facts(design: DesignTree) -> dict[str, str]:
    title = design.section(Identification).title_of(
        "official", "scientific", "public", "brief", "other", "acronym"
    )
    return {"title": one_line(words_of(title)), "phase": str(design.fact(PHASE) or "")}


def index_uses(version: ProtocolVersion, design: DesignTree) -> None:
    version.library_uses.all().delete()
    LibraryUse.objects.bulk_create(LibraryUse(version=version, **key._asdict()) for key in design.citations)


def check_tree(design: DesignTree) -> None:
    if design.size != len(design.by_uid):
        raise Invalid(
            f"Several parts of the design have the uid “{repeated(n.uid for n in design.walk())[0]}”."
        )


def _lock(actor: Actor, version: ProtocolVersion) -> Design:
    require(actor, Ability.EDIT_DESIGN, version.study)
    # The design is read after the lock is had, so that it is the one that the last editor left.
    newest = ProtocolVersion.objects.select_for_update(no_key=True).get(pk=version.pk)
    if not newest.is_editable:
        raise Conflict(f"{version} is {newest.get_state_display()}, and cannot be changed.")
    return newest.designs.get(name=Design.WORKING)


def _point(actor: Actor, working: Design, design: DesignTree) -> None:
    if working.tree().citations != design.citations:
        index_uses(working.version, design)
    working.root_id = storage.save(design)
    working._history_user = user_of(actor)  # type: ignore[attr-defined]
    working.save(update_fields=["root"])
    ProtocolVersion.objects.filter(pk=working.version_id).update(
        changed_at=timezone.now(), **listed_facts(design)
    )


def _snapshot(actor: Actor, working: Design, name: str) -> Design:
    if not 0 < len(name) <= 200 or name != storable(name):
        raise Invalid("A snapshot needs a name of at most 200 characters.", field="name")
    if Design.objects.filter(version_id=working.version_id, name=name).exists():
        raise Conflict(f"There is already a snapshot called “{name}”.", field="name")
    snapshot = Design(version_id=working.version_id, name=name, root_id=working.root_id)
    snapshot._history_user = user_of(actor)  # type: ignore[attr-defined]
    snapshot.save()
    return snapshot


def _record(
    actor: Actor, version: ProtocolVersion, action: str, changes: list[Change], reason: str = ""
) -> None:
    record(
        actor=actor,
        action=action,
        subject=str(version),
        chain=version.study.chain,
        changes=changes,
        reason=reason,
    )


def _newest(design: DesignTree, seen: Node) -> Node:
    if seen.uid not in design.by_uid:
        raise NotFound(f"{sentence(seen.caption)} is no longer in the design.")
    return design.by_uid[seen.uid]


def _require_unchanged(design: DesignTree, seen: Node) -> None:
    if _newest(design, seen).digest != seen.digest:
        raise Conflict(f"Someone else has changed {seen.caption} since you opened it.")


def _check_references(before: DesignTree, after: DesignTree) -> None:
    """An import may bring references that dangle. An edit may add none."""
    for uid in sorted(after.dangling() - before.dangling()):
        holder = next(node for node in after.walk() if uid in node.own_references())
        if uid in before.by_uid:
            raise Conflict(f"{sentence(before.by_uid[uid].caption)} is still used by {holder.caption}.")
        raise Invalid(f"{sentence(holder.caption)} refers to “{uid}”, which is not in the design.")
