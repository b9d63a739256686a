"""Pieces of the library's pages, for every kind of item."""

import re
from collections import Counter
from difflib import SequenceMatcher
from typing import Any

from django import template
from django.template.context import Context
from django.urls import reverse
from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString

from core.audit.changes import Change
from core.templatetags.ui import state_badge
from mdr.content.kinds import families, kinds
from mdr.content.parts import Key
from mdr.governance.models import ChangeRequest, ItemVersion, RequestState, State
from mdr.governance.uses import Affected
from mdr.page import item_url

register = template.Library()

TONES = {"draft": "warning", "in_review": "info", "released": "success"}
# Of the items that use another, this many are listed.
LISTED_USERS = 2_000
LISTED_CHANGES = 15
# Matching words takes a time that grows with the square of their number.
MARKED_WORDS = 1_500


@register.simple_tag
def library_state(state: str) -> SafeString:
    """The badge of a version's state, or of a request's."""
    return state_badge(str(dict([*State.choices, *RequestState.choices])[state]), TONES.get(state, "neutral"))


@register.filter
def kind_label(kind: str) -> str:
    return kinds()[kind].label


@register.filter
def kind_plural(kind: str) -> str:
    return kinds()[kind].plural


@register.filter
def kind_about(kind: str) -> str:
    return kinds()[kind].about


@register.filter
def thousands(number: int) -> str:
    return f"{number:,}"


@register.simple_tag(takes_context=True)
def key_url(context: Context, key: Key) -> str:
    return item_url(context["library"].organisation.pk, key)


@register.simple_tag(takes_context=True)
def version_url(context: Context, version: ItemVersion) -> str:
    return f"{key_url(context, version.key)}?version={version.pk}"


@register.simple_tag(takes_context=True)
def comparison_url(context: Context, key: Key, new: int, old: int | None = None) -> str:
    """Takes the ids of versions. With no old one, the one before is meant."""
    url = reverse("library-item-compare", args=[context["library"].organisation.pk, *key])
    return f"{url}?new={new}&old={old}" if old else f"{url}?new={new}"


@register.inclusion_tag("mdr/parts/new_item.html", takes_context=True)
def new_item_menu(context: Context, into: ChangeRequest | None = None) -> dict[str, Any]:
    listed = [(family, [cls.kind for cls in classes]) for family, classes in families().items()]
    return {"library": context["library"], "families": listed, "into": into}


@register.inclusion_tag("mdr/parts/changes.html")
def changes_table(changes: list[Change], whole_url: str = "") -> dict[str, Any]:
    """With the address of a page that has them all, only the first are listed."""
    listed = changes[:LISTED_CHANGES] if whole_url else changes
    return {
        "rows": [(change.field, *marked_words(change.old, change.new)) for change in listed],
        "only_adds": not any(change.old for change in changes),
        "more": len(changes) - len(listed),
        "whole_url": whole_url,
    }


@register.inclusion_tag("mdr/parts/affected.html", takes_context=True)
def affected_list(context: Context, affected: Affected) -> dict[str, Any]:
    names = {item.key: item.name for item in affected.items}
    hidden = Counter(bool(use.label) for use in affected.uses)[False]
    return {
        "library": context["library"],
        "items": [(item, names.get(item.through, "")) for item in affected.items[:LISTED_USERS]],
        "count": len(affected.items),
        "uses": [use for use in affected.uses if use.label],
        "hidden": hidden,
    }


def marked_words(old: str, new: str) -> tuple[SafeString, SafeString]:
    """Both texts, with the words that differ marked."""
    before, after = re.findall(r"\s+|\w+|.", old), re.findall(r"\s+|\w+|.", new)
    steps = [("replace", 0, len(before), 0, len(after))]
    if old and new and len(before) + len(after) < MARKED_WORDS:
        steps = list(SequenceMatcher(None, before, after, autojunk=False).get_opcodes())

    def run(words: list[str], tag: str, step: str) -> str:
        text = "".join(words)
        return text if step == "equal" or not text else format_html("<{0}>{1}</{0}>", tag, text)

    return (
        format_html_join("", "{}", ([run(before[i:j], "del", step)] for step, i, j, _, _ in steps)),
        format_html_join("", "{}", ([run(after[i:j], "ins", step)] for step, _, _, i, j in steps)),
    )
