"""What an import brought and ezTrial does not model. The reader of each format words its own."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any

from studies.comparing.fields import Told
from studies.comparing.words import Words, own_fields
from studies.store.nodes import Value, values_in

# The labels of a detail and of the things that it lies within, outermost first.
Trail = tuple[str, ...]
# From a value's `extra` to the words for each thing and each detail in it.
Details = Callable[[Mapping[str, Any], Words], dict[Trail, str]]
_readers: list[Details] = []


def register_details(reader: Details) -> Details:
    _readers.append(reader)
    return reader


def imported_changes(label: str, old: Any, new: Any, earlier: Words, later: Words) -> Iterator[Told]:
    """Of two values that say the same otherwise, and of the values within them."""
    for before, after in zip(values_in(old), values_in(new), strict=False):
        yield from detail_changes(label, before, after, earlier, later)
        for field in own_fields(after):
            yield from imported_changes(label, getattr(before, field), getattr(after, field), earlier, later)


def detail_changes(label: str, old: Value, new: Value, earlier: Words, later: Words) -> Iterator[Told]:
    before, after = _details(old, earlier), _details(new, later)
    for trail in before | after:
        was, now = before.get(trail, ""), after.get(trail, "")
        # A whole thing that came or went is told once, and not in each detail.
        is_within = any((trail[:end] in before) != (trail[:end] in after) for end in range(1, len(trail)))
        if was != now and not is_within:
            aspect = f"imported {', '.join(filter(None, (label, *trail)))}"
            yield Told(aspect, "changed" if was and now else "added" if now else "removed", was, now)


def _details(value: Value, words: Words) -> dict[Trail, str]:
    found = (reader(value.extra, words) for reader in _readers if value.extra)
    return {trail: text for details in found for trail, text in details.items()}
