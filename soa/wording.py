"""The words for changes to activities, visits and schedules."""

from soa.schedule import Activity, Footnote, Mark, PlannedVisit, Route, Schedule, Timing
from soa.timing import timing_words
from studies.comparing.pairing import Spot
from studies.comparing.registry import register_field, register_item, register_value
from studies.comparing.words import Words

TYPES = {"visit": "a visit", "moment": "a timepoint or part of a visit", "decision": "a decision"}


def _visit(spot: Spot, words: Words) -> str:
    """Visits of the first schedule go by their names alone."""
    name = words.name(spot.node) or "unnamed visit"
    holder = spot.parent
    if holder is None or not isinstance(holder.node, Schedule):
        return f"{name} (in no schedule)"
    schedule = words.name(holder.node)
    is_plain = (holder.node.is_main and holder.position == 0) or schedule in ("", name)
    return name if is_plain else f"{name} ({schedule})"


def _when(timing: Timing | None, words: Words) -> str:
    if timing is None:
        return ""
    if timing.type == "anchor":
        return "the anchor of the schedule"
    when = timing_words(timing, words.named(timing.relative_to))
    return when if timing.relation == "start to start" else f"{when}, counted {timing.relation}"


def _mark(mark: Mark, words: Words) -> str:
    return ", ".join([words.named(mark.activity), *words.given(mark, but="activity")])


def _route(route: Route, words: Words) -> str:
    return f"{words.text(route.condition)}: go to {words.named(route.target)}"


def _then(uid: str | None, words: Words) -> str:
    return "the next visit" if uid is None else words.named(uid) or "the end of the schedule"


register_item(PlannedVisit, _visit)
register_value(Mark, _mark)
register_value(Route, _route)
register_field(PlannedVisit, "timing", "timing", _when)
register_field(PlannedVisit, "timing", "window", lambda timing, words: timing.window if timing else "")
register_field(PlannedVisit, "marks", "activities", member="activity")
register_field(PlannedVisit, "type", "counts as", lambda type, words: TYPES[type])
register_field(PlannedVisit, "number", "visit number")
register_field(PlannedVisit, "start_rule", "start")
register_field(PlannedVisit, "end_rule", "end")
register_field(PlannedVisit, "contact_modes", "contact")
register_field(PlannedVisit, "settings", "setting")
register_field(PlannedVisit, "starts", "starts the schedule")
register_field(PlannedVisit, "routes", "decision")
register_field(PlannedVisit, "then", "followed by", _then)
register_field(Activity, "members", "activities under it")
register_field(Activity, "starts", "starts the schedule")
register_field(
    Schedule,
    "is_main",
    "counts as",
    lambda is_main, words: "a main schedule" if is_main else "a side schedule",
)
register_field(Footnote, "subjects", "about")
register_field(Footnote, "contexts", "holds at")
