"""Where an item stands: its versions, and what the reader can do with it."""

from functools import cached_property
from itertools import pairwise

from core.errors import NotFound
from mdr.access import Library
from mdr.content.parts import Key
from mdr.governance.drafts import why_kept
from mdr.governance.models import OPEN, ChangeRequest, ItemVersion, RequestState, State
from mdr.governance.requests import is_author


class Standing:
    def __init__(self, library: Library, key: Key) -> None:
        self.library, self.key, self.history = library, key, library.history(key)
        self.in_force = next((version for version in self.history if version.state == State.RELEASED), None)
        self.on_its_way = next((version for version in self.history if version.state in OPEN), None)
        self.current = self.in_force or self.history[0]
        # The version from which the editor starts.
        self.edited = self.on_its_way or self.current

    def chosen(self, pk: str | None) -> ItemVersion:
        """The version that an address names by its id or as `newest`, or else the current one."""
        if not pk:
            return self.current
        if pk == "newest":
            return self.edited
        for version in self.history:
            if str(version.pk) == pk:
                return version
        raise NotFound("The item has no such version.")

    @cached_property
    def successors(self) -> dict[ItemVersion, ItemVersion]:
        return {
            earlier: later
            for later, earlier in pairwise(self.history)
            if later.state not in OPEN and later.item_id == earlier.item_id
        }

    @property
    def is_inherited(self) -> bool:
        return self.edited.item.organisation != self.library.organisation

    @property
    def overtaken_by(self) -> ItemVersion | None:
        """The enterprise's version, if it was released after the sponsor's that stands in for it."""
        released = [version for version in self.history if version.state == State.RELEASED]
        times = [version.request.released_at for version in released if version.request.released_at]
        return released[1] if len(times) == 2 and times[1] > times[0] else None

    @cached_property
    def retiring(self) -> ChangeRequest | None:
        """The open request that would retire it."""
        if not self.library.may_curate or self.in_force is None:
            return None
        return self.library.requests().filter(state__in=OPEN, retirements=self.in_force).first()

    @property
    def holder(self) -> ChangeRequest | None:
        return self.on_its_way.request if self.on_its_way else self.retiring

    @property
    def why_not_edited(self) -> str:
        if self.holder is None:
            return ""
        if self.retiring:
            return f"The change request {self.holder} would retire it."
        if self.holder.state != RequestState.DRAFT:
            return f"It is in review, in the change request {self.holder}."
        if not is_author(self.library, self.holder):
            return f"{self.holder.author or 'The operator'} is changing it, in the request {self.holder}."
        return ""

    @property
    def why_not_retired(self) -> str:
        if self.in_force is None:
            return "It has no version in force."
        if self.in_force.item.organisation != self.library.organisation:
            return "It is the enterprise's."
        return f"It is in the open change request {self.holder}." if self.holder else ""

    @cached_property
    def why_not_deleted(self) -> str:
        why = why_kept(self.library, self.history[0].item)
        return why[:1].upper() + why[1:]
