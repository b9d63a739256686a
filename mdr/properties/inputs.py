"""A property's inputs in a page. What they hold is rows of texts, with one text for each leaf."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from itertools import zip_longest
from typing import Any

from mdr.properties.choices import Choice, Listing
from mdr.properties.scalars import Wrong
from mdr.properties.values import Field, Value, each, is_blank

Rows = list[list[str]]
YES_OR_NO = (Choice("yes", "Yes"), Choice("no", "No"))
PICKERS = {"date": "date", "time": "time", "timestamp": "datetime-local"}


@dataclass(frozen=True)
class Input:
    name: str
    field: Field
    # Its name within a compound.
    label: str
    # What it holds. Only checkboxes hold several.
    texts: list[str]
    listing: Listing | None

    @property
    def text(self) -> str:
        return next(iter(self.texts), "")

    @property
    def options(self) -> list[Choice]:
        """What it holds is among them, even when that is no longer offered, so that nothing is lost."""
        offered = self.listing.choices if self.listing else YES_OR_NO
        known = {choice.value for choice in offered}
        kept = [text for text in self.texts if text and text not in known]
        return [*offered, *(Choice(t, f"{self.field.labels.get(t, t)} (not offered)") for t in kept)]

    @property
    def kind(self) -> str:
        """A tag, or the type of an input."""
        prop = self.field.property
        if self.listing:
            return "checkbox" if prop.many else "select"
        if prop.type == "boolean":
            return "select" if self.label or self.text not in ("", "yes", "no") else "radio"
        if prop.is_long or "\n" in self.text:
            return "textarea"
        return PICKERS[prop.type] if self._suits_picker() else "text"

    @property
    def placeholder(self) -> str:
        prop = self.field.property
        return "YYYY-MM-DD or YYYY-MM" if prop.may_be_partial else "https://" if prop.type == "url" else ""

    def _suits_picker(self) -> bool:
        """A browser's picker silently drops what it cannot show: a partial date, an offset, microseconds."""
        prop = self.field.property
        if prop.type not in PICKERS or prop.may_be_partial:
            return False
        with suppress(Wrong):
            lengths = {"date": (10,), "time": (5, 8), "timestamp": (16, 19)}[prop.type]
            return not self.text or (
                self.field.parse_one(self.text) == self.text and len(self.text) in lengths
            )
        return False


def input_name(name: str, leaf: Field) -> str:
    return "/".join((name, *leaf.within))


def stored_rows(field: Field, value: Value) -> Rows:
    with suppress(Wrong):
        value = field.parse(value)
    members = each(value) if field.property.many else each(value)[:1]
    rows = [[_text(member, leaf.within) for leaf in field.leaves()] for member in members]
    return [row for row in rows if not is_blank(row)]


def posted_rows(field: Field, name: str, data: Any) -> Rows | None:
    """None where the page had no inputs for it. Every row sends each of its inputs, so they line up."""
    names = [input_name(name, leaf) for leaf in field.leaves()]
    if not any(sent in data for sent in names):
        return None
    columns = (data.getlist(sent) if hasattr(data, "getlist") else each(data.get(sent)) for sent in names)
    rows = [list(row) for row in zip_longest(*columns, fillvalue="")]
    if not field.property.many:
        return rows[-1:]
    return [row for row in rows if any(row)] if field.listing else rows


def _text(value: Value, path: tuple[str, ...]) -> str:
    for key in path:
        value = value.get(key) if isinstance(value, Mapping) else None
    if isinstance(value, bool):
        return "yes" if value else "no"
    return "" if value is None else str(value)
