from pathlib import Path
from typing import Any

from django.core.management.base import CommandParser
from django.db import transaction
from django.db.models import Max

from core import commands
from core.accounts.actors import OPERATOR
from core.errors import BadFile, Invalid, NotFound, Refusal
from core.files.incoming import IncomingFile
from core.models import Organisation
from core.text import storable
from exchange.loading import Found, read_file, store_found
from studies.models import Design


class Command(commands.Command):
    help = "Load studies from USDM 4.0 files, all or nothing. A study that exists has its draft replaced."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument(
            "paths", nargs="+", type=Path, metavar="PATH", help="a file, or a folder of files"
        )
        parser.add_argument(
            "--study", default="", metavar="ID", help="the protocol number (default: the file's)"
        )
        parser.add_argument("--organisation", metavar="NAME", help="of a new study (default: the first)")
        parser.add_argument(
            "--dry-run", action="store_true", help="say what would be loaded, and store nothing"
        )

    def handle(
        self, *, paths: list[Path], study: str, organisation: str | None, dry_run: bool, **_: Any
    ) -> None:
        founds = [read_file(IncomingFile.from_path(file)) for path in paths for file in _files(path)]
        verb = "Would load" if dry_run else "Loaded"
        lines: list[str] = []
        loaded: dict[int, Found] = {}
        with transaction.atomic():
            owner = _organisation(organisation)
            newest = Design.objects.aggregate(pk=Max("pk", default=0))["pk"]
            for found in founds:
                if not (study or found.number):
                    raise BadFile(found.file.name, "", "there is no protocol number. Give one with --study.")
                try:
                    version = store_found(
                        actor=OPERATOR, found=found, number=study, organisation=owner, replace=True
                    )
                except Refusal as refusal:
                    place = "with --study" if study else "for its protocol number"
                    raise BadFile(found.file.name, place, refusal.message) from refusal
                if (first := loaded.setdefault(version.pk, found)) is not found:
                    cause = f"{first.file.name} is {version.study} too. Load each alone, with --study."
                    raise BadFile(found.file.name, "", cause)
                lines.append(f"{verb} {found.file.name} as {version}: {found.summary()}.")
                if replaced := version.designs.exclude(name=Design.WORKING).filter(pk__gt=newest).last():
                    found.warnings[:0] = found.doubts_about_replacing(replaced.tree())
                    stays = "would stay" if dry_run else "stays"
                    lines.append(f"The draft that was there {stays} as the snapshot “{replaced}”.")
            transaction.set_rollback(dry_run)
        for found in founds:
            for warning in found.warnings:
                self.warn(warning if warning.startswith(found.file.name) else f"{found.file.name}: {warning}")
        self.stdout.write(storable("\n".join(lines)))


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


def _organisation(name: str | None) -> Organisation:
    organisations = Organisation.objects.order_by("pk")
    found = (organisations.filter(name__iexact=name) if name else organisations).first()
    if found is None:
        known = ", ".join(organisation.name for organisation in organisations) or "none; run `eztrial init`"
        raise NotFound(f"There is no organisation “{name or ''}”. There are: {known}.")
    return found
