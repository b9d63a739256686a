"""The typed gaps in a template's sentence."""

import re
from collections.abc import Iterator
from decimal import Decimal
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from core.errors import Invalid
from mdr.building.sentences import SLOT_NAME
from mdr.building.timepoints import Timepoint
from mdr.content.catalogue import Catalogue
from mdr.content.fields import in_words
from mdr.content.parts import FieldFault, Line, Name, Part, Picks, Refers, When, require_distinct
from mdr.elements.values import read_number, read_term
from mdr.properties.kinds import Property
from mdr.terminology.kinds import Choices

SlotType = Literal[
    "text", "number", "coded", "timepoint", "concept", "activity", "indication", "intervention"
]
# Their values are the identifiers of library items, of the kind of the same name.
ITEM_TYPES = ("concept", "activity", "indication")
# Interventions belong to a study, so the library has no default for them.
DEFAULT_FIELDS = {
    "text": "default_texts",
    "number": "default_numbers",
    "coded": "default_terms",
    "timepoint": "default_timepoints",
    "concept": "default_concepts",
    "activity": "default_activities",
    "indication": "default_indications",
}
ATTRIBUTE_TYPES = {"number": ("integer", "decimal"), "timepoint": ("text", "compound")}
NUMBER, CODED, CONCEPT = When("type", "number"), When("type", "coded"), When("type", "concept")
Concepts = tuple[Annotated[Name, Refers("concept")], ...]


class TemplateSlot(Part):
    name: Name = Field(description="As it stands between braces in the sentence.")
    type: SlotType
    label: Line = Field("", description="What the designer is asked for, if not the name.")
    many: bool = Field(False, title="Takes several values")
    conjunction: Annotated[Literal["and", "or"], When("many", True)] = Field("and", title="Joined by")
    source: Literal["designer", "fixed", "study"] = Field(
        "designer",
        title="Filled by",
        description="A designer may change the default. A fixed slot keeps it. A study gives an attribute.",
    )
    attribute: Annotated[str, Refers("property"), When("source", "study")] = Field(
        "", title="Study attribute"
    )
    unit: Annotated[Line, NUMBER] = ""
    minimum: Annotated[Decimal | None, NUMBER] = Field(None, max_digits=30)
    maximum: Annotated[Decimal | None, NUMBER] = Field(None, max_digits=30)
    choices: Annotated[Choices | None, CODED] = None
    allowed_concepts: Annotated[Concepts, CONCEPT] = Field((), description="Leave this empty to allow any.")
    keeps_capitals: Annotated[bool, When("type", "coded", *ITEM_TYPES)] = Field(
        False, description="Otherwise a name such as “Body weight” loses its capital inside the sentence."
    )
    default_texts: Annotated[tuple[Name, ...], When("type", "text")] = Field((), title="Default")
    default_numbers: Annotated[tuple[Annotated[Decimal, Field(max_digits=30)], ...], NUMBER] = Field(
        (), title="Default"
    )
    default_terms: Annotated[tuple[Name, ...], Picks("slot-terms"), CODED] = Field((), title="Default")
    default_timepoints: Annotated[tuple[Timepoint, ...], When("type", "timepoint")] = Field(
        (), title="Default"
    )
    default_concepts: Annotated[Concepts, CONCEPT] = Field((), title="Default")
    default_activities: Annotated[tuple[Name, ...], Refers("activity"), When("type", "activity")] = Field(
        (), title="Default"
    )
    default_indications: Annotated[tuple[Name, ...], Refers("indication"), When("type", "indication")] = (
        Field((), title="Default")
    )

    @property
    def title(self) -> str:
        return self.label or in_words(self.name)

    @property
    def defaults(self) -> tuple[str, ...]:
        """As a designer would give them."""
        values = getattr(self, DEFAULT_FIELDS[self.type]) if self.type in DEFAULT_FIELDS else ()
        return tuple(f"{value:f}" if isinstance(value, Decimal) else str(value) for value in values)

    @model_validator(mode="after")
    def _check_slot(self) -> Self:
        if not re.fullmatch(SLOT_NAME, self.name):
            raise FieldFault("name", "Use up to 40 small letters, digits and underscores, a letter first.")
        if self.type == "coded" and self.choices is None:
            raise FieldFault("choices", "A coded slot needs its terms.")
        if self.minimum is not None and self.maximum is not None and self.minimum > self.maximum:
            raise FieldFault("maximum", "This is below the minimum.")
        if self.type == "intervention" and self.source != "designer":
            raise FieldFault("source", "Only a designer can choose among a study's interventions.")
        if self.source == "study" and not self.attribute:
            raise FieldFault("attribute", "Choose the attribute that fills this slot.")
        require_distinct("allowed_concepts", self.allowed_concepts)
        if field := DEFAULT_FIELDS.get(self.type):
            self._check_defaults(field)
        return self

    def _check_defaults(self, field: str) -> None:
        require_distinct(field, self.defaults)
        if self.source == "fixed" and not self.defaults:
            raise FieldFault(field, "A fixed slot needs its value.")
        if len(self.defaults) > 1 and not self.many:
            raise FieldFault(field, "This slot takes one value.")
        if self.allowed_concepts and not set(self.default_concepts) <= set(self.allowed_concepts):
            raise FieldFault(field, "The default must be among the allowed concepts.")
        try:
            for number in self.defaults if self.type == "number" else ():
                read_number(number, self.minimum, self.maximum)
        except Invalid as refusal:
            raise FieldFault(field, refusal.message) from refusal

    def faults(self, catalogue: Catalogue) -> Iterator[str]:
        if (attribute := catalogue.get(Property, self.attribute)) and not self._can_hold(attribute):
            yield f"The attribute “{attribute.name}” cannot fill a slot of the type {self.type}."
        # A whole CDISC list has no terms until its release is loaded.
        if self.choices and self.choices.allowed(catalogue):
            for value in self.default_terms:
                try:
                    read_term(self.choices, value, catalogue)
                except Invalid as refusal:
                    yield f"The default {refusal.message}"

    def _can_hold(self, attribute: Property) -> bool:
        if self.type in ITEM_TYPES:
            return attribute.item_kind == self.type
        if self.type == "coded":
            return attribute.choices is not None
        return self.type == "text" or attribute.type in ATTRIBUTE_TYPES[self.type]
