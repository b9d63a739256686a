"""SDTM's classes and domains. They point to the canonical model and to concepts, and never the other way."""

from collections.abc import Iterator
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from mdr.concepts.canonical import Address, CanonicalElement
from mdr.concepts.items import Element, VariableName, is_short_name
from mdr.content.catalogue import Catalogue
from mdr.content.parts import Content, FieldFault, Line, Name, Part, Picks, Refers, require_distinct


class Tie(Part):
    """A canonical path from which a variable takes its value."""

    element: Element
    leaf: Annotated[Name, Picks("element-leaves")]
    written_as: Line = Field("", description="Written instead of Yes, or of a null flavour.")

    @property
    def caption(self) -> str:
        return f"{self.element}.{self.leaf}"

    @property
    def address(self) -> Address:
        return Address(self.element, self.leaf)

    def faults(self, catalogue: Catalogue) -> Iterator[str]:
        element = catalogue.get(CanonicalElement, self.element)
        if element and self.leaf not in element.leaves():
            yield f"The element “{element.name}” has no leaf {self.leaf}."


class Variable(Part):
    name: VariableName = Field(min_length=1, description="In a class, “--” stands for the domain's code.")
    label: Line = ""
    type: Literal["text", "number"] = "text"
    role: Line = ""
    core: Literal["required", "expected", "permissible"] = "permissible"
    cdisc_lists: Annotated[tuple[Line, ...], Picks("cdisc-lists")] = Field((), title="CDISC lists")
    format: Line = Field("", description="Such as ISO 8601, or a dictionary.")
    values: tuple[Line, ...] = Field((), description="Where the guide allows only these.")
    ties: Annotated[tuple[Tie, ...], Picks("canonical-paths")] = Field(
        (), title="Canonical paths", description="A variable with none is derived, or takes its class's."
    )

    def search_words(self) -> Iterator[str]:
        yield self.name


def _check_variables(variables: tuple[Variable, ...]) -> None:
    require_distinct("variables", (variable.name for variable in variables))
    require_distinct("variables", (tie.caption for variable in variables for tie in variable.ties))


class SdtmClass(Content):
    kind = "sdtm-class"
    label = "SDTM class"
    plural = "SDTM classes"
    about = "The variables that the domains of a class share, each tied to its canonical paths."
    shown_by_panel = ("variables",)

    parent: Annotated[str, Refers("sdtm-class", acyclic=True)] = Field(
        "", description="It has that one's variables too."
    )
    template: Annotated[str, Refers("concept-template")] = Field(
        "", title="Usual template", description="For loaded concepts whose domain has no template."
    )
    variables: tuple[Variable, ...] = ()

    @model_validator(mode="after")
    def _check_class(self) -> Self:
        _check_variables(self.variables)
        return self


class SdtmDomain(Content):
    kind = "sdtm-domain"
    label = "SDTM domain"
    plural = "SDTM domains"
    about = "One dataset: its variables, and the concepts whose records go to it."
    shown_by_panel = ("variables",)

    code: Name = Field(description="The dataset's name, such as VS.")
    sdtm_class: Annotated[str, Refers("sdtm-class")] = Field("", title="Class")
    standard: Line = Field("", description="The guide that gives its variables.")
    structure: Line = Field("", description="What one record stands for.")
    key_variables: Annotated[tuple[Line, ...], Picks("domain-variables")] = ()
    templates: Annotated[tuple[str, ...], Refers("concept-template")] = Field(
        (), description="Their concepts go here, unless a domain names them."
    )
    concepts: Annotated[tuple[str, ...], Refers("concept")] = ()
    serves_all: bool = Field(
        False, title="Serves every domain", description="Like CO, it takes its paths from others' records."
    )
    variables: tuple[Variable, ...] = ()

    @model_validator(mode="after")
    def _check_domain(self) -> Self:
        if not is_short_name(self.code):
            raise FieldFault("code", "Use up to 8 capital letters and digits.")
        _check_variables(self.variables)
        names = {variable.name for variable in self.variables}
        if any(name.startswith("--") for name in names):
            raise FieldFault("variables", "A domain's variables have whole names, with no “--”.")
        for key in self.key_variables:
            if key not in names:
                raise FieldFault("key_variables", f"{key} is not among its variables.")
        return self

    def faults(self, catalogue: Catalogue) -> Iterator[str]:
        others = list(catalogue.all(SdtmDomain).values())
        if self in others:
            others.remove(self)
        for other in others:
            if other.code == self.code:
                yield f"The domain “{other.name}” has the code {self.code} too."
            both = {*self.templates} & {*other.templates} | {*self.concepts} & {*other.concepts}
            yield from (f"“{identifier}” already goes to {other.code}." for identifier in sorted(both))

    def search_words(self) -> Iterator[str]:
        yield self.code


def lineage(identifier: str, catalogue: Catalogue) -> list[SdtmClass]:
    """The class, its parent, and so on."""
    found: dict[str, SdtmClass] = {}
    while identifier not in found and (sdtm_class := catalogue.get(SdtmClass, identifier)):
        found[identifier], identifier = sdtm_class, sdtm_class.parent
    return list(found.values())


def variables_of(domain: SdtmDomain, catalogue: Catalogue) -> dict[str, Variable]:
    """Those that it lists, completed from its class, and then the class's others: SDTM lets it add any."""
    variables = {variable.name: variable for variable in domain.variables}
    for sdtm_class in lineage(domain.sdtm_class, catalogue):
        for general in sdtm_class.variables:
            name = general.name.replace("--", domain.code[:2])
            own = variables.get(name) or general
            blanks = {f: getattr(general, f) for f in ("label", "role", "ties") if not getattr(own, f)}
            variables[name] = own.model_copy(update={"name": name, **blanks})
    return variables
