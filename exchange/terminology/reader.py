"""A release of CDISC's terminology, from NCI's text, workbook or ODM XML, or from CSV."""

import datetime
import gc
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from core.files.incoming import IncomingFile
from exchange.terminology.naming import identify
from exchange.terminology.nci_text import clean_rows
from exchange.terminology.odm import odm_rows
from exchange.terminology.rows import gather
from exchange.terminology.tables import table_rows
from mdr.terminology.published import Publication

# Byte-order marks, the zeros of UTF-16, and space.
BEFORE_TEXT = b"\xef\xbb\xbf\xfe\xff\0 \t\r\n"


@contextmanager
def _collector_paused() -> Iterator[None]:
    """A release has no cycles, and looking for them among its cells would add a third to the time."""
    was_running = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_running:
            gc.enable()


@_collector_paused()
def read_release(
    file: IncomingFile,
    *,
    warn: Callable[[str], None],
    package: str = "",
    date: datetime.date | None = None,
    sheet: str | None = None,
) -> Publication:
    """This stores nothing, and belongs outside any transaction. One bad row refuses the file."""
    is_xml = file.content[:1_000].lstrip(BEFORE_TEXT).startswith(b"<")
    rows = odm_rows(file) if is_xml else clean_rows(file) or table_rows(file, warn, sheet)
    lists = gather(rows, warn)
    return Publication(*identify(file.name, rows.claims, package, date, warn), lists)
