"""How the fields of a node differ from those of its earlier self."""

from collections import Counter
from collections.abc import Hashable, Iterator, Mapping
from dataclasses import dataclass
from itertools import compress, count
from operator import ne
from typing import Any, NamedTuple

from studies.comparing.quoting import quotes
from studies.comparing.registry import LINKS, field_wording
from studies.comparing.rows import Verb
from studies.comparing.words import MISSING, Words, has_own_words, own_fields
from studies.design.markup import QUOTE_START
from studies.design.sources import Source
from studies.design.values import Answer, Code, Quantity, Range
from studies.store.nodes import Value, reference_fields

# People read each of these as one thing.
INDIVISIBLE = (Answer, Code, Quantity, Range, Source)


class Told(NamedTuple):
    aspect: str
    verb: Verb
    old: str
    new: str


def meaning(value: Any, words: Words, is_reference: bool = False) -> Hashable:
    """What a value says, apart from the ids and the imported remainder that it carries."""
    match value:
        case str():
            return (
                words.lasting_uid(value)
                if is_reference
                else words.text(value)
                if QUOTE_START in value
                else value
            )
        case Value():
            return type(value), *(field_meaning(value, field, words) for field in own_fields(value))
        case tuple() | list():
            return tuple(meaning(member, words, is_reference) for member in value)
        case Mapping():
            return frozenset((key, meaning(member, words)) for key, member in value.items())
    return isinstance(value, bool), value


def field_meaning(holder: Value, field: str, words: Words) -> Hashable:
    value = getattr(holder, field)
    if field == "text" and isinstance(value, str) and QUOTE_START in value:
        return words.text(value, holder)
    return meaning(value, words, field in reference_fields(type(holder)))


def unequal(aspect: str, old: str, new: str, sample: Any = None, verb: Verb = "changed") -> Told:
    """Where two values differ and read alike, the later one says in what way."""
    if old == new:
        first = sample[0] if isinstance(sample, tuple) and sample else sample
        way = "coded" if isinstance(first, Code) else "formatted" if isinstance(first, str) else "recorded"
        new = f"{new} ({way} differently)".strip()
    return Told(aspect, verb, old, new)


@dataclass(frozen=True)
class FieldTeller:
    old: Words
    new: Words
    is_renumbered: bool

    def may_differ(self, old: Value, new: Value, field: str) -> bool:
        if quotes(new) if field == "text" else self.is_renumbered:
            return True
        before, after = getattr(old, field), getattr(new, field)
        if isinstance(before, tuple) and isinstance(after, tuple):
            return len(before) != len(after) or _common_start(before, after) < len(after)
        return bool(before != after)

    def differs(self, old: Value, new: Value, field: str) -> bool:
        """For a field that may."""
        before, after = getattr(old, field), getattr(new, field)
        if isinstance(before, tuple) and isinstance(after, tuple) and len(before) != len(after):
            return True
        return field_meaning(old, field, self.old) != field_meaning(new, field, self.new)

    def tell(self, old: Value, new: Value, field: str) -> list[Told]:
        """For a field that differs."""
        wording = field_wording(new, field)
        before, after = getattr(old, field), getattr(new, field)
        label, worder = next(iter(wording.aspects.items()))
        if wording.member:
            return list(self._members(old, new, field, wording.member)) or [self._reordered(old, new, field)]
        is_divisible = (
            isinstance(after, Value) and type(before) is type(after) and not isinstance(after, INDIVISIBLE)
        )
        if is_divisible and not worder and not has_own_words(after):
            return list(self._within(label, before, after))
        both = [
            Told(aspect, "changed", self.old.aspect(old, field, each), self.new.aspect(new, field, each))
            for aspect, each in wording.aspects.items()
        ]
        told = [each for each in both if each.old != each.new]
        if is_divisible and not worder:
            told += self._within(label, before, after, unless_worded=bool(told))
        if told:
            return told
        if field in reference_fields(type(new)):
            # Once ids are renumbered, one that leads nowhere cannot be told from another.
            is_unknown = self.is_renumbered and MISSING in both[0].new
            return (
                []
                if is_unknown or self._are_twins(before, after)
                else [Told(label, "changed", both[0].old, f"{both[0].new} (another of that name)")]
            )
        return [unequal(label, both[0].old, both[0].new, after)]

    def _are_twins(self, before: Any, after: Any) -> bool:
        """Whether these references lead to links that say the same, and that a load only made afresh."""
        if not isinstance(before, tuple):
            before, after = (before,), (after,)
        for was, now in zip(before, after, strict=False):
            old, new = self.old.tree.find(was or ""), self.new.tree.find(now or "")
            if not (old and new and type(old) is type(new) and type(new) in LINKS):
                return False
            is_afresh = self.is_renumbered or not (self.new.tree.find(was) and self.old.tree.find(now))
            if not is_afresh or meaning(old, self.old) != meaning(new, self.new):
                return False
        return len(before) == len(after)

    def _within(self, label: str, old: Value, new: Value, unless_worded: bool = False) -> Iterator[Told]:
        for field in own_fields(new):
            differs = self.may_differ(old, new, field) and self.differs(old, new, field)
            if differs and not (unless_worded and self._is_worded(old, new, field)):
                for told in self.tell(old, new, field):
                    yield told._replace(aspect=f"{label}, {told.aspect}".strip(", "))

    def _is_worded(self, old: Value, new: Value, field: str) -> bool:
        """Whether the value's own words show what became of this field."""
        without = type(new).model_construct(**new.fields() | {field: getattr(old, field)})
        return self.new.value(without) != self.new.value(new)

    def _members(self, old: Value, new: Value, field: str, label: str) -> Iterator[Told]:
        is_reference = field in reference_fields(type(new))
        sides = getattr(old, field), getattr(new, field)
        if not self.is_renumbered:
            sides = _less_common_ends(*sides)
        before = [(meaning(member, self.old, is_reference), member) for member in sides[0]]
        after = [(meaning(member, self.new, is_reference), member) for member in sides[1]]
        for member in _beyond(after, before):
            yield Told(label, "added", "", self.new.member(new, field, member) or "something unnamed")
        for member in _beyond(before, after):
            yield Told(label, "removed", self.old.member(old, field, member) or "something unnamed", "")

    def _reordered(self, old: Value, new: Value, field: str) -> Told:
        label = next(iter(field_wording(new, field).aspects))
        return unequal(
            f"order of {label}", self.old.aspect(old, field, None), self.new.aspect(new, field, None)
        )


def _common_start(old: tuple[Any, ...], new: tuple[Any, ...]) -> int:
    """A visit may hold a thousand marks, and comparing their fields is far quicker than comparing them."""
    are_values = all(side and isinstance(side[0], Value) for side in (old, new))
    unlike = map(ne, map(vars, old), map(vars, new)) if are_values else map(ne, old, new)
    return next(compress(count(), unlike), min(len(old), len(new)))


def _less_common_ends(old: tuple[Any, ...], new: tuple[Any, ...]) -> tuple[tuple[Any, ...], tuple[Any, ...]]:
    start = _common_start(old, new)
    end = _common_start(old[start:][::-1], new[start:][::-1])
    return old[start : len(old) - end], new[start : len(new) - end]


def _beyond(members: list[tuple[Hashable, Any]], others: list[tuple[Hashable, Any]]) -> Iterator[Any]:
    left = Counter(key for key, _ in others)
    for key, member in members:
        left[key] -= 1
        if left[key] < 0:
            yield member
