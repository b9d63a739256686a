"""The classes of USDM that make up a schedule."""

from typing import Any

from core.durations import duration_words
from exchange.usdm.bindings import Binding, Fields, Many, Needed, One, Shape, notes_of
from exchange.usdm.source import Json, Reading, Source
from exchange.usdm.values import (
    DESCRIPTION,
    FLAG,
    NAME,
    PERIOD,
    START_AND_END,
    TEXT,
    WORDING,
    Choice,
    codes,
    ddf_code,
    references,
)
from soa.schedule import Activity, Footnote, Mark, PlannedVisit, Route, Schedule, Timing

TIMING_TYPES = {
    "after": ("C201356", "After"),
    "before": ("C201357", "Before"),
    "anchor": ("C201358", "Fixed Reference"),
}
RELATIONS = {
    "start to start": ("C201355", "Start to Start"),
    "start to end": ("C201354", "Start to End"),
    "end to start": ("C201353", "End to Start"),
    "end to end": ("C201352", "End to End"),
}


class MarkCodec:
    def read(self, raw: Any, place: str, reading: Reading) -> Mark:
        return Mark(activity=TEXT.read(raw, place, reading))

    def write(self, value: Mark) -> str:
        return value.activity

    def blank(self) -> None:
        return None


class TimingLabels:
    """The words that USDM puts beside a timing. Imported ones stay only while they are still true."""

    def read(self, source: Source, fields: Fields) -> None:
        source.notes["when"], source.notes["window"] = self._meanings(fields)

    def write(self, fields: Fields, out: Json) -> None:
        when, window = self._meanings(fields)
        imported = notes_of(fields)
        if imported.get("when") != when:
            out["value"] = out["value"] or ("P1D" if fields["type"] == "anchor" else "")
            out |= {"valueLabel": duration_words(out["value"]), "label": None}
        if imported.get("window") != window:
            out["windowLabel"] = Timing(**fields).window or None
        out.setdefault("valueLabel", "")

    def _meanings(self, fields: Fields) -> tuple[list[str], list[str]]:
        when = [fields.get(name, "") for name in ("type", "offset", "relative_to")]
        return when, [fields.get(name, "") for name in ("window_before", "window_after")]


ACTIVITY = Shape(
    "Activity",
    Activity,
    [NAME, DESCRIPTION, references("childIds", "members"), One("timelineId", "starts", TEXT)],
)
FOOTNOTE = Shape(
    "Condition",
    Footnote,
    [NAME, WORDING, references("appliesToIds", "subjects"), references("contextIds", "contexts")],
)
TIMING = Shape(
    "Timing",
    Timing,
    [
        Needed("name", None),
        Choice("type", "type", TIMING_TYPES, "unknown"),
        Choice("relativeToFrom", "relation", RELATIONS, "start to start"),
        One("value", "offset", TEXT, required=True),
        One("relativeToScheduledInstanceId", "relative_to", TEXT),
        One("windowLower", "window_before", TEXT),
        One("windowUpper", "window_after", TEXT),
        TimingLabels(),
    ],
)
ENCOUNTER = Shape(
    "Encounter",
    PlannedVisit,
    [
        NAME,
        DESCRIPTION,
        Needed("type", ddf_code("C25716", "Visit")),
        codes("environmentalSettings", "settings"),
        codes("contactModes", "contact_modes"),
        *START_AND_END,
    ],
)
INSTANCE: list[Binding] = [
    NAME,
    DESCRIPTION,
    One("epochId", "epoch", TEXT),
    One("defaultConditionId", "then", TEXT),
]
ACTIVITY_INSTANCE = Shape(
    "ScheduledActivityInstance",
    PlannedVisit,
    [*INSTANCE, Many("activityIds", "marks", MarkCodec()), One("timelineId", "starts", TEXT)],
)
ROUTE = Shape(
    "ConditionAssignment",
    Route,
    [
        One("condition", "condition", TEXT, required=True),
        One("conditionTargetId", "target", TEXT, required=True),
    ],
)
DECISION = Shape(
    "ScheduledDecisionInstance", PlannedVisit, [*INSTANCE, Many("conditionAssignments", "routes", ROUTE)]
)
TIMELINE = Shape(
    "ScheduleTimeline",
    Schedule,
    [
        NAME,
        DESCRIPTION,
        One("mainTimeline", "is_main", FLAG, required=True),
        One("entryCondition", "entry_condition", TEXT, required=True),
        One("plannedDuration", "duration", PERIOD),
    ],
)
