"""What differs between two versions of an item, in words."""

from collections import Counter
from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from core.audit.changes import Change
from mdr.content.fields import Slot, slots
from mdr.content.parts import Part


def compare(old: Part | None, new: Part | None, trail: str = "") -> Iterator[Change]:
    """Either side may be absent. The rows of a list are matched by their captions."""
    either = new or old
    if old == new or either is None:
        return
    for slot in slots(type(either)).values():
        before, after = (slot.values_of(part) if part else () for part in (old, new))
        label = f"{trail}{slot.label}"
        if before == after or (not (old and new) and getattr(either, slot.name) == slot.default):
            continue
        if slot.part and slot.many:
            yield from _compare_rows(label, before, after)
        elif slot.part:
            yield from compare(next(iter(before), None), next(iter(after), None), f"{label}: ")
        else:
            yield Change(label, words(slot, before), words(slot, after))


def words(slot: Slot, values: tuple[Any, ...]) -> str:
    return "; ".join(_word(slot, value) for value in values)


def summary(part: Part) -> str:
    """Each field that is not at its default, on one line."""
    given = [slot for slot in slots(type(part)).values() if getattr(part, slot.name) != slot.default]
    return ", ".join(f"{slot.label}: {words(slot, slot.values_of(part))}" for slot in given)


def _word(slot: Slot, value: Any) -> str:
    match value:
        case bool():
            return "Yes" if value else "No"
        case Decimal():
            return format(value, "f")
        case Part():
            return f"({summary(value)})"
    return slot.choices.get(value, str(value))


def _compare_rows(label: str, old: tuple[Part, ...], new: tuple[Part, ...]) -> Iterator[Change]:
    before, after = _by_caption(old), _by_caption(new)
    for caption in before | after:
        if caption in before and caption in after:
            yield from compare(before[caption], after[caption], f"{label} “{caption}”: ")
        elif caption in before:
            yield Change(label, summary(before[caption]), "")
        else:
            yield Change(label, "", summary(after[caption]))
    old_order, new_order = [c for c in before if c in after], [c for c in after if c in before]
    if old_order != new_order:
        yield Change(f"{label}: order", "; ".join(old_order), "; ".join(new_order))


def _by_caption(rows: tuple[Part, ...]) -> dict[str, Part]:
    times: Counter[str] = Counter()
    found = {}
    for row in rows:
        times[row.caption] += 1
        found[row.caption if times[row.caption] == 1 else f"{row.caption} ({times[row.caption]})"] = row
    return found
