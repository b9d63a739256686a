"""The canonical model of a recording. Its parts and types are fixed here, and curators name its elements."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from mdr.content.catalogue import Catalogue
from mdr.content.parts import Content, FieldFault, Name, Part, Picks, Refers, require_distinct

PartName = Literal["identifier", "result", "qualifier", "timing", "comment", "category"]
PARTS: dict[PartName, str] = {
    "identifier": "What was measured, asked, given or seen.",
    "result": "What was found, or why nothing was.",
    "qualifier": "How, where, by whom and under what conditions.",
    "timing": "When, and for how long.",
    "comment": "Free words about the recording.",
    "category": "The groups to which it belongs.",
}

DataType = Literal[
    "quantity", "number", "range", "coding", "text", "boolean", "date", "date-time", "duration"
]
NULL_FLAVOUR = "null-flavour"
# The first leaf of a type is its main one. None has more than two.
LEAVES: dict[str, dict[str, str]] = {
    "quantity": {"value": "A decimal number", "unit": "Its unit"},
    "number": {"value": "A decimal number with no unit"},
    "range": {"low": "The lower limit", "high": "The upper limit"},
    "coding": {"code": "A term's value, or a dictionary's code", "display": "Its words"},
    "text": {"value": "Free text"},
    "boolean": {"value": "Yes or no"},
    "date": {"value": "A date"},
    "date-time": {"date": "A date", "time": "The time of day"},
    "duration": {"value": "A length of time, as in ISO 8601"},
    NULL_FLAVOUR: {"code": "That the result is missing, and in what way", "reason": "Why"},
}
# After HL7's NullFlavor.
NULL_FLAVOURS = {
    "NI": "No information",
    "NA": "Not applicable",
    "UNK": "Unknown",
    "ASKU": "Asked, but unknown",
    "NASK": "Not asked, or not done",
    "NAV": "Not available yet",
}


@dataclass(frozen=True)
class Address:
    """One leaf of the model. `leaf` has its type too, as in quantity.value."""

    element: str
    leaf: str


class PropertyCode(Part):
    code: Annotated[Name, Picks("cdisc-properties")] = Field(title="CDISC code")
    stands_for: Literal["value", "unit", "null-flavour"] = "value"


class CanonicalElement(Content):
    kind = "canonical-element"
    label = "canonical element"
    plural = "canonical elements"
    about = "A named place in any recording, such as its result, the body's position or its start."

    part: PartName = Field(description="The element's paths begin with this, and then its identifier.")
    types: tuple[DataType, ...] = Field(min_length=1)
    has_null_flavour: bool = Field(False, description="For a result: it may be missing, with a reason.")
    needs_terms: bool = Field(
        False,
        title="Tells concepts apart",
        description="A concept chooses its term, unless assigned.",
    )
    takes_short_names: bool = Field(
        False, title="Terms are short names", description="Up to 8 capital letters, digits and underscores."
    )
    longest_term: int | None = Field(None, ge=1, description="In characters.")
    same_codes_as: Annotated[str, Refers("canonical-element", acyclic=True)] = Field(
        "", title="Same CDISC codes as", description="In a concept, the terms of both mean the same."
    )
    properties: tuple[PropertyCode, ...] = Field(
        (), title="CDISC properties", description="Those that become this element when concepts are loaded."
    )

    @model_validator(mode="after")
    def _check_element(self) -> Self:
        require_distinct("types", self.types)
        if self.has_null_flavour and self.part != "result":
            raise FieldFault("has_null_flavour", "Only a result has a null flavour.")
        return self

    def stem(self, identifier: str) -> str:
        """What its paths begin with. The element that is named after its part stands for the part itself."""
        return identifier if identifier == self.part else f"{self.part}.{identifier}"

    def leaves(self) -> list[str]:
        types = [*self.types, NULL_FLAVOUR] if self.has_null_flavour else self.types
        return [leaf for type_ in types for leaf in leaves_of_type(type_)]

    def search_words(self) -> Iterator[str]:
        yield from (self.part, *(each.code for each in self.properties))


def leaves_of_type(type_: str) -> list[str]:
    return [f"{type_}.{leaf}" for leaf in LEAVES[type_]]


def path_of(address: Address, catalogue: Catalogue) -> str:
    """Such as qualifier.position.coding.code. No two leaves share one."""
    element = catalogue.get(CanonicalElement, address.element)
    return f"{element.stem(address.element) if element else address.element}.{address.leaf}"


def elements_in_order(catalogue: Catalogue) -> dict[str, CanonicalElement]:
    parts = list(PARTS)
    found = catalogue.all(CanonicalElement).items()
    return dict(sorted(found, key=lambda pair: (parts.index(pair[1].part), pair[1].stem(pair[0]))))
