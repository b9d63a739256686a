"""Undoing one's own last edit, while keeping all that others have done since."""

from dataclasses import dataclass
from functools import cached_property

from core.accounts.actors import Actor, user_of
from core.audit.trail import Change
from core.errors import Conflict
from mdr.building.sentences import joined
from mdr.models import Collection
from studies.authoring import Authoring, authoring_of
from studies.comparing.changes import changes_between
from studies.comparing.comparison import SectionChanges, by_section
from studies.design.text import one_line, words_of
from studies.design.tree import DesignTree
from studies.models import Edit, ProtocolVersion
from studies.sections.guards import require_open
from studies.services.editing import edit
from studies.snapshots.references import broken_reference
from studies.standards.moving import moved_design
from studies.store import storage
from studies.store.merging import merge

NAMED = 3


def last_edit(actor: Actor, version: ProtocolVersion) -> Edit | None:
    user = user_of(actor)
    return version.edits.filter(user=user, is_undone=False).last() if user else None


def action_of(made: Edit) -> str:
    """It may quote imported text, with its markup."""
    return one_line(words_of(made.action, is_markup=True))


@dataclass(frozen=True)
class Undoing:
    draft: Authoring
    made: Edit

    @property
    def id(self) -> int:
        return self.made.pk

    @property
    def action(self) -> str:
        return action_of(self.made)

    @cached_property
    def sections(self) -> list[SectionChanges]:
        """What the edit changed."""
        names = self.draft.catalogue.name_of
        return by_section(changes_between(*self._sides, names, names), [self.draft.catalogue])

    @cached_property
    def why_not(self) -> str:
        version = self.draft.version
        if not version.is_editable:
            return f"{version} is {version.get_state_display()}, and cannot be changed."
        try:
            require_open(self.draft, authoring_of(version, self.undone()), follows_rules=True)
        except Conflict as refusal:
            return refusal.message
        return ""

    def undone(self) -> DesignTree:
        """The draft without the edit."""
        before, after = self._sides
        design, overlaps = merge(after, before, self.draft.design)
        if overlaps:
            raise Conflict(f"This cannot be undone, because {self._changed_since()} changed again since.")
        if fault := broken_reference(design, self.draft.design, before):
            raise Conflict(f"This cannot be undone. {fault}")
        if design.size != len(design.by_uid):
            raise Conflict("This cannot be undone, because what it removed is back in another place.")
        return design

    def _changed_since(self) -> str:
        """What could not be put back: all that differs between letting either side win."""
        before, after = self._sides
        mine, theirs = merge(after, self.draft.design, before)[0], merge(after, before, self.draft.design)[0]
        items = list(dict.fromkeys(row.item for row in changes_between(mine, theirs))) or ["the same thing"]
        named = items if len(items) <= NAMED else [*items[:NAMED], "more"]
        return f"{joined(named)} {'has' if len(named) == 1 else 'have'}"

    @cached_property
    def _sides(self) -> tuple[DesignTree, DesignTree]:
        return self._as_of_now(self.made.before_id), self._as_of_now(self.made.after_id)

    def _as_of_now(self, digest: str) -> DesignTree:
        """What comes back follows the collection that the draft has moved to meanwhile."""
        design, now = storage.load(digest), self.draft.collection
        assert isinstance(design, DesignTree)
        then = self.draft.version.history.filter(history_date__lte=self.made.made_at).first()
        if now is None or then is None or then.collection_id == now.pk:
            return design.completed()
        return moved_design(design.completed(), Collection.objects.filter(pk=then.collection_id).first(), now)


def undo(*, actor: Actor, version: ProtocolVersion, edit_id: int) -> Edit:
    """The actor names their last edit, so that a request which is sent twice undoes only one."""
    with edit(actor, version, "Undid an edit") as draft:
        made = last_edit(actor, draft.version)
        if made is None or made.pk != edit_id:
            is_done = version.edits.filter(pk=edit_id, user=user_of(actor), is_undone=True).exists()
            raise Conflict(
                "That edit is already undone." if is_done else "You can undo only your own last edit."
            )
        draft.design = Undoing(draft.before, made).undone()
        # With a detail, the undoing is no edit of its own, so the next undo goes further back.
        draft.details.append(Change("Edit undone", "", action_of(made)))
        made.is_undone = True
        made.save(update_fields=["is_undone"])
    return made
