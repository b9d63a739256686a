"""What a study's sections ask for, and how the questions are arranged."""

import re
from collections.abc import Iterator
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from mdr.content.catalogue import Catalogue
from mdr.content.parts import Content, FieldFault, Line, Name, Part, Picks, Refers, When, require_distinct
from mdr.properties.bounds import Bounds
from mdr.properties.scalars import ORDERED
from mdr.terminology.kinds import Choices

Type = Literal[
    "text",
    "url",
    "boolean",
    "date",
    "time",
    "timestamp",
    "integer",
    "decimal",
    "coded",
    "user",
    "outside-list",
    "compound",
]
# The keys of the design's own sections.
BuiltIn = Literal[
    "identification",
    "planning",
    "objectives",
    "population",
    "inclusion",
    "exclusion",
    "interventions",
    "arms",
    "activities",
    "schedules",
]
TEXT, CODED, COMPOUND = When("type", "text"), When("type", "coded"), When("type", "compound")
SECTION = When("level", "section")
TS_PARAMETER = re.compile("[A-Z][A-Z0-9_]{0,7}")
TsParameters = Annotated[tuple[Name, ...], Picks("ts-parameters")]
CtgovFields = Annotated[tuple[Name, ...], Picks("ctgov-fields")]


class Clause(Part):
    """Something that is true or false of another property."""

    property: Annotated[Name, Refers("property")]
    test: Literal["has-one-of", "has-none-of", "has-any-value", "has-no-value"] = "has-one-of"
    values: Annotated[
        tuple[Name, ...], Picks("property-values"), When("test", "has-one-of", "has-none-of")
    ] = ()

    @model_validator(mode="after")
    def _check_values(self) -> Self:
        if self.test.endswith("-of") and not self.values:
            raise FieldFault("values", "Choose at least one value.")
        require_distinct("values", self.values)
        return self


class Condition(Part):
    match: Literal["all", "any"] = Field("all", description="How many of the clauses must be true.")
    clauses: tuple[Clause, ...] = Field(min_length=1, description="Open a row to choose its values.")


class Property(Content):
    """Its identifier is the key of its value in designs."""

    kind = "property"
    label = "property"
    plural = "properties"
    about = "One question that a study answers, such as its phase, with the rules for its answer."
    shown_by_panel = (
        *("bounds", "length", "count", "shown_when", "editable_when", "required_when"),
        *("ts_parameters", "ctgov_fields"),
    )

    type: Type
    is_long: Annotated[bool, TEXT] = Field(False, title="May have several lines")
    may_be_partial: Annotated[bool, When("type", "date")] = Field(
        False, description="A year, or a year and month, will do."
    )
    choices: Annotated[Choices | None, CODED] = None
    item_kind: Annotated[Line, Picks("item-kinds"), CODED] = Field(
        "", title="Library items", description="In place of choices: offer every item of this kind."
    )
    depends_on: Annotated[str, Refers("property"), CODED] = Field(
        "",
        title="Choices depend on",
        description="Only the terms that stand under its value, or the items that refer to it, are offered.",
    )
    roles: Annotated[tuple[Name, ...], Picks("study-roles"), When("type", "user")] = Field(
        (), description="Those who hold one of these in the study are offered. With none, its whole team is."
    )
    outside_list: Annotated[Line, Picks("outside-lists"), When("type", "outside-list")] = Field(
        "", description="An administrator sets these up."
    )
    parts: Annotated[tuple[Name, ...], Refers("property", acyclic=True), COMPOUND] = Field(
        (), description="Other properties, in order. A required part is needed once any part is given."
    )
    reads_as: Annotated[Literal["sequence", "list", "range", "value-or-range"], COMPOUND] = Field(
        "sequence",
        description="Week 12; Ann Lee, Chair; 18 to 65, or at least 18; 200 to 250, or just 200.",
    )

    required: bool = False
    read_only: bool = Field(False, title="Read-only")
    many: bool = Field(False, title="May have several values")
    default: Annotated[tuple[Name, ...], Picks("property-defaults")] = Field(
        (), description="What a new study starts with. For a compound, one value for each part."
    )
    bounds: Annotated[Bounds | None, When("type", *ORDERED)] = None
    length: Annotated[Bounds | None, When("type", "text", "url")] = Field(None, title="Length in characters")
    count: Annotated[Bounds | None, When("many", True)] = Field(None, title="How many values")

    shown_when: Condition | None = Field(None, title="Shown only when")
    editable_when: Annotated[Condition | None, When("read_only", False)] = Field(
        None, title="Editable only when"
    )
    required_when: Annotated[Condition | None, When("required", False)] = None

    ts_parameters: TsParameters = Field((), title="Feeds TS parameters")
    ctgov_fields: CtgovFields = Field((), title="Feeds ClinicalTrials.gov fields")

    @model_validator(mode="after")
    def _check_type(self) -> Self:
        if self.type == "coded" and bool(self.choices) == bool(self.item_kind):
            raise FieldFault("choices", "A coded property takes either choices or library items.")
        if self.type == "outside-list" and not self.outside_list:
            raise FieldFault("outside_list", "Choose the list.")
        if self.type == "compound" and len(self.parts) < 2:
            raise FieldFault("parts", "A compound has at least two parts.")
        if self.is_range and len(self.parts) != 2:
            raise FieldFault("parts", "A range has two parts: its lower end and its upper end.")
        if self.type == "boolean" and self.many:
            raise FieldFault("many", "A yes or no has one value.")
        require_distinct("parts", self.parts)
        require_distinct("roles", self.roles)
        _check_feeds(self)
        return self

    @model_validator(mode="after")
    def _check_limits(self) -> Self:
        if self.bounds:
            self.bounds.require_sound(self.type, "bounds")
        for field, counted in (("length", self.length), ("count", self.count)):
            if counted:
                counted.require_sound("integer", field)
                if counted.exceeds("integer", "1"):
                    raise FieldFault(field, "This leaves no room for a value.")
        if len(self.default) > 1 and not (self.many or self.parts):
            raise FieldFault("default", "This property has one value.")
        if self.default and self.type == "user":
            raise FieldFault("default", "Each study has its own team, so no user can be a default.")
        return self

    @property
    def is_range(self) -> bool:
        return self.reads_as in ("range", "value-or-range")

    @property
    def conditions(self) -> dict[str, Condition]:
        """By what each makes the property: shown, editable or required."""
        each = {"shown": self.shown_when, "editable": self.editable_when, "required": self.required_when}
        return {effect: condition for effect, condition in each.items() if condition}

    def relies_on(self, *effects: str) -> list[str]:
        """The properties that narrow its choices or stand in its conditions of these effects, or of any."""
        conditions = (c for effect, c in self.conditions.items() if effect in effects or not effects)
        keys = [self.depends_on, *(clause.property for c in conditions for clause in c.clauses)]
        return list(dict.fromkeys(filter(None, keys)))

    def faults(self, catalogue: Catalogue) -> Iterator[str]:
        from mdr.properties.property_faults import property_faults

        return property_faults(catalogue, self)

    def search_words(self) -> Iterator[str]:
        yield from (*self.ts_parameters, *self.ctgov_fields)


class PropertyGroup(Content):
    kind = "property-group"
    label = "property group"
    plural = "property groups"
    about = "A page of a study's protocol, a section of a page, or a group of properties within a section."
    shown_by_panel = ("properties", "groups", "ts_parameters", "ctgov_fields")

    level: Literal["page", "section", "group"] = Field(
        "section", description="A page holds sections. A section or a group holds properties, then groups."
    )
    position: Annotated[int, When("level", "page")] = Field(
        100, ge=0, le=100_000, description="Pages with lower numbers come first."
    )
    built_in: Annotated[BuiltIn | None, SECTION] = Field(
        None, title="Built-in section", description="The part of the design that is edited here, if any."
    )
    is_informational: Annotated[bool, SECTION] = Field(
        False, title="Informational", description="It never stands in the way of approval."
    )
    edit_after: Annotated[tuple[Name, ...], Refers("property-group", acyclic=True), SECTION] = Field(
        (), title="Edited only after", description="It takes no edits until these sections are locked."
    )
    lock_after: Annotated[tuple[Name, ...], Refers("property-group", acyclic=True), SECTION] = Field(
        (), title="Locked only after", description="It cannot be locked until these sections are."
    )
    properties: Annotated[tuple[Name, ...], Refers("property"), When("level", "section", "group")] = ()
    groups: Annotated[tuple[Name, ...], Refers("property-group", acyclic=True)] = Field(
        (), title="Sections or groups"
    )
    ts_parameters: Annotated[TsParameters, SECTION] = Field(
        (), title="Feeds TS parameters", description="Those that the built-in section gives by itself."
    )
    ctgov_fields: Annotated[CtgovFields, SECTION] = Field((), title="Feeds ClinicalTrials.gov fields")

    @model_validator(mode="after")
    def _check_members(self) -> Self:
        require_distinct("properties", self.properties)
        require_distinct("groups", self.groups)
        require_distinct("edit_after", self.edit_after)
        require_distinct("lock_after", self.lock_after)
        if not (self.properties or self.groups or self.built_in):
            field = "groups" if self.level == "page" else "properties"
            raise FieldFault(field, f"The {self.level} holds nothing.")
        if (self.ts_parameters or self.ctgov_fields) and not self.built_in:
            raise FieldFault("built_in", "Only a built-in section feeds anything by itself.")
        _check_feeds(self)
        return self

    def faults(self, catalogue: Catalogue) -> Iterator[str]:
        from mdr.properties.group_faults import group_faults

        return group_faults(catalogue, self)

    def search_words(self) -> Iterator[str]:
        yield from (*self.ts_parameters, *self.ctgov_fields)


def _check_feeds(content: Property | PropertyGroup) -> None:
    require_distinct("ts_parameters", content.ts_parameters)
    require_distinct("ctgov_fields", content.ctgov_fields)
    for name in content.ts_parameters:
        if not TS_PARAMETER.fullmatch(name):
            advice = "Use up to 8 capitals and digits, and begin with a capital."
            raise FieldFault("ts_parameters", f"“{name}” cannot name a TS parameter. {advice}")
