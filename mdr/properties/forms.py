"""The form of a page, a section or a group. It has no rules of its own: `assess` has them."""

import hashlib
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from django import forms
from django.utils.safestring import SafeString

from core.text import storable
from mdr.content.catalogue import Catalogue
from mdr.properties.choices import NO_SOURCES, Sources
from mdr.properties.inputs import Input, Rows, input_name, posted_rows, stored_rows
from mdr.properties.kinds import Property
from mdr.properties.outline import Branch
from mdr.properties.sheet import State, assess
from mdr.properties.values import Field, Value, is_blank
from mdr.properties.wording import limits


class PropertyForm(forms.Form):
    """Render it inside a `<form>` that has the CSRF token. When it is valid, store `cleaned_data`.

    That holds only what changed, with None for a value that was cleared. A wrong value makes the form
    invalid, and a missing one does so only with `must_be_complete`. As the user types, the page posts the
    form to `live_url`, whose view stores nothing and answers with `updates()`.
    """

    template_name = "mdr/properties/form.html"
    prefix: str | None = "property"

    def __init__(
        self,
        data: Any = None,
        *,
        catalogue: Catalogue,
        branches: Sequence[Branch],
        stored: Mapping[str, Value],
        live_url: str,
        sources: Sources = NO_SOURCES,
        must_be_complete: bool = False,
        prefix: str | None = None,
    ) -> None:
        super().__init__(data, prefix=prefix)
        self.branches, self.live_url, self.must_be_complete = branches, live_url, must_be_complete
        self.rows: dict[str, Rows] = {}
        # What differs from the stored values, unread.
        self.entered: dict[str, Value] = {}
        for key in (key for branch in branches for key in branch.property_keys):
            prop = catalogue.get(Property, key)
            assert prop is not None
            self.fields[key] = forms.Field(label=prop.name, required=False)
            field = Field(catalogue, prop, sources)
            before = stored_rows(field, stored.get(key))
            rows = posted_rows(field, self.add_prefix(key), self.data)
            self.rows[key] = before if rows is None else rows
            if rows is not None and _differ(field, rows, before):
                values = [field.assemble(row) for row in rows]
                self.entered[key] = values if prop.many else next(iter(values), None)
        self.sheet = assess(catalogue, self.fields, stored=stored, entered=self.entered, sources=sources)

    def clean(self) -> dict[str, Any]:
        for key, message in (
            self.sheet.faults | (self.sheet.lacking if self.must_be_complete else {})
        ).items():
            self.add_error(key, message)
        return dict(self.sheet.changes)

    def updates(self) -> SafeString:
        """The pieces that htmx swaps into the page. What is being typed in is not among them."""
        return self.render("mdr/properties/updates.html")

    @cached_property
    def questions(self) -> dict[str, "Question"]:
        return {key: Question(self, key, state) for key, state in self.sheet.states.items()}

    @property
    def blocks(self) -> list["Block"]:
        return [Block(self, branch, has_heading=len(self.branches) > 1) for branch in self.branches]


@dataclass(frozen=True)
class Block:
    """A group, as the form shows it."""

    form: PropertyForm
    branch: Branch
    has_heading: bool = True

    @property
    def questions(self) -> list["Question"]:
        return [self.form.questions[key] for key in self.branch.properties]

    @property
    def blocks(self) -> list["Block"]:
        return [Block(self.form, branch) for branch in self.branch.branches]


@dataclass(frozen=True)
class Question:
    """A property, as the form shows it."""

    form: PropertyForm
    key: str
    state: State

    @property
    def id(self) -> str:
        # htmx finds a piece with a selector, in which a dot would begin a class.
        return self.form.add_prefix(self.key).replace(".", "-dot-")

    @property
    def errors(self) -> list[str]:
        found = map(str, self.form.errors.get(self.key, ()))
        return list(found) or ([self.state.fault] if self.state.fault else [])

    @property
    def notices(self) -> list[str]:
        listings = (self.state.listing or leaf.listing for leaf in self.state.field.leaves())
        return list(dict.fromkeys(listing.notice for listing in listings if listing and listing.notice))

    @property
    def limits(self) -> str:
        return limits(self.state.field.property)

    @property
    def is_single(self) -> bool:
        """Whether it has one input, which its label can point at."""
        prop = self.state.field.property
        return not (prop.many or prop.parts or prop.type == "boolean")

    @property
    def has_rows(self) -> bool:
        return self.state.field.property.many and self.state.listing is None

    @property
    def offer(self) -> str:
        """Changes with its choices. Only then are its inputs replaced."""
        return hashlib.sha256(repr(self.state.listing and self.state.listing.choices).encode()).hexdigest()[
            :16
        ]

    @property
    def rows(self) -> list[list[Input]]:
        rows = self.form.rows[self.key]
        if self.state.listing:
            texts = [storable(row[0]) for row in rows]
            return [[Input(self.form.add_prefix(self.key), self.state.field, "", texts, self.state.listing)]]
        return [list(self._inputs(row)) for row in rows or [[]]]

    @property
    def blank_row(self) -> list[Input]:
        return list(self._inputs([]))

    def _inputs(self, row: list[str]) -> Iterator[Input]:
        field = self.state.field
        for position, leaf in enumerate(field.leaves()):
            name, texts = input_name(self.form.add_prefix(self.key), leaf), row[position : position + 1]
            yield Input(name, leaf, _label(field, leaf.within), list(map(storable, texts)), leaf.listing)


def _differ(field: Field, rows: Rows, before: Rows) -> bool:
    """What was left alone stays as it is stored, even where its inputs could not show all of it."""
    filled = [row for row in rows if not is_blank(row)]
    return sorted(filled) != sorted(before) if field.listing else filled != before


def _label(field: Field, path: tuple[str, ...]) -> str:
    names = []
    for key in path:
        field = field.parts[key]
        names.append(field.property.name)
    return ": ".join(names)
