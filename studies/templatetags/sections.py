"""Sections, and the buttons that change the nodes in them."""

from typing import Any

from django import template
from django.template.context import Context
from django.utils.safestring import SafeString

from mdr.templatetags.library import marked_words
from studies.design.checks import Finding
from studies.parts.registry import form_for
from studies.sections.layout import Place
from studies.sections.links import anchor_of, section_url, version_url
from studies.sections.mending import mending_url
from studies.sections.panels import PANELS
from studies.sections.standing import Standing
from studies.services.clashes import Clash
from studies.starting.guard import is_fixed_part
from studies.store.editing import place_of
from studies.store.nodes import Node

register = template.Library()


@register.simple_tag(takes_context=True)
def section_panel(context: Context, standing: Standing) -> str:
    place = standing.place
    with context.push(
        standing=standing,
        section=standing.part,
        panel=PANELS.get(place.key) if place.built_in else None,
        editable=_is_editable(context, standing),
    ):
        assert context.template is not None
        return context.template.engine.get_template("studies/sections/section.html").render(context)


def _is_editable(context: Context, standing: Standing) -> bool:
    return "edit_design" in context["may"] and context["version"].is_editable and not standing.why_closed


@register.simple_tag(takes_context=True)
def mending_link(context: Context, standing: Standing, finding: Finding) -> str:
    return mending_url(
        context["authoring"], standing.place, finding, may_edit=_is_editable(context, standing)
    )


@register.simple_tag(takes_context=True)
def section_link(context: Context, place: Place) -> str:
    return section_url(context["version"], place)


@register.simple_tag
def marked_clash(clash: Clash) -> tuple[SafeString, SafeString]:
    """Their value and mine, with the words that differ marked."""
    return marked_words(clash.theirs, clash.mine)


@register.filter
def anchor(node: Node) -> str:
    """The id for the node's row, so that findings, searches and forms can link to it."""
    return anchor_of(node.uid)


@register.inclusion_tag("studies/parts/add.html", takes_context=True)
def part_add(context: Context, parent: Node, field: str, label: str, **preset: str) -> dict[str, Any]:
    """A button that adds a node to this field of the parent. The form starts with any preset values."""
    url = version_url(context["version"], "study-part-add", parent=parent.uid, field=field, **preset)
    return {"url": url if context["editable"] else "", "label": label}


@register.inclusion_tag("studies/parts/actions.html", takes_context=True)
def part_actions(context: Context, node: Node, ordered: bool = False) -> dict[str, Any]:
    """The buttons that edit and remove the node, and that move it where order matters."""
    if not context["editable"]:
        return {}
    parent, field = place_of(context["section"], node.uid)
    siblings = [sibling.uid for sibling in getattr(parent, field)]
    index = siblings.index(node.uid)
    return {
        "node": node,
        "caption": form_for(parent, field).caption_of(context["design"], node),
        "is_fixed": is_fixed_part(context["authoring"], node),
        "csrf_token": context["csrf_token"],
        "ordered": ordered and len(siblings) > 1,
        "earlier": str(index - 1) if index else "",
        "later": str(index + 1) if index + 1 < len(siblings) else "",
        **{
            f"{verb}_url": version_url(context["version"], f"study-part-{verb}", uid=node.uid)
            for verb in ("edit", "move", "remove")
        },
    }
