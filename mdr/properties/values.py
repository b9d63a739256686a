"""A property's value: read, checked and put into words.

A value is plain JSON. A boolean is a bool, a compound is a dict by its parts' keys, several values are a
list, and everything else is text. No value is None.
"""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from typing import Any

from core.text import storable
from mdr.content.catalogue import Catalogue
from mdr.properties.choices import CHOSEN, NO_SOURCES, Listing, Sources, all_choices
from mdr.properties.kinds import Property
from mdr.properties.scalars import ORDERED, Wrong, before, parse_scalar, scalar_words, span

Value = Any
MAX_VALUES = 500
# CDISC's units of time, from the year to the second, so that 6 months can be set against 2 years.
SECONDS = {
    "C29848": 31_557_600,
    "C29846": 2_629_800,
    "C29844": 604_800,
    "C25301": 86_400,
    "C25529": 3_600,
    "C48154": 60,
    "C42535": 1,
}


def is_blank(given: object) -> bool:
    members = [given]
    for member in members:
        if isinstance(member, Mapping | list | tuple):
            members += member.values() if isinstance(member, Mapping) else member
        elif not (member is None or (isinstance(member, str) and not member.strip())):
            return False
    return True


def each(value: Value) -> list[Value]:
    return list(value) if isinstance(value, list | tuple) else [] if value is None else [value]


@dataclass(frozen=True)
class Field:
    """A property with its parts and its choices at hand."""

    catalogue: Catalogue
    property: Property
    sources: Sources = NO_SOURCES
    # The compounds that lead here. A draft's parts may go round in a circle.
    within: tuple[str, ...] = ()

    @cached_property
    def parts(self) -> dict[str, "Field"]:
        found = {key: self.catalogue.get(Property, key) for key in self.property.parts}
        return {
            key: Field(self.catalogue, part, self.sources, (*self.within, key))
            for key, part in found.items()
            if part and key not in self.within
        }

    @cached_property
    def listing(self) -> Listing | None:
        is_chosen = self.property.type in CHOSEN
        return all_choices(self.catalogue, self.property, self.sources) if is_chosen else None

    @cached_property
    def labels(self) -> dict[str, str]:
        return {choice.value: choice.label for choice in self.listing.choices} if self.listing else {}

    def leaves(self) -> Iterator["Field"]:
        """Itself, or the parts that are not compounds. The `within` of each is its path in a value."""
        if not self.property.parts:
            yield self
        for part in self.parts.values():
            yield from part.leaves()

    def assemble(self, texts: list[str]) -> Value:
        """One unread value, from a text for each leaf."""
        rest = iter(texts)

        def take(field: Field) -> Value:
            parts = field.parts.items()
            return {key: take(part) for key, part in parts} if field.property.parts else next(rest, "")

        return take(self)

    def default(self) -> Value:
        texts = list(self.property.default)
        given = [self.assemble(texts)] if self.property.parts else texts
        return self.parse(given if self.property.many else next(iter(given), None))

    def parse(self, given: object) -> Value:
        """The value that was meant, whether or not it keeps the property's rules. Raises `Wrong`."""
        if is_blank(given):
            return None
        if not self.property.many:
            return self.parse_one(given)
        values = []
        for place, member in self._members(given):
            with _at(place):
                values.append(self.parse_one(member))
        return values

    def parse_one(self, given: object) -> Value:
        if not self.property.parts:
            return parse_scalar(self.property.type, given)
        if not isinstance(given, Mapping) or not set(given) <= set(self.parts):
            raise Wrong(f"This should be a set of its parts: {', '.join(self.parts)}.")
        value = {}
        for key, part in self.parts.items():
            if not is_blank(given.get(key)):
                with _at(part.property.name):
                    value[key] = part.parse_one(given[key])
        return value

    def check(self, given: object, stored: Value = None) -> Value:
        """The value, if it keeps the property's rules. A stored choice stands after it leaves its list."""
        value, count = self.parse(given), self.property.count
        if value is None:
            return None
        if count and count.exceeds("integer", str(len(value))):
            raise Wrong(f"The number of values must be {count.words()}.")
        places = [place for place, _ in self._members(given)] if self.property.many else [""]
        seen: list[Value] = []
        for place, member in zip(places, each(value), strict=True):
            with _at(place):
                self.check_one(member, each(stored))
            if any(self.same(member, earlier) for earlier in seen):
                raise Wrong(f"“{self.words(member)}” is given twice.")
            seen.append(member)
        return value

    def check_one(self, value: Value, stored: list[Value]) -> None:
        prop = self.property
        if prop.parts:
            self._check_parts(value, stored)
        elif self.listing and value not in self.labels and value not in stored:
            raise Wrong(f"“{storable(value[:100])}” is not one of the choices.")
        elif prop.type == "text" and not prop.is_long and "\n" in value:
            raise Wrong("This must be on one line.")
        elif prop.type == "date" and not prop.may_be_partial and value.count("-") < 2:
            raise Wrong("Give the whole date, with its month and its day.")
        elif prop.bounds and not prop.bounds.admits(prop.type, value):
            raise Wrong(f"This must be {prop.bounds.words(prop.type)}.")
        elif prop.length and not prop.length.admits("integer", str(len(value))):
            raise Wrong(f"This must have {prop.length.words()} characters, and has {len(value):,}.")

    def same(self, first: Value, second: Value) -> bool:
        """1.5 is 1.50, and 14:30 is 14:30:00."""
        type = self.property.type
        return bool(span(type, first) == span(type, second) if type in ORDERED else first == second)

    def words(self, value: Value) -> str:
        """For a value that `parse` gave."""
        if value is None or isinstance(value, list):
            return "; ".join(map(self.words, each(value)))
        if not self.property.parts:
            return self.labels.get(value) or scalar_words(self.property.type, value)
        words, reads_as = (
            [part.words(value.get(key)) for key, part in self.parts.items()],
            self.property.reads_as,
        )
        if reads_as == "range" and not all(words):
            return f"at least {words[0]}" if words[0] else f"at most {words[-1]}"
        return {"sequence": " ", "list": ", "}.get(reads_as, " to ").join(filter(None, words))

    def _members(self, given: object) -> Iterator[tuple[str, object]]:
        """Each with its place. Blank rows are counted, since a form shows them."""
        members = each(given)
        if len(members) > MAX_VALUES:
            raise Wrong(f"There are more than {MAX_VALUES} values.")
        for number, member in enumerate(members, 1):
            if not is_blank(member):
                yield f"Row {number}" if len(members) > 1 and not self.listing else "", member

    def _check_parts(self, value: Value, stored: list[Value]) -> None:
        for key, part in self.parts.items():
            with _at(part.property.name):
                if key in value:
                    part.check_one(value[key], [old[key] for old in stored if key in old])
                elif part.property.required:
                    raise Wrong("This is needed too.")
        if self.property.is_range and len(value) == 2:
            low, high = (part._size(value[key]) for key, part in self.parts.items())
            if low and high and low[0] == high[0] and before(high[2], low[1]):
                raise Wrong("The upper end is below the lower end.")

    def _size(self, value: Value) -> tuple[str, Any, Any] | None:
        """Its scale, and the least and most that it stands for, where it has an order."""
        type = self.property.type
        if type in ORDERED:
            return type, *span(type, value)
        given = {part.property.type: (part, value[key]) for key, part in self.parts.items() if key in value}
        number, unit = given.get("integer") or given.get("decimal"), given.get("coded")
        if not (number and unit and unit[0].listing):
            return None
        code = next((choice.code for choice in unit[0].listing.choices if choice.value == unit[1]), "")
        size = Decimal(number[1]) * SECONDS.get(code, 1)
        return "seconds" if code in SECONDS else f"unit {unit[1]}", size, size


@contextmanager
def _at(place: str) -> Iterator[None]:
    try:
        yield
    except Wrong as wrong:
        raise Wrong(f"{place}: {wrong}" if place else str(wrong)) from None
