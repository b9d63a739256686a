"""Loading standards from files: first read them all, then store all or nothing."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date

from django.db import transaction

from core.audit.trail import Change
from core.errors import BadFile, Refusal
from core.files.incoming import IncomingFile
from exchange.concepts.reader import read_concepts
from exchange.library.files import read_library
from exchange.recognising import Holds
from exchange.terminology.reader import read_release
from exchange.warnings import Warnings
from mdr.access import Library
from mdr.content.kinds import kinds
from mdr.content.parts import Key
from mdr.governance.catalogues import current_catalogue
from mdr.governance.loading import Proposal, load_items
from mdr.models import ChangeRequest, Release
from mdr.terminology.published import Publication
from mdr.terminology.services import load_release


@dataclass(frozen=True)
class Options:
    """What terminology files may leave unsaid, and the sheet of a workbook."""

    package: str = ""
    release: date | None = None
    sheet: str | None = None


@dataclass(frozen=True)
class Standards:
    releases: list[tuple[IncomingFile, Publication]]
    proposals: dict[Key, Proposal]
    item_files: list[IncomingFile]
    warnings: list[str]


@dataclass
class Stored:
    lines: list[str] = field(default_factory=list)
    releases: list[Release] = field(default_factory=list)
    request: ChangeRequest | None = None


def read_standards(
    library: Library, files: Sequence[tuple[IncomingFile, Holds]], options: Options
) -> Standards:
    """This stores nothing, and belongs outside any transaction."""
    warn = Warnings()
    by_kind = {kind: [file for file, holds in files if holds == kind] for kind in Holds}
    for file in by_kind[Holds.STUDY]:
        raise BadFile(file.name, "", "this is JSON, as a study is. Upload a study from the list of studies.")
    releases = [
        (
            file,
            read_release(file, warn=warn, package=options.package, date=options.release, sheet=options.sheet),
        )
        for file in by_kind[Holds.TERMINOLOGY]
    ]
    proposals = read_library(by_kind[Holds.LIBRARY], warn)
    if by_kind[Holds.CONCEPTS]:
        catalogue = current_catalogue(library).with_changes({key: p.content for key, p in proposals.items()})
        proposals |= read_concepts(
            by_kind[Holds.CONCEPTS], catalogue=catalogue, warn=warn, sheet=options.sheet
        )
    return Standards(releases, proposals, by_kind[Holds.LIBRARY] + by_kind[Holds.CONCEPTS], warn.texts())


@transaction.atomic
def store_standards(*, library: Library, standards: Standards, dry_run: bool = False) -> Stored:
    stored = Stored()
    for file, read in standards.releases:
        try:
            release, is_new = load_release(library=library, read=read, details=_details([file]))
        except Refusal as refusal:
            raise BadFile(file.name, "", refusal.message) from refusal
        stored.releases.append(release)
        verb = "Would load" if dry_run else "Loaded"
        outcome = f"{verb} {file.name} as {release}" if is_new else f"Nothing changes, as {release} is loaded"
        stored.lines.append(f"{outcome}: {read.summary()}.")
    if files := standards.item_files:
        title = f"Load {files[0].name}" + (f" and {len(files) - 1} more" if len(files) > 1 else "")
        stored.request = load_items(
            library=library, proposals=standards.proposals, title=title, details=_details(files)
        )
        stored.lines.append(_items_line(stored.request, len(standards.proposals), dry_run))
    transaction.set_rollback(dry_run)
    return Stored(stored.lines) if dry_run else stored


def _details(files: Sequence[IncomingFile]) -> list[Change]:
    return [Change(f"SHA-256 of {file.name}", "", file.sha256) for file in files]


def _items_line(request: ChangeRequest | None, count: int, dry_run: bool) -> str:
    if request is None:
        return f"Nothing changes, as the library has all {count:,} items as they are."
    classes = Counter(v.item.content_class for v in request.versions.select_related("item").defer("fields"))
    counts = ", ".join(
        f"{n:,} {cls.label if n == 1 else cls.plural}" for cls in kinds().values() if (n := classes[cls])
    )
    same = f" The other {count - classes.total():,} are unchanged." if count > classes.total() else ""
    if dry_run:
        return f"Would load {counts}.{same}"
    if request.released_at:
        return f"Loaded {counts}.{same} Studies get them with the next collection."
    return f"Drafted {counts}.{same} Submit the change request, for another curator to release."
