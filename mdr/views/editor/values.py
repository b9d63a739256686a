"""Content on its way to the editor and back. Numbers travel as text, so that no digit is lost."""

from collections.abc import Iterator, Mapping
from datetime import date
from decimal import Decimal
from types import NoneType
from typing import Any, get_args

from mdr.content.fields import Slot, slots
from mdr.content.kinds import kinds
from mdr.content.parts import Key, Part

TEXTS = ("text", "prose", "reference")


def editable(value: Any) -> Any:
    match value:
        case Part():
            return {name: editable(v) for name, v in value if v != slots(type(value))[name].default}
        case Mapping():
            return {name: editable(member) for name, member in value.items()}
        case tuple() | list():
            return [editable(member) for member in value]
        case Decimal():
            return format(value, "f")
        case int() | date() if not isinstance(value, bool):
            return str(value)
    return value


def schema_of(cls: type[Part]) -> dict[str, list[dict[str, Any]]]:
    """The fields of the class, and of every part that it may hold, by `type_name`."""
    schema, waiting = {}, [cls]
    for part in waiting:
        if type_name(part) not in schema:
            schema[type_name(part)] = [_described(part, slot) for slot in slots(part).values()]
            waiting += [slot.part for slot in slots(part).values() if slot.part]
    return schema


def type_name(cls: type[Part]) -> str:
    return f"{cls.__module__}.{cls.__qualname__}"


def without_blanks(cls: type[Part], typed: Any) -> Any:
    """What a box left empty means: none where that is allowed, no text, or else the default."""
    if not isinstance(typed, dict):
        return typed
    given: dict[str, Any] = {}
    for name, value in typed.items():
        slot = slots(cls).get(name)
        if slot and value is None:
            if _may_be_none(cls, slot):
                given[name] = None
            elif slot.holds in TEXTS and not slot.required:
                given[name] = ""
        elif slot and slot.part and isinstance(value, list):
            given[name] = [without_blanks(slot.part, row) for row in value]
        else:
            given[name] = without_blanks(slot.part, value) if slot and slot.part else value
    return given


def keys_in(cls: type[Part], typed: Any) -> Iterator[Key]:
    """The items that it refers to, though it may be unfit to be content."""
    for slot in slots(cls).values() if isinstance(typed, dict) else ():
        given = typed.get(slot.name, editable(slot.default))
        for value in given if isinstance(given, list) else [given]:
            if slot.refers and isinstance(value, str):
                yield Key(slot.refers.kind, value)
            elif slot.part and slot.name in typed:
                yield from keys_in(slot.part, value)


def _may_be_none(cls: type[Part], slot: Slot) -> bool:
    return not slot.many and NoneType in get_args(cls.model_fields[slot.name].annotation)


def _described(cls: type[Part], slot: Slot) -> dict[str, Any]:
    target = kinds().get(slot.refers.kind) if slot.refers else None
    return {
        "name": slot.name,
        "label": slot.label,
        "help": slot.help,
        "holds": slot.holds,
        "many": slot.many,
        "required": slot.required,
        "mayBeNone": _may_be_none(cls, slot),
        "default": editable(slot.default),
        "choices": list(slot.choices.items()),
        "part": slot.part and type_name(slot.part),
        "refers": slot.refers and slot.refers.kind,
        "plural": target.plural if target else "",
        "picker": slot.picks and slot.picks.picker,
        "follows": slot.picks and slot.picks.follows,
        "when": slot.when and {"field": slot.when.field, "values": editable(slot.when.values)},
    }
