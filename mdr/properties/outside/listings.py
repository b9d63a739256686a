"""The choices of outside lists, as pages get them: read at intervals, and kept through an outage."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import timedelta

from django.db.models import Q
from django.utils import timezone

from core.templatetags.ui import moment
from mdr.access import Library
from mdr.content.catalogue import Catalogue
from mdr.content.parts import Content
from mdr.properties.choices import Choice, Listing
from mdr.properties.kinds import Property
from mdr.properties.outside.fetching import Unreadable, fetch
from mdr.properties.outside.models import OutsideList
from mdr.properties.values import Field

# A list is tried at most once in this time, so an outage delays one page in it.
INTERVAL = timedelta(minutes=5)


def usable_lists(owners: Sequence[int]) -> dict[str, OutsideList]:
    """By name. A sponsor's list stands in for the enterprise's of the same name."""
    rows = OutsideList.objects.filter(organisation__in=owners).order_by(
        "name", "-organisation__is_enterprise"
    )
    return {row.name: row for row in rows}


def outside_listings(library: Library, catalogue: Catalogue, keys: Iterable[str]) -> dict[str, Listing]:
    """`Sources.lists` for these properties. It may wait for a service: call it outside a transaction."""
    fields = (Field(catalogue, prop) for key in keys if (prop := catalogue.get(Property, key)))
    names = {leaf.property.outside_list for field in fields for leaf in field.leaves()} - {""}
    wanted = [row for row in usable_lists(library.owners).values() if row.name in names] if names else []
    for source in wanted:
        due = Q(tried_at=None) | Q(tried_at__lt=timezone.now() - INTERVAL)
        is_due = source.tried_at is None or source.tried_at < timezone.now() - INTERVAL
        # Of the requests that find it due, only the one whose update succeeds asks the service.
        if is_due and OutsideList.objects.filter(due, pk=source.pk).update(tried_at=timezone.now()):
            refresh(source)
    return {source.name: listing_of(source) for source in wanted}


def refresh(source: OutsideList) -> None:
    """Ask the service now. A failure leaves the last good answer."""
    now = timezone.now()
    try:
        outcome = {"entries": fetch(source), "read_at": now, "tried_at": now, "failure": ""}
    except Unreadable as unreadable:
        outcome = {"tried_at": now, "failure": str(unreadable)}
    OutsideList.objects.filter(pk=source.pk, url=source.url).update(**outcome)
    for name, value in outcome.items():
        setattr(source, name, value)


def listing_of(source: OutsideList) -> Listing:
    choices = tuple(Choice(value, label) for value, label in source.entries)
    notice = f"The list “{source.name}” cannot be read just now."
    if source.read_at is None:
        return Listing(notice=f"{notice} A value that is already stored stays.")
    if source.failure:
        return Listing(choices, f"{notice} These are its choices of {moment(source.read_at)}.")
    return Listing(choices)


def unknown_list_faults(library: Library, old: Content | None, new: Content) -> Iterator[str]:
    if (
        isinstance(new, Property)
        and new.outside_list
        and new.outside_list not in usable_lists(library.owners)
    ):
        yield f"There is no outside list “{new.outside_list}”. Ask an administrator to set it up."
