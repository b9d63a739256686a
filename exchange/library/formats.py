"""The formats that a library is exported in."""

import hashlib
from collections.abc import Callable
from dataclasses import dataclass
from datetime import date

from core.audit.trail import Change
from core.errors import Invalid
from mdr.access import Library
from mdr.governance.catalogues import current_catalogue
from mdr.models import Release


@dataclass(frozen=True)
class Wanted:
    """Which terminology. With no release, it is the package's newest."""

    package: str = ""
    release: date | None = None
    since: date | None = None


@dataclass(frozen=True)
class LibraryFormat:
    name: str
    label: str
    description: str
    # The files, by name.
    write: Callable[[Library, Wanted], dict[str, bytes]]
    is_folder: bool = False


def record_library_export(*, library: Library, chosen: LibraryFormat, files: dict[str, bytes]) -> None:
    hashes = [
        Change(f"SHA-256 of {name}", "", hashlib.sha256(data).hexdigest()) for name, data in files.items()
    ]
    subject = f"Library of {library.organisation}"
    library.record("Exported from the library", subject, [Change("Format", "", chosen.name), *hashes])


# Each writer imports its own module, so that a command that writes another format starts without it.
def _library(library: Library, wanted: Wanted) -> dict[str, bytes]:
    from exchange.library.files import write_library

    return write_library(current_catalogue(library))


def _concepts(library: Library, wanted: Wanted) -> dict[str, bytes]:
    from exchange.concepts.writer import write_concepts

    return {"concepts.csv": write_concepts(library)}


def _terminology(library: Library, wanted: Wanted) -> dict[str, bytes]:
    from exchange.terminology.writer import write_release

    release = _release(library, wanted.package, wanted.release)
    return {f"{release.package} Terminology {release.date}.txt": write_release(release)}


def _changes(library: Library, wanted: Wanted) -> dict[str, bytes]:
    from exchange.terminology.writer import write_changes

    if wanted.since is None:
        raise Invalid("Give the date of the release to compare with (since).", field="since")
    old, new = (_release(library, wanted.package, day) for day in (wanted.since, wanted.release))
    return {f"{new.package} changes {old.date} to {new.date}.csv": write_changes(old, new)}


def _release(library: Library, package: str, day: date | None) -> Release:
    from mdr.terminology.services import find_release

    newest = [r for r in library.newest_releases() if package.casefold() in ("", r.package.casefold())]
    if len(newest) != 1:
        loaded = ", ".join(release.package for release in library.newest_releases()) or "none"
        raise Invalid(
            f"Choose the package of a release that is loaded. There are: {loaded}.", field="package"
        )
    return find_release(library, newest[0].package, day) if day else newest[0]


LIBRARY_FORMATS = {
    each.name: each
    for each in [
        LibraryFormat(
            "library",
            "Library files",
            "Every item in force, as readable YAML files that another ezTrial loads.",
            _library,
            is_folder=True,
        ),
        LibraryFormat("concepts", "Biomedical concepts", "A row for each concept, as CSV.", _concepts),
        LibraryFormat("terminology", "Terminology release", "One release, in NCI's layout.", _terminology),
        LibraryFormat(
            "terminology-changes", "Terminology changes", "What differs between two releases.", _changes
        ),
    ]
}
