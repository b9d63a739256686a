"""Read a workbook from standard input, within the limits, and print its sheets or its fault as JSON."""

import io
import json
import sys
import zipfile
from contextlib import suppress
from typing import Any

from python_calamine import (
    CalamineError,
    CalamineSheet,
    CalamineWorkbook,
    PasswordError,
    SheetTypeEnum,
    SheetVisibleEnum,
)

from core.errors import BadFile
from core.files.decoding import ZIP_SIGNATURE
from core.files.incoming import MEGABYTE
from core.tables import limits
from core.tables.workbook_cells import has_lossy_cells, lossy_cells, value_text


def main() -> None:
    _limit_memory()
    answer: dict[str, Any]
    try:
        answer = {"sheets": _sheets(sys.stdin.buffer.read())}
    except BadFile as error:
        answer = {"place": error.place, "cause": error.cause}
    except PasswordError:
        answer = {"place": "", "cause": "the workbook has a password. Save it without one."}
    except MemoryError:
        answer = {"place": "", "cause": "the workbook is too large to read. Save it as CSV."}
    except ImportError:
        raise
    except BaseException:  # A panic in calamine is no Exception.
        answer = {"place": "", "cause": "the file is damaged or cut short, or is not an Excel workbook."}
    sys.stdout.write(json.dumps(answer))


def _limit_memory() -> None:
    # Windows has no such limits, and macOS refuses this one.
    with suppress(ImportError, ValueError):
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_AS, (limits.MAX_WORKBOOK_MEMORY, limits.MAX_WORKBOOK_MEMORY))


def _sheets(content: bytes) -> list[dict[str, Any]]:
    lossy = False
    if content.startswith(ZIP_SIGNATURE):
        archive = zipfile.ZipFile(io.BytesIO(content))
        if sum(part.file_size for part in archive.infolist()) > limits.MAX_UNPACKED_BYTES:
            limit = limits.MAX_UNPACKED_BYTES // MEGABYTE
            raise BadFile("", "", f"the file unpacks to more than the limit of {limit} MB.")
        lossy = has_lossy_cells(archive)
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
    sheets = []
    cells = characters = 0
    for about in workbook.sheets_metadata:
        if about.typ != SheetTypeEnum.WorkSheet:
            continue
        sheet = _sheet(workbook, about.name)
        cells += _cell_count(sheet)
        _check(sheet, cells, limits.MAX_CELLS, "cells")
        rows = [[value_text(value) for value in row] for row in sheet.to_python(skip_empty_area=False)]
        characters += sum(len(cell) for row in rows for cell in row)
        _check(sheet, characters, limits.MAX_WORKBOOK_CHARACTERS, "characters")
        if lossy:
            _mend(rows, lossy_cells(content, about.name))
        filled = [(number, row) for number, row in enumerate(rows, 1) if "".join(row).strip()]
        visible = about.visible == SheetVisibleEnum.Visible
        sheets.append({"name": about.name, "visible": visible, "rows": filled})
    return sheets


def _sheet(workbook: CalamineWorkbook, name: str) -> CalamineSheet:
    try:
        return workbook.get_sheet_by_name(name)
    except CalamineError as error:
        cause = "the sheet is damaged or cut short."
        if "Cell limit" in str(error):
            cause = "there are too many cells. Look for a stray cell far from the table."
        raise BadFile("", f"sheet “{name}”", cause) from error


def _cell_count(sheet: CalamineSheet) -> int:
    last_row, last_column = sheet.end or (0, 0)
    _check(sheet, last_row + 1, limits.MAX_ROWS, "rows")
    _check(sheet, last_column + 1, limits.MAX_COLUMNS, "columns")
    return (last_row + 1) * (last_column + 1)


def _check(sheet: CalamineSheet, count: int, limit: int, things: str) -> None:
    if count > limit:
        raise BadFile("", f"sheet “{sheet.name}”", limits.too_many(limit, things))


def _mend(rows: list[list[str]], texts: dict[tuple[int, int], str]) -> None:
    for (row, column), text in texts.items():
        rows += [[] for _ in range(row - len(rows))]
        cells = rows[row - 1]
        cells += [""] * (column - len(cells))
        cells[column - 1] = text


if __name__ == "__main__":
    main()
