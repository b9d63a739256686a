"""The ways in which a page, a section or a group cannot work with the others."""

from collections import Counter
from collections.abc import Iterator
from typing import get_args

from mdr.content.catalogue import Catalogue
from mdr.content.parts import Key
from mdr.properties.feeds import ctgov_faults
from mdr.properties.kinds import BuiltIn, Property, PropertyGroup
from mdr.properties.outline import Branch, at_level, branch_of


def group_faults(catalogue: Catalogue, group: PropertyGroup) -> Iterator[str]:
    own = branch_of(catalogue, "", group)
    wanted = "section" if group.level == "page" else "group"
    for inner in (branch.group for branch in own.branches):
        if inner.level != wanted:
            yield f"A {group.level} holds {wanted}s, and “{inner.name}” is a {inner.level}."
    if group.level == "page":
        yield from _page_faults(catalogue, own)
    else:
        for key, times in Counter(own.property_keys).items():
            if times > 1:
                yield f"“{catalogue.name_of(Key(Property.kind, key))}” is in it more than once."
    if group.level == "section":
        yield from _section_faults(catalogue, own)
        yield from _rule_faults(catalogue, group)
    yield from ctgov_faults(group.ctgov_fields)


def _page_faults(catalogue: Catalogue, own: Branch) -> Iterator[str]:
    pages = at_level(catalogue, "page")
    for section in own.branches:
        holders = [page for page in pages if section.identifier in page.group.groups]
        if len(holders) > 1:
            yield f"“{section.group.name}” is on more than one page: {_names(holders)}."


def _section_faults(catalogue: Catalogue, own: Branch) -> Iterator[str]:
    """A value is stored, locked and approved with its section, so it can have only one."""
    sections = at_level(catalogue, "section")
    held = [(section, set(section.property_keys)) for section in sections]
    for key in dict.fromkeys(own.property_keys):
        holders = [section for section, keys in held if key in keys]
        if len(holders) > 1:
            name = catalogue.name_of(Key(Property.kind, key))
            yield f"“{name}” is in more than one section: {_names(holders)}."
    if built_in := own.group.built_in:
        holders = [section for section in sections if section.group.built_in == built_in]
        if len(holders) > 1:
            yield f"More than one section stands for the built-in “{built_in}”: {_names(holders)}."
    elif any(section.group == own.group and section.key in get_args(BuiltIn) for section in sections):
        yield "Its identifier is the key of a built-in section, so it must stand for one."


def _rule_faults(catalogue: Catalogue, group: PropertyGroup) -> Iterator[str]:
    """The catalogue itself refuses a circle, also one that runs through both kinds of rule."""
    for identifier in dict.fromkeys((*group.edit_after, *group.lock_after)):
        awaited = catalogue.get(PropertyGroup, identifier)
        if awaited and awaited.level != "section":
            yield f"Only a section is locked, so it cannot wait for the {awaited.level} “{awaited.name}”."
        elif awaited and awaited.is_informational and not group.is_informational:
            yield f"“{awaited.name}” is informational, so a section that approval needs cannot wait for it."


def _names(branches: list[Branch]) -> str:
    return ", ".join(sorted(f"“{branch.group.name}”" for branch in branches))
