"""A schedule as people read it: visits across, activities down, and lettered footnotes."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import count, groupby, product
from string import ascii_lowercase

from designer.design import Arms
from soa.marks import names_by_uid
from soa.schedule import Activities, Activity, Footnote, PlannedVisit, Schedule, Schedules
from soa.timing import Days, study_days, timing_words
from studies.design.text import plain_text
from studies.design.tree import DesignTree


@dataclass(frozen=True)
class Column:
    visit: PlannedVisit
    name: str
    epoch: str
    days: Days
    timing: str
    window: str
    # The name of the visit that this is a later part of.
    part_of: str
    notes: str


@dataclass(frozen=True)
class Row:
    activity: Activity
    name: str
    is_member: bool
    notes: str
    # For each column, None where it has no mark, and else the mark's footnote letters.
    cells: Sequence[str | None]

    @property
    def is_heading(self) -> bool:
        return bool(self.activity.members)


@dataclass(frozen=True)
class Grid:
    schedule: Schedule
    columns: Sequence[Column]
    rows: Sequence[Row]
    footnotes: Sequence[tuple[str, str]]
    decisions: Sequence[tuple[str, str]]

    def epochs(self) -> list[tuple[str, int]]:
        """Each run of columns in one epoch, with its length. A decision with none stays in the last."""
        names: list[str] = []
        for column in self.columns:
            stays = names and not column.epoch and column.visit.type == "decision"
            names.append(names[-1] if stays else column.epoch)
        return [(name, len(list(run))) for name, run in groupby(names)]

    def has_days(self) -> bool:
        return any(column.days.planned for column in self.columns)

    def has_windows(self) -> bool:
        return any(column.window for column in self.columns)


def grid_of(design: DesignTree, schedule: Schedule) -> Grid:
    section = design.section(Schedules)
    activities = _shown_activities(design, schedule)
    footnotes = _shown_footnotes(design, schedule, activities)
    letters: dict[tuple[str, str], list[str]] = {}
    marked = {(mark.activity, visit.uid) for visit in schedule.visits for mark in visit.marks}
    for letter, footnote in footnotes:
        for place in _places(footnote, marked):
            letters.setdefault(place, []).append(letter)

    def notes(activity: str, visit: str) -> str:
        return ",".join(letters.get((activity, visit), ()))

    names = {uid: name for s in section.schedules for uid, name in names_by_uid(s.visits).items()}
    days, epochs = study_days(section), design.section(Arms).epoch_names()
    columns = [
        Column(
            visit=visit,
            name=names[visit.uid],
            epoch=epochs.get(visit.epoch, ""),
            days=days[visit.uid],
            timing=timing_words(visit.timing, names.get(visit.timing.relative_to, ""))
            if visit.timing
            else "",
            window=visit.timing.window if visit.timing else "",
            part_of=names.get(visit.part_of, ""),
            notes=notes("", visit.uid),
        )
        for visit in schedule.visits
    ]
    activity_names = names_by_uid(design.section(Activities).activities)
    members = {uid for activity in activities for uid in activity.members}
    rows = [
        Row(
            activity=activity,
            name=activity_names[activity.uid],
            is_member=activity.uid in members,
            notes=notes(activity.uid, ""),
            cells=[
                notes(activity.uid, v.uid) if (activity.uid, v.uid) in marked else None
                for v in schedule.visits
            ],
        )
        for activity in activities
    ]
    texts = [
        (letter, plain_text(design, footnote.text or footnote.name, footnote))
        for letter, footnote in footnotes
    ]
    return Grid(schedule, columns, rows, texts, list(_decisions(schedule, names)))


def _shown_activities(design: DesignTree, schedule: Schedule) -> list[Activity]:
    """Those marked here and their headings. A main schedule also shows those that are marked nowhere."""
    activities = design.section(Activities).activities
    shown = {mark.activity for visit in schedule.visits for mark in visit.marks}
    if schedule.is_main:
        marked = {mark.activity for visit in design.section(Schedules).columns() for mark in visit.marks}
        shown |= {a.uid for a in activities if a.uid not in marked and not a.members}
    while headings := {a.uid for a in activities if not shown.isdisjoint(a.members)} - shown:
        shown |= headings
    return [activity for activity in activities if activity.uid in shown]


def _shown_footnotes(
    design: DesignTree, schedule: Schedule, activities: list[Activity]
) -> list[tuple[str, Footnote]]:
    visits = {visit.uid for visit in schedule.visits}
    here = visits | {activity.uid for activity in activities}
    every_visit = {visit.uid for visit in design.section(Schedules).columns()}

    def belongs(footnote: Footnote) -> bool:
        about = {*footnote.subjects, *footnote.contexts} & design.by_uid.keys()
        if about & every_visit:
            return bool(about & visits)
        return bool(about & here) if about else schedule.is_main

    return list(zip(_letters(), filter(belongs, design.section(Schedules).footnotes), strict=False))


def _letters() -> Iterator[str]:
    for length in count(1):
        yield from map("".join, product(ascii_lowercase, repeat=length))


def _places(footnote: Footnote, marked: set[tuple[str, str]]) -> set[tuple[str, str]]:
    """Where its letter goes, as (activity, visit): on marks if it names any, and else on rows or columns."""
    about = {*footnote.subjects, *footnote.contexts}
    return set(product(about, about)) & marked or {place for uid in about for place in ((uid, ""), ("", uid))}


def _decisions(schedule: Schedule, names: dict[str, str]) -> Iterator[tuple[str, str]]:
    for visit, following in zip(schedule.visits, [*(v.uid for v in schedule.visits[1:]), ""], strict=False):
        ways = [
            f"{route.condition}: go to {names.get(route.target, 'an unknown visit')}."
            for route in visit.routes
        ]
        then = following if visit.then is None else visit.then
        if ways or (then and then != following):
            onward = f"go to {names[then]}" if then in names else "the schedule ends"
            yield names[visit.uid], " ".join([*ways, f"{'Otherwise' if ways else 'Then'} {onward}."])
