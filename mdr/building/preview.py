"""What a template's page shows of a filled sentence."""

from typing import Any

from mdr.building.endpoint_data import endpoint_data
from mdr.building.forms import PreviewForm
from mdr.building.templates import EndpointTemplate
from mdr.content.parts import Key


def preview_context(form: PreviewForm) -> dict[str, Any]:
    filled, titles = form.filled(), {slot.name: slot.title for slot in form.template.slots}
    context: dict[str, Any] = {
        "catalogue": form.catalogue,
        "filled": filled,
        "faults": [(titles[name], fault) for name, fault in filled.faults.items()],
        "unfilled": [titles[name] for name in filled.unfilled],
    }
    if isinstance(form.template, EndpointTemplate):
        data = endpoint_data(form.template, filled, form.catalogue)
        needed = {
            "Concepts": [Key("concept", name) for name in data.concepts],
            "Activities": [Key("activity", name) for name in data.activities],
            "No activity collects": [Key("concept", name) for name in data.uncollected],
        }
        context["needed"] = {heading: keys for heading, keys in needed.items() if keys}
        context["timepoints"] = data.timepoints
    return context
