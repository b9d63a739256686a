"""The one reader of table files: CSV, TSV, XLSX and XLS, recognised by their content."""

from collections.abc import Callable, Sequence

from core.errors import BadFile
from core.files.incoming import IncomingFile
from core.tables.grid import Grid, GridRow
from core.tables.header import make_table, names_found
from core.tables.table import Row, Table
from core.tables.text_reader import read_text
from core.tables.workbook_reader import is_workbook, read_workbook

__all__ = ["Grid", "GridRow", "Row", "Table", "read_grid", "read_grids", "read_table"]


def read_grid(file: IncomingFile, *, warn: Callable[[str], None], sheet: str | None = None) -> Grid:
    """All cells as text. With no sheet named, a workbook gives its first visible one that has any."""
    return _first(_grids(file, warn, sheet, ()), warn)


def read_grids(file: IncomingFile, *, warn: Callable[[str], None]) -> list[Grid]:
    """Every visible sheet that has any cells. A text file is one grid."""
    return _grids(file, warn, None, ())


def read_table(
    file: IncomingFile,
    *,
    warn: Callable[[str], None],
    columns: Sequence[str] = (),
    optional: Sequence[str] = (),
    sheet: str | None = None,
) -> Table:
    """The rows under the header. With no sheet named, a workbook gives the one that has the columns."""
    grids = _grids(file, warn, sheet, [*columns, *optional])
    found = [max(names_found(grid, columns or optional)) for grid in grids]
    best = [grid for grid, count in zip(grids, found, strict=True) if count == max(found)]
    return make_table(_first(best, warn), columns, optional, warn)


def _grids(
    file: IncomingFile, warn: Callable[[str], None], sheet: str | None, names: Sequence[str]
) -> list[Grid]:
    workbook = is_workbook(file)
    grids = read_workbook(file, sheet) if workbook else [read_text(file, warn, names)]
    if filled := [grid for grid in grids if grid.rows]:
        return filled
    raise BadFile(file.name, f"sheet “{sheet}”" if workbook and sheet else "", "every cell is empty.")


def _first(grids: Sequence[Grid], warn: Callable[[str], None]) -> Grid:
    first, *others = grids
    if others:
        names = ", ".join(f"“{grid.sheet}”" for grid in others)
        warn(f"{first.file_name}: only the sheet “{first.sheet}” was read, and not {names}.")
    return first
