"""A study's pages, their sections and the groups within those, in order."""

from collections.abc import Iterator
from dataclasses import dataclass

from mdr.content.catalogue import Catalogue
from mdr.properties.kinds import Property, PropertyGroup


@dataclass(frozen=True)
class Branch:
    """A page, a section or a group, with all that it holds."""

    identifier: str
    group: PropertyGroup
    properties: dict[str, Property]
    branches: tuple["Branch", ...] = ()

    @property
    def key(self) -> str:
        """For a section, its key in a design."""
        return self.group.built_in or self.identifier

    def walk(self) -> Iterator["Branch"]:
        yield self
        for branch in self.branches:
            yield from branch.walk()

    @property
    def property_keys(self) -> list[str]:
        """Of every property in it or below it, in order."""
        return [key for branch in self.walk() for key in branch.properties]


def outline(catalogue: Catalogue) -> list[Branch]:
    """The pages."""
    pages = at_level(catalogue, "page")
    return sorted(pages, key=lambda page: (page.group.position, page.group.name, page.identifier))


def unplaced_sections(catalogue: Catalogue) -> list[Branch]:
    """Those on no page, which no study shows."""
    placed = {section.identifier for page in outline(catalogue) for section in page.branches}
    return [section for section in at_level(catalogue, "section") if section.identifier not in placed]


def at_level(catalogue: Catalogue, level: str) -> list[Branch]:
    groups = catalogue.all(PropertyGroup).items()
    return [branch_of(catalogue, identifier, group) for identifier, group in groups if group.level == level]


def branch_of(
    catalogue: Catalogue, identifier: str, group: PropertyGroup, above: tuple[str, ...] = ()
) -> Branch:
    """What the catalogue lacks is left out, and so is a group within itself: a draft may have either."""
    above = (*above, identifier)
    properties = {key: prop for key in group.properties if (prop := catalogue.get(Property, key))}
    inner = {name: catalogue.get(PropertyGroup, name) for name in group.groups if name not in above}
    branches = tuple(branch_of(catalogue, name, found, above) for name, found in inner.items() if found)
    return Branch(identifier, group, properties, branches)
