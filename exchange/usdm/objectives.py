"""Objectives, endpoints and estimands."""

from exchange.usdm.bindings import Many, One, Shape, give, take
from exchange.usdm.parts import Sources, Targets
from exchange.usdm.values import NAME, TEXT, WORDING, Choice, references
from studies.design import objectives as ours
from studies.design.objectives import Objectives
from studies.design.tree import DesignTree

OBJECTIVE_LEVELS = {
    "primary": ("C85826", "Primary Objective", "Study Primary Objective", "Trial Primary Objective"),
    "secondary": ("C85827", "Secondary Objective", "Study Secondary Objective", "Trial Secondary Objective"),
    "exploratory": ("C163559", "Exploratory Objective", "Trial Exploratory Objective"),
}
ENDPOINT_LEVELS = {
    "primary": ("C94496", "Primary Endpoint"),
    "secondary": ("C139173", "Secondary Endpoint"),
    "exploratory": ("C170559", "Exploratory Endpoint"),
}

ENDPOINT = Shape(
    "Endpoint",
    ours.Endpoint,
    [
        NAME,
        WORDING,
        Choice("level", "level", ENDPOINT_LEVELS, "other"),
        One("purpose", "purpose", TEXT, True),
    ],
)
OBJECTIVE = Shape(
    "Objective",
    ours.Objective,
    [
        NAME,
        WORDING,
        Choice("level", "level", OBJECTIVE_LEVELS, "other"),
        Many("endpoints", "endpoints", ENDPOINT),
    ],
)
EVENT = Shape(
    "IntercurrentEvent",
    ours.IntercurrentEvent,
    [NAME, WORDING, One("strategy", "strategy", TEXT, required=True)],
)
ESTIMAND = Shape(
    "Estimand",
    ours.Estimand,
    [
        NAME,
        One("populationSummary", "summary_measure", TEXT, required=True),
        One("analysisPopulationId", "population", TEXT, required=True),
        One("variableOfInterestId", "endpoint", TEXT, required=True),
        references("interventionIds", "interventions"),
        Many("intercurrentEvents", "events", EVENT),
    ],
)
ANALYSIS_POPULATION = Shape("AnalysisPopulation", ours.AnalysisPopulation, [NAME, WORDING])
LISTS = [
    Many("objectives", "objectives", OBJECTIVE),
    Many("estimands", "estimands", ESTIMAND),
    Many("analysisPopulations", "analysis_populations", ANALYSIS_POPULATION),
]


def read(sources: Sources, design: DesignTree) -> DesignTree:
    return design.with_sections(Objectives(**take(sources.design, LISTS)))


def write(design: DesignTree, targets: Targets) -> None:
    give(design.section(Objectives).fields(), targets.design, LISTS)
