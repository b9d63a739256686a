"""What the study asks, and how the answer is measured."""

from typing import Literal

from studies.design.sources import Sourced
from studies.design.tree import Section, register_section
from studies.store.nodes import Node, Ref, Refs

Level = Literal["primary", "secondary", "exploratory", "other"]


class Endpoint(Sourced):
    kind = "endpoint"

    text: str = ""
    name: str = ""
    level: Level = "other"
    purpose: str = ""


class Objective(Sourced):
    kind = "objective"

    text: str = ""
    name: str = ""
    level: Level = "other"
    endpoints: tuple[Endpoint, ...] = ()


class AnalysisPopulation(Node):
    kind = "analysis population"

    text: str = ""
    name: str = ""


class IntercurrentEvent(Node):
    kind = "intercurrent event"

    text: str = ""
    name: str = ""
    strategy: str = ""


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
