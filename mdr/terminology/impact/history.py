"""CDISC's lists as a release has them, beside what earlier releases had."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property

from mdr.access import Library
from mdr.terminology.lookup import Standard, newest_first, standard_lists
from mdr.terminology.models import CdiscList, CdiscTerm, Release

# What becomes of each value: another one, or None where it goes.
Moves = Mapping[str, str | None]


@dataclass(frozen=True)
class ListHistory:
    code: str
    # None for a list that the release removes.
    now: Standard | None
    before: Standard | None
    earlier_releases: list[int]

    @property
    def name(self) -> str:
        return next(listed.row.name for listed in (self.now, self.before) if listed)

    @cached_property
    def moves(self) -> Moves:
        """Of the values that any earlier release had, and this one lacks."""
        if not (self.now and self.before):
            return {}
        lists = CdiscList.objects.filter(release__in=self.earlier_releases, code=self.code)
        gone = CdiscTerm.objects.filter(code_list__in=lists).exclude(
            submission_value__in=self.now.row.terms.values("submission_value")
        )
        codes = dict(gone.order_by("code_list__release__date").values_list("submission_value", "code"))
        terms = {value: self.now.by_code.get(code) for value, code in codes.items()}
        return {value: term.value if term else None for value, term in terms.items()}


def histories(library: Library, release: Release, codes: Iterable[str]) -> dict[str, ListHistory]:
    """Packages share lists. One for which a newer release speaks is left out."""
    codes, others = set(codes), list(library.releases().exclude(pk=release.pk))
    earlier = [other.pk for other in others if other.date < release.date]

    def held_by(releases: Iterable[Release]) -> set[str]:
        return set(newest_first(each.pk for each in releases).values_list("code", flat=True).order_by())

    codes -= held_by(other for other in others if other.date > release.date)
    now, before = standard_lists([release.pk], codes), standard_lists(earlier, codes)
    was_ours = held_by(other for other in others if other.package == release.package)
    removed = (before.keys() & was_ours) - held_by(other for other in others if other.date == release.date)
    return {code: ListHistory(code, now.get(code), before.get(code), earlier) for code in {*now, *removed}}
