"""Pieces of every page. Templates have them without `{% load %}`."""

import re
from datetime import datetime
from functools import cache
from typing import Any

from django import template
from django.core.paginator import Page
from django.http import HttpRequest
from django.template.context import Context
from django.template.defaultfilters import date
from django.utils.html import format_html
from django.utils.safestring import SafeString, mark_safe
from django.utils.timezone import localtime
from lucide.templatetags.lucide import lucide

from core.audit.chains import readable_chains
from core.models import Notification, User

register = template.Library()


@register.simple_tag
@cache
def icon(name: str) -> SafeString:
    """A Lucide icon. It is decoration: put a word or an aria-label beside it."""
    return mark_safe(lucide(name, size=18, **{"class": "icon", "aria_hidden": "true"}))


@register.simple_tag
def state_badge(text: str, tone: str = "neutral") -> SafeString:
    """The tone is neutral, info, success, warning or danger."""
    return format_html('<span class="state state-{}">{}</span>', tone, text)


@register.inclusion_tag("core/nav_link.html", takes_context=True)
def nav_link(context: Context, url: str, icon: str, label: str, exact: bool = False) -> dict[str, Any]:
    """A link of the sidebar, marked on its own page and, unless `exact`, on the pages below it."""
    path = context["request"].path
    active = path == url if exact or url == "/" else path.startswith(url)
    return {"url": url, "icon_name": icon, "label": label, "active": active}


@register.inclusion_tag("core/pagination.html", takes_context=True)
def pagination(context: Context, page: Page | None) -> dict[str, Any]:
    if page is None:
        return {}
    numbers = page.paginator.get_elided_page_range(page.number, on_each_side=2, on_ends=1)
    links = [
        (number, _query(context["request"], page=str(number)) if isinstance(number, int) else "")
        for number in numbers
    ]
    return {"page": page, "links": links}


@register.inclusion_tag("core/sort_header.html", takes_context=True)
def sort_header(context: Context, field: str, label: str) -> dict[str, Any]:
    """A whole `<th>`, which sets `?sort=field` and then `?sort=-field`."""
    current = context["request"].GET.get("sort", "")
    order = {field: "ascending", f"-{field}": "descending"}.get(current, "")
    url = _query(context["request"], sort=f"-{field}" if current == field else field)
    return {"label": label, "order": order, "url": url}


@register.simple_tag
def unread_count(user: User) -> int:
    return Notification.objects.visible_to(user).unread().count()


@register.filter
def reads_audit_trail(user: User) -> bool:
    return user.is_administrator or bool(readable_chains(user))


@register.filter
def moment(value: datetime | None) -> str:
    """A date and time, in the one form that all pages use."""
    return date(localtime(value), "j M Y, H:i") if value else ""


@register.filter
def audit_value(text: str) -> str:
    """A hash shows only its start, and is copied whole."""
    if re.fullmatch("[0-9a-f]{64}", text):
        return format_html('<code class="hash" title="{0}">{0}</code>', text)
    return text


def _query(request: HttpRequest, **changes: str) -> str:
    query = request.GET.copy()
    query.pop("page", None)
    for name, value in changes.items():
        query[name] = value
    return f"?{query.urlencode()}"
