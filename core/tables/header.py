"""Find a grid's header, and check that the rows below fit it."""

from collections.abc import Callable, Sequence

from core.tables.grid import Grid, GridRow, name_key
from core.tables.limits import MAX_ROWS_TO_HEADER
from core.tables.table import Header, Row, Table

NAMES_SHOWN = 12


def names_found(grid: Grid, names: Sequence[str]) -> list[int]:
    """How many of the names stand in each row that could be the header."""
    return [len(_locate(names, row)) for row in grid.rows[:MAX_ROWS_TO_HEADER]]


def make_table(
    grid: Grid, columns: Sequence[str], optional: Sequence[str], warn: Callable[[str], None]
) -> Table:
    found = names_found(grid, [*columns, *optional])
    start = found.index(max(found)) if any(found) else _first_wide_row(grid)
    top, body = grid.rows[start], grid.rows[start + 1 :]
    positions = _positions(grid, top)
    located = _locate([*columns, *optional], top)
    spellings = {position: name for name, position in located.items()}
    names = [spellings.get(position) or top.cell(position) for position in positions.values()]
    positions |= {name_key(name): position for name, position in located.items()}
    if missing := [name for name in columns if name_key(name) not in positions]:
        lack = "the column {} is" if len(missing) == 1 else "the columns {} are"
        raise grid.error(top.line, f"{lack.format(_listed(missing))} missing. Found: {_listed(names)}.")
    if grid.sheet is None:
        _check_lengths(grid, top, body, max(positions.values(), default=0) + 1)
    if start and not any(found):
        warn(f"{grid.file_name}, {grid.place(top.line)}: this is the header. What is above was not read.")
    _warn_of_unnamed(grid, top, body, warn)
    header = Header(grid, dict.fromkeys(map(name_key, optional)) | positions)
    return Table(header, names, [Row(header, line, cells) for line, cells in body])


def _locate(names: Sequence[str], row: GridRow) -> dict[str, int]:
    """An underscore may stand for a space, but not for nothing: q1_1 is not q11."""
    located: dict[str, int] = {}
    for key in (_underscored, name_key) if names else ():
        positions = {key(cell): position for position, cell in enumerate(row.cells)}
        located |= {name: positions[key(name)] for name in names if key(name) in positions}
    return located


def _underscored(name: str) -> str:
    return name_key("_".join(name.split()))


def _first_wide_row(grid: Grid) -> int:
    """A title fills at most half of the columns."""
    filled = [sum(bool(cell.strip()) for cell in row.cells) for row in grid.rows[:MAX_ROWS_TO_HEADER]]
    return next(index for index, count in enumerate(filled) if 2 * count > max(filled))


def _positions(grid: Grid, top: GridRow) -> dict[str, int]:
    positions: dict[str, int] = {}
    for position, key in enumerate(map(name_key, top.cells)):
        if key in positions:
            cause = f"columns {positions[key] + 1} and {position + 1} are both named “{top.cell(position)}”."
            raise grid.error(top.line, cause)
        if key:
            positions[key] = position
    return positions


def _check_lengths(grid: Grid, top: GridRow, body: Sequence[GridRow], named: int) -> None:
    """A stray or lost separator moves values into the wrong column, even if the last of them is blank."""
    width = len(top.cells)
    rows_agree = len({len(row.cells) for row in body}) == 1
    for line, cells in body:
        if len(cells) < named:
            hint = "A separator is missing, or the file is cut short."
        elif len(cells) > width and (not rows_agree or "".join(cells[width:]).strip()):
            hint = "Put double quotes around a value that holds the separator."
        else:
            continue
        count = "1 cell" if len(cells) == 1 else f"{len(cells)} cells"
        raise grid.error(line, f"the row has {count}, and the header has {width}. {hint}")


def _warn_of_unnamed(grid: Grid, top: GridRow, body: Sequence[GridRow], warn: Callable[[str], None]) -> None:
    unnamed = [position for position, cell in enumerate(top.cells) if not name_key(cell)]
    for row in body:
        if any(row.cells[len(top.cells) :]) or any(map(row.cell, unnamed[: len(row.cells)])):
            warn(f"{grid.file_name}, {grid.place(row.line)}: values in a column with no name were not read.")
            return


def _listed(names: Sequence[str]) -> str:
    shown = ", ".join(f"“{name[:60]}”" for name in names[:NAMES_SHOWN])
    return f"{shown} and {len(names) - NAMES_SHOWN} more" if len(names) > NAMES_SHOWN else shown
