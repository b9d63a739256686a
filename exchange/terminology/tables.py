"""The rows of NCI's text and workbooks, and of CSV."""

from collections.abc import Callable, Iterator

from core.files.incoming import IncomingFile
from core.tables.reading import Table, read_table
from exchange.terminology.layout import COLUMNS, STANDARD_AND_DATE
from exchange.terminology.naming import Claim, claim_of_title
from exchange.terminology.rows import Rows
from mdr.terminology.published import PACKAGES


def table_rows(file: IncomingFile, warn: Callable[[str], None], sheet: str | None) -> Rows:
    table = read_table(file, warn=warn, columns=COLUMNS, optional=[STANDARD_AND_DATE], sheet=sheet)
    columns = [table.column(name) for name in COLUMNS]
    return Rows(file.name, columns, lambda index: table.rows[index].place, list(_claims(table)))


def _claims(table: Table) -> Iterator[Claim]:
    sheet = table.header.grid.sheet or ""
    claim = claim_of_title(f"sheet “{sheet}”", sheet)
    # "My terminology" names no package.
    if claim and (claim.day or claim.package in PACKAGES):
        yield claim
    if not table.has(STANDARD_AND_DATE):
        return
    seen = {""}
    for index, title in enumerate(table.column(STANDARD_AND_DATE)):
        if title not in seen:
            seen.add(title)
            row = table.rows[index]
            claim = claim_of_title(row.place, title)
            if claim is None or claim.day is None:
                cause = f"“{title[:80]}” is not a package and a date, such as “SDTM CT 2025-03-28”."
                raise row.error(cause, STANDARD_AND_DATE)
            yield claim
