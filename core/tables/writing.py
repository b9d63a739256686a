"""The one writer of CSV and XLSX. Text stays text and never becomes a formula."""

import csv
import io
from collections.abc import Sequence
from itertools import chain

from core.tables.formulas import neutralise
from core.tables.sheet import Cell, Sheet, cell_text

__all__ = ["Cell", "Sheet", "write_csv", "write_xlsx"]


def write_csv(sheet: Sheet) -> bytes:
    """UTF-8 with a byte-order mark, without which Excel assumes a code page."""
    output = io.StringIO()
    writer = csv.writer(output)
    # Unquoted, a lone column's "a;b" would look like two columns with another separator.
    if len(sheet.columns) == 1:
        writer = csv.writer(output, quoting=csv.QUOTE_ALL)
    for row in chain([sheet.columns], sheet.rows):
        writer.writerow([neutralise(cell_text(cell)) for cell in row])
    return output.getvalue().encode("utf-8-sig", "backslashreplace")


def write_xlsx(sheets: Sequence[Sheet]) -> bytes:
    # Imported here, because openpyxl is slow to load.
    from core.tables.xlsx_writer import XlsxWriter

    return XlsxWriter(sheets).write()
