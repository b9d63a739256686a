"""A version's status, and the switch between versions."""

from typing import Any

from django import template
from django.template.context import Context
from django.urls import reverse

from studies.navigation import PAGES
from studies.versions.status import Status

register = template.Library()


@register.simple_tag(takes_context=True)
def version_status(context: Context) -> Status:
    return Status(context["request"].user, context["authoring"])


@register.inclusion_tag("studies/versions/switcher.html", takes_context=True)
def version_switcher(context: Context) -> dict[str, Any]:
    """Each link leads to the same page of the other version, where that is sure to have it."""
    current, match = context["version"], context["request"].resolver_match
    is_listed = any(page.url_name == match.url_name and page.of_version for page in PAGES)
    choices = []
    for version in current.study.versions:
        is_laid_out = match.url_name == "study-page" and version.collection_id == current.collection_id
        if is_listed or is_laid_out:
            choices.append((version, reverse(match.url_name, kwargs=match.kwargs | version.url_arguments)))
        else:
            choices.append((version, version.get_absolute_url()))
    return {"current": current, "choices": choices}
