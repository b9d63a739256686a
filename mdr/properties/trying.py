"""Trying a property or a group, released or not, with no study. Nothing is stored."""

from typing import Any

from django.urls import reverse

from core.errors import NotFound
from mdr.access import Library
from mdr.content.catalogue import Catalogue
from mdr.governance.catalogues import current_catalogue, request_catalogue
from mdr.governance.models import OPEN, ItemVersion
from mdr.properties.choices import Choice, Sources
from mdr.properties.forms import PropertyForm
from mdr.properties.kinds import Property, PropertyGroup
from mdr.properties.outline import Branch, branch_of
from mdr.properties.outside.listings import outside_listings
from mdr.properties.sheet import defaults, relied_on
from mdr.properties.values import Field

ELSEWHERE = "Answers from elsewhere"


def find_triable(library: Library, pk: int) -> ItemVersion:
    version = library.versions().filter(pk=pk, item__kind__in=[Property.kind, PropertyGroup.kind]).first()
    if version is None:
        raise NotFound("The library has no such property or group.")
    return version


def catalogue_around(library: Library, version: ItemVersion) -> Catalogue:
    """A draft is tried together with the other drafts of its change request."""
    is_open = version.state in OPEN
    around = request_catalogue(library, version.request) if is_open else current_catalogue(library)
    return around.with_changes({version.key: version.content})


def trial_form(
    library: Library, catalogue: Catalogue, version: ItemVersion, data: Any = None
) -> PropertyForm:
    """It asks first for the other properties on which these rest, since no study has answered them."""
    identifier, content = version.key.identifier, version.content
    if isinstance(content, PropertyGroup):
        branches = [branch_of(catalogue, identifier, content)]
    else:
        branches = [_loose(catalogue, "This property", [identifier])]
    if others := relied_on(catalogue, branches[0].property_keys):
        branches.insert(0, _loose(catalogue, ELSEWHERE, others))
    keys = [key for branch in branches for key in branch.property_keys]
    return PropertyForm(
        data,
        catalogue=catalogue,
        branches=branches,
        stored=defaults(catalogue),
        sources=Sources(_stand_ins(catalogue, keys), outside_listings(library, catalogue, keys)),
        live_url=reverse("library-try", args=[library.organisation.pk, version.pk]),
    )


def _loose(catalogue: Catalogue, name: str, keys: list[str]) -> Branch:
    return branch_of(catalogue, "", PropertyGroup(name=name, level="group", properties=tuple(keys)))


def _stand_ins(catalogue: Catalogue, keys: list[str]) -> dict[str, list[Choice]]:
    """There is no team to choose from, so each role has one example."""
    fields = (Field(catalogue, prop) for key in keys if (prop := catalogue.get(Property, key)))
    users = (leaf.property for field in fields for leaf in field.leaves() if leaf.property.type == "user")
    roles = {role for prop in users for role in prop.roles or ["team member"]}
    return {role: [Choice(role, f"The study's {role.replace('_', ' ')} (an example)")] for role in roles}
