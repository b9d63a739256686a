"""Reading and storing an SDTM release, beside a bare `executemany` of the file's rows."""

from collections.abc import Iterator

from django.db import connection, transaction

from benchmarks.bench import Bench
from benchmarks.releases import DATES, has_public_releases, public_release, synthetic_release
from benchmarks.report import Comparison, Figure, Within
from core.accounts.actors import OPERATOR
from core.accounts.services import default_organisation
from core.files.incoming import IncomingFile
from exchange.terminology.layout import COLUMNS
from exchange.terminology.reader import read_release
from exchange.terminology.writer import rows_of
from mdr.access import open_library
from mdr.terminology.models import Release
from mdr.terminology.published import Publication
from mdr.terminology.services import load_release

CREATE = f"CREATE TABLE bare_rows ({', '.join(f'column_{n} text' for n in range(len(COLUMNS)))})"
INSERT = f"INSERT INTO bare_rows VALUES ({', '.join(['%s'] * len(COLUMNS))})"


def run(bench: Bench) -> Iterator[Comparison]:
    yield from _compare(bench, synthetic_release(bench.terms, DATES[1]), "a synthetic release")
    if has_public_releases(bench):
        yield from _compare(bench, public_release(bench, DATES[1]), f"SDTM {DATES[1]}")


def _compare(bench: Bench, file: IncomingFile, name: str) -> Iterator[Comparison]:
    library = open_library(OPERATOR, default_organisation())

    def read() -> Publication:
        return read_release(file, warn=print)

    def bare() -> None:
        with transaction.atomic(), connection.cursor() as cursor:
            cursor.executemany(INSERT, rows)

    ready = read()
    rows = list(rows_of(ready))
    whole, baseline = bench.minima(lambda: load_release(library=library, read=read()), bare, before=_empty)
    reading, storing, again = bench.minima(
        read, lambda: load_release(library=library, read=ready), bare, before=_empty
    )
    _empty()
    ours = Figure(f"reading and storing {name}, {ready.term_count:,} terms", whole)
    yield Comparison(ours, Figure("executemany", baseline), Within(3))
    for part, seconds in (("reading alone", reading), ("storing alone", storing)):
        yield Comparison(Figure(f"  {part}", seconds), Figure("executemany", again), Within())


def _empty() -> None:
    Release.objects.all().delete()
    with connection.cursor() as cursor:
        cursor.execute("DROP TABLE IF EXISTS bare_rows")
        cursor.execute(CREATE)
        # Or the first side would pay for writing out this clearing.
        cursor.execute("PRAGMA wal_checkpoint(TRUNCATE)" if connection.vendor == "sqlite" else "VACUUM")
