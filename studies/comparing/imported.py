"""What an import brought and ezTrial does not model. The reader of each format words its own."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any

from studies.comparing.fields import Told
from studies.comparing.words import Words, own_fields
from studies.store.nodes import Value, values_in

# From a value's `extra` to each detail in it, in words, by its label.
Details = Callable[[Mapping[str, Any], Words], dict[str, str]]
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
    for name in before | after:
        if before.get(name, "") != after.get(name, ""):
            aspect = f"imported {', '.join(filter(None, (label, name)))}"
            yield Told(aspect, "changed", before.get(name, ""), after.get(name, ""))


def _details(value: Value, words: Words) -> dict[str, str]:
    found = (reader(value.extra, words) for reader in _readers if value.extra)
    return {name: text for details in found for name, text in details.items()}
