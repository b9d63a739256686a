"""Which dates each collection serves, as `mdr.access.collection_on` decides them."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date, timedelta

from mdr.governance.models import Collection


@dataclass(frozen=True)
class Period:
    first: date
    # None for the one that has no end yet.
    last: date | None


def periods(collections: Iterable[Collection], organisation: int) -> dict[Collection, Period]:
    """Takes them newest first. One that serves no date is left out."""
    found: dict[Collection, Period] = {}
    taken_from: date | None = None
    for collection in sorted(collections, key=lambda each: each.organisation_id != organisation):
        first = collection.effective_date
        if taken_from is None or first < taken_from:
            found[collection] = Period(first, taken_from - timedelta(days=1) if taken_from else None)
            taken_from = first
    return found


def newer_of_enterprise(collections: Iterable[Collection], organisation: int) -> Collection | None:
    """The enterprise's last, if it was published after the sponsor's last. The sponsor's studies lack it."""
    latest_first = sorted(collections, key=lambda each: (each.published_at, each.pk), reverse=True)
    has_own = any(each.organisation_id == organisation for each in latest_first)
    return latest_first[0] if has_own and latest_first[0].organisation_id != organisation else None
