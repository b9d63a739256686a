"""Content from what a page, a file, the API or the database gives."""

import re
from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import Any, TypeVar

from pydantic import ValidationError

from core.errors import Conflict, Invalid
from core.text import storable
from mdr.content.fields import slots
from mdr.content.kinds import kinds
from mdr.content.parts import IDENTIFIER, Content, FieldFault, Part

C = TypeVar("C", bound=Part)
Path = tuple[str | int, ...]

MOST_DIGITS = 400
UNKNOWN_FIELD = "There is no such field."
MESSAGES = {
    "missing": "This is required.",
    "string_too_short": "This is required.",
    "extra_forbidden": UNKNOWN_FIELD,
    "tuple_type": "This should be a list.",
    "model_type": "This should be a set of fields.",
    "string_type": "This should be text.",
    "int_parsing": "This should be a whole number.",
    "decimal_parsing": "This should be a number, such as 12.5.",
}


class BadContent(Invalid):
    """`faults` gives the cause at each path, such as ("terms", 2, "value")."""

    def __init__(self, cls: type[Part], faults: Mapping[Path, str]) -> None:
        lines = [f"{place_of(cls, path)}: {cause}".removeprefix(": ") for path, cause in faults.items()]
        super().__init__(" ".join(lines[:5]), field="content")
        self.faults = faults


def check_identifier(identifier: str) -> None:
    if not re.fullmatch(IDENTIFIER, identifier):
        raise Invalid(
            f"“{storable(identifier[:100])}” cannot be an identifier. "
            "Use up to 80 letters, digits, hyphens, underscores and dots. Begin with a letter or a digit.",
            field="identifier",
        )


def parse_content(cls: type[C], given: Any) -> C:
    if (path := _unstorable(given, ())) is not None:
        raise BadContent(cls, {path: "This holds a character that cannot be stored."})
    try:
        content = cls.model_validate(given)
    except ValidationError as error:
        faults = dict(map(_fault, error.errors()))
        # A list whose rows are refused is reported as too short as well, which would mislead.
        outer = {path[:length] for path in faults for length in range(len(path))}
        raise BadContent(cls, {path: faults[path] for path in faults if path not in outer}) from error
    for path in _vast_numbers(content.model_dump(exclude_defaults=True), ()):
        raise BadContent(cls, {path: "This number has too many digits."})
    return content


def revive(kind: str, format_version: int, fields: dict[str, Any]) -> Content:
    """Stored content is upgraded as it is read, and never rewritten."""
    cls = kinds().get(kind)
    if cls is None or format_version > cls.format_version:
        raise Conflict(
            "This library item was saved by a newer ezTrial. Upgrade this installation to open it."
        )
    for version in range(format_version, cls.format_version):
        fields = cls.upgrade(fields, version)
    return cls.model_validate(fields)


def _fault(error: Any) -> tuple[Path, str]:
    if error["type"] == "too_short":
        return error["loc"], f"This needs at least {error['ctx']['min_length']}."
    cause = error.get("ctx", {}).get("error")
    if isinstance(cause, ValueError):
        return (*error["loc"], cause.field) if isinstance(cause, FieldFault) else error["loc"], str(cause)
    return error["loc"], MESSAGES.get(error["type"]) or re.sub(
        "^(Input|String|Tuple)", "This", error["msg"]
    ) + "."


def place_of(cls: type[Part] | None, path: Path) -> str:
    """Such as: Terms, row 3, Value."""
    words = []
    for step in path:
        if isinstance(step, int):
            words.append(f"row {step + 1}")
        else:
            slot = slots(cls).get(step) if cls else None
            words.append(slot.label if slot else f"“{storable(step)}”")
            cls = slot.part if slot else None
    return ", ".join(words)


def _vast_numbers(value: Any, path: Path) -> Iterator[Path]:
    """Pages write numbers out in full, and 1e999999999 would fill a gigabyte."""
    if isinstance(value, Decimal) and abs(value.adjusted()) > MOST_DIGITS:
        yield path
    elif isinstance(value, dict | tuple):
        for step, member in value.items() if isinstance(value, dict) else enumerate(value):
            yield from _vast_numbers(member, (*path, step))


def _unstorable(value: Any, path: Path) -> Path | None:
    if isinstance(value, str):
        return None if value == storable(value) else path
    members = (
        value.items() if isinstance(value, dict) else enumerate(value) if isinstance(value, list) else ()
    )
    # Deeper than any kind goes, so validation will refuse it.
    found = (_unstorable(member, (*path, step)) for step, member in members if len(path) < 20)
    return next((place for place in found if place is not None), None)
