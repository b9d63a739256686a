from typing import Any

from django import template
from django.template.context import Context
from django.utils.safestring import SafeString

from core.templatetags.ui import state_badge
from studies.design.text import plain_text
from studies.design.wording import in_words
from studies.models import State
from studies.store.nodes import Node

register = template.Library()

TONES = {State.IN_PROGRESS: "info", State.APPROVED: "success"}


@register.simple_tag(takes_context=True)
def prose(context: Context, text: Any, holder: Node | None = None) -> str:
    """The plain words of some of the design's text. `holder` is the node, where the text quotes values."""
    return plain_text(context["design"], in_words(text), holder)


@register.simple_tag(takes_context=True)
def named(context: Context, uids: str | tuple[str, ...]) -> str:
    """What the nodes with these uids are called."""
    design = context["design"]
    nodes = [
        design.by_uid[uid] for uid in ([uids] if isinstance(uids, str) else uids) if uid in design.by_uid
    ]
    return "; ".join(
        plain_text(design, getattr(n, "text", ""), n) or plain_text(design, getattr(n, "name", ""))
        for n in nodes
    )


@register.filter
def words(value: Any) -> str:
    return in_words(value)


@register.simple_tag
def version_state(state: str) -> SafeString:
    return state_badge(State(state).label, TONES.get(State(state), "warning"))
