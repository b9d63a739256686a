from collections.abc import Iterator
from itertools import pairwise

from core.durations import parse_duration
from soa.schedule import PlannedVisit, Schedules, Timing
from soa.timing import offsets
from studies.design.checks import Finding, register_check, sentence
from studies.design.tree import DesignTree


@register_check
def _schedules(design: DesignTree) -> Iterator[Finding]:
    return (Finding(text, Schedules.kind) for text in _doubts(design.section(Schedules)))


def _doubts(section: Schedules) -> Iterator[str]:
    main = [schedule for schedule in section.schedules if schedule.is_main]
    if not main:
        yield f"The study has no {'main ' if section.schedules else ''}schedule of activities."
    known = offsets(section)
    for schedule in main:
        if not any(visit.uid in known for visit in schedule.visits):
            yield f"{sentence(schedule.caption)} has no anchor, so its study days are unknown."
            continue
        for visit in schedule.visits:
            if visit.uid not in known and visit.type != "decision":
                yield f"{sentence(visit.caption)} has no study day: {_why_undated(visit, section)}."
        dated = [visit for visit in schedule.visits if visit.uid in known and visit.type == "visit"]
        for earlier, later in pairwise(dated):
            if earlier.then is None and known[later.uid].elapsed_days < known[earlier.uid].elapsed_days:
                yield f"{sentence(later.caption)} follows {earlier.caption}, but has an earlier day."
    for visit in section.columns():
        yield from _timing_faults(visit, visit.timing) if visit.timing else ()
    for visit in section.unplaced:
        yield f"{sentence(visit.caption)} is in no schedule."


def _timing_faults(visit: PlannedVisit, timing: Timing) -> Iterator[str]:
    if timing.type == "after" and timing.is_backwards:
        yield f"{sentence(visit.caption)} is timed “after” by {timing.offset}. That is read as before."
    for side in filter(None, (timing.window_before, timing.window_after)):
        if (duration := parse_duration(side)) is None:
            yield f"The window “{side}” of {visit.caption} is not an ISO 8601 duration."
        elif duration.seconds is None:
            yield f"The window of {visit.caption} has no study days: {duration} is no fixed number of days."


def _why_undated(visit: PlannedVisit, section: Schedules) -> str:
    timing = visit.timing
    if timing is None:
        return "it has no timing"
    if timing.type == "anchor":
        return "it is a second anchor"
    if timing.type == "unknown":
        return "its timing says neither before nor after"
    duration = parse_duration(timing.offset)
    if duration is None:
        return f"its offset “{timing.offset}” is not an ISO 8601 duration"
    if duration.seconds is None:
        return f"{duration} is no fixed number of days"
    base = section.by_uid.get(timing.relative_to)
    if not isinstance(base, PlannedVisit):
        return "it is timed from a visit that does not exist"
    if _leads_back(visit, section):
        return f"it is timed from {base.caption}, whose timing leads back to it"
    return f"it is timed from {base.caption}, which has none"


def _leads_back(start: PlannedVisit, section: Schedules) -> bool:
    seen: set[str] = set()
    visit: object = start
    while isinstance(visit, PlannedVisit) and visit.timing and visit.timing.type != "anchor":
        if visit.uid in seen:
            return visit.uid == start.uid
        seen.add(visit.uid)
        visit = section.by_uid.get(visit.timing.relative_to)
    return False
