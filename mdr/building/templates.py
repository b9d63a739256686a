"""Objective and endpoint templates: a sentence with typed slots."""

from collections.abc import Iterator
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from mdr.building.scope import Scope, StudyKind
from mdr.building.sentences import read_sentence
from mdr.building.slots import Concepts, TemplateSlot
from mdr.building.timepoints import Timepoint
from mdr.content.catalogue import Catalogue
from mdr.content.parts import Content, FieldFault, Name, Prose, Refers, require_distinct

Level = Literal["primary", "secondary", "exploratory"]
Measure = Literal["continuous-change", "continuous-value", "proportion", "time-to-event", "count"]


class Template(Content):
    shown_by_panel = ("sentence", "slots")

    sentence: Prose = Field(
        min_length=1,
        description="Put each slot's name in braces: Change in {measure} at {timepoints}. "
        "For a word that agrees with a slot in number, write {measure|is|are}.",
    )
    slots: tuple[TemplateSlot, ...] = Field((), max_length=30)

    @model_validator(mode="after")
    def _check_sentence(self) -> Self:
        names = [slot.name for slot in self.slots]
        require_distinct("slots", names)
        try:
            tokens = read_sentence(self.sentence)
        except ValueError as error:
            raise FieldFault("sentence", str(error)) from error
        for token in tokens:
            if token.slot and token.slot not in names:
                raise FieldFault("sentence", f"There is no slot “{token.slot}”. Add it, or mend its name.")
        shown = {token.slot for token in tokens if not token.forms}
        for name in names:
            if name not in shown:
                raise FieldFault("slots", f"The sentence lacks {{{name}}}. Put it in, or remove the slot.")
        return self

    def search_words(self) -> Iterator[str]:
        yield self.sentence


class ObjectiveTemplate(Scope, Template):
    kind = "objective-template"
    label = "objective template"
    plural = "objective templates"
    about = "What a study sets out to learn, as a sentence with slots. It leads to endpoint templates."

    purpose: Literal["efficacy", "safety", "pharmacokinetics", "pharmacodynamics", "other"] = "efficacy"
    levels: tuple[Level, ...] = Field((), description="Those that it suits. Leave this empty for all.")


class EndpointTemplate(Template):
    kind = "endpoint-template"
    label = "endpoint template"
    plural = "endpoint templates"
    about = "How an objective is measured, as a sentence with slots. It leads to concepts and activities."

    measure: Measure = Field(title="Sort of measure", description="This decides how it is analysed.")
    objectives: tuple[Annotated[Name, Refers(ObjectiveTemplate.kind)], ...] = Field(
        min_length=1, title="Objective templates", description="Those that it serves."
    )
    concepts: Concepts = Field((), description="What it always needs, besides those chosen in its slots.")
    activities: tuple[Annotated[Name, Refers("activity")], ...] = Field(
        (), description="What it always needs. Others are found from its concepts."
    )
    timepoints: tuple[Timepoint, ...] = Field(
        (), description="Those that it needs and the sentence does not name. A change always needs Baseline."
    )

    @model_validator(mode="after")
    def _check_links(self) -> Self:
        for field in ("objectives", "concepts", "activities", "timepoints"):
            require_distinct(field, map(str, getattr(self, field)))
        return self


def objectives_for(
    catalogue: Catalogue, study: StudyKind, level: Level | None = None
) -> dict[str, ObjectiveTemplate]:
    """Those that fit the study, the ones most particular to it first."""
    fitting = [
        (identifier, template)
        for identifier, template in catalogue.all(ObjectiveTemplate).items()
        if template.fits(study) and (level is None or not template.levels or level in template.levels)
    ]
    return dict(sorted(fitting, key=lambda item: (-item[1].narrowness, item[1].name)))


def endpoints_for(catalogue: Catalogue, *objectives: str) -> dict[str, EndpointTemplate]:
    """Those that serve any of these objective templates, by name."""
    endpoints = sorted(catalogue.all(EndpointTemplate).items(), key=lambda item: item[1].name)
    return {name: template for name, template in endpoints if set(template.objectives) & set(objectives)}


def endpoints_in_turn(catalogue: Catalogue, *objectives: str) -> dict[str, EndpointTemplate]:
    """The same, but with those of the first objective template first."""
    return {name: each for one in objectives for name, each in endpoints_for(catalogue, one).items()}
