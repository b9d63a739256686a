"""The sheets of an XLSX or XLS file.

A few kilobytes of workbook can make calamine ask for all memory and abort its process, which no
`except` can catch. So `workbook_process` does the reading, in a process of its own.
"""

import json
import subprocess
import sys
from pathlib import Path
from typing import Any

from core.errors import BadFile
from core.files.decoding import OFFICE_97_SIGNATURE, ZIP_SIGNATURE
from core.files.incoming import IncomingFile, check_size
from core.tables import limits
from core.tables.grid import Grid, GridRow, name_key
from core.tables.long_texts import restore_long_texts

IMPORT_ROOT = Path(__file__).resolve().parents[2]


def is_workbook(file: IncomingFile) -> bool:
    return file.content.startswith((ZIP_SIGNATURE, OFFICE_97_SIGNATURE))


def read_workbook(file: IncomingFile, sheet: str | None) -> list[Grid]:
    """The named sheet, or else every visible one."""
    check_size(file.name, len(file.content))
    sheets = _read_apart(file)
    grids = [Grid(file.name, each["name"], [GridRow(*row) for row in each["rows"]]) for each in sheets]
    if sheet is None:
        chosen = [grid for grid, each in zip(grids, sheets, strict=True) if each["visible"]]
    else:
        chosen = [_named(file, grids, sheet)]
    for grid in chosen:
        restore_long_texts(grid, grids)
    return chosen


def _named(file: IncomingFile, grids: list[Grid], sheet: str) -> Grid:
    exact_first = sorted(grids, key=lambda grid: grid.sheet != sheet)
    for grid in exact_first:
        if name_key(grid.sheet or "") == name_key(sheet):
            return grid
    names = ", ".join(f"“{grid.sheet}”" for grid in grids)
    raise BadFile(file.name, "", f"there is no sheet “{sheet}”. The sheets are {names}.")


def _read_apart(file: IncomingFile) -> list[dict[str, Any]]:
    try:
        process = subprocess.run(
            [sys.executable, "-m", "core.tables.workbook_process"],
            input=file.content,
            capture_output=True,
            cwd=IMPORT_ROOT,
            timeout=limits.MAX_WORKBOOK_SECONDS,
        )
    except subprocess.TimeoutExpired as error:
        cause = f"the workbook takes more than {limits.MAX_WORKBOOK_SECONDS} seconds to read. Save it as CSV."
        raise BadFile(file.name, "", cause) from error
    if process.returncode == 1:
        # An uncaught Python error, such as a missing library, is our fault and not the file's.
        raise RuntimeError(process.stderr.decode(errors="replace"))
    if process.returncode:
        cause = "the workbook is damaged or has too many cells. Look for a stray cell far from the table."
        raise BadFile(file.name, "", cause)
    answer = json.loads(process.stdout)
    if "cause" in answer:
        raise BadFile(file.name, answer["place"], answer["cause"])
    return answer["sheets"]
