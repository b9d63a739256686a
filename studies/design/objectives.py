"""What the study asks, and how the answer is measured."""

import re
from collections.abc import Iterator
from typing import Literal

from mdr.content.parts import Key
from studies.design.sources import Sourced
from studies.design.text import words_of
from studies.design.tree import Section, register_section
from studies.store.nodes import Node, Ref, Refs, Value

Level = Literal["primary", "secondary", "exploratory", "other"]
LEVELS: tuple[Level, ...] = ("primary", "secondary", "exploratory")
Measure = Literal["", "continuous-change", "continuous-value", "proportion", "time-to-event", "count"]
MEASURES = {
    "continuous-change": "Change from baseline",
    "continuous-value": "Value at a timepoint",
    "proportion": "Proportion",
    "time-to-event": "Time to event",
    "count": "Count",
}
# Those of ICH E9(R1).
STRATEGIES = {
    "treatment-policy": "Treatment policy",
    "hypothetical": "Hypothetical",
    "composite-variable": "Composite variable",
    "while-on-treatment": "While on treatment",
    "principal-stratum": "Principal stratum",
}
STRATEGY = re.compile(
    rf"\s*({'|'.join(key.replace('-', '[ -]') for key in STRATEGIES)}|composite)(?: strategy)?"
    r"(?:\s*[:.–—]\s*|\s+-\s+|\s*\Z)",
    re.IGNORECASE | re.ASCII,
)


class SlotValue(Value):
    """What a designer chose for one slot of a template."""

    slot: str
    values: tuple[str, ...] = ()
    # Where the values are library items: their kind.
    item_kind: str = ""
    interventions: Refs = ()

    def own_citations(self) -> Iterator[Key]:
        return (Key(self.item_kind, value) for value in self.values if self.item_kind)


class Statement(Sourced):
    """With a source, its text is the sentence that this template gave for its slots."""

    text: str = ""
    name: str = ""
    level: Level = "other"
    slots: tuple[SlotValue, ...] = ()

    @property
    def given(self) -> dict[str, tuple[str, ...]]:
        return {each.slot: each.interventions or each.values for each in self.slots}


class Endpoint(Statement):
    kind = "endpoint"

    purpose: str = ""
    measure: Measure = ""
    # The identifiers of library items.
    concepts: tuple[str, ...] = ()
    activities: tuple[str, ...] = ()
    # In order of time, each as `mdr.building.timepoints.read_timepoint` reads it: "Baseline", "Week 12".
    timepoints: tuple[str, ...] = ()

    @property
    def can_be_scheduled(self) -> bool:
        return bool(self.timepoints and (self.concepts or self.activities))

    def own_citations(self) -> Iterator[Key]:
        yield from super().own_citations()
        yield from (Key("concept", concept) for concept in self.concepts)
        yield from (Key("activity", activity) for activity in self.activities)


class Objective(Statement):
    kind = "objective"

    endpoints: tuple[Endpoint, ...] = ()


class AnalysisPopulation(Node):
    kind = "analysis population"

    text: str = ""
    name: str = ""

    @property
    def in_words(self) -> str:
        """Its name, and who is in it."""
        return ": ".join(filter(None, dict.fromkeys(words_of(each) for each in (self.name, self.text))))


class IntercurrentEvent(Node):
    kind = "intercurrent event"

    text: str = ""
    name: str = ""
    # One text, as USDM has it: "Hypothetical: as if it had not been started". An import may bring any.
    strategy: str = ""

    @property
    def handling(self) -> tuple[str, str]:
        """The key of the strategy that the text begins with, if any, and the rest of the text."""
        if not (named := STRATEGY.match(self.strategy)):
            return "", self.strategy
        start = named[1].lower().replace(" ", "-")
        return next(key for key in STRATEGIES if key.startswith(start)), self.strategy[named.end() :]


class Estimand(Node):
    kind = "estimand"

    name: str = ""
    population: Ref = ""
    interventions: Refs = ()
    endpoint: Ref = ""
    summary_measure: str = ""
    events: tuple[IntercurrentEvent, ...] = ()


@register_section
class Objectives(Section):
    kind = "objectives"
    title = "Objectives and endpoints"

    objectives: tuple[Objective, ...] = ()
    estimands: tuple[Estimand, ...] = ()
    analysis_populations: tuple[AnalysisPopulation, ...] = ()

    def statements(self) -> Iterator[Objective | Endpoint]:
        for objective in self.objectives:
            yield objective
            yield from objective.endpoints

    def estimands_of(self, objective: Objective) -> list[Estimand]:
        return [estimand for estimand in self.estimands if estimand.endpoint in objective.by_uid]
