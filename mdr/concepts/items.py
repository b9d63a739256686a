"""The items of a template and of a concept."""

import re
from collections.abc import Iterator
from decimal import Decimal
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from mdr.concepts.canonical import CanonicalElement, DataType
from mdr.content.catalogue import Catalogue
from mdr.content.parts import FieldFault, Line, Name, Part, Picks, Refers, When, require_distinct
from mdr.terminology.kinds import Choices

Source = Literal["collected", "fixed", "assigned", "derived"]
SOURCES = "A form asks only what is collected. What is assigned comes later, as from a dictionary."
SECOND_LEAF = "For the unit, the time, the upper limit or a code's words."
CODING, QUANTITY, NUMERIC = (
    When("type", "coding"),
    When("type", "quantity"),
    When("type", "quantity", "number"),
)
TWO_VALUES = ("quantity", "range", "date-time")


def is_short_name(name: str) -> bool:
    """Whether a dataset or a variable can be called so."""
    return bool(re.fullmatch(r"[A-Z][A-Z0-9_]{0,7}", name))


def _check_name(name: str) -> str:
    if name and not is_short_name(re.sub("^--(?=.)", "XX", name)):
        raise ValueError("Use up to 8 capital letters, digits and underscores. “--” stands for a prefix.")
    return name


VariableName = Annotated[str, AfterValidator(_check_name)]
Element = Annotated[Name, Refers("canonical-element")]


class TemplateItem(Part):
    element: Element
    types: tuple[DataType, ...] = Field(min_length=1, title="Allowed types")
    mandatory: bool = Field(False, description="Every concept of the template has this item.")
    label: Line = Field("", description="If not the element's name.")
    question: Line = ""
    source: Source = Field("collected", description=SOURCES)
    is_identifying: bool = Field(False, title="Identifies a patient", description="In every concept.")
    cdash_name: VariableName = Field("", title="CDASH name", description="Such as --ORRES.")
    second_cdash_name: VariableName = Field("", title="Second CDASH name", description=SECOND_LEAF)
    choices: Choices | None = Field(None, title="Terms", description="A concept takes these, or fewer.")
    longest_term: int | None = Field(None, ge=1, description="In characters, if not the element's.")

    @model_validator(mode="after")
    def _check_item(self) -> Self:
        require_distinct("types", self.types)
        if self.choices and "coding" not in self.types:
            raise FieldFault("choices", "Only a coding has terms.")
        return self

    def second_name_of(self, type_: DataType) -> str:
        """It belongs to one type: the first that has two values, or else the only one."""
        owner = next((each for each in self.types if each in TWO_VALUES), self.types[0])
        return self.second_cdash_name if type_ == owner else ""

    def faults(self, catalogue: Catalogue) -> Iterator[str]:
        if element := catalogue.get(CanonicalElement, self.element):
            for type_ in self.types:
                if type_ not in element.types:
                    yield f"The element “{element.name}” cannot be of the type {type_}."


class Conversion(Part):
    """Standard value = (value * multiplier + offset) / divisor, so that 5/9 needs no rounded factor."""

    unit: Annotated[Name, Picks("item-units")]
    multiplier: Decimal = Field(Decimal(1), gt=0, max_digits=20)
    offset: Decimal = Field(Decimal(0), max_digits=20, description="Added after multiplying.")
    divisor: Decimal = Field(Decimal(1), gt=0, max_digits=20, description="Divides the sum.")


class Score(Part):
    value: Annotated[Name, Picks("item-terms")] = Field(title="Term")
    score: Decimal


class Datum(Part):
    """How one value of a concept is asked for and written."""

    type: DataType
    label: Line = ""
    question: Line = Field("", description="As a form asks it.")
    source: Source | None = Field(None, description=f"If not the template's. {SOURCES}")
    required: bool = Field(False, description="A record needs its value, or the reason why there is none.")
    is_identifying: bool = Field(False, title="Identifies a patient")
    choices: Annotated[Choices | None, CODING] = Field(None, title="Terms")
    many: Annotated[bool, CODING] = Field(False, title="Takes several terms")
    scores: Annotated[tuple[Score, ...], CODING] = Field((), description="The number for each answer.")
    units: Annotated[Choices | None, QUANTITY] = None
    standard_unit: Annotated[Line, QUANTITY, Picks("item-units")] = ""
    conversions: Annotated[tuple[Conversion, ...], QUANTITY] = Field(
        (), description="From each other unit: (value × multiplier + offset) ÷ divisor."
    )
    minimum: Annotated[Decimal | None, NUMERIC] = Field(
        None, title="Lowest plausible value", description="In the standard unit."
    )
    maximum: Annotated[Decimal | None, NUMERIC] = Field(None, title="Highest plausible value")
    decimals: Annotated[int | None, NUMERIC] = Field(None, ge=0, le=12, title="Decimal places")
    may_be_partial: Annotated[bool, When("type", "date", "date-time")] = Field(
        False, description="A year, or a year and month, will do."
    )

    @model_validator(mode="after")
    def _check_datum(self) -> Self:
        require_distinct("conversions", (each.unit for each in self.conversions))
        require_distinct("scores", (each.value for each in self.scores))
        if self.minimum is not None and self.maximum is not None and self.minimum > self.maximum:
            raise FieldFault("maximum", "This is below the lowest value.")
        bounded = self.minimum is not None or self.maximum is not None
        if self.type == "quantity" and (bounded or self.conversions) and not self.standard_unit:
            raise FieldFault("standard_unit", "Limits and conversions need a standard unit.")
        if self.standard_unit and not self.units:
            raise FieldFault("units", "Give the units, with the standard one among them.")
        if any(each.unit == self.standard_unit for each in self.conversions):
            raise FieldFault("conversions", "The standard unit needs no conversion.")
        return self

    def to_standard(self, value: Decimal, unit: str) -> Decimal | None:
        """The value in the standard unit, not rounded. None if there is no way from this unit."""
        if unit and unit == self.standard_unit:
            return value
        way = next((each for each in self.conversions if each.unit == unit), None)
        return (value * way.multiplier + way.offset) / way.divisor if way else None

    def unit_faults(self, catalogue: Catalogue) -> Iterator[str]:
        if not (self.units and self.standard_unit):
            return
        if not (self.units.terms or self.units.code_list):
            yield "With a standard unit, choose which of CDISC's units are allowed."
            return
        allowed = [term.value for term in self.units.allowed(catalogue)]
        convertible = [self.standard_unit, *(each.unit for each in self.conversions)]
        yield from (f"“{unit}” is not among its units." for unit in convertible if unit not in allowed)
        for unit in allowed:
            if unit not in convertible:
                yield f"There is no conversion from “{unit}” to “{self.standard_unit}”."

    def search_words(self) -> Iterator[str]:
        if self.source == "fixed" and self.choices:
            yield from (term.value for term in self.choices.terms)


# These two are classes of their own only so that their fields come first.
class _OnElement(Part):
    element: Element


class _Named(Part):
    name: Annotated[Name, AfterValidator(_check_name)] = Field(
        title="Short name",
        description="Its CDASH name, as a rule. Up to 8 capital letters, digits and underscores.",
    )


class ConceptItem(Datum, _OnElement):
    """Its label, question, source, terms and CDASH names are the template's, where it gives none."""

    cdash_name: VariableName = Field("", title="CDASH name", description="If not the template's.")
    second_cdash_name: VariableName = Field("", title="Second CDASH name", description=SECOND_LEAF)

    @property
    def cdash_names(self) -> tuple[str, str]:
        return self.cdash_name, self.second_cdash_name


class ExtraItem(Datum, _Named):
    """A planned item that has no place in the canonical model."""

    label: Name
    has_no_cdash_name: bool = Field(
        False, title="Has no CDASH name", description="Its short name then serves only its path and SDTM."
    )
    second_name: VariableName = Field(
        "", title="Second CDASH name", description="For the unit, the time or the upper limit."
    )

    @model_validator(mode="after")
    def _check_names(self) -> Self:
        if self.type in TWO_VALUES and not self.second_name:
            raise FieldFault("second_name", f"A {self.type} has two values, and needs a name for each.")
        return self

    @property
    def names(self) -> tuple[str, str]:
        return self.name, self.second_name

    @property
    def cdash_names(self) -> tuple[str, str]:
        return "" if self.has_no_cdash_name else self.name, self.second_name
