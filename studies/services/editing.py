"""Changing a version's design. Every route comes through `edit` or `replace_design`."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any, TypeVar

from django.db import transaction
from django.utils import timezone
from pydantic import ValidationError

from core.accounts.actors import Actor, user_of
from core.audit.trail import Change
from core.errors import Conflict, Invalid, NotFound
from core.text import storable
from studies.authoring import Authoring, authoring_of
from studies.design.checks import repeated, sentence
from studies.design.identification import Identification
from studies.design.planning import PHASE
from studies.design.sources import OwnItems
from studies.design.text import caption_in, one_line, words_of
from studies.design.tree import Answers, DesignTree, Property, Section
from studies.design.wording import audit_changes
from studies.models import Design, Edit, LibraryUse, ProtocolVersion
from studies.roles import Ability
from studies.sections.guards import require_open
from studies.sections.readiness import settle_state
from studies.services.clashes import Clashes, clash_of
from studies.services.drafts import hold_draft, record_for
from studies.snapshots.taking import keep_replaced
from studies.starting.index import index_attributes
from studies.store import storage
from studies.store.editing import place_of, with_node, without_node
from studies.store.merging import Overlap, merge
from studies.store.nodes import Node, child_fields

N = TypeVar("N", bound=Node)
T = TypeVar("T")

Guard = Callable[[Authoring, Authoring], None]
_guards: list[Guard] = []


def register_design_guard(guard: Guard) -> Guard:
    """A guard sees each change of a working design, before and after, and may refuse it."""
    _guards.append(guard)
    return guard


@dataclass
class Draft:
    design: DesignTree
    # As it is now, under the lock.
    version: ProtocolVersion
    # The design before this edit, with its standards.
    before: Authoring
    # For the audit entry: what else the edit changes.
    details: list[Change] = field(default_factory=list)


@contextmanager
def edit(actor: Actor, version: ProtocolVersion, action: str, reason: str = "") -> Iterator[Draft]:
    """Assign to `draft.design`. The edit applies to the newest design, under a lock, and is audited."""
    with transaction.atomic():
        working = _lock(actor, version)
        before = authoring_of(working.version, working.tree())
        draft = Draft(before.design, working.version, before)
        with value_refusals():
            yield draft
        if draft.design.digest == before.design.digest and not draft.details:
            return
        after = authoring_of(draft.version, draft.design)
        _check(before, after, follows_rules=True)
        _check_references(before.design, after.design)
        changes = [*draft.details, *audit_changes(before.design, after.design)]
        changes.append(Change(Design.HASH_FIELD, working.root_id, after.design.digest))
        if unfit := next((change for change in changes if change.new != storable(change.new)), None):
            raise Invalid(f"{storable(unfit.field)} holds a character that cannot be stored.")
        was = working.root_id
        _point(actor, working, after.design)
        # An edit that changes more than the design cannot be undone by the design alone.
        if (user := user_of(actor)) and not draft.details:
            Edit.objects.create(
                version=version, user=user, action=storable(action), before_id=was, after_id=working.root_id
            )
        record_for(actor, version, action, [*changes, *settle_state(actor, after)], reason)


@contextmanager
def value_refusals() -> Iterator[None]:
    try:
        yield
    except ValidationError as error:
        fault = error.errors()[0]
        name = str(fault["loc"][0]) if fault["loc"] else None
        raise Invalid(f"{sentence(name or 'value')}: {fault['msg']}.", field=name) from error


def change_node(
    *,
    actor: Actor,
    version: ProtocolVersion,
    seen: N,
    changes: dict[str, Any],
    tied: Sequence[str] = (),
    reason: str = "",
) -> N:
    """`seen` is the node as its editor saw it. Another's edit since then clashes only in the same field.

    The `tied` fields count as one, under the name of the first.
    """
    if "uid" in changes:
        raise Invalid("A uid never changes.", field="uid")
    with edit(actor, version, f"Changed {caption_in(version.design(), seen)}", reason) as draft:
        mine, newest = seen.replace(**changes), _newest(draft.design, seen)
        changed, overlaps = merge(seen, mine, newest)
        was, my_values, theirs = ([getattr(node, name) for name in tied] for node in (seen, mine, newest))
        if was != my_values and theirs not in (was, my_values):
            others = [each for each in overlaps if each.field not in tied]
            overlaps = [Overlap(newest, tied[0], my_values[0], theirs[0]), *others]
        if overlaps:
            raise Clashes(seen.caption, [clash_of(draft.design, each) for each in overlaps])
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


def move_node(*, actor: Actor, version: ProtocolVersion, node: Node, position: int) -> None:
    """Put it at this place among its siblings, counted from 0."""
    if isinstance(node, Section):
        raise Invalid("The library orders the sections.")
    with edit(actor, version, f"Moved {caption_in(version.design(), node)}") as draft:
        newest = _newest(draft.design, node)
        parent, field = place_of(draft.design, node.uid)
        siblings = [sibling for sibling in getattr(parent, field) if sibling.uid != node.uid]
        siblings.insert(max(position, 0), newest)
        draft.design = with_node(draft.design, parent.replace(**{field: siblings}))


def remove_node(*, actor: Actor, version: ProtocolVersion, seen: Node, reason: str = "") -> None:
    if isinstance(seen, Section):
        raise Invalid("A section cannot be removed.")
    with edit(actor, version, f"Removed {caption_in(version.design(), seen)}", reason) as draft:
        _require_unchanged(draft.design, seen)
        draft.design = without_node(draft.design, seen.uid)


def set_fact(
    *, actor: Actor, version: ProtocolVersion, fact: Property[T], value: T | None, reason: str = ""
) -> None:
    with edit(actor, version, f"Changed “{fact.label}”", reason) as draft:
        draft.design = draft.design.with_fact(fact, value)


@transaction.atomic
def replace_design(
    *,
    actor: Actor,
    version: ProtocolVersion,
    design: DesignTree,
    action: str,
    details: Sequence[Change] = (),
    kept_as: str = "",
) -> None:
    """Put a whole other design in the draft, in one audit entry. What it held stays as a snapshot."""
    working = _lock(actor, version)
    before = authoring_of(working.version, working.tree())
    after = authoring_of(working.version, design)
    _check(before, after, follows_rules=False)
    changes = [*details, Change(Design.HASH_FIELD, working.root_id, after.design.digest)]
    if after.design.digest != working.root_id:
        changes.append(Change("Snapshot", "", keep_replaced(actor, working, kept_as).name))
        _point(actor, working, after.design)
    record_for(actor, version, action, [*changes, *settle_state(actor, after)])


@transaction.atomic
def load_design(
    *, actor: Actor, version: ProtocolVersion, design: DesignTree, action: str, details: Sequence[Change] = ()
) -> None:
    """No file format carries the study's own items or all its answers, so a load does not take them away."""
    held = _lock(actor, version).tree()
    answers = Answers(facts={**held.section(Answers).facts, **design.section(Answers).facts})
    design = design.with_sections(held.section(OwnItems), answers)
    replace_design(actor=actor, version=version, design=design, action=action, details=details)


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
    # The design is read after the lock is had, so that it is the one that the last editor left.
    return hold_draft(actor, version, Ability.EDIT_DESIGN).designs.get(name=Design.WORKING)


def _check(before: Authoring, after: Authoring, *, follows_rules: bool) -> None:
    check_tree(after.design)
    require_open(before, after, follows_rules=follows_rules)
    for guard in _guards:
        guard(before, after)


def _point(actor: Actor, working: Design, design: DesignTree) -> None:
    if working.tree().citations != design.citations:
        index_uses(working.version, design)
    index_attributes(working.version, working.tree(), design)
    working.root_id = storage.save(design)
    working._history_user = user_of(actor)  # type: ignore[attr-defined]
    working.save(update_fields=["root"])
    ProtocolVersion.objects.filter(pk=working.version_id).update(
        changed_at=timezone.now(), **listed_facts(design)
    )


def _newest(design: DesignTree, seen: N) -> N:
    newest = design.by_uid.get(seen.uid)
    if not isinstance(newest, type(seen)):
        raise NotFound(f"{sentence(seen.caption)} is no longer in the design.")
    return newest


def _require_unchanged(design: DesignTree, seen: Node) -> None:
    if _newest(design, seen).digest != seen.digest:
        raise Conflict(f"Someone else has changed {seen.caption} since you opened it.")


def _check_references(before: DesignTree, after: DesignTree) -> None:
    """An import may bring references that dangle. An edit may add none."""
    for uid in sorted(after.dangling() - before.dangling()):
        holder = next(node for node in after.walk() if uid in node.own_references())
        if uid in before.by_uid:
            used = caption_in(before, before.by_uid[uid])
            raise Conflict(f"{sentence(used)} is still used by {caption_in(after, holder)}.")
        raise Invalid(f"{sentence(holder.caption)} refers to “{uid}”, which is not in the design.")
