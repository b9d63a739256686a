"""Epochs, elements and arms. USDM's cells, one for each arm and epoch, become the steps of a drawing."""

from collections.abc import Iterator, Sequence

from pydantic import PositiveInt, TypeAdapter, ValidationError

from designer.design import ARM_CODE_LENGTH, ELEMENT_CODE_LENGTH, Arm, Arms, Element, Epoch
from designer.drawing import Placement, drawn, placements_of
from exchange.usdm.bindings import Fields, Many, Needed, One, Shape, give, put, take
from exchange.usdm.order import fingerprint, in_linked_order, linked
from exchange.usdm.parts import Sources, Targets
from exchange.usdm.source import NOTES, SOURCES, Json, Source, extend, notes
from exchange.usdm.values import CODE, DESCRIPTION, NAME, START_AND_END, TEXT, Ours, ddf_code, references
from studies.design.codes import codes_to_state, short_codes
from studies.design.tree import DesignTree

TYPE = One("type", "type", CODE, required=True)
EPOCH = Shape("StudyEpoch", Epoch, [NAME, DESCRIPTION, TYPE])
ELEMENT = Shape(
    "StudyElement",
    Element,
    [
        NAME,
        DESCRIPTION,
        *START_AND_END,
        references("studyInterventionIds", "interventions"),
        Ours("code"),
        Ours("duration"),
    ],
)


class Given:
    """USDM gives interventions to elements only. An arm's own travel as an extension, an id a line."""

    def read(self, source: Source, fields: Fields) -> None:
        if ids := source.take_extension("interventions"):
            fields["interventions"] = ids.split("\n")

    def write(self, fields: Fields, out: Json) -> None:
        if uids := fields.get("interventions"):
            extend(out, "interventions", "\n".join(uids))


ARM = Shape(
    "StudyArm",
    Arm,
    [
        NAME,
        DESCRIPTION,
        TYPE,
        Needed("dataOriginDescription", ""),
        Needed("dataOriginType", ddf_code("C188866", "Data Generated Within Study")),
        Ours("code"),
        Given(),
    ],
)
LISTS = [Many("epochs", "epochs", EPOCH), Many("elements", "elements", ELEMENT), Many("arms", "arms", ARM)]


def read(sources: Sources, design: DesignTree) -> DesignTree:
    section = Arms(**take(sources.design, LISTS))
    section = section.replace(epochs=in_linked_order(section.epochs)).with_codes()
    sources.notes["epochs"] = fingerprint([epoch.uid for epoch in section.epochs])

    cells: dict[str, dict[str, list[Source]]] = {arm.uid: {} for arm in section.arms}
    epochs = {epoch.uid for epoch in section.epochs}
    strays = []
    for cell in sources.design.take_list("studyCells", SOURCES):
        arm_id, epoch_id = str(cell.left.get("armId", "")), str(cell.left.get("epochId", ""))
        if arm_id in cells and epoch_id in epochs:
            cells[arm_id].setdefault(epoch_id, []).append(cell)
        else:
            cell.warn(
                "armId", "or epochId names no arm or epoch of this design. The cell is kept, and not drawn."
            )
            strays.append(cell.raw)
    sources.design.leave("studyCells", strays)
    arms = [_read_arm(arm, section.epochs, cells[arm.uid]) for arm in section.arms]
    return design.with_sections(drawn(section, arms))


def _read_arm(
    arm: Arm, epochs: tuple[Epoch, ...], cells: dict[str, list[Source]]
) -> tuple[Arm, list[Placement]]:
    placements: list[Placement] = []
    kept_cells: Json = {}
    for epoch in epochs:
        for cell in cells.get(epoch.uid, []):
            del cell.left["armId"], cell.left["epochId"]
            elements = cell.take_list("elementIds", TEXT)
            rules = _read_rules(cell, len(elements))
            placements += [
                Placement(epoch.uid, uid, *rule) for uid, rule in zip(elements, rules, strict=True)
            ]
            if epoch.uid in kept_cells:
                cell.warn("epochId", "repeats an earlier cell of the same arm. Their elements are joined.")
            kept_cells.setdefault(epoch.uid, {"uid": cell.take_uid(), "extra": cell.extra()})
    return arm.replace(extra={**arm.extra, NOTES: notes(arm) | {"cells": kept_cells}}), placements


def _read_rules(cell: Source, count: int) -> list[tuple[str, str, int | None]]:
    """For each element, its transition rule, and the rule and ratio of the branch that leaves it."""
    if (text := cell.take_extension("rules")) is not None:
        try:
            rules = TypeAdapter(list[tuple[str, str, PositiveInt | None]]).validate_json(text)
        except ValidationError:
            rules = []
        if len(rules) == count:
            return rules
        cell.set_aside("rules", text, "a list with the rules of each element")
    return [("", "", None)] * count


def write(design: DesignTree, targets: Targets) -> None:
    section = design.section(Arms)
    stated = {
        "arms": _with_needed_codes(section.arms, ARM_CODE_LENGTH),
        "elements": _with_needed_codes(section.elements, ELEMENT_CODE_LENGTH),
    }
    give(section.fields() | stated, targets.design, LISTS)
    targets.design["epochs"] = linked(targets.design["epochs"], targets.notes.get("epochs"))
    cells = [cell for arm in section.arms for cell in _write_cells(section, arm)]
    targets.design["studyCells"] = cells + targets.design.get("studyCells", [])


def _with_needed_codes(nodes: Sequence[Arm | Element], length: int) -> list[Arm | Element]:
    """A code that a reader would make again by itself needs no extension."""
    names, fallback = [node.name for node in nodes], nodes[0].kind.upper() if nodes else ""
    codes = codes_to_state([n.code for n in nodes], lambda given: short_codes(given, names, length, fallback))
    return [node.replace(code=code) for node, code in zip(nodes, codes, strict=True)]


def losses(design: DesignTree) -> Iterator[str]:
    """What a drawing can hold and cells cannot."""
    section = design.section(Arms)
    taken = {uid for arm in section.arms for uid in arm.path}
    if any(step.uid not in taken for step in section.steps):
        yield "USDM cannot hold a step that no arm takes. Such steps are left out."
    places = {epoch.uid: place for place, epoch in enumerate(section.epochs)}
    for arm in section.arms:
        order = [places[stop.epoch.uid] for stop in section.route(arm)]
        if order != sorted(order):
            yield f"USDM lists elements by epoch, which changes their order in {arm.caption}."


def _write_cells(section: Arms, arm: Arm) -> list[Json]:
    kept_cells = notes(arm).get("cells", {})
    placements = placements_of(section, arm)
    cells = []
    for epoch in section.epochs:
        here = [placed for placed in placements if placed.epoch == epoch.uid]
        if here or epoch.uid in kept_cells:
            cell = put("StudyCell", kept_cells.get(epoch.uid, {}), [])
            cell |= {
                "armId": arm.uid,
                "epochId": epoch.uid,
                "elementIds": [placed.element for placed in here],
            }
            rules = [(placed.transition, placed.branch, placed.ratio) for placed in here]
            if any(map(any, rules)):
                extend(cell, "rules", rules)
            cells.append(cell)
    return cells
