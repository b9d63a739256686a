"""What differs between two versions of an item, in words."""

from collections import Counter
from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from core.audit.changes import Change
from mdr.content.fields import Slot, slots
from mdr.content.parts import Part


def compare(old: Part | None, new: Part | None, trail: str = "") -> Iterator[Change]:
    """Either side may be absent."""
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
    before, after = _by_identity(old), _by_identity(new)
    for key, row in (before | after).items():
        if key in before and key in after:
            yield from compare(before[key], row, f"{label} “{row.caption}”: ")
        elif key in before:
            yield Change(label, summary(row), "")
        else:
            yield Change(label, "", summary(row))
    old_order, new_order = [key for key in before if key in after], [key for key in after if key in before]
    if old_order != new_order:
        was, now = ("; ".join(after[key].caption for key in order) for order in (old_order, new_order))
        yield Change(f"{label}: order", was, now)


def _by_identity(rows: tuple[Part, ...]) -> dict[tuple[str, int], Part]:
    times: Counter[str] = Counter()
    found = {}
    for row in rows:
        times[row.identity] += 1
        found[row.identity, times[row.identity]] = row
    return found
