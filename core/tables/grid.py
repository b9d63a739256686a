"""The cells of a text file or of one sheet, before any row is taken for a header."""

import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from core.errors import BadFile

INVISIBLE = "\u200b\ufeff"


def tidy(text: str) -> str:
    """Without the space around it, and with one kind of line break."""
    text = text.strip().strip(INVISIBLE).strip()
    return text.replace("\r\n", "\n").replace("\r", "\n") if "\r" in text else text


def name_key(name: str) -> str:
    """What two spellings of a name share, whatever their case and spacing."""
    return "".join(unicodedata.normalize("NFKC", tidy(name)).casefold().split())


class GridRow(NamedTuple):
    line: int
    cells: list[str]

    def cell(self, index: int) -> str:
        return tidy(self.cells[index]) if index < len(self.cells) else ""


@dataclass(frozen=True)
class Grid:
    """Empty rows are left out. The rows of a text file may differ in length."""

    file_name: str
    sheet: str | None
    rows: Sequence[GridRow]

    def place(self, line: int) -> str:
        return f"line {line}" if self.sheet is None else f"sheet “{self.sheet}”, row {line}"

    def error(self, line: int, cause: str) -> BadFile:
        return BadFile(self.file_name, self.place(line), cause)
