"""Changing content at a path, however deep its parts lie."""

from collections.abc import Iterator, Mapping
from typing import Any

from mdr.content.fields import slots
from mdr.content.parsing import Path, parse_content
from mdr.content.parts import Content, Part

# As a new value: take the row out of its list.
DROP = object()


def located(part: Part, path: Path = ()) -> Iterator[tuple[Path, Part]]:
    """The part and all that it holds, each with its path."""
    yield path, part
    for slot in slots(type(part)).values():
        for index, inner in enumerate(slot.values_of(part) if slot.part else ()):
            yield from located(inner, (*path, slot.name, index) if slot.many else (*path, slot.name))


def edited(content: Content, edits: Mapping[Path, Any]) -> Content:
    """Raises `BadContent` where the result is no valid item."""

    def rebuilt(value: Any, path: Path) -> Any:
        if path in edits:
            return edits[path]
        if isinstance(value, dict):
            return {name: rebuilt(member, (*path, name)) for name, member in value.items()}
        if isinstance(value, list):
            rows = (rebuilt(member, (*path, index)) for index, member in enumerate(value))
            return [row for row in rows if row is not DROP]
        return value

    return parse_content(type(content), rebuilt(content.model_dump(mode="json"), ())) if edits else content
