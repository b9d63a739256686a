"""The addresses of sections and of the nodes in them."""

import hashlib
from urllib.parse import urlencode

from django.urls import reverse

from mdr.properties.outline import Branch
from studies.authoring import Authoring
from studies.models import ProtocolVersion
from studies.sections.layout import Place


def version_url(version: ProtocolVersion, name: str, *arguments: str, **query: str) -> str:
    """A uid goes in the query, because an imported one may hold any character."""
    url = reverse(name, args=[*version.url_arguments.values(), *arguments])
    return f"{url}?{urlencode(query)}" if query else url


def page_url(version: ProtocolVersion, page: Branch) -> str:
    return version_url(version, "study-page", page.identifier)


def section_url(version: ProtocolVersion, place: Place) -> str:
    return f"{page_url(version, place.page)}#section-{place.key}"


def anchor_of(uid: str) -> str:
    return f"part-{hashlib.sha256(uid.encode()).hexdigest()[:12]}"


def place_of_node(authoring: Authoring, uid: str) -> Place | None:
    section = authoring.design.section_holding(uid)
    return authoring.layout.places.get(section.kind) if section else None


def node_url(authoring: Authoring, uid: str) -> str:
    """Where the node, or the section with this uid, is read."""
    place = place_of_node(authoring, uid)
    if place is None:
        return authoring.version.get_absolute_url()
    if uid.startswith("section:"):
        return section_url(authoring.version, place)
    return f"{page_url(authoring.version, place.page)}#{anchor_of(uid)}"
