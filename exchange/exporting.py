"""Exporting a version's design."""

import hashlib
import re
from dataclasses import dataclass

from core.accounts.actors import Actor
from core.audit.trail import Change, record
from core.errors import Invalid
from core.files.archives import zipped
from exchange.formats import Format, Order, Warn, find_format
from exchange.revisions import revisions_to
from exchange.warnings import Warnings
from studies.access import find_design, require
from studies.comparing.comparison import Comparison
from studies.comparing.sides import Side, earlier_side
from studies.design.checks import finding_texts
from studies.design.identification import SPONSOR_VERSION
from studies.design.tree import DesignTree
from studies.models import ProtocolVersion
from studies.roles import Ability
from studies.standards.catalogue import study_catalogue
from studies.versions.labels import distinct_label, stated_label


@dataclass(frozen=True)
class Export:
    version: ProtocolVersion
    format: Format
    design_hash: str
    # The name, less its ending, that a download gets.
    stem: str
    files: dict[str, bytes]
    warnings: list[str]

    def download(self) -> tuple[str, bytes]:
        """One file: a folder becomes a ZIP archive."""
        if not self.format.is_folder:
            return next(iter(self.files.items()))
        return f"{self.stem}.zip", zipped(self.files)


def make_export(
    *,
    actor: Actor,
    version: ProtocolVersion,
    format_name: str,
    file_type: str | None = None,
    snapshot: str = "",
    since: str = "",
) -> Export:
    """Build the files, outside any transaction. Whoever hands them over calls `record_export`."""
    require(actor, Ability.EXPORT_DESIGN, version.study)
    chosen = find_format(format_name)
    file_type = chosen.file_type(file_type)
    side = Side(version, find_design(version, snapshot))
    comparison = comparison_for(chosen, side, since)
    design, warn = side.design.tree(), Warnings()
    for finding in () if comparison else finding_texts(design):
        warn(finding)
    catalogue = study_catalogue(version.collection, design)
    labelled = design if comparison else _labelled(version, design, warn)
    revisions = revisions_to(version, design.digest)
    order = Order(
        labelled, version.study.number, version.number, file_type, warn, comparison, catalogue, revisions
    )
    written = chosen.write(order)
    named = "-".join(filter(None, (version.study.number, version.number, snapshot[:40], chosen.name)))
    stem = re.sub(r"[^\w.-]+", "_", named).lstrip(".")
    if isinstance(written, bytes):
        return Export(version, chosen, design.digest, stem, {f"{stem}.{file_type}": written}, warn.texts())
    return Export(version, chosen, design.digest, f"{stem}-{file_type}", written, warn.texts())


def _labelled(version: ProtocolVersion, design: DesignTree, warn: Warn) -> DesignTree:
    stated, label = stated_label(version, design), distinct_label(version, design)
    if label == stated:
        return design
    warn(f"An earlier approved version is exported as version “{stated}”, so this one is “{label}”.")
    return design.with_fact(SPONSOR_VERSION, label)


def comparison_for(chosen: Format, side: Side, since: str) -> Comparison | None:
    if chosen.compares:
        return Comparison(earlier_side(side, since), side)
    if since:
        raise Invalid(f"{chosen.name} compares nothing, so it takes no “since”.", field="since")
    return None


def record_export(*, actor: Actor, export: Export) -> None:
    changes = [Change("Format", "", export.format.name), Change("From the design", "", export.design_hash)]
    for name, content in export.files.items():
        changes.append(Change(f"SHA-256 of {name}", "", hashlib.sha256(content).hexdigest()))
    version = export.version
    record(
        actor=actor,
        action="Exported the design",
        subject=str(version),
        chain=version.study.chain,
        changes=changes,
    )
