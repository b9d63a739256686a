"""An organisation's own code lists, and the way that other items bind terms."""

from collections.abc import Iterator
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from mdr.content.catalogue import Catalogue
from mdr.content.parts import Content, FieldFault, Line, Name, Part, Picks, Prose, Refers, require_distinct


class OtherCode(Part):
    """What another coding system calls the same thing."""

    code: Name
    system: Literal["ICD-9", "ICD-10", "SNOMED CT", "LOINC", "UCUM", "NCIt"]


class Term(Part):
    value: Name = Field(description="As it is stored and submitted.")
    label: Line = Field("", description="As people read it, if not as the value.")
    code: Line = Field("", title="CDISC code")
    synonyms: tuple[Line, ...] = ()
    definition: Prose = ""
    other_codes: tuple[OtherCode, ...] = ()
    parents: tuple[Line, ...] = Field(
        (), title="Offered under", description="Where the list depends on another: the values of that one."
    )

    def __str__(self) -> str:
        return self.label or self.value

    @property
    def identity(self) -> str:
        return self.code or self.value

    def search_words(self) -> Iterator[str]:
        yield from (self.value, self.label, self.code, *self.synonyms)
        yield from (other.code for other in self.other_codes)


class CodeList(Content):
    """It holds its terms itself, so that it means the same whichever releases are loaded."""

    kind = "code-list"
    label = "code list"
    plural = "code lists"
    about = "Your own lists of terms, and your subsets and extensions of CDISC's."
    shown_by_panel = ("cdisc_list", "follows_whole_list")

    cdisc_list: Annotated[Line, Picks("cdisc-lists")] = Field(
        "", title="CDISC list", description="The list of which this is a subset or an extension."
    )
    follows_whole_list: bool = Field(
        False, title="Takes every CDISC term", description="Terms that a release adds are then proposed."
    )
    terms: Annotated[tuple[Term, ...], Picks("terms")] = Field(min_length=1)

    @model_validator(mode="after")
    def _check_terms(self) -> Self:
        require_distinct("terms", (term.value for term in self.terms))
        require_distinct("terms", (term.code for term in self.terms))
        if self.follows_whole_list and not self.cdisc_list:
            raise FieldFault("follows_whole_list", "Choose the CDISC list first.")
        return self

    @property
    def relation(self) -> str:
        """A term with no CDISC code extends CDISC's list."""
        if not self.cdisc_list:
            return "own"
        return "subset" if all(term.code for term in self.terms) else "extension"

    def search_words(self) -> Iterator[str]:
        yield self.cdisc_list


class Choices(Part):
    """The terms that something may take: all or some of one of our lists or CDISC's, or a few of its own."""

    code_list: Annotated[str, Refers("code-list")] = ""
    cdisc_list: Annotated[Line, Picks("cdisc-lists")] = Field("", title="CDISC list")
    terms: Annotated[tuple[Term, ...], Picks("terms")] = Field(
        (), description="With a list, only these of its terms are allowed. Leave this empty to allow all."
    )

    @model_validator(mode="after")
    def _check_source(self) -> Self:
        if self.code_list and self.cdisc_list:
            raise FieldFault("cdisc_list", "Choose one of your lists or one of CDISC's, and not both.")
        if not (self.code_list or self.cdisc_list or self.terms):
            raise FieldFault("code_list", "Choose a list, or give some terms.")
        require_distinct("terms", (term.value for term in self.terms))
        return self

    @property
    def caption(self) -> str:
        return self.code_list or self.cdisc_list or ", ".join(term.value for term in self.terms)

    def faults(self, catalogue: Catalogue) -> Iterator[str]:
        if listed := catalogue.get(CodeList, self.code_list):
            values = {term.value for term in listed.terms}
            for term in self.terms:
                if term.value not in values:
                    yield f"“{term.value}” is not in the code list “{listed.name}”."

    def allowed(self, catalogue: Catalogue) -> tuple[Term, ...]:
        """A whole CDISC list is read from the catalogue's release, and is empty where that has none."""
        if listed := catalogue.get(CodeList, self.code_list):
            by_value = {term.value: term for term in listed.terms}
            return tuple(by_value.get(term.value, term) for term in self.terms) or listed.terms
        if self.terms or not catalogue.releases:
            return self.terms
        # Imported here, because it reads the database and builds on this module.
        from mdr.terminology.lookup import standard_list

        standard = standard_list(catalogue.releases, self.cdisc_list)
        return standard.terms if standard else ()
