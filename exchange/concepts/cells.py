"""From the cells of CDISC's tables to parts of items. A fault names its line and its column."""

import re
import time
import unicodedata
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from datetime import date, datetime
from decimal import Decimal
from typing import Any, TypeVar

from core.errors import Invalid
from core.tables.reading import Row, Table
from mdr.content.parsing import BadContent, check_identifier, parse_content
from mdr.content.parts import Part

P = TypeVar("P", bound=Part)
# For each field, its column and what reads a cell that is not blank.
Columns = Mapping[str, tuple[str, Callable[[str], Any]]]
DATE_FORMS = ("%Y/%m/%d", "%d.%m.%Y", "%d %b %Y", "%d %B %Y", "%d-%b-%Y")
FLAGS = {"y": True, "yes": True, "true": True, "n": False, "no": False, "false": False}


def text(cell: str) -> str:
    """Letters and spaces that look the same are the same."""
    return cell if cell.isascii() else unicodedata.normalize("NFC", cell).replace("\xa0", " ")


def texts(cell: str) -> list[str]:
    return [value.strip() for value in text(cell).split(";") if value.strip()]


def number_format(cell: str) -> str:
    """A spreadsheet takes the format 8.3 for a number, and may save it with a comma."""
    return re.sub(r"^([0-9]+),([0-9]+)$", r"\1.\2", text(cell))


def flag(cell: str) -> bool:
    if cell.casefold() not in FLAGS:
        raise ValueError("Y or N")
    return FLAGS[cell.casefold()]


def whole_number(cell: str) -> int:
    """CDISC writes a length of 200 as 200.0. With three decimals, it could as well be thousands."""
    if re.fullmatch(r"[0-9]{1,9}([.,][0-9]{1,2})?([eE]\+?0?[0-9])?", cell):
        number = Decimal(cell.replace(",", "."))
        if number == int(number):
            return int(number)
    raise ValueError("a whole number")


def day(cell: str) -> date:
    """01/04/2025 is refused, because it is January for some and April for others."""
    with suppress(ValueError):
        return datetime.fromisoformat(cell).date()
    for form in DATE_FORMS:
        with suppress(ValueError):
            return date(*time.strptime(cell, form)[:3])
    raise ValueError("a date, written as 2025-12-31")


def one_of(**meanings: str) -> Callable[[str], str]:
    def read(cell: str) -> str:
        if cell.capitalize() not in meanings:
            raise ValueError(" or ".join(meanings))
        return meanings[cell.capitalize()]

    return read


def value_in(row: Row, column: str, read: Callable[[str], Any]) -> Any:
    """None for a blank cell."""
    cell = row[column]
    try:
        return read(cell) if cell else None
    except ValueError as error:
        raise row.error(f"“{cell[:60]}” should be {error}.", column) from error


def part_from(cls: type[P], row: Row, columns: Columns, **more: Any) -> P:
    given = {field: value_in(row, column, read) for field, (column, read) in columns.items()} | more
    try:
        return parse_content(cls, {field: value for field, value in given.items() if value is not None})
    except BadContent as bad:
        path, cause = next(iter(bad.faults.items()))
        if path and path[0] in columns:
            raise row.error(cause[0].lower() + cause[1:], columns[str(path[0])][0]) from bad
        raise row.error(bad.message) from bad


def groups_in(table: Table, key: str, shared: Columns, *also_shared: str) -> dict[str, list[Row]]:
    """The rows of each item, by its identifier. Each repeats the item's own facts, and they must agree."""
    groups: dict[str, list[Row]] = {}
    columns = [*shared.values(), *((column, text) for column in also_shared)]
    for row in table:
        identifier = row[key]
        if identifier not in groups:
            _check_identifier(row, key)
        rows = groups.setdefault(identifier, [])
        rows.append(row)
        for column, read in columns:
            first = rows[0]
            if row[column] != first[column] and value_in(row, column, read) != value_in(first, column, read):
                raise row.error(f"this differs from {first.place}, which is also of {identifier}.", column)
    return groups


def distinct(parts: Sequence[tuple[Row, P]], column: str, warn: Callable[[str], None]) -> list[P]:
    """Two rows may have the same value in the column only if they say the same."""
    found: dict[str, tuple[Row, P]] = {}
    for row, part in parts:
        first_row, first = found.setdefault(row[column], (row, part))
        if first is not part and first != part:
            raise row.error(f"“{row[column]}” is also at {first_row.place}, with other values.", column)
        if first is not part:
            warn(f"{where(row)}: this repeats {first_row.place}, and was read once.")
    return [part for _, part in found.values()]


def file_of(row: Row) -> str:
    return row.header.grid.file_name


def where(row: Row) -> str:
    return f"{file_of(row)}, {row.place}"


def _check_identifier(row: Row, column: str) -> None:
    if not row[column]:
        raise row.error("this is required.", column)
    try:
        check_identifier(row[column])
    except Invalid as error:
        raise row.error(error.message, column) from error
