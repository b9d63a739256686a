"""The threads under a section."""

from typing import Any

from django import template
from django.template.context import Context

from studies.comments import services
from studies.comments.threads import threads_of
from studies.models import Thread

register = template.Library()


@register.simple_tag(takes_context=True)
def section_threads(context: Context, section: str) -> list[Thread]:
    """The version's threads are read once for the whole page."""
    version = context["version"]
    kept: dict[Any, Any] = context.render_context.dicts[0]
    if (key := f"threads of {version.pk}") not in kept:
        kept[key] = list(threads_of(version))
    return [thread for thread in kept[key] if thread.section == section]


@register.filter
def count_open(threads: list[Thread]) -> int:
    return sum(not thread.is_resolved for thread in threads)


@register.filter
def count_resolved(threads: list[Thread]) -> int:
    return sum(thread.is_resolved for thread in threads)


@register.simple_tag(takes_context=True)
def may_comment(context: Context) -> bool:
    return "comment" in context["may"] and services.takes_comments(context["version"])


@register.simple_tag(takes_context=True)
def may_resolve(context: Context, thread: Thread) -> bool:
    return services.may_resolve(context["user"], thread, edits_design="edit_design" in context["may"])
