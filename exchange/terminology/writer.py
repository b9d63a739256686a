"""A release in NCI's tab-separated layout, and what changed between two as CSV."""

from collections.abc import Iterator

from core.tables.writing import write_csv
from exchange.terminology.layout import COLUMNS
from mdr.terminology.comparing import sheet_of
from mdr.terminology.models import Release
from mdr.terminology.published import Publication
from mdr.terminology.services import compare_releases
from mdr.terminology.storage import publication_of


def write_release(release: Release) -> bytes:
    return write_text(publication_of(release))


def write_text(publication: Publication) -> bytes:
    """As NCI writes it: UTF-8, and nothing quoted or guarded, since programs read it."""
    return "".join("\t".join(row) + "\n" for row in [COLUMNS, *rows_of(publication)]).encode()


def rows_of(publication: Publication) -> Iterator[tuple[str, ...]]:
    for listed in publication.lists:
        texts = (listed.submission_value, listed.synonyms, listed.definition, listed.preferred_term)
        yield listed.code, "", listed.extensible, listed.name, *texts
        for term in listed.terms:
            yield term.code, listed.code, "", listed.name, *term[1:]


def write_changes(old: Release, new: Release) -> bytes:
    return write_csv(sheet_of(compare_releases(old, new)))
