"""The text of a workbook's cells."""

import io
import re
from datetime import date, time, timedelta
from decimal import Decimal
from typing import Any
from zipfile import ZipFile

from core.tables.sheet import cell_text

ZERO_PADDED_FORMAT = re.compile(rb'formatCode="00+"')
ERROR_CELL = re.compile(rb' t="e"')
FORMULA_WITHOUT_RESULT = re.compile(rb"</f>(?:<v ?/>|<v></v>)?</c>")


def value_text(value: str | float | date | time | timedelta) -> str:
    match value:
        case str():
            return value
        case float() if value.is_integer() and abs(value) <= 2**53:
            return str(int(value))
        case float():
            # Excel shows 15 digits, so that 0.1 + 0.2 is 0.3.
            return cell_text(Decimal(f"{value:.15g}"))
        case time():
            return value.isoformat()
        case timedelta():
            minutes, seconds = divmod(round(abs(value).total_seconds()), 60)
            return f"{'-' if value.days < 0 else ''}{minutes // 60:02}:{minutes % 60:02}:{seconds:02}"
    return cell_text(value)


def has_lossy_cells(archive: ZipFile) -> bool:
    """A quick look for what `lossy_cells` finds slowly."""
    for name in archive.namelist():
        if name == "xl/styles.xml" and ZERO_PADDED_FORMAT.search(archive.read(name)):
            return True
        if name.startswith("xl/worksheets/") and name.endswith(".xml"):
            xml = archive.read(name)
            if ERROR_CELL.search(xml) or FORMULA_WITHOUT_RESULT.search(xml):
                return True
    return False


def lossy_cells(content: bytes, sheet: str) -> dict[tuple[int, int], str]:
    """By row and column, what calamine drops: errors, formulas with no result, and a format's zeros."""
    texts = {}
    for row, typed_row in zip(_rows(content, sheet, True), _rows(content, sheet, False), strict=True):
        for cell, typed in zip(row, typed_row, strict=True):
            if text := _lost_text(cell, typed):
                texts[cell.row, cell.column] = text
    return texts


def _rows(content: bytes, sheet: str, results: bool) -> Any:
    # Imported here, because it is slow to load.
    from openpyxl import load_workbook

    worksheet = load_workbook(io.BytesIO(content), read_only=True, data_only=results)[sheet]
    # The size that a sheet declares is often wrong.
    worksheet.reset_dimensions()
    return worksheet.iter_rows()


def _lost_text(cell: Any, typed: Any) -> str | None:
    if cell.data_type == "e":
        return cell.value
    if typed.data_type == "f" and cell.value is None and cell.data_type == "n":
        return getattr(typed.value, "text", str(typed.value))
    if type(cell.value) is int and cell.value >= 0 and re.fullmatch("00+", cell.number_format):
        return str(cell.value).zfill(len(cell.number_format))
    return None
