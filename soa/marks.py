"""Every mark of a design as a flat row."""

from collections.abc import Iterator
from dataclasses import dataclass

from soa.schedule import Activities, Schedule, Schedules
from soa.timing import study_days
from studies.design.codes import distinct_names
from studies.design.text import one_line, words_of
from studies.design.tree import DesignTree
from studies.store.nodes import Node


@dataclass(frozen=True)
class MarkRow:
    schedule: str
    visit: str
    activity: str
    mark: str
    day: int | None
    earliest_day: int | None
    latest_day: int | None


def mark_rows(design: DesignTree) -> Iterator[MarkRow]:
    section = design.section(Schedules)
    days = study_days(section)
    activities = names_by_uid(design.section(Activities).activities)
    schedules = names_by_uid(tuple(section.main_first()))
    timepoints = timepoint_schedules(design)
    for schedule in section.main_first():
        if schedule.uid in timepoints:
            continue
        visits = names_by_uid(schedule.visits)
        for visit in schedule.visits:
            when = days[visit.uid]
            # An imported visit may list an activity twice.
            for uid in dict.fromkeys(mark.activity for mark in visit.marks):
                if uid in activities:
                    names = schedules[schedule.uid], visits[visit.uid], activities[uid]
                    yield MarkRow(*names, "X", when.planned, when.earliest, when.latest)


def timepoint_schedules(design: DesignTree) -> set[str]:
    """The schedules that run within a visit: something starts them, and they have no visit of their own."""
    section = design.section(Schedules)
    started = {activity.starts for activity in design.section(Activities).activities}
    started |= {visit.starts for visit in section.columns()}
    return {s.uid for s in section.schedules if s.uid in started and not s.is_main and not _has_visits(s)}


def _has_visits(schedule: Schedule) -> bool:
    return any(visit.type == "visit" for visit in schedule.visits)


def names_by_uid(nodes: tuple[Node, ...]) -> dict[str, str]:
    """A plain name for each node, which no other of them has."""
    names = distinct_names(one_line(words_of(getattr(node, "name", ""))) or node.kind for node in nodes)
    return {node.uid: name for node, name in zip(nodes, names, strict=True)}
