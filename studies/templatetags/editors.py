"""What the panels of the plain sections show, beyond their nodes' own fields."""

from typing import Any

from django import template
from django.template.context import Context

from studies.design.interventions import Intervention, Interventions, Product
from studies.design.population import Criteria, Criterion, Population
from studies.editors.criteria.codes import approved_codes, coded_criteria, misused_codes
from studies.editors.criteria.services import is_counted
from studies.editors.identification import TITLE_TYPES
from studies.editors.receivers import receivers_of
from studies.store.nodes import Node

register = template.Library()


@register.filter
def title_type(name: str) -> str:
    return TITLE_TYPES[name]


@register.simple_tag(takes_context=True)
def criteria_table(context: Context, section: Criteria) -> dict[str, Any]:
    design, catalogue = context["design"], context["authoring"].catalogue
    codes = {coded.criterion.uid: coded.code for coded in coded_criteria(design)}
    numbered = list(zip(section.criteria, section.numbers(), strict=True))
    rows = [
        {
            "criterion": criterion,
            "number": number,
            "code": codes[criterion.uid],
            "cohorts": design.section(Population).only_for(criterion.uid),
            "is_reworded": _is_reworded(criterion, criterion.source and catalogue.find(criterion.source.key)),
        }
        for criterion, number in numbered
    ]
    are_codes_astray = any(
        is_counted(codes[criterion.uid]) and codes[criterion.uid] != f"{section.code_prefix}{position:02}"
        for position, criterion in enumerate(section.criteria, 1)
    )
    has_own_numbers = any(criterion.number for criterion in section.criteria)
    return {
        "rows": rows,
        "has_own_numbers": has_own_numbers,
        "misused": [
            c.code for c in misused_codes(context["version"], design) if c.section.kind == section.kind
        ],
        "may_recode": are_codes_astray and not has_own_numbers and not approved_codes(context["version"]),
    }


def _is_reworded(criterion: Criterion, item: Any) -> bool:
    return bool(item) and item.text.split() != criterion.text.split()


@register.simple_tag(takes_context=True)
def receivers(context: Context, intervention: Intervention) -> list[Node]:
    return receivers_of(context["design"], intervention.uid)


@register.filter
def giving(section: Interventions, product: Product) -> list[Intervention]:
    return section.giving(product.uid)
