import secrets
from contextlib import suppress
from pathlib import Path
from typing import Any

from django.core.management.base import CommandParser
from django.db import transaction

from core import commands
from core.accounts.actors import OPERATOR
from core.errors import Invalid, NotFound
from core.text import storable
from exchange.exporting import make_export, record_export
from exchange.formats import FORMATS, find_format
from studies.access import find_version
from studies.models import Study


class Command(commands.Command):
    help = "Write a version's design in one of the export formats."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("format_name", metavar="FORMAT", help=", ".join(FORMATS))
        parser.add_argument(
            "--out", type=Path, required=True, metavar="PATH", help="the file or folder to write"
        )
        parser.add_argument("--study", metavar="ID", help="the protocol number (default: the only study)")
        parser.add_argument("--version", help="such as 1.0 (default: the newest)")
        parser.add_argument("--snapshot", default="", metavar="NAME", help="in place of the working design")
        parser.add_argument(
            "--as", dest="file_type", metavar="TYPE", help="for datasets: xpt, csv, json or xlsx"
        )

    def handle(self, *, format_name: str, out: Path, study: str | None, **options: Any) -> None:
        is_folder = find_format(format_name).is_folder
        version = find_version(_study(study), options["version"])
        made = make_export(
            actor=OPERATOR,
            version=version,
            format_name=format_name,
            file_type=options["file_type"],
            snapshot=options["snapshot"],
        )
        files = {out / name if is_folder else out: content for name, content in made.files.items()}
        with transaction.atomic():
            record_export(actor=OPERATOR, export=made)
            _write(files)
        if not is_folder and out.suffix.lower() not in ("", ending := Path(*made.files).suffix):
            self.warn(f"{out} is written as {ending}, whatever its name.")
        for warning in made.warnings:
            self.warn(warning)
        self.stdout.write(storable(f"Wrote {', '.join(map(str, files))}."))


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
