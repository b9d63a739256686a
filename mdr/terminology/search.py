"""Finding terms by code, value or synonym, in CDISC's releases and in the library's own code lists."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import lru_cache
from operator import itemgetter

from django.db.models import BigIntegerField, ExpressionWrapper, F

from core.tables.limits import MAX_ROWS
from mdr.access import Library
from mdr.governance.catalogues import StoredContents
from mdr.terminology.kinds import CodeList, Term
from mdr.terminology.lookup import as_term, newest_first
from mdr.terminology.matching import Rank, best_lines, line_of
from mdr.terminology.models import CdiscList, CdiscTerm, Release, SearchText

LIMIT = 50
# The lines of an SDTM release take about 10 MB.
CACHED_RELEASES = 12


@dataclass(frozen=True)
class Hit:
    term: Term
    list_name: str
    # CDISC's code for its list, or the identifier of the library's.
    code_list: str
    # None for one of the library's own lists.
    release: Release | None = None
    preferred_term: str = ""

    @property
    def name(self) -> str:
        return self.term.label or self.preferred_term


def search_terms(
    library: Library, text: str, *, releases: Sequence[Release] | None = None, limit: int = LIMIT
) -> list[Hit]:
    """Exact matches first. With no releases named, it looks in the newest of each package."""
    if not text.strip():
        return []
    releases = library.newest_releases() if releases is None else releases
    ranked = [*_own_hits(library, text, limit), *_cdisc_hits(releases, text, limit)]
    # Pa comes before PA for someone who typed Pa.
    ranked.sort(key=lambda pair: (pair[0][0], pair[1].term.value != text.strip(), pair[0][1]))
    return [hit for _, hit in ranked[:limit]]


def search_cdisc(releases: Collection[int], text: str, limit: int) -> list[Hit]:
    ranked = _cdisc_hits(list(Release.objects.filter(pk__in=releases)), text, limit)
    return [hit for _, hit in ranked]


def matching_terms(terms: Sequence[Term], text: str, limit: int) -> list[Term]:
    return [terms[index] for _, index in best_lines([_line(term) for term in terms], text, limit)]


def matching_rows(rows: Sequence[CdiscTerm], text: str) -> list[CdiscTerm]:
    lines = [line_of(row.code, row.submission_value, row.synonyms, row.preferred_term) for row in rows]
    return [rows[index] for _, index in best_lines(lines, text, len(rows))]


def matching_lists(releases: Collection[int], text: str, limit: int | None = None) -> list[CdiscList]:
    """By code, short name, name or synonym; each list once."""
    newest: dict[str, CdiscList] = {}
    for row in newest_first(releases):
        newest.setdefault(row.code, row)
    rows = list(newest.values())
    lines = [line_of(row.code, row.submission_value, row.name, row.synonyms) for row in rows]
    return [rows[index] for _, index in best_lines(lines, text, limit or len(rows))]


def _line(term: Term) -> str:
    others = (other.code for other in term.other_codes)
    return line_of(term.code, term.value, term.label, *term.synonyms, *others)


def _own_hits(library: Library, text: str, limit: int) -> Iterator[tuple[Rank, Hit]]:
    contents = StoredContents(library.released().filter(item__kind=CodeList.kind))
    lists = [(key, contents[key]) for key in sorted(contents)]
    terms = [(key, each, term) for key, each in lists if isinstance(each, CodeList) for term in each.terms]
    for rank, index in best_lines([_line(term) for _, _, term in terms], text, limit):
        key, listed, term = terms[index]
        yield rank, Hit(term, listed.name, key.identifier)


def _cdisc_hits(releases: Sequence[Release], text: str, limit: int) -> list[tuple[Rank, Hit]]:
    found = []
    for release in sorted(releases, key=lambda release: release.date, reverse=True):
        lines, where = lines_of(release.pk, release.loaded_at)
        found += [(rank, release, where[index]) for rank, index in best_lines(lines, text, limit)]
    found = sorted(found, key=itemgetter(0))[:limit]
    if not found:
        return []
    # One number for each place, because a condition for each takes longer to build than the search takes.
    places = [place for _, _, place in found]
    stored = (
        CdiscTerm.objects.alias(
            place=ExpressionWrapper(F("code_list_id") * MAX_ROWS + F("position"), BigIntegerField())
        )
        .filter(code_list__in={pk for pk, _ in places}, place__in=[pk * MAX_ROWS + at for pk, at in places])
        .select_related("code_list")
        .order_by()
    )
    rows = {(row.code_list_id, row.position): row for row in stored}
    return [
        (rank, Hit(as_term(row), row.code_list.name, row.code_list.code, release, row.preferred_term))
        for rank, release, place in found
        if (row := rows.get(place))
    ]


@lru_cache(maxsize=CACHED_RELEASES)
def lines_of(release: int, loaded_at: datetime) -> tuple[list[str], list[tuple[int, int]]]:
    """Each term's line, and its list and position. The time tells apart releases that have had one id."""
    text = SearchText.objects.filter(release=release).values_list("text", flat=True).first()
    counts = CdiscList.objects.filter(release=release).values_list("pk", "term_count")
    return text.split("\n") if text else [], [(pk, at) for pk, count in counts for at in range(count)]
