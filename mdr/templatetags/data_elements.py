"""The panel of a data element."""

from functools import partial
from typing import Any

from django import template
from django.template.context import Context

from mdr.content.parts import Key
from mdr.page import item_url
from mdr.views.showing import Layout

register = template.Library()


@register.inclusion_tag("mdr/building/element_half.html", takes_context=True)
def element_half(context: Context, kind: str, identifier: str) -> dict[str, Any]:
    """A data element's concept, or its value domain, shown in full."""
    library, catalogue, key = context["library"], context["catalogue"], Key(kind, identifier)
    content = catalogue.find(key)
    layout = Layout(catalogue, partial(item_url, library.organisation.pk))
    choices = getattr(content, "choices", None)
    return {
        "library": library,
        "key": key,
        "content": content,
        "facts": layout.facts(content, without={"name", "description", "choices"}) if content else [],
        "choices": choices,
        "terms": choices.allowed(catalogue) if choices else (),
    }
