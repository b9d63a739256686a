"""The panels of templates, activities and the other things that designs are built from."""

from typing import TYPE_CHECKING, Any

from django import template
from django.template.context import Context

from mdr.content.catalogue import Catalogue
from mdr.content.parts import Key

if TYPE_CHECKING:
    from mdr.building.scope import Scope
    from mdr.building.slots import TemplateSlot

register = template.Library()
NEED_TONES = {"mandatory": "warning", "recommended": "info", "optional": "neutral"}


@register.inclusion_tag("mdr/building/preview.html", takes_context=True)
def template_preview(context: Context) -> dict[str, Any]:
    from mdr.building.forms import PreviewForm
    from mdr.building.preview import preview_context

    form = PreviewForm(context["content"], context["catalogue"])
    return {"library": context["library"], "version": context["version"], "form": form} | preview_context(
        form
    )


@register.inclusion_tag("mdr/building/chain_panel.html", takes_context=True)
def chain_panel(context: Context) -> dict[str, Any]:
    """For the page of any item that is a link of the chain."""
    from mdr.building.chain import walk
    from mdr.building.chain_picture import picture

    catalogue, version = context["catalogue"], context["version"]
    columns = picture(catalogue, walk(catalogue, version.key))
    return {"library": context["library"], "version": version, "columns": columns}


@register.filter
def name_in(key: Key, catalogue: Catalogue) -> str:
    return catalogue.name_of(key)


@register.filter
def of_kind(identifier: str, kind: str) -> Key:
    return Key(kind, identifier)


@register.filter
def scope_words(scope: "Scope", catalogue: Catalogue) -> str:
    return scope.in_words(catalogue)


@register.filter
def need_tone(need: str) -> str:
    return NEED_TONES[need]


@register.filter
def default_words(slot: "TemplateSlot", catalogue: Catalogue) -> str:
    from mdr.building.slots import ITEM_TYPES

    is_item = slot.type in ITEM_TYPES
    return ", ".join(
        catalogue.name_of(Key(slot.type, value)) if is_item else value for value in slot.defaults
    )
