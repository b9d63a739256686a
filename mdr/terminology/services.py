"""Loading, finding and deleting releases."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date, datetime
from functools import lru_cache

from django.db import transaction

from core.audit.trail import Change
from core.errors import Conflict, NotFound
from mdr.access import Library
from mdr.terminology.comparing import Difference, differences
from mdr.terminology.models import CdiscList, Release
from mdr.terminology.published import Publication, counted, package_name
from mdr.terminology.storage import publication_of, store

DIFFERENCES_NAMED = 3


@transaction.atomic
def load_release(
    *, library: Library, read: Publication, details: Sequence[Change] = ()
) -> tuple[Release, bool]:
    """The release, and whether it is new. One that the library already sees is left as it is."""
    library.lock()
    if known := _release(library, read.package, read.date):
        _require_same(known, read)
        return known, False
    if sibling := library.releases().filter(package__iexact=read.package).first():
        read = replace(read, package=sibling.package)
    release = store(library.organisation, read)
    changes = [*details, Change("Content", "", read.summary())]
    library.record("Loaded a terminology release", f"Terminology {release}", changes)
    return release, True


def find_release(library: Library, package: str, date: date) -> Release:
    if release := _release(library, package, date):
        return release
    loaded = ", ".join(map(str, library.releases())) or "none"
    raise NotFound(f"The library has no terminology {package_name(package)} {date}. It has: {loaded}.")


def release_by_id(library: Library, pk: int) -> Release:
    if release := library.releases().select_related("organisation").filter(pk=pk).first():
        return release
    raise NotFound("There is no such release.")


def predecessor(library: Library, release: Release) -> Release | None:
    earlier = library.releases().filter(package=release.package, date__lt=release.date)
    return earlier.order_by("-date", "organisation__is_enterprise").first()


def successor(library: Library, release: Release) -> Release | None:
    """The newest release of the package, if that is another."""
    newest = next(each for each in library.newest_releases() if each.package == release.package)
    return None if newest == release else newest


def list_by_code(release: Release, code: str) -> CdiscList:
    if row := release.lists.filter(code=code).first():
        return row
    raise NotFound(f"{release} has no such code list.")


def compare_releases(old: Release, new: Release) -> Sequence[Difference]:
    return _compared(old, new, (old.loaded_at, new.loaded_at))


@transaction.atomic
def delete_release(*, library: Library, release: Release, reason: str = "") -> None:
    library.lock()
    release = release_by_id(library, release.pk)
    if why := why_kept(library, release):
        raise Conflict(f"The release {release} cannot be deleted: {why}")
    changes = [Change("Terms", f"{release.term_count:,}", "")]
    library.record("Deleted a terminology release", f"Terminology {release}", changes, reason)
    release.delete()


def why_kept(library: Library, release: Release) -> str:
    """Why the release cannot be deleted, if it cannot. Items hold their terms, and need no release."""
    if release.organisation_id != library.organisation.pk:
        return "it is the enterprise's."
    if collection := library.collections().filter(releases=release).first():
        return f"it is in the collection “{collection}”."
    return "it is in use outside this organisation." if release.collections.exists() else ""


@lru_cache(maxsize=4)
def _compared(old: Release, new: Release, loaded: tuple[datetime, datetime]) -> Sequence[Difference]:
    """Kept, because people page through it. The times tell apart releases that have had one id."""
    return tuple(differences(publication_of(old).lists, publication_of(new).lists))


def _release(library: Library, package: str, day: date) -> Release | None:
    """A sponsor's own comes first, where the enterprise later loaded the same."""
    releases = library.releases().filter(package__iexact=package_name(package), date=day)
    return releases.order_by("organisation__is_enterprise").first()


def _require_same(known: Release, read: Publication) -> None:
    if known.seal == known.seal_over(read.digest()):
        return
    if found := list(differences(publication_of(known).lists, read.lists)):
        named = "; ".join(map(str, found[:DIFFERENCES_NAMED]))
        raise Conflict(
            f"{known} is already loaded, with other content, and a release never changes. "
            f"This file has {counted(len(found), 'difference')}: {named}"
            f"{'; and more' if len(found) > DIFFERENCES_NAMED else ''}. "
            "Check its package and date, or delete the loaded release first."
        )
