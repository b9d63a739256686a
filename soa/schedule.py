"""Activities, and the schedules that say at which visits they are done."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Any, Literal

from core.durations import duration_words, parse_duration
from studies.design.sources import Sourced
from studies.design.tree import Section, register_section
from studies.design.values import Code, Period, Rule
from studies.store.nodes import Node, OptionalRef, Ref, Refs, Value

Relation = Literal["start to start", "start to end", "end to start", "end to end"]


class Activity(Sourced):
    kind = "activity"

    name: str = ""
    description: str = ""
    # The activities that stand under this one as a heading.
    members: Refs = ()
    # A schedule that this activity starts, such as blood pressure at three timepoints.
    starts: Ref = ""

    @classmethod
    def fields_from(cls, item: Any) -> dict[str, Any]:
        return {"name": item.name, "description": item.description}


@register_section
class Activities(Section):
    kind = "activities"
    title = "Activities"

    activities: tuple[Activity, ...] = ()


class Mark(Value):
    activity: Ref


class Timing(Value):
    """When a visit is due. The offset and the window are ISO 8601 durations. An anchor has no offset."""

    type: Literal["anchor", "before", "after", "unknown"]
    offset: str = ""
    relative_to: Ref = ""
    relation: Relation = "start to start"
    window_before: str = ""
    window_after: str = ""

    @property
    def is_backwards(self) -> bool:
        # Some producers write "14 days before" with a minus sign, with either type.
        return self.type == "before" or self.offset.strip().startswith("-")

    @property
    def window(self) -> str:
        """The window in words, such as "±3 days"."""
        before, after = (_unless_zero(side) for side in (self.window_before, self.window_after))
        if before and before == after:
            return f"±{before}"
        return ", ".join(f"{sign}{side}" for sign, side in (("−", before), ("+", after)) if side)


def _unless_zero(text: str) -> str:
    duration = parse_duration(text)
    return "" if duration and duration.seconds == 0 else duration_words(text)


class Route(Value):
    """Where a decision leads when its condition holds."""

    condition: str = ""
    target: Ref = ""


class PlannedVisit(Node):
    """A column of a schedule.

    A "visit" is a contact with the patient, and a row of TV. A "moment" has marks but is no visit of its
    own: a later part of one (`part_of`), or a timepoint. A "decision" chooses what comes next.
    """

    kind = "visit"

    name: str = ""
    description: str = ""
    type: Literal["visit", "moment", "decision"] = "visit"
    part_of: Ref = ""
    # VISITNUM, where it is not simply the next one.
    number: Decimal | None = None
    epoch: Ref = ""
    timing: Timing | None = None
    marks: tuple[Mark, ...] = ()
    start_rule: Rule | None = None
    end_rule: Rule | None = None
    contact_modes: tuple[Code, ...] = ()
    settings: tuple[Code, ...] = ()
    starts: Ref = ""
    routes: tuple[Route, ...] = ()
    # What follows where no route applies: None is the next column, and "" the end of the schedule.
    then: OptionalRef = None


class Schedule(Node):
    kind = "schedule"

    name: str = ""
    description: str = ""
    # A side schedule, such as early termination, serves every arm and has no study days of its own.
    is_main: bool = True
    arms: Refs = ()
    entry_condition: str = ""
    duration: Period | None = None
    visits: tuple[PlannedVisit, ...] = ()


class Footnote(Node):
    kind = "footnote"

    text: str = ""
    name: str = ""
    # What it is about, mostly activities, and where it holds, mostly visits.
    subjects: Refs = ()
    contexts: Refs = ()


@register_section
class Schedules(Section):
    kind = "schedules"
    title = "Schedule of activities"

    schedules: tuple[Schedule, ...] = ()
    # Visits that an imported file defines and places in no schedule.
    unplaced: tuple[PlannedVisit, ...] = ()
    footnotes: tuple[Footnote, ...] = ()

    def main_first(self) -> list[Schedule]:
        return sorted(self.schedules, key=lambda schedule: not schedule.is_main)

    def serving(self, arm: str) -> list[Schedule]:
        return [schedule for schedule in self.schedules if schedule.is_main and arm in schedule.arms]

    def columns(self) -> Iterator[PlannedVisit]:
        for schedule in self.main_first():
            yield from schedule.visits

    def visit_numbers(self) -> dict[str, Decimal]:
        """VISITNUM by uid: the given number, or else the next whole one that is free."""
        visits = [visit for visit in (*self.columns(), *self.unplaced) if visit.type == "visit"]
        taken = {visit.number for visit in visits}
        numbers, number = {}, Decimal(0)
        for visit in visits:
            if visit.number is None:
                number = number // 1 + 1
                while number in taken:
                    number += 1
                taken.add(number)
            else:
                number = visit.number
            numbers[visit.uid] = number
        return numbers
