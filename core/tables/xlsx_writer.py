"""Fit sheets into what Excel can hold, and lose nothing on the way."""

import io
import math
import re
from collections.abc import Sequence
from datetime import date, datetime
from decimal import Decimal
from itertools import chain, islice, zip_longest

from openpyxl import Workbook
from openpyxl.cell import Cell as ExcelCell
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Alignment, Font
from openpyxl.utils import get_column_letter
from openpyxl.worksheet._write_only import WriteOnlyWorksheet

from core.errors import Invalid
from core.tables.long_texts import stand_in
from core.tables.sheet import Cell, Sheet, cell_text

# Excel's own limits.
MAX_ROWS = 1_048_576
MAX_COLUMNS = 16_384
MAX_CELL_LENGTH = 32_767
MAX_NAME_LENGTH = 31
MAX_DIGITS = 15
# Excel has no days before 1900, and counts a 29 February 1900 that never was.
FIRST_SOUND_DAY = date(1900, 3, 1)

# A part fits in a cell even if every character of it needs a seven-character escape.
PART_LENGTH = 4_000
ROWS_MEASURED = 200
MIN_WIDTH, MAX_WIDTH = 10, 60

# XLSX spells a character that XML cannot carry as _xHHHH_, so text of that shape needs an escape too.
NEEDS_ESCAPE = re.compile(r"[\x00-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4})")
ILLEGAL_IN_NAME = re.compile(r"[\\/?*:\[\]\x00-\x1f\ud800-\udfff\ufffe\uffff]")
BOLD = Font(name="Calibri", size=11, bold=True)
WRAPPED = Alignment(wrap_text=True, vertical="top")


class XlsxWriter:
    def __init__(self, sheets: Sequence[Sheet]) -> None:
        self.sheets = sheets or [Sheet("Sheet", [], [])]
        self.workbook = Workbook(write_only=True)
        *self.names, self.long_texts_name = _legal_names([*(s.name for s in self.sheets), "Long texts"])
        self.long_texts: list[list[Cell]] = []

    def write(self) -> bytes:
        output = io.BytesIO()
        try:
            for name, sheet in zip(self.names, self.sheets, strict=True):
                self._add(Sheet(name, sheet.columns, sheet.rows))
            if self.long_texts:
                self._add(Sheet(self.long_texts_name, ["Sheet", "Cell", "Part", "Text"], self.long_texts))
        finally:
            # Only saving removes the temporary files in which openpyxl keeps the rows.
            self.workbook.save(output)
        return output.getvalue()

    def _add(self, sheet: Sheet) -> None:
        worksheet = self.workbook.create_sheet(sheet.name)
        worksheet.freeze_panes = "A2"
        rows = chain([sheet.columns], sheet.rows)
        first_rows = list(islice(rows, ROWS_MEASURED))
        for index, column in enumerate(islice(zip_longest(*first_rows), MAX_COLUMNS), 1):
            width = max(len(cell_text(cell)) for cell in column) + 3
            worksheet.column_dimensions[get_column_letter(index)].width = min(
                max(width, MIN_WIDTH), MAX_WIDTH
            )
        for number, row in enumerate(chain(first_rows, rows), 1):
            if number > MAX_ROWS or len(row) > MAX_COLUMNS:
                raise Invalid(
                    f"“{sheet.name}” does not fit in Excel's {MAX_ROWS:,} rows and {MAX_COLUMNS:,} columns. "
                    "Export it as CSV."
                )
            cells = [self._cell(worksheet, value, number, index) for index, value in enumerate(row, 1)]
            if number == 1:
                for cell in cells:
                    cell.font = BOLD
            worksheet.append(cells)

    def _cell(self, worksheet: WriteOnlyWorksheet, value: Cell, row: int, column: int) -> ExcelCell:
        cell = WriteOnlyCell(worksheet)
        if value is None or value == "":
            return cell
        if _excel_holds(value):
            cell.value = value
            if isinstance(value, Decimal) and (decimals := cell_text(value).partition(".")[2]):
                cell.number_format = "0." + "0" * min(len(decimals), 30)
            return cell
        text = cell_text(value).encode("utf-8", "backslashreplace").decode()
        if _excel_length(_escape(text)) > MAX_CELL_LENGTH:
            text = self._set_aside(text, worksheet.title, f"{get_column_letter(column)}{row}")
        cell.value = _escape(text)
        # openpyxl takes "=1+1" for a formula and "#N/A" for an error. So would Excel after an edit.
        cell.data_type = "s"
        if text[0] in "=+-@#'":
            cell.quotePrefix = True
        if "\n" in text:
            cell.alignment = WRAPPED
        return cell

    def _set_aside(self, text: str, sheet_name: str, address: str) -> str:
        """Keep a text that no cell can hold in parts on a last sheet, and return what stands in for it."""
        parts = [text[start : start + PART_LENGTH] for start in range(0, len(text), PART_LENGTH)]
        self.long_texts += [[sheet_name, address, number, part] for number, part in enumerate(parts, 1)]
        return stand_in(self.long_texts_name, parts[0])


def _excel_holds(value: Cell) -> bool:
    """Whether Excel keeps the value unchanged as a number or a date."""
    match value:
        case datetime():
            return value.tzinfo is None and value.date() >= FIRST_SOUND_DAY
        case date():
            return value >= FIRST_SOUND_DAY
        case float():
            return math.isfinite(value)
        case int() | Decimal():
            digits = cell_text(value).replace(".", "").lstrip("-0")
            return Decimal(value).is_finite() and len(digits) <= MAX_DIGITS
    return False


def _escape(text: str) -> str:
    return NEEDS_ESCAPE.sub(lambda match: f"_x{ord(match[0]):04X}_", text)


def _excel_length(text: str) -> int:
    return len(text.encode("utf-16-le")) // 2


def _legal_names(wishes: Sequence[str]) -> list[str]:
    names = []
    taken = {"history"}  # Excel reserves this name.
    for wish in wishes:
        stem = ILLEGAL_IN_NAME.sub(" ", wish).strip(" '") or "Sheet"
        name, copy = _shorten(stem, MAX_NAME_LENGTH), 1
        while name.casefold() in taken:
            copy += 1
            suffix = f" ({copy})"
            name = _shorten(stem, MAX_NAME_LENGTH - len(suffix)) + suffix
        taken.add(name.casefold())
        names.append(name)
    return names


def _shorten(name: str, length: int) -> str:
    return name.encode("utf-16-le")[: 2 * length].decode("utf-16-le", "ignore").rstrip(" '")
