"""Loading, finding and deleting releases."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date

from django.db import transaction

from core.audit.trail import Change
from core.errors import Conflict, NotFound
from mdr.access import Library
from mdr.terminology.comparing import Difference, differences
from mdr.terminology.models import Release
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


def compare_releases(old: Release, new: Release) -> list[Difference]:
    return list(differences(publication_of(old).lists, publication_of(new).lists))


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
