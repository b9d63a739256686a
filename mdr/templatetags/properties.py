"""For the pages of properties and their groups."""

from django import template

from mdr.access import Library
from mdr.content.catalogue import Catalogue
from mdr.content.parts import Key
from mdr.governance.models import ItemVersion
from mdr.page import item_url
from mdr.properties import trying, wording
from mdr.properties.feeds import ctgov_fields
from mdr.properties.forms import PropertyForm
from mdr.properties.kinds import Property, PropertyGroup
from mdr.properties.outline import Branch, branch_of, outline
from mdr.properties.values import Field

register = template.Library()

TYPE_WORDS = {"boolean": "Yes or no", "url": "URL", "integer": "Whole number", "outside-list": "Outside list"}


@register.simple_tag
def trial_form(library: Library, catalogue: Catalogue, version: ItemVersion) -> PropertyForm:
    return trying.trial_form(library, catalogue, version)


@register.simple_tag
def property_url(library: Library, identifier: str) -> str:
    return item_url(library.organisation.pk, Key(Property.kind, identifier))


@register.simple_tag
def group_url(library: Library, identifier: str) -> str:
    return item_url(library.organisation.pk, Key(PropertyGroup.kind, identifier))


@register.simple_tag
def branch_for(catalogue: Catalogue, identifier: str, group: PropertyGroup) -> Branch:
    return branch_of(catalogue, identifier, group)


@register.simple_tag
def way_to(catalogue: Catalogue, key: Key) -> list[Branch]:
    """The page, the section and the groups that lead to a property or a group."""
    ways = [[page] for page in outline(catalogue)]
    for way in ways:
        group = way[-1].group
        if key.identifier in (group.properties if key.kind == Property.kind else group.groups):
            return way
        ways += ([*way, inner] for inner in way[-1].branches)
    return []


@register.simple_tag
def property_rules(catalogue: Catalogue, prop: Property) -> list[str]:
    return [*filter(None, [wording.limits(prop)]), *wording.rules(catalogue, prop)]


@register.simple_tag
def section_rules(catalogue: Catalogue, group: PropertyGroup) -> list[str]:
    return wording.section_rules(catalogue, group)


@register.filter
def type_words(prop: Property) -> str:
    return TYPE_WORDS.get(prop.type, prop.type.capitalize()) + (", several" if prop.many else "")


@register.filter
def ctgov_name(path: str) -> str:
    return ctgov_fields().get(path, path)


@register.filter
def with_parts(prop: Property, catalogue: Catalogue) -> list[Property]:
    return [prop, *(part.property for part in Field(catalogue, prop).parts.values())]
