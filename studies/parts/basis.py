"""The design on which a form was opened, and the choices of one who finds that it has changed since."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from django.forms import BaseForm

from core.errors import Invalid, NotAllowed, Refusal
from core.refusals import add_refusal
from mdr.building.sentences import joined
from studies.design.tree import DesignTree
from studies.models import Design
from studies.page import StudyPage
from studies.services.clashes import Clash, Clashes
from studies.store import storage


@dataclass
class Basis:
    """Include `studies/parts/basis.html` in the form. It carries the hashes, and shows any clashes."""

    page: StudyPage
    data: Mapping[str, Any]
    clashes: Sequence[Clash] = ()
    # The design that the clashes were told from, and the choices that its editor has already made.
    reviewed: str = ""
    chosen: dict[str, str] = field(default_factory=dict)

    @cached_property
    def design(self) -> DesignTree:
        return self._earlier("hash")

    @property
    def digest(self) -> str:
        return str(self.data.get("hash") or self.page.design.digest)

    @property
    def editors(self) -> str:
        """Who has edited the design since the form was opened, where that is known."""
        edits = self.page.version.edits
        first = edits.filter(before=self.digest).last()
        since = edits.filter(pk__gte=first.pk).select_related("user") if first else ()
        return joined(list(dict.fromkeys(str(each.user) for each in since)))

    def settle(
        self, changes: Mapping[str, Any], read: Callable[[DesignTree, str], Any], tied: Sequence[str] = ()
    ) -> tuple[dict[str, Any], dict[str, Any]]:
        """What the editor has seen of each changed value, and the changes that they still want."""
        seen, wanted = {}, {}
        for name, value in changes.items():
            asked = tied[0] if name in tied else name
            choice = self.data.get(f"keep-{asked}") if self.data.get("reviewed") else None
            if choice in ("mine", "theirs"):
                self.chosen[asked] = choice
            if choice != "theirs":
                seen[name] = read(self._earlier("reviewed") if choice == "mine" else self.design, name)
                wanted[name] = value
        return seen, wanted

    def refuse(self, form: BaseForm, refusal: Refusal) -> None:
        """Show it on the form, which keeps all that was typed: even if the section was locked meanwhile."""
        if isinstance(refusal, NotAllowed):
            raise refusal
        if isinstance(refusal, Clashes):
            self.clashes, self.reviewed = refusal.clashes, self.page.design.digest
            for clash in refusal.clashes:
                self.chosen.pop(clash.field, None)
        else:
            self.reviewed = str(self.data.get("reviewed", ""))
            add_refusal(form, refusal)

    def _earlier(self, name: str) -> DesignTree:
        digest = self.data.get(name) or self.page.design.digest
        if digest == self.page.design.digest:
            return self.page.design.completed()
        # Only a design that this version has had, or a hash would open another study's.
        had = Design.history.filter(version_id=self.page.version.pk)
        if not (isinstance(digest, str) and digest.isalnum() and had.filter(root_id=digest).exists()):
            raise Invalid("This version has never had a design with that hash.", field=name)
        design = storage.load(digest)
        assert isinstance(design, DesignTree)
        return design.completed()
