"""CDISC's lists by their codes. Where several releases have a list, the newest speaks for it."""

from collections.abc import Collection, Iterable
from datetime import datetime
from functools import cached_property, lru_cache

from django.db.models import QuerySet

from mdr.terminology.kinds import Term
from mdr.terminology.models import CdiscList, CdiscTerm
from mdr.terminology.published import PublishedTerm, split_synonyms

CACHED_LISTS = 1_000


def as_term(published: PublishedTerm | CdiscTerm) -> Term:
    """What an item keeps of CDISC's term."""
    return Term.model_construct(
        value=published.submission_value,
        code=published.code,
        synonyms=split_synonyms(published.synonyms),
        definition=published.definition,
    )


class Standard:
    """One of CDISC's lists, as one release has it."""

    def __init__(self, row: CdiscList) -> None:
        self.row = row
        published = row.terms.values_list(*PublishedTerm._fields)
        self.terms = tuple(as_term(PublishedTerm._make(each)) for each in published)
        self.by_code = {term.code: term for term in self.terms}
        self.by_value = {term.value: term for term in self.terms}

    def __str__(self) -> str:
        return f"CDISC's list “{self.row.name}” ({self.row.code}, {self.row.release})"

    def same_as(self, value: str) -> Term | None:
        """The term that has this as its value or as a synonym."""
        return self.by_value.get(value) or self._by_name.get(self._folded(value))

    @cached_property
    def _by_name(self) -> dict[str, Term]:
        synonyms = {self._folded(name): term for term in reversed(self.terms) for name in term.synonyms}
        return synonyms | {self._folded(term.value): term for term in self.terms}

    def _folded(self, name: str) -> str:
        """Letter case tells one unit from another: Pa is not PA."""
        return name if {"unit", "units"} & set(self.row.name.lower().split()) else name.casefold()


def newest_first(releases: Iterable[int]) -> QuerySet[CdiscList]:
    """The lists of these releases. Of one day's, the largest package comes first."""
    lists = CdiscList.objects.filter(release__in=list(releases)).select_related("release")
    return lists.order_by("-release__date", "-release__term_count", "release_id", "position")


def standard_list(releases: Collection[int], code: str) -> Standard | None:
    return standard_lists(releases, [code]).get(code)


def standard_lists(releases: Collection[int], codes: Iterable[str]) -> dict[str, Standard]:
    codes = set(filter(None, codes))
    if not releases or not codes:
        return {}
    rows = newest_first(releases).filter(code__in=codes).values_list("code", "pk", "release__loaded_at")
    newest = {code: (pk, loaded_at) for code, pk, loaded_at in reversed(rows)}
    return {code: _read(*row) for code, row in newest.items()}


@lru_cache(maxsize=CACHED_LISTS)
def _read(pk: int, loaded_at: datetime) -> Standard:
    """A release never changes. The time tells it from one that had its id in a load that was rolled back."""
    return Standard(CdiscList.objects.select_related("release").get(pk=pk))
