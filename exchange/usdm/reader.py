"""Read a USDM 4.0 file into a design."""

from collections.abc import Callable
from typing import Any

from core.errors import BadFile
from core.files.incoming import IncomingFile
from core.files.json_file import read_json
from exchange.usdm import (
    arms,
    identification,
    interventions,
    objectives,
    planning,
    population,
    schedule_reader,
)
from exchange.usdm.ids import describe, ids_of, objects, references
from exchange.usdm.parts import Sources
from exchange.usdm.source import KEPT, NOTES, SOURCES, Reading, Source
from studies.design.tree import DesignTree, Remainder

# Schedules come after arms, because a main timeline serves every arm.
SECTION_READERS = [identification, planning, population, interventions, objectives, arms, schedule_reader]


def read_usdm(file: IncomingFile, warn: Callable[[str], None]) -> DesignTree:
    document = read_json(file, warn)
    _check_frame(file.name, document, warn)
    reading = Reading(warn)
    study = Source(document["study"], "study", reading)
    version = _first(study, "versions", "versions of the study") or _absent()
    design = _first(version, "studyDesigns", "designs")
    has_design = design is not None
    if design is None:
        warn("The file has no study design: only its titles, identifiers and interventions are read.")
        design = _absent()
    sources = Sources(study, version, design, design.take("population", SOURCES) or _absent())

    tree = DesignTree()
    for section in SECTION_READERS:
        tree = section.read(sources, tree)

    left = {name: getattr(sources, name).left for name in ("study", "version", "design", "population")}
    left["wrapper"] = {name: value for name, value in document.items() if name != "study"}
    notes = sources.notes | {"dangling": _dangling(document, warn), "has_design": has_design}
    return tree.with_sections(Remainder(extra={KEPT: left, NOTES: notes})).completed()


def _check_frame(name: str, document: Any, warn: Callable[[str], None]) -> None:
    if not isinstance(document, dict) or "study" not in document:
        raise BadFile(name, "at the top level", "there is no “study”, so this JSON is not a USDM file.")
    if not isinstance(document["study"], dict):
        raise BadFile(name, "at study", "this should be an object that describes the study.")
    release = str(document.get("usdmVersion") or "")
    if release.lstrip("vV").partition(".")[0] in ("1", "2", "3"):
        cause = f"the file is USDM {release}, which is laid out differently. Export it as USDM 4.0."
        raise BadFile(name, "at usdmVersion", cause)
    versions = document["study"].get("versions")
    if not isinstance(versions, list) or not versions or not isinstance(versions[0], dict):
        raise BadFile(
            name, "at study.versions", "this should be a list with at least one version of the study."
        )
    if not release.lstrip("vV").startswith("4"):
        warn(f"usdmVersion is {f'“{release}”' if release else 'missing'}. The file is read as USDM 4.0.")


def _first(owner: Source, attribute: str, plural: str) -> Source | None:
    """The first of a list. The others are kept as they came."""
    first, *others = owner.take_list(attribute, SOURCES) or [None]
    owner.leave(attribute, [other.raw for other in others])
    if others:
        owner.reading.warn(
            f"The file has {len(others) + 1} {plural}. The first is loaded. "
            "The rest are kept, for the USDM export only."
        )
    return first


def _absent() -> Source:
    """Stands for an object that the file lacks. There is no point in warning of each of its attributes."""
    return Source({}, "", Reading(warn=lambda text: None))


def _dangling(document: Any, warn: Callable[[str], None]) -> list[str]:
    found = objects(document)
    ids = ids_of(found)
    dangling = set()
    for holder in found:
        for attribute, target in references(holder):
            if target not in ids:
                warn(f"{describe(holder)} refers in {attribute} to “{target}”, which is not in the file.")
                dangling.add(target)
    return sorted(dangling)
