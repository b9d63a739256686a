"""Rows under a header, whose values are looked up by column name."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache

from core.errors import BadFile
from core.tables.grid import Grid, name_key, tidy

# A name is looked up once a row.
_key = lru_cache(maxsize=4096)(name_key)


@dataclass(frozen=True)
class Header:
    grid: Grid
    # By `name_key`. None stands for an optional column that the file lacks.
    positions: dict[str, int | None]


@dataclass(slots=True)
class Row:
    header: Header
    line: int
    cells: Sequence[str]

    def __getitem__(self, column: str) -> str:
        return tidy(self.exact(column))

    def exact(self, column: str) -> str:
        """The value with its spaces and line breaks as they were saved."""
        position = self.header.positions[_key(column)]
        return self.cells[position] if position is not None and position < len(self.cells) else ""

    @property
    def place(self) -> str:
        return self.header.grid.place(self.line)

    def error(self, cause: str, column: str | None = None) -> BadFile:
        place = f"{self.place}, column “{column}”" if column else self.place
        return BadFile(self.header.grid.file_name, place, cause)


@dataclass(frozen=True)
class Table:
    header: Header
    columns: Sequence[str]
    rows: Sequence[Row]

    def __iter__(self) -> Iterator[Row]:
        return iter(self.rows)

    def has(self, column: str) -> bool:
        return self.header.positions.get(_key(column)) is not None

    def column(self, name: str) -> list[str]:
        """The value of each row."""
        return [row[name] for row in self.rows]
