"""Write a design as USDM 4.0."""

import json
from collections.abc import Callable, Sequence

from django.conf import settings

from exchange.formats import Order
from exchange.revisions import Revision
from exchange.usdm import (
    arms,
    identification,
    interventions,
    objectives,
    planning,
    population,
    schedule_writer,
)
from exchange.usdm.amendments import write_revisions
from exchange.usdm.answers import write_answers
from exchange.usdm.ids import finished
from exchange.usdm.parts import Targets
from exchange.usdm.remainder import SYSTEM
from exchange.usdm.source import Json, kept, notes
from exchange.usdm.values import open_ends
from mdr.content.catalogue import Catalogue
from studies.design.tree import DesignTree, Remainder

SECTION_WRITERS = [identification, planning, population, interventions, objectives, arms, schedule_writer]


def write_usdm(order: Order) -> bytes:
    document = usdm_document(
        order.design,
        number=order.number,
        version=order.version,
        warn=order.warn,
        catalogue=order.catalogue,
        revisions=order.revisions,
    )
    return json.dumps(document, ensure_ascii=False, indent=2).encode() + b"\n"


def usdm_document(
    design: DesignTree,
    *,
    number: str,
    version: str,
    warn: Callable[[str], None],
    catalogue: Catalogue | None = None,
    revisions: Sequence[Revision] = (),
) -> Json:
    """`number` and `version` stand in where the design has no study name or version of the sponsor's."""
    remainder = design.section(Remainder)
    left = kept(remainder)
    targets = _targets(design)
    ranged = [targets.population, *(targets.version[each.attribute] for each in interventions.LISTS)]
    for loss in (*arms.losses(design), *open_ends(ranged)):
        warn(loss)
    targets.study["name"] = targets.study["name"] or number
    targets.version["versionIdentifier"] = targets.version["versionIdentifier"] or version
    if catalogue is not None:
        write_answers(design, catalogue, targets.version, warn)
    write_revisions(revisions, targets.version)

    designs = [targets.design | {"population": targets.population}]
    if not targets.notes.get("has_design", True) and _without_design(targets):
        designs = []
    targets.version["studyDesigns"] = designs + targets.version.get("studyDesigns", [])
    targets.study["versions"] = [targets.version, *targets.study.get("versions", [])]
    wrapper = left.get("wrapper", {}) | {"systemName": SYSTEM, "systemVersion": settings.VERSION}
    if not str(wrapper.get("usdmVersion")).startswith("4.") or not isinstance(wrapper["usdmVersion"], str):
        wrapper["usdmVersion"] = "4.0.0"
    return finished({"study": targets.study} | wrapper, dangled=targets.notes.get("dangling", []), warn=warn)


def _targets(design: DesignTree) -> Targets:
    remainder = design.section(Remainder)
    left = kept(remainder)
    targets = Targets(
        study={"id": None, **left.get("study", {}), "instanceType": "Study"},
        version={"id": None, **left.get("version", {}), "instanceType": "StudyVersion"},
        design={"id": None, "name": None, **left.get("design", {})},
        population={"id": None, **left.get("population", {}), "instanceType": "StudyDesignPopulation"},
        notes=notes(remainder),
    )
    for section in SECTION_WRITERS:
        section.write(design, targets)
    return targets


def _without_design(targets: Targets) -> bool:
    blank = _targets(DesignTree())
    return (targets.design, targets.population) == (blank.design, blank.population)
