import secrets
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

from django.core.management.base import CommandParser
from django.db import transaction

from core import commands
from core.accounts.actors import OPERATOR
from core.errors import Invalid, NotFound
from core.text import storable
from exchange.exporting import make_export, record_export
from exchange.formats import FORMATS
from exchange.library.formats import LIBRARY_FORMATS, Wanted, record_library_export
from exchange.management.options import date_option, organisation_option
from mdr.access import open_library
from studies.access import find_version
from studies.models import Study


class Command(commands.Command):
    help = "Write a version's design, or a part of the library, in one of the export formats."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("format_name", metavar="FORMAT", help=_names())
        parser.add_argument(
            "--out", type=Path, required=True, metavar="PATH", help="the file or folder to write"
        )
        parser.add_argument("--study", metavar="ID", help="the protocol number (default: the only study)")
        parser.add_argument("--version", help="such as 1.0 (default: the newest)")
        parser.add_argument("--snapshot", default="", metavar="NAME", help="in place of the working design")
        parser.add_argument(
            "--as", dest="file_type", metavar="TYPE", help="for datasets: xpt, csv, json or xlsx"
        )
        parser.add_argument(
            "--organisation", metavar="NAME", help="whose library (default: the enterprise's)"
        )
        parser.add_argument("--package", default="", help="of terminology, such as SDTM")
        parser.add_argument("--release", metavar="DATE", help="of terminology (default: the newest)")
        parser.add_argument(
            "--since",
            metavar="EARLIER",
            help="what to compare with: a version, VERSION/SNAPSHOT, or a release's date",
        )

    def handle(self, *, format_name: str, out: Path, **options: Any) -> None:
        warnings: list[str] = []
        if chosen := LIBRARY_FORMATS.get(format_name):
            library = open_library(OPERATOR, organisation_option(options))
            wanted = Wanted(
                options["package"], date_option(options, "release"), date_option(options, "since")
            )
            is_folder, written = chosen.is_folder, chosen.write(library, wanted)
            record = partial(record_library_export, library=library, chosen=chosen, files=written)
        elif format_name in FORMATS:
            version = find_version(_study(options["study"]), options["version"])
            made = make_export(
                actor=OPERATOR,
                version=version,
                format_name=format_name,
                file_type=options["file_type"],
                snapshot=options["snapshot"],
                since=options["since"] or "",
            )
            is_folder, written, warnings = made.format.is_folder, made.files, made.warnings
            record = partial(record_export, actor=OPERATOR, export=made)
        else:
            raise Invalid(f"There is no format “{format_name}”. Choose from: {_names()}.")
        files = {out / name if is_folder else out: content for name, content in written.items()}
        with transaction.atomic():
            record()
            _write(files)
        if not is_folder and out.suffix.lower() not in ("", ending := Path(*written).suffix):
            self.warn(f"{out} is written as {ending}, whatever its name.")
        for warning in warnings:
            self.warn(warning)
        self.stdout.write(storable(f"Wrote {', '.join(map(str, files)) or 'no files'}."))


def _names() -> str:
    return ", ".join([*FORMATS, *LIBRARY_FORMATS])


def _study(number: str | None) -> Study:
    studies = list((Study.objects.filter(number__iexact=number) if number else Study.objects.all())[:2])
    if len(studies) == 1:
        return studies[0]
    if number:
        raise NotFound(f"There is no study with the protocol number {number}.")
    raise Invalid(
        "There are several studies: choose one with --study." if studies else "There is no study yet."
    )


def _write(files: dict[Path, bytes]) -> None:
    """Each file is written beside its place first, so that a failure leaves an earlier export whole."""
    drafts: dict[Path, Path] = {}
    try:
        for path, content in files.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            if path.exists() and not path.is_file():
                path.write_bytes(content)  # A pipe takes it, and a folder refuses it.
                continue
            drafts[path] = path.resolve().with_name(f".{secrets.token_hex(8)}.part")
            drafts[path].touch(path.stat().st_mode & 0o777 if path.exists() else 0o666)
            drafts[path].write_bytes(content)
        for path, draft in drafts.items():
            draft.replace(path.resolve())
    except OSError as error:
        raise Invalid(f"{path}: the file cannot be written ({error.strerror}).") from error
    finally:
        for draft in drafts.values():
            with suppress(OSError):
                draft.unlink()
