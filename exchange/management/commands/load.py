from collections.abc import Iterator
from pathlib import Path
from typing import Any

from django.core.management.base import CommandParser
from django.db import transaction
from django.db.models import Max

from core import commands
from core.accounts.actors import OPERATOR
from core.errors import BadFile, Invalid, Refusal
from core.files.archives import unpacked
from core.files.incoming import IncomingFile
from core.models import Organisation
from core.text import storable
from exchange.loading import Found, read_file, store_found
from exchange.management.options import date_option, organisation_option
from exchange.recognising import Holds, recognise
from mdr.access import open_library
from studies.authoring import authoring_of
from studies.models import Design


class Command(commands.Command):
    help = "Load USDM studies, terminology, CDISC's concepts or library files, all or nothing."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument(
            "paths", nargs="+", type=Path, metavar="PATH", help="a file, a ZIP archive or a folder of files"
        )
        parser.add_argument(
            "--study",
            default="",
            metavar="ID",
            help="the protocol number (default: the file's). A study that exists has its draft replaced",
        )
        parser.add_argument(
            "--organisation", metavar="NAME", help="of a new study or of standards (default: the enterprise)"
        )
        parser.add_argument("--release", metavar="DATE", help="of terminology, where the file does not say")
        parser.add_argument("--package", default="", help="of terminology, such as SDTM, likewise")
        parser.add_argument("--sheet", metavar="NAME", help="of a workbook")
        parser.add_argument(
            "--dry-run", action="store_true", help="say what would be loaded, and store nothing"
        )

    def handle(self, *, paths: list[Path], study: str, dry_run: bool, **options: Any) -> None:
        release, owner = date_option(options, "release"), organisation_option(options)
        given = (IncomingFile.from_path(file) for path in paths for file in _files(path))
        files = [(file, recognise(file, options["sheet"])) for each in given for file in unpacked(each)]
        founds = [read_file(file) for file, holds in files if holds == Holds.STUDY]
        warnings: list[str] = []
        if others := [(file, holds) for file, holds in files if holds != Holds.STUDY]:
            # Imported here, so that loading a study does not wait for these readers.
            from exchange.library.loading import Options, read_standards, store_standards

            library = open_library(OPERATOR, owner)
            standards = read_standards(
                library, others, Options(options["package"], release, options["sheet"])
            )
            warnings += standards.warnings
        with transaction.atomic():
            lines = (
                store_standards(library=library, standards=standards, dry_run=dry_run).lines if others else []
            )
            lines += _store_studies(founds, study, owner, dry_run)
            transaction.set_rollback(dry_run)
        for found in founds:
            name = found.file.name
            warnings += [text if text.startswith(name) else f"{name}: {text}" for text in found.warnings]
        for warning in warnings:
            self.warn(warning)
        self.stdout.write(storable("\n".join(lines)))


def _store_studies(founds: list[Found], number: str, owner: Organisation, dry_run: bool) -> Iterator[str]:
    loaded: dict[int, Found] = {}
    newest = Design.objects.aggregate(pk=Max("pk", default=0))["pk"]
    for found in founds:
        if not (number or found.number):
            raise BadFile(found.file.name, "", "there is no protocol number. Give one with --study.")
        try:
            version = store_found(
                actor=OPERATOR, found=found, number=number, organisation=owner, replace=True
            )
        except Refusal as refusal:
            place = "with --study" if number else "for its protocol number"
            raise BadFile(found.file.name, place, refusal.message) from refusal
        if (first := loaded.setdefault(version.pk, found)) is not found:
            cause = f"{first.file.name} is {version.study} too. Load each alone, with --study."
            raise BadFile(found.file.name, "", cause)
        yield f"{'Would load' if dry_run else 'Loaded'} {found.file.name} as {version}: {found.summary()}."
        if replaced := version.designs.exclude(name=Design.WORKING).filter(pk__gt=newest).last():
            found.warnings[:0] = found.doubts_about_replacing(authoring_of(version, replaced.tree()))
            stays = "would stay" if dry_run else "stays"
            yield f"The draft that was there {stays} as the snapshot “{replaced}”."


def _files(path: Path) -> list[Path]:
    try:
        if not path.is_dir():
            return [path]
        files = sorted(file for file in path.iterdir() if file.is_file() and not file.name.startswith("."))
    except OSError as error:
        raise Invalid(f"{path}: this cannot be read ({error.strerror}).") from error
    if not files:
        raise Invalid(f"{path}: the folder holds no files.")
    return files
