from typing import Any

from django import template
from django.template.context import Context

from designer.design import Arm, Arms
from studies.design.interventions import Interventions
from studies.design.tree import DesignTree

register = template.Library()


@register.simple_tag(takes_context=True)
def arms_table(context: Context, section: Arms) -> dict[str, Any]:
    """The arms, and for each intervention a row with a cell for each arm."""
    design, codes = context["design"], section.arm_codes()
    given = [(arm, section.given(arm)) for arm in section.arms]
    return {
        "arms": [(arm, codes[arm.uid], _users(design, arm)) for arm in section.arms],
        "ties": [
            (each, [(each.uid in arm.interventions, by.get(each.uid, [])) for arm, by in given])
            for each in design.section(Interventions).interventions
        ],
    }


def _users(design: DesignTree, arm: Arm) -> list[str]:
    """What keeps the arm from being removed, such as the schedule that serves it."""
    holders = (node for section in design.sections for node in section.children())
    return [node.caption for node in holders if arm.uid in node.references]
