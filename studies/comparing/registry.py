"""How an app words its own nodes and values. Whatever is not registered gets the general wording."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, TypeVar

from studies.store.nodes import Node, Value

if TYPE_CHECKING:
    from studies.comparing.pairing import Spot
    from studies.comparing.words import Words

T = TypeVar("T")
Worder = Callable[[Any, "Words"], str]


@dataclass(frozen=True)
class FieldWording:
    # Each thing that the field says, by its label. None is the general wording.
    aspects: Mapping[str, Worder | None]
    # What one member is called, where each that joins or leaves the list is a change of its own.
    member: str = ""


NAMES: dict[type, Worder] = {}
ITEMS: dict[type, Callable[["Spot", "Words"], str]] = {}
VALUES: dict[type, Worder] = {}
FIELDS: dict[tuple[type, str], FieldWording] = {}
LINKS: set[type] = set()


def register_name(kind: type[Node], name: Worder) -> None:
    """What a node is called where another refers to it."""
    NAMES[kind] = name


def register_link(kind: type[Node], name: Worder) -> None:
    """A node that is known only by those that it joins. Each load of a file makes it afresh, in any order."""
    NAMES[kind] = name
    LINKS.add(kind)


def register_item(kind: type[Node], item: Callable[["Spot", "Words"], str]) -> None:
    """What a node is called at the head of its own changes."""
    ITEMS[kind] = item


def register_value(kind: type[Value], words: Worder) -> None:
    VALUES[kind] = words


def register_field(
    kind: type[Value], field: str, label: str, words: Worder | None = None, *, member: str = ""
) -> None:
    """Register a field again, under another label, where it says several things."""
    earlier = FIELDS[kind, field].aspects if (kind, field) in FIELDS else {}
    FIELDS[kind, field] = FieldWording({**earlier, label: words}, member)


def registered(registry: Mapping[type, T], value: object) -> T | None:
    return next((registry[kind] for kind in type(value).__mro__ if kind in registry), None)


def field_wording(holder: Value, field: str) -> FieldWording:
    for kind in type(holder).__mro__:
        if (kind, field) in FIELDS:
            return FIELDS[kind, field]
    label = type(holder).model_fields[field].title or field.removeprefix("is_").replace("_", " ")
    return FieldWording({label: None})
