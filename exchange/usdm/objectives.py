"""Objectives, endpoints and estimands."""

from collections.abc import Callable
from dataclasses import dataclass

from core.errors import Invalid
from exchange.usdm.bindings import Fields, Many, One, Shape, give, take
from exchange.usdm.parts import Sources, Targets
from exchange.usdm.source import Json, Source, extend
from exchange.usdm.values import NAME, STATEMENT, TEXT, WORDING, Choice, references
from studies.design import objectives as ours
from studies.design.objectives import MEASURES, Objectives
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


def _timepoint(text: str) -> str:
    # Imported here, so that a file with none is read without the library's kinds.
    from mdr.building.timepoints import read_timepoint

    return str(read_timepoint(text))


def _measure(text: str) -> str:
    if text not in MEASURES:
        raise Invalid("This is no sort of measure.")
    return text


@dataclass(frozen=True)
class Datum:
    """What an endpoint asks of the schedule. USDM has no attribute for it, so each value is an extension."""

    name: str
    field: str
    check: Callable[[str], str] = str
    many: bool = True

    def read(self, source: Source, fields: Fields) -> None:
        values = []
        for text in filter(None, source.take_extensions(self.name, "valueString", str)):
            try:
                values.append(self.check(text))
            except Invalid:
                source.set_aside(self.name, text, f"a {self.name}")
        if values:
            fields[self.field] = tuple(dict.fromkeys(values)) if self.many else values[0]

    def write(self, fields: Fields, out: Json) -> None:
        held = fields.get(self.field) or ()
        for value in [held] if isinstance(held, str) else held:
            extend(out, self.name, value)


ENDPOINT = Shape(
    "Endpoint",
    ours.Endpoint,
    [
        NAME,
        STATEMENT,
        Choice("level", "level", ENDPOINT_LEVELS, "other"),
        One("purpose", "purpose", TEXT, True),
        Datum("measure", "measure", _measure, many=False),
        Datum("concept", "concepts"),
        Datum("activity", "activities"),
        Datum("timepoint", "timepoints", _timepoint),
    ],
)
OBJECTIVE = Shape(
    "Objective",
    ours.Objective,
    [
        NAME,
        STATEMENT,
        Choice("level", "level", OBJECTIVE_LEVELS, "other"),
        Many("endpoints", "endpoints", ENDPOINT),
    ],
)
EVENT = Shape(
    "IntercurrentEvent",
    ours.IntercurrentEvent,
    [NAME, STATEMENT, One("strategy", "strategy", TEXT, required=True)],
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
