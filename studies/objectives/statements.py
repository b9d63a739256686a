"""What an objective or an endpoint takes from its template, and whether it still says the same."""

from dataclasses import dataclass
from typing import Any

from mdr.building.endpoint_data import endpoint_data
from mdr.building.filling import Values
from mdr.building.slots import ITEM_TYPES
from mdr.building.templates import EndpointTemplate, Template
from mdr.content.parts import Key
from studies.design.objectives import Objectives, SlotValue, Statement
from studies.design.text import as_stored
from studies.objectives.setting import Setting


@dataclass(frozen=True)
class Stale:
    """A statement for which its template now gives something else."""

    node: Statement
    sentence: str
    # What brings it up to date. Empty where its slots need a designer.
    changes: dict[str, Any]
    slots_to_fill: list[str]


def templated_fields(
    setting: Setting, node: Statement, identifier: str, template: Template, given: Values
) -> dict[str, Any]:
    """All that the node takes from a template which these values fill."""
    source = setting.source(Key(template.kind, identifier))
    return {"source": source, **_filled_fields(setting, node, template, given)}


def differing(node: Statement, fields: dict[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in fields.items() if getattr(node, name) != value}


def template_of(setting: Setting, node: Statement) -> Template | None:
    template = setting.catalogue.find(node.source.key) if node.source else None
    return template if isinstance(template, Template) else None


def stale_statements(setting: Setting) -> dict[str, Stale]:
    """By uid. A renamed intervention, a changed attribute or a newer template makes one stale."""
    found = {}
    for node in setting.design.section(Objectives).statements():
        if (template := template_of(setting, node)) is None:
            continue
        still_open = {slot.name for slot in setting.open_slots(template)}
        given = {name: values for name, values in node.given.items() if name in still_open}
        filled = setting.fill(template, given)
        if not filled.is_complete:
            titles = [slot.title for slot in template.slots if not filled.values[slot.name]]
            found[node.uid] = Stale(node, filled.text, {}, titles)
            continue
        changes = differing(node, _filled_fields(setting, node, template, given))
        if changes.keys() - {"slots"}:
            found[node.uid] = Stale(node, filled.text, changes, [])
    return found


def _filled_fields(setting: Setting, node: Statement, template: Template, given: Values) -> dict[str, Any]:
    filled = setting.fill(template, given)
    slots = []
    for slot in setting.open_slots(template):
        values = filled.values[slot.name]
        if slot.type == "intervention":
            slots.append(SlotValue(slot=slot.name, interventions=values))
        else:
            item_kind = slot.type if slot.type in ITEM_TYPES else ""
            slots.append(SlotValue(slot=slot.name, values=values, item_kind=item_kind))
    fields = {"text": as_stored(filled.text, is_markup=bool(node.extra)), "slots": tuple(slots)}
    if not isinstance(template, EndpointTemplate):
        return fields
    data = endpoint_data(template, filled, setting.catalogue)
    return fields | {
        "measure": data.measure,
        "concepts": data.concepts,
        "activities": data.activities,
        "timepoints": tuple(map(str, data.timepoints)),
    }
