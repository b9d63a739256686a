"""A study's pages and sections, as its library arranges them, and the part of a design that each holds."""

from dataclasses import dataclass
from functools import cached_property
from typing import get_args

from core.errors import NotFound
from mdr.content.catalogue import Catalogue
from mdr.properties.kinds import BuiltIn, PropertyGroup
from mdr.properties.outline import Branch, outline
from studies.design.tree import PROPERTIES, SECTIONS, Answers, DesignTree, Section

# The page of the built-in sections that the library puts on none.
REST = "other-sections"


@dataclass(frozen=True)
class Place:
    """A section on its page. Locks, comments and findings name it by its key."""

    page: Branch
    branch: Branch

    @property
    def key(self) -> str:
        return self.branch.key

    @property
    def title(self) -> str:
        return self.branch.group.name

    @property
    def is_informational(self) -> bool:
        return self.branch.group.is_informational

    @property
    def built_in(self) -> type[Section] | None:
        return next((kind for kind in SECTIONS if kind.kind == self.branch.group.built_in), None)


@dataclass(frozen=True)
class Layout:
    pages: tuple[Branch, ...]

    @cached_property
    def places(self) -> dict[str, Place]:
        """By key, in order."""
        return {branch.key: Place(page, branch) for page in self.pages for branch in page.branches}

    def find(self, key: str) -> Place:
        if key not in self.places:
            raise NotFound("The study has no such section.")
        return self.places[key]

    def place_of_property(self, key: str) -> Place | None:
        """A fact that the library does not ask for stays with the built-in section that stores it."""
        if key in self._askers:
            return self._askers[key]
        return self.places.get(PROPERTIES[key].section.kind) if key in PROPERTIES else None

    def part(self, design: DesignTree, key: str) -> Section:
        """The section's nodes and the facts that are asked in it. A lock holds this part's hash."""
        place = self.places.get(key)
        if place is None:
            return Answers()
        facts = {name: fact for name, fact in design.facts.items() if self.place_of_property(name) is place}
        stored = design.section(place.built_in) if place.built_in else Answers()
        return stored if stored.facts == facts else stored.replace(facts=facts)

    def awaited(self, identifiers: tuple[str, ...], locked: set[str]) -> list[Place]:
        """Those of the sections that a rule names which are still open."""
        named = (place for place in self.places.values() if place.branch.identifier in identifiers)
        return [place for place in named if place.key not in locked]

    @cached_property
    def _askers(self) -> dict[str, Place]:
        return {key: place for place in self.places.values() for key in place.branch.property_keys}


def layout_of(catalogue: Catalogue) -> Layout:
    pages = [page for page in outline(catalogue) if page.branches]
    placed = {section.key for page in pages for section in page.branches}
    titles = {section.kind: section.title for section in SECTIONS}
    rest = tuple(
        Branch(key, PropertyGroup(name=titles[key], built_in=key), {})
        for key in get_args(BuiltIn)
        if key not in placed
    )
    if rest:
        name = "Other sections" if pages else "Design"
        pages.append(Branch(REST, PropertyGroup(name=name, level="page", groups=(REST,)), {}, rest))
    return Layout(tuple(pages))
