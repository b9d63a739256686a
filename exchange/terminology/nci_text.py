"""A short cut for text that is exactly as NCI writes it: the table reader takes several times as long."""

import re
from contextlib import suppress

from core.files.incoming import IncomingFile, check_size
from core.tables import limits
from core.tables.dialect import Dialect, find_dialect
from core.tables.formulas import SIGNS
from core.tables.grid import INVISIBLE
from exchange.terminology.layout import COLUMNS
from exchange.terminology.rows import Rows

HEADER = "\t".join(COLUMNS).encode()
# The apostrophe with which a spreadsheet's text is kept from running as a formula.
GUARD = re.compile(rf"'(?<!\w')\s*+[{SIGNS}]")


def clean_rows(file: IncomingFile) -> Rows | None:
    """None wherever the table reader would do more than split and trim, or would refuse the file."""
    text = _clean_text(file)
    if not text:
        return None
    # Each line break goes to the start of the next cell, so it shows whether every row has its own cells.
    width, marked = len(COLUMNS), text.replace("\n", "\t\n")
    lines = len(marked) - len(text)
    cells = marked.split("\t", limits.MAX_ROWS * width)
    if len(cells) != lines * width + 1 or cells[-1] != "\n" or "".join(cells[::width]).count("\n") != lines:
        return None
    columns = [list(map(str.strip, cells[start:-1:width])) for start in range(width, 2 * width)]
    return (
        Rows(file.name, columns, lambda index: f"line {index + 2}", (), may_hold_breaks=False)
        if all(columns[0])
        else None
    )


def _clean_text(file: IncomingFile) -> str:
    check_size(file.name, len(file.content))
    text = ""
    with suppress(UnicodeDecodeError):
        text = file.content.decode() if file.content.startswith((HEADER + b"\n", HEADER + b"\r\n")) else ""
    if "\r" in text:
        text = text.replace("\r\n", "\n")
    is_plain = text.endswith("\n") and not any(odd in text for odd in f"\r\0{INVISIBLE}")
    is_plain = is_plain and not GUARD.search(text) and find_dialect(text, "\t") == Dialect("\t", quoted=False)
    return text if is_plain else ""
