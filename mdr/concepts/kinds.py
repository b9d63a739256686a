"""Concept templates, the concepts that narrow them, and collections of concepts."""

import re
from collections.abc import Iterator
from datetime import date
from typing import Annotated, Self

from pydantic import AfterValidator, Field, model_validator

from mdr.concepts.gaps import concept_gaps
from mdr.concepts.items import ConceptItem, ExtraItem, TemplateItem
from mdr.concepts.narrowing import concept_faults
from mdr.content.catalogue import Catalogue
from mdr.content.parts import Content, Line, Name, Part, Picks, Refers, require_distinct
from mdr.terminology.kinds import OtherCode


def _check_prefix(prefix: str) -> str:
    if not re.fullmatch("([A-Z][A-Z0-9])?", prefix):
        raise ValueError("Use two capital letters.")
    return prefix


Prefix = Annotated[str, AfterValidator(_check_prefix)]
CdiscCode = Annotated[Line, Picks("concept-codes")]


class ConceptTemplate(Content):
    kind = "concept-template"
    label = "concept template"
    plural = "concept templates"
    about = "The items that concepts of one sort, such as vital signs, must have and may have."
    shown_by_panel = ("items",)

    cdash_prefix: Prefix = Field("", title="CDASH prefix", description="Stands for “--” in CDASH names.")
    categories: tuple[Line, ...] = Field(
        (), title="CDISC categories", description="A concept of one of these is loaded on this template."
    )
    items: Annotated[tuple[TemplateItem, ...], Picks("canonical-elements")] = ()

    @model_validator(mode="after")
    def _check_items(self) -> Self:
        require_distinct("items", (item.element for item in self.items))
        return self

    def item(self, element: str) -> TemplateItem | None:
        return next((item for item in self.items if item.element == element), None)


class PublishedProperty(Part):
    label: Name
    identifier: Name
    code: Line = Field("", title="CDISC code")
    data_type: Line = ""
    examples: tuple[Line, ...] = ()


class Publication(Part):
    """What a concept's items were made from. They are made again when its specializations change."""

    published: date | None = None
    is_retired: bool = Field(False, title="Retired by CDISC")
    result_scales: tuple[Line, ...] = ()
    properties: tuple[PublishedProperty, ...] = ()


class Concept(Content):
    kind = "concept"
    label = "biomedical concept"
    plural = "biomedical concepts"
    about = "One recording, such as systolic pressure, apart from any form or dataset."
    shown_by_panel = ("items", "extra_items")

    template: Annotated[Name, Refers("concept-template")]
    code: CdiscCode = Field("", title="CDISC code")
    other_codes: tuple[OtherCode, ...] = ()
    synonyms: tuple[Line, ...] = ()
    categories: tuple[Line, ...] = ()
    parent: Annotated[str, Refers("concept", acyclic=True)] = Field("", description="A broader concept.")
    cdash_prefix: Prefix = Field("", title="CDASH prefix", description="If not the template's.")
    items: Annotated[tuple[ConceptItem, ...], Picks("template-items", follows="template")] = ()
    extra_items: tuple[ExtraItem, ...] = Field((), description="What the template has no place for.")
    publication: Publication | None = Field(
        None, title="As CDISC published it", description="Filled when CDISC's files are loaded."
    )

    @model_validator(mode="after")
    def _check_items(self) -> Self:
        require_distinct("items", (item.element for item in self.items))
        require_distinct("extra_items", (name for item in self.extra_items for name in item.names))
        return self

    def item(self, element: str) -> ConceptItem | None:
        return next((item for item in self.items if item.element == element), None)

    def faults(self, catalogue: Catalogue) -> Iterator[str]:
        if template := catalogue.get(ConceptTemplate, self.template):
            yield from concept_faults(self, template, catalogue)
            if not self.publication:
                yield from concept_gaps(self, template, catalogue)

    def warnings(self, catalogue: Catalogue) -> list[str]:
        """CDISC's concepts must load whole, so what would refuse one of our own is only shown."""
        template = catalogue.get(ConceptTemplate, self.template)
        return list(concept_gaps(self, template, catalogue)) if template and self.publication else []

    @property
    def remark(self) -> str:
        if not self.publication:
            return ""
        return "Retired by CDISC" if self.publication.is_retired else "Published by CDISC"

    def search_words(self) -> Iterator[str]:
        yield from (self.code, *self.synonyms, *self.categories, *(other.code for other in self.other_codes))


class ConceptCollection(Content):
    kind = "concept-collection"
    label = "concept collection"
    plural = "concept collections"
    about = "Concepts that are recorded together, in order: blood pressure, a panel, a questionnaire."

    code: CdiscCode = Field("", title="CDISC code")
    concepts: Annotated[tuple[str, ...], Refers("concept")] = Field(min_length=1)
    shared_elements: Annotated[tuple[str, ...], Refers("canonical-element")] = Field(
        (), title="Asked once", description="One answer serves all its concepts that have the item."
    )

    @model_validator(mode="after")
    def _check_members(self) -> Self:
        require_distinct("concepts", self.concepts)
        require_distinct("shared_elements", self.shared_elements)
        return self

    def faults(self, catalogue: Catalogue) -> Iterator[str]:
        members = [concept for each in self.concepts if (concept := catalogue.get(Concept, each))]
        for element in self.shared_elements:
            types = {item.type for concept in members if (item := concept.item(element))}
            if not types:
                yield f"None of its concepts has the item “{element}”."
            elif len(types) > 1:
                yield f"“{element}” cannot be asked once, as its concepts give it different types."

    def search_words(self) -> Iterator[str]:
        yield self.code
