"""A release's rows, into the database and out again."""

from collections.abc import Iterable, Iterator
from itertools import chain, islice
from typing import Any

from django.db import connection, models
from django.db.models import QuerySet

from core.models import Organisation
from mdr.terminology.matching import text_of
from mdr.terminology.models import CdiscList, CdiscTerm, Release, SearchText
from mdr.terminology.published import Publication, PublishedList, PublishedTerm

# The most that every SQLite takes in one statement.
SQLITE_PARAMETERS = 999
LIST_FIELDS = PublishedList._fields[:-1]


def store(organisation: Organisation, read: Publication) -> Release:
    release = Release(
        organisation=organisation,
        package=read.package,
        date=read.date,
        list_count=len(read.lists),
        term_count=read.term_count,
    )
    release.seal = release.seal_over(read.digest())
    release.save()
    _insert(
        CdiscList,
        ["release_id", "position", "term_count", *LIST_FIELDS],
        ((release.pk, place, len(listed.terms), *listed[:-1]) for place, listed in enumerate(read.lists)),
    )
    lists = zip(release.lists.values_list("pk", flat=True), read.lists, strict=True)
    _insert(
        CdiscTerm,
        ["code_list_id", "position", *PublishedTerm._fields],
        ((pk, place, *term) for pk, listed in lists for place, term in enumerate(listed.terms)),
    )
    SearchText.objects.create(release=release, text=text_of(read.lists))
    return release


def publication_of(release: Release) -> Publication:
    return Publication(release.package, release.date, published_lists(release.lists.all()))


def published_lists(lists: QuerySet[CdiscList]) -> list[PublishedList]:
    """With their terms, in two queries."""
    rows = list(lists.values_list("pk", *LIST_FIELDS))
    terms: dict[int, list[PublishedTerm]] = {row[0]: [] for row in rows}
    stored = CdiscTerm.objects.filter(code_list__in=list(terms)).order_by("code_list_id", "position")
    for row in stored.values_list("code_list_id", *PublishedTerm._fields):
        terms[row[0]].append(PublishedTerm._make(row[1:]))
    return [PublishedList._make((*row[1:], terms[row[0]])) for row in rows]


def release_faults() -> Iterator[str]:
    """For `eztrial verify`."""
    for release in Release.objects.all():
        if release.seal != release.seal_over(publication_of(release).digest()):
            yield f"The terminology release {release} is not as it was loaded."


def _insert(model: type[models.Model], columns: list[str], rows: Iterable[tuple[Any, ...]]) -> None:
    """`bulk_create` takes several times as long."""
    quote = connection.ops.quote_name
    target = f"{quote(model._meta.db_table)} ({', '.join(map(quote, columns))})"
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            with cursor.copy(f"COPY {target} FROM STDIN") as copy:
                for row in rows:
                    copy.write_row(row)
            return
        # Many rows a statement, because SQLite writes down its next id after each.
        values, marks = chain.from_iterable(rows), f"({', '.join('?' * len(columns))})"
        while batch := list(islice(values, SQLITE_PARAMETERS // len(columns) * len(columns))):
            statement = f"INSERT INTO {target} VALUES {', '.join([marks] * (len(batch) // len(columns)))}"
            # Django would look through the whole statement for its own marks each time.
            connection.connection.execute(statement, batch)
