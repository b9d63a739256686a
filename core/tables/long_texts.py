"""A text too long for Excel's cell lies in parts on a last sheet, and a stand-in takes its place."""

import re
from collections.abc import Sequence

from core.tables.grid import Grid

STAND_IN = re.compile(r"\[Too long for a cell: the whole text is on the sheet “(.+?)”\.\] (.*)…", re.DOTALL)


def stand_in(sheet_name: str, first_part: str) -> str:
    return f"[Too long for a cell: the whole text is on the sheet “{sheet_name}”.] {first_part}…"


def restore_long_texts(grid: Grid, workbook: Sequence[Grid]) -> None:
    for row in grid.rows:
        for index, cell in enumerate(row.cells):
            if cell.startswith("[") and (match := STAND_IN.fullmatch(cell)):
                parts = _parts(workbook, match[1], [grid.sheet or "", _address(row.line, index + 1)])
                if parts[:1] != [match[2]]:
                    cause = (
                        f"the rest of a long text is not on the sheet “{match[1]}”, or its cell has moved."
                    )
                    raise grid.error(row.line, cause)
                row.cells[index] = "".join(parts)


def _parts(workbook: Sequence[Grid], sheet_name: str, owner: list[str]) -> list[str]:
    rows = [row for grid in workbook if grid.sheet == sheet_name for row in grid.rows]
    return [part for row in rows if row.cells[:2] == owner for part in row.cells[3:4]]


def _address(row: int, column: int) -> str:
    # Imported here, because openpyxl is slow to load.
    from openpyxl.utils import get_column_letter

    return f"{get_column_letter(column)}{row}"
