"""Two versions or snapshots side by side, by the library's sections."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from mdr.content.catalogue import Catalogue
from mdr.content.parts import Key
from mdr.models import Collection
from studies.comparing.changes import changes_between
from studies.comparing.fields import unequal
from studies.comparing.rows import Row
from studies.comparing.sides import Side
from studies.design.tree import SECTIONS
from studies.sections.layout import Layout, layout_of

STANDARDS = "standards collection"


@dataclass(frozen=True)
class SectionChanges:
    key: str
    title: str
    rows: list[Row]


@dataclass(frozen=True)
class Comparison:
    old: Side
    new: Side

    @cached_property
    def sections(self) -> list[SectionChanges]:
        """Those that differ, in the order of the later side's pages."""
        shares_library = self.old.collection == self.new.collection
        later = self.new.catalogue
        earlier = later if shares_library else self.old.catalogue
        rows = changes_between(
            self.old.design.root_id, self.new.design.root_id, earlier.name_of, later.name_of
        )
        catalogues = [later] if shares_library else [later, earlier]
        sections = by_section(rows, catalogues) if rows else []
        if not shares_library:
            told = unequal("", _name(self.old.collection), _name(self.new.collection))
            sections.append(SectionChanges(STANDARDS, "Standards", [Row("Standards collection", *told)]))
        return sections

    @property
    def count(self) -> int:
        return sum(len(section.rows) for section in self.sections)


def by_section(rows: Sequence[Row], catalogues: Sequence[Catalogue]) -> list[SectionChanges]:
    """The first catalogue that asks for a fact gives its section and its name."""
    layouts = [layout_of(catalogue) for catalogue in catalogues]
    titles: dict[str, str] = {}
    for layout in layouts:
        titles |= {key: place.title for key, place in layout.places.items() if key not in titles}
    titles |= {kind.kind: kind.title for kind in SECTIONS if kind.kind not in titles}
    grouped: dict[str, list[Row]] = {key: [] for key in titles}
    for row in rows:
        asked = (each.find(Key("property", row.fact)) for each in catalogues if row.fact)
        name = next((prop.name for prop in asked if prop), row.item)
        grouped.setdefault(_section_of(row, layouts), []).append(replace(row, item=name))
    return [SectionChanges(key, titles.get(key, "Design"), found) for key, found in grouped.items() if found]


def _section_of(row: Row, layouts: Sequence[Layout]) -> str:
    places = (layout.place_of_property(row.fact) for layout in layouts if row.fact)
    return next((place.key for place in places if place), row.stored_in)


def _name(collection: Collection | None) -> str:
    return str(collection or "")
