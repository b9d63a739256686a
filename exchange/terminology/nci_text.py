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
# The text is split this many characters at a time, which stay in the processor's cache.
PIECE = 50_000
# The apostrophe with which a spreadsheet's text is kept from running as a formula.
GUARD = re.compile(rf"'(?<!\w')\s*+[{SIGNS}]")


def clean_rows(file: IncomingFile) -> Rows | None:
    """None wherever the table reader would do more than split and trim, or would refuse the file."""
    text, width = _clean_text(file), len(COLUMNS)
    columns: list[list[str]] = [[] for _ in COLUMNS]
    start = text.find("\n") + 1
    while start < len(text):
        end = text.find("\n", start + PIECE) + 1 or len(text)
        # Each line break goes to the start of the next cell, and so shows whether every row is whole.
        marked = text[start:end].replace("\n", "\t\n")
        lines = len(marked) - (end - start)
        cells = marked.split("\t", lines * width + 1)
        if len(cells) != lines * width + 1 or "".join(cells[::width]).count("\n") != lines:
            return None
        for position, column in enumerate(columns):
            column += map(str.strip, cells[position:-1:width])
        start = end
    if not (0 < len(columns[0]) < limits.MAX_ROWS and all(columns[0])):
        return None
    return Rows(file.name, columns, lambda index: f"line {index + 2}", (), may_hold_breaks=False)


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
