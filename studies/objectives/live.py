"""What a statement's form shows while it is being filled in."""

from typing import Any

from django.http import QueryDict
from django.utils.datastructures import MultiValueDict

from mdr.building.endpoint_data import endpoint_data
from mdr.building.templates import EndpointTemplate
from studies.design.objectives import Endpoint
from studies.objectives.proposals import Offer, offers_for
from studies.objectives.statement_forms import DRAWN, SLOT, StatementForm

Form = StatementForm[Any]


def offers(form: Form) -> list[Offer]:
    return [] if form.chosen else offers_for(form.setting, form["text"].value() or "", form.templates)


def needs(form: Form) -> Endpoint | None:
    """The data that the chosen endpoint template gives, as far as it is filled."""
    if not (form.filled and isinstance(form.chosen, EndpointTemplate)):
        return None
    data = endpoint_data(form.chosen, form.filled, form.setting.catalogue)
    times = tuple(map(str, data.timepoints))
    return Endpoint(
        measure=data.measure, concepts=data.concepts, activities=data.activities, timepoints=times
    )


def redrawn(form: Form, posted: QueryDict) -> Form:
    """The form after another template was chosen, or a proposed one taken. It shows no faults yet."""
    data = {name: values for name, values in posted.lists() if not name.startswith(SLOT) and name != DRAWN}
    before = _bound(form, dict(posted.lists()) | {"template": [posted.get(DRAWN, "")]})
    if taken := next((offer for offer in offers(before) if offer.identifier == posted.get("take")), None):
        data |= {"template": [taken.identifier]} | _as_sent(
            _bound(form, {"template": [taken.identifier]}), taken.values
        )
    elif form.chosen:
        data |= _as_sent(form, _carried(before, form))
    elif before.filled and before.filled.is_complete and "text" not in before.changed_data:
        # Its own words start from what the template gave, unless some were typed before.
        data["text"] = [before.filled.text]
        if endpoint := needs(before):
            data |= {name: list(getattr(endpoint, name)) for name in ("concepts", "activities", "timepoints")}
            data["measure"] = [endpoint.measure]
    after = _bound(form, data)
    after.errors.clear()
    return after


def _carried(before: Form, after: Form) -> dict[str, list[str]]:
    """The timepoints and interventions that were chosen, for the new template's slots of the same name."""
    shapes = {(slot.name, slot.type, slot.many) for slot in after.slots}
    return {
        slot.name: before.given[slot.name]
        for slot in before.slots
        if slot.type in ("timepoint", "intervention")
        and (slot.name, slot.type, slot.many) in shapes
        and tuple(before.given[slot.name]) != slot.defaults
    }


def _as_sent(form: Form, values: dict[str, list[str]]) -> dict[str, list[str]]:
    lists = {bound.name for bound in form.slot_inputs() if isinstance(bound.field.initial, list)}
    return {SLOT + name: each if SLOT + name in lists else ["\n".join(each)] for name, each in values.items()}


def _bound(form: Form, data: dict[str, list[str]]) -> Form:
    node = None if form.is_new else form.node
    return type(form)(MultiValueDict(data), authoring=form.authoring, parent=form.parent, node=node)
