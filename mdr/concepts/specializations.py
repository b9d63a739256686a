"""CDISC's specializations: how one use of a concept looks in a dataset, or on a form."""

from collections.abc import Iterator
from datetime import date
from typing import Annotated, Self

from pydantic import Field, model_validator

from mdr.content.parts import Content, Line, Name, Part, Picks, Prose, Refers, require_distinct
from mdr.terminology.kinds import Choices


class SpecializedValue(Part):
    name: Name
    concept_property: Line = Field("", title="Property", description="Which of the concept's it holds.")
    mandatory: bool = False
    data_type: Line = ""
    length: int | None = Field(None, ge=0)
    significant_digits: int | None = Field(None, ge=0)
    choices: Choices | None = Field(None, title="Terms")
    list_name: Line = Field("", title="Name of the CDISC list")
    fixed_value: Line = ""
    fixed_code: Line = Field("", title="CDISC code of the fixed value")

    def search_words(self) -> Iterator[str]:
        yield self.name


class SpecializedVariable(SpecializedValue):
    role: Line = ""
    needs_value: bool = False
    is_non_standard: bool = Field(False, title="Non-standard")
    subset_name: Line = Field("", title="Name of the subset")
    format: Line = ""
    origin_type: Line = ""
    origin_source: Line = ""
    comparator: Line = Field("", description="How it selects this specialization's records.")
    has_value_level_metadata: bool = Field(False, title="Has value-level metadata")
    subject: Line = Field("", title="Relation: subject")
    linking_phrase: Line = Field("", title="Relation: phrase")
    predicate: Line = Field("", title="Relation: predicate")
    object: Line = Field("", title="Relation: object")


class SpecializedField(SpecializedValue):
    cdash_name: Line = Field("", title="CDASH name")
    order: int | None = None
    question: Line = ""
    prompt: Line = ""
    instructions: Prose = ""
    selection: Line = Field("", description="Whether one term is chosen, or several.")
    is_hidden: bool = Field(False, title="Hidden")
    is_derived: bool = Field(False, title="Derived")
    derivation: Prose = ""
    sdtm_variables: tuple[Line, ...] = Field((), title="SDTM variables")
    annotation: Line = Field("", title="SDTM annotation")
    mapping: Prose = Field("", title="SDTM mapping")


class Specialization(Content):
    concept: Annotated[Name, Refers("concept")]
    domain: Name
    published: date | None = None
    first_version: Line = Field("", title="From version")
    last_version: Line = Field("", title="To version")

    def search_words(self) -> Iterator[str]:
        yield from (self.concept, self.domain)


class SdtmSpecialization(Specialization):
    kind = "sdtm-specialization"
    label = "SDTM specialization"
    plural = "SDTM specializations"
    about = "The variables and values of one use of a concept in an SDTM dataset."
    shown_by_panel = ("variables",)

    source_variable: Line = Field("", description="The variable that tells its records from others.")
    variables: tuple[SpecializedVariable, ...] = Field(min_length=1)

    @model_validator(mode="after")
    def _check_variables(self) -> Self:
        require_distinct("variables", (variable.name for variable in self.variables))
        return self


class CrfSpecialization(Specialization):
    kind = "crf-specialization"
    label = "CRF specialization"
    plural = "CRF specializations"
    about = "The questions of one use of a concept on a case report form."
    shown_by_panel = ("questions",)

    # Not a reference, because CDISC's two files can be loaded in either order.
    sdtm_specialization: Annotated[Line, Picks("sdtm-specializations")] = Field(
        "", title="SDTM specialization"
    )
    standard: Line = ""
    layout: Line = Field("", description="Normalized or denormalized.")
    scenario: Line = ""
    categories: tuple[Line, ...] = ()
    questions: tuple[SpecializedField, ...] = Field(min_length=1)

    @model_validator(mode="after")
    def _check_questions(self) -> Self:
        require_distinct("questions", (question.name for question in self.questions))
        return self
