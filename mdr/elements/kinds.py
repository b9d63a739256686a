"""The registry of ISO/IEC 11179: a data element is a concept together with a domain of values."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from mdr.content.parts import Content, FieldFault, Line, Name, Refers, When
from mdr.terminology.kinds import Choices, OtherCode

NUMBER, DATE = When("type", "number"), When("type", "date")


class DataElementConcept(Content):
    kind = "data-element-concept"
    label = "data element concept"
    plural = "data element concepts"
    about = "What a datum means, apart from how it is written: a property of some class of things."

    object_class: Name = Field(description="The thing that is described, such as Patient.")
    characteristic: Name = Field(title="Property", description="What is said of it, such as Body weight.")
    codes: tuple[OtherCode, ...] = ()

    def search_words(self) -> Iterator[str]:
        yield from (self.object_class, self.characteristic, *(other.code for other in self.codes))


class ValueDomain(Content):
    kind = "value-domain"
    label = "value domain"
    plural = "value domains"
    about = "How a datum is written: its type, its unit and the values that it may take."

    type: Literal["boolean", "date", "number", "text", "coded"]
    unit: Annotated[Line, NUMBER] = ""
    minimum: Annotated[Decimal | None, NUMBER] = None
    maximum: Annotated[Decimal | None, NUMBER] = None
    decimals: Annotated[int | None, NUMBER] = Field(None, ge=0, le=12, title="Decimal places")
    earliest: Annotated[date | None, DATE] = None
    latest: Annotated[date | None, DATE] = None
    may_be_partial: Annotated[bool, DATE] = Field(False, description="A year, or a year and month, will do.")
    max_length: Annotated[int | None, When("type", "text")] = Field(None, ge=1, title="Most characters")
    choices: Annotated[Choices | None, When("type", "coded")] = None

    @model_validator(mode="after")
    def _check_domain(self) -> Self:
        if self.minimum is not None and self.maximum is not None and self.minimum > self.maximum:
            raise FieldFault("maximum", "This is below the minimum.")
        if self.earliest and self.latest and self.earliest > self.latest:
            raise FieldFault("latest", "This is before the earliest date.")
        if self.type == "coded" and self.choices is None:
            raise FieldFault("choices", "A coded domain needs its terms.")
        return self


class DataElement(Content):
    kind = "data-element"
    label = "data element"
    plural = "data elements"
    about = "One thing that a form can ask: a data element concept with a value domain."
    shown_by_panel = ("concept", "value_domain")

    concept: Annotated[Name, Refers("data-element-concept")] = Field(title="Data element concept")
    value_domain: Annotated[Name, Refers("value-domain")]
    question: Line = Field("", description="As a form asks it.")
    cdash_name: Line = Field("", title="CDASH name")
    is_identifying: bool = Field(False, title="Identifies a patient")

    def search_words(self) -> Iterator[str]:
        yield from (self.question, self.cdash_name)
