"""An item's content, laid out for reading: facts, nested parts and tables."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass

from mdr.content.catalogue import Catalogue
from mdr.content.comparing import words
from mdr.content.fields import Slot, slots
from mdr.content.parts import Key, Part

# A table with more rows than this scrolls, and gets a search box.
LONG = 15


@dataclass(frozen=True)
class Value:
    text: str
    url: str = ""


@dataclass(frozen=True)
class Table:
    columns: Sequence[Slot]
    rows: Sequence[Sequence["Fact"]]

    @property
    def is_long(self) -> bool:
        return len(self.rows) > LONG


@dataclass(frozen=True)
class Fact:
    """One field. It holds values, or the facts of a nested part, or a table."""

    slot: Slot
    values: Sequence[Value] = ()
    facts: Sequence["Fact"] = ()
    table: Table | None = None

    @property
    def text(self) -> str | None:
        """Where it is only text. A table of a thousand rows is drawn much faster from this."""
        if self.table or self.facts or any(value.url for value in self.values):
            return None
        return "\n".join(value.text for value in self.values)

    @property
    def is_wide(self) -> bool:
        return self.table is not None or any(fact.is_wide for fact in self.facts)


@dataclass(frozen=True)
class Layout:
    """The catalogue names the items that are referred to, and `url_of` gives their pages."""

    catalogue: Catalogue
    url_of: Callable[[Key], str]

    def facts(self, part: Part, without: Collection[str] = ()) -> list[Fact]:
        shown = (slot for slot in slots(type(part)).values() if slot.name not in without)
        return [self._fact(slot, part) for slot in shown if _says_something(slot, part)]

    def _fact(self, slot: Slot, part: Part) -> Fact:
        values = slot.values_of(part) if _says_something(slot, part) else ()
        if not (slot.part and values):
            return Fact(slot, [self._value(slot, value) for value in values])
        if not slot.many:
            return Fact(slot, facts=self.facts(values[0]))
        columns = [c for c in slots(slot.part).values() if any(_says_something(c, row) for row in values)]
        return Fact(slot, table=Table(columns, [[self._fact(c, row) for c in columns] for row in values]))

    def _value(self, slot: Slot, value: object) -> Value:
        if slot.refers and (key := Key(slot.refers.kind, str(value))) in self.catalogue:
            return Value(self.catalogue.name_of(key), self.url_of(key))
        return Value(words(slot, (value,)))


def _says_something(slot: Slot, part: Part) -> bool:
    """A flag that is off, as it is by default, is not worth a line."""
    is_off = getattr(part, slot.name) is False and slot.default is False
    return slot.applies_to(part) and bool(slot.values_of(part)) and not is_off
