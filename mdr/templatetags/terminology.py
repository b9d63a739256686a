"""Pieces of the terminology's pages."""

from typing import Any

from django import template
from django.template.context import Context
from django.urls import reverse

from mdr.content.catalogue import Catalogue
from mdr.content.parts import Content, Key
from mdr.terminology import rules
from mdr.terminology.kinds import CodeList
from mdr.terminology.lookup import standard_list
from mdr.terminology.models import Release

register = template.Library()

TONES = {
    **dict.fromkeys(["added", "adopted", "now-standard"], "success"),
    **dict.fromkeys(["removed", "list-removed", "not-extensible"], "danger"),
    **dict.fromkeys(["changed", "renamed", "recoded"], "warning"),
    "open": "info",
}


@register.simple_tag
def choices_warnings(content: Content, catalogue: Catalogue) -> list[str]:
    return rules.choices_warnings(content, catalogue)


@register.simple_tag(takes_context=True)
def beside_cdisc(context: Context, content: CodeList) -> dict[str, Any]:
    """How the code list stands to CDISC's, in the newest release that has that."""
    standard = standard_list(context["catalogue"].releases, content.cdisc_list)
    coded = [term for term in content.terms if term.code]
    theirs = {(term.code, term.value) for term in standard.terms} if standard else set()
    differing = [term.value for term in coded if standard and (term.code, term.value) not in theirs]
    return {
        "row": standard.row if standard else None,
        "coded": len(coded) - len(differing),
        "added": [term.value for term in content.terms if not term.code],
        "differing": differing,
    }


@register.filter
def tone(change: str) -> str:
    return TONES.get(change, "neutral")


@register.simple_tag(takes_context=True)
def cdisc_list_url(context: Context, release: Release, code: str, term: str = "") -> str:
    url = reverse("library-cdisc-list", args=[context["library"].organisation.pk, release.pk, code])
    return f"{url}#{term}" if term else url


@register.filter
def name_of(catalogue: Catalogue, key: Key) -> str:
    return catalogue.name_of(key)
