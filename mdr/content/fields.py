"""A part's fields, described for the pages that show, edit and compare any kind of item."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, TypeVar, Union, get_args, get_origin

from pydantic.fields import FieldInfo

from mdr.content.parts import Key, Long, Part, Picks, Refers, When

T = TypeVar("T")
PLAIN_TYPES: dict[Any, str] = {str: "text", bool: "boolean", int: "integer", Decimal: "decimal", date: "date"}


@dataclass(frozen=True)
class Slot:
    name: str
    label: str
    help: str
    # text, prose, boolean, integer, decimal, date, choice, reference or part.
    holds: str
    many: bool
    required: bool
    default: Any
    choices: dict[str, str]
    part: type[Part] | None
    refers: Refers | None
    picks: Picks | None
    when: When | None

    def values_of(self, part: Part) -> tuple[Any, ...]:
        value = getattr(part, self.name)
        return value if self.many else () if value is None or value == "" else (value,)

    def applies_to(self, part: Part) -> bool:
        return self.when is None or getattr(part, self.when.field) in self.when.values


@cache
def slots(cls: type[Part]) -> dict[str, Slot]:
    return {name: _slot(name, field) for name, field in cls.model_fields.items()}


def parts_of(part: Part, trail: tuple[str, ...] = ()) -> Iterator[tuple[tuple[str, ...], Part]]:
    """The part and all that it holds, each with the words that lead to it."""
    yield trail, part
    for slot in _nesting(type(part)):
        for inner in slot.values_of(part):
            yield from parts_of(
                inner, (*trail, f"{slot.label} “{inner.caption}”" if slot.many else slot.label)
            )


def all_parts(part: Part) -> list[Part]:
    """As `parts_of`, without the words, which take most of its time."""
    found = [part]
    for slot in _nesting(type(part)):
        for inner in slot.values_of(part):
            found += all_parts(inner)
    return found


def references(content: Part, *, acyclic_only: bool = False) -> list[Key]:
    """The items that it refers to, in order, each once."""
    parts = all_parts(content)
    keys = (
        Key(refers.kind, identifier)
        for part in parts
        for slot, refers in _referring(type(part))
        if refers.acyclic or not acyclic_only
        for identifier in slot.values_of(part)
    )
    implied = (key for part in parts if not acyclic_only for key in part.implied_references())
    return list(dict.fromkeys([*keys, *implied]))


@cache
def _nesting(cls: type[Part]) -> list[Slot]:
    return [slot for slot in slots(cls).values() if slot.part]


@cache
def _referring(cls: type[Part]) -> list[tuple[Slot, Refers]]:
    return [(slot, slot.refers) for slot in slots(cls).values() if slot.refers]


def in_words(name: str) -> str:
    words = name.replace("_", " ").replace("-", " ")
    return words[:1].upper() + words[1:]


def _slot(name: str, field: FieldInfo) -> Slot:
    base, marks, many = field.annotation, list(field.metadata), False
    while (origin := get_origin(base)) in (Annotated, Union, UnionType, tuple):
        base, *rest = [argument for argument in get_args(base) if argument is not NoneType]
        marks += rest if origin is Annotated else []
        many = many or origin is tuple

    def mark(kind: type[T]) -> T | None:
        return next((each for each in marks if isinstance(each, kind)), None)

    # A value with capitals, such as ICD-10, is written as people read it already.
    literals = get_args(base) if origin is Literal else ()
    choices = {value: in_words(value) if value.islower() else value for value in literals}
    part = base if isinstance(base, type) and issubclass(base, Part) else None
    special = {"choice": choices, "part": part, "reference": mark(Refers), "prose": mark(Long)}
    return Slot(
        name=name,
        label=field.title or in_words(name),
        help=field.description or "",
        holds=next((word for word, applies in special.items() if applies), None) or PLAIN_TYPES[base],
        many=many,
        required=field.is_required(),
        default=None if field.is_required() else field.default,
        choices=choices,
        part=part,
        refers=mark(Refers),
        picks=mark(Picks),
        when=mark(When),
    )
