"""The ways in which an item's terms differ from a release."""

import hashlib
import json
from collections.abc import Iterator
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property

from mdr.content.parts import Key
from mdr.terminology.impact.history import ListHistory
from mdr.terminology.kinds import CodeList, Term
from mdr.terminology.lookup import Standard
from mdr.terminology.rules import Binding


class Cause(StrEnum):
    RENAMED = "renamed"
    RECODED = "recoded"
    REMOVED = "removed"
    ADDED = "added"
    NOW_STANDARD = "now-standard"
    NOT_EXTENSIBLE = "not-extensible"
    LIST_REMOVED = "list-removed"


# A heading, what CDISC did, and what adopting it does.
WORDS = {
    Cause.RENAMED: ("New value", "“{old}” becomes “{new}”.", "changes it wherever it is named"),
    Cause.RECODED: ("New code", "“{old}” now has the code {code}.", "changes the code"),
    Cause.REMOVED: ("Term removed", "“{old}” is not in the list.", "removes it wherever it is named"),
    Cause.ADDED: ("Term added", "The list has “{new}”.", "adds the term"),
    Cause.NOW_STANDARD: ("Now CDISC's", "CDISC has your “{old}”, as “{new}”.", "takes CDISC's term for it"),
    Cause.NOT_EXTENSIBLE: (
        "Not extensible",
        "Your “{old}” extends a list that is not extensible.",
        "removes it wherever it is named",
    ),
    Cause.LIST_REMOVED: ("List removed", "The release lacks the list.", "keeps the terms as your own"),
}


@dataclass(frozen=True)
class Effect:
    """One change that a release brings to one item. `old` and `new` are submission values."""

    key: Key
    cdisc_list: str
    cause: Cause
    code: str = ""
    old: str = ""
    new: str = ""

    @cached_property
    def id(self) -> str:
        """The same in every release that brings this change. Stored decisions depend on it."""
        parts = [*self.key, self.cdisc_list, self.cause.value, self.code, self.old, self.new]
        return hashlib.sha256(json.dumps(parts).encode()).hexdigest()[:32]

    @property
    def heading(self) -> str:
        return WORDS[self.cause][0]

    @property
    def text(self) -> str:
        return WORDS[self.cause][1].format(old=self.old, new=self.new, code=self.code)

    @property
    def remedy(self) -> str:
        return f"Adopting {WORDS[self.cause][2]}."


def effects_on(key: Key, binding: Binding, history: ListHistory) -> Iterator[Effect]:
    now = history.now
    if now is None:
        yield Effect(key, history.code, Cause.LIST_REMOVED)
        return
    accounted_for = {term.code for term in binding.terms}
    for term in binding.terms:
        if term.code:
            found = _of_coded(term, now)
        else:
            found = (
                _of_extension(term, now) if isinstance(binding, CodeList) else _of_value(term, now, history)
            )
        if found:
            cause, theirs = found
            code, new = (theirs.code, theirs.value) if theirs else (term.code, "")
            accounted_for.add(code)
            yield Effect(key, history.code, cause, code, term.value, new)
    if isinstance(binding, CodeList) and binding.follows_whole_list:
        for theirs in now.terms:
            if theirs.code not in accounted_for:
                yield Effect(key, history.code, Cause.ADDED, theirs.code, new=theirs.value)


def effect_of_move(key: Key, history: ListHistory, value: str) -> Effect:
    """For an item that names a value, and holds no term for it."""
    if (new := history.moves[value]) and history.now:
        return Effect(key, history.code, Cause.RENAMED, history.now.by_value[new].code, value, new)
    return Effect(key, history.code, Cause.REMOVED, old=value)


# The cause, and CDISC's term that takes the place of ours.
Finding = tuple[Cause, Term | None] | None


def _of_coded(term: Term, now: Standard) -> Finding:
    if theirs := now.by_code.get(term.code):
        return None if theirs.value == term.value else (Cause.RENAMED, theirs)
    theirs = now.by_value.get(term.value)
    return Cause.RECODED if theirs else Cause.REMOVED, theirs


def _of_extension(term: Term, now: Standard) -> Finding:
    if theirs := now.same_as(term.value):
        return Cause.NOW_STANDARD, theirs
    return None if now.row.is_extensible else (Cause.NOT_EXTENSIBLE, None)


def _of_value(term: Term, now: Standard, history: ListHistory) -> Finding:
    """Choices may name a value that CDISC never had. Only what this release changes about it counts."""
    if term.value in now.by_value or history.before is None:
        return None
    if term.value in history.moves:
        new = history.moves[term.value]
        return (Cause.RENAMED, now.by_value[new]) if new else (Cause.REMOVED, None)
    return None if _of_extension(term, history.before) else _of_extension(term, now)
