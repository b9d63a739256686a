from typing import Any

from django import template
from django.template.context import Context

from studies.sections.links import version_url
from studies.snapshots.undoing import action_of, last_edit

register = template.Library()


@register.simple_tag(takes_context=True)
def undo_offer(context: Context) -> dict[str, Any]:
    """The user's last edit, with the address that undoes it and leads back here. Empty if there is none."""
    request, version = context["request"], context["version"]
    made = "edit_design" in context["may"] and version.is_editable and last_edit(request.user, version)
    if not made:
        return {}
    return {"action": action_of(made), "url": version_url(version, "study-undo", next=request.path)}
