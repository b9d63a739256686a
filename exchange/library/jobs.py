"""The library's imports and exports as jobs."""

from collections.abc import Sequence
from dataclasses import asdict
from datetime import date
from typing import Any

from django.urls import reverse

from core.errors import Invalid
from core.files.archives import unpacked, zipped
from core.files.incoming import IncomingFile
from core.jobs.running import Run
from core.jobs.services import start_job
from core.models import Job, User
from exchange.library.formats import LIBRARY_FORMATS, Wanted, record_library_export
from exchange.library.loading import Options, read_standards, store_standards
from exchange.recognising import recognise
from mdr.access import Library, open_library


def start_library_load(
    *, library: Library, files: Sequence[IncomingFile], options: Options, dry_run: bool = False
) -> Job:
    library.require_curator()
    title = f"{'Check' if dry_run else 'Load'} {', '.join(file.name for file in files)}"[:300]
    return _start(library, "library-load", title, asdict(options) | {"dry_run": dry_run}, files)


def start_library_export(*, library: Library, format_name: str, wanted: Wanted) -> Job:
    library.require_curator()
    if format_name not in LIBRARY_FORMATS:
        raise Invalid(f"Choose from: {', '.join(LIBRARY_FORMATS)}.", field="format")
    title = f"{LIBRARY_FORMATS[format_name].label} of {library.organisation}"
    return _start(library, "library-export", title, asdict(wanted) | {"format": format_name})


def load(run: Run) -> None:
    library, given = _library(run), run.arguments
    options = Options(given["package"], _date(given["release"]), given["sheet"])
    run.progress(10, "Reading the files")
    files = [(file, recognise(file, options.sheet)) for each in run.files() for file in unpacked(each)]
    standards = read_standards(library, files, options)
    run.warnings += standards.warnings
    run.progress(50, "Checking and storing")
    with run.finishing() as outcome:
        stored = store_standards(library=library, standards=standards, dry_run=given["dry_run"])
        outcome.summary = "\n".join(stored.lines)
        outcome.data = {
            "change_request": stored.request and stored.request.pk,
            "releases": [release.pk for release in stored.releases],
        }
        outcome.link = (reverse("library-load", args=[library.organisation.pk]), "Back to the files")
        if stored.request:
            outcome.link = (stored.request.get_absolute_url(), "Open the change request")
        elif stored.releases:
            url = reverse("library-release", args=[library.organisation.pk, stored.releases[-1].pk])
            outcome.link = (url, "Open the release")


def export(run: Run) -> None:
    library, given = _library(run), run.arguments
    chosen = LIBRARY_FORMATS[given["format"]]
    run.progress(10, "Writing the files")
    files = chosen.write(library, Wanted(given["package"], _date(given["release"]), _date(given["since"])))
    name, content = (f"{chosen.name}.zip", zipped(files)) if chosen.is_folder else next(iter(files.items()))
    with run.finishing() as outcome:
        record_library_export(library=library, chosen=chosen, files=files)
        outcome.file(name, content)
        outcome.summary = f"Wrote {', '.join(files) or 'no files'}."
        outcome.link = (reverse("library-load", args=[library.organisation.pk]), "Back to the files")


def _start(
    library: Library, kind: str, title: str, arguments: dict[str, Any], files: Sequence[IncomingFile] = ()
) -> Job:
    assert isinstance(library.actor, User)
    plain = {name: str(value) if isinstance(value, date) else value for name, value in arguments.items()}
    return start_job(
        actor=library.actor,
        kind=kind,
        title=title,
        arguments=plain | {"organisation": library.organisation.pk},
        files=files,
        chain=library.chain,
    )


def _library(run: Run) -> Library:
    library = open_library(run.actor, run.arguments["organisation"])
    library.require_curator()
    return library


def _date(text: str | None) -> date | None:
    return date.fromisoformat(text) if text else None
