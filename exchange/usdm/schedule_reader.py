"""Read timelines. Each scheduled instance is a column, and the first one of an encounter is its visit."""

import re
from decimal import Decimal

from designer.design import Arms
from exchange.usdm.bindings import Fields
from exchange.usdm.order import chained, fingerprint, in_linked_order
from exchange.usdm.parts import Sources
from exchange.usdm.schedule_shapes import (
    ACTIVITY,
    ACTIVITY_INSTANCE,
    DECISION,
    ENCOUNTER,
    FOOTNOTE,
    TIMELINE,
    TIMING,
)
from exchange.usdm.source import KEPT, NOTES, SOURCES, Source, kept, notes
from soa.schedule import Activities, PlannedVisit, Schedule, Schedules, Timing
from studies.design.tree import DesignTree

# What a visit takes from its encounter.
ENCOUNTER_FIELDS = ("name", "description", "number", "start_rule", "end_rule", "contact_modes", "settings")


def read(sources: Sources, design: DesignTree) -> DesignTree:
    activities = in_linked_order(sources.design.take_list("activities", ACTIVITY))
    encounters = in_linked_order([_encounter(s) for s in sources.design.take_list("encounters", SOURCES)])
    sources.notes["activities"] = fingerprint([activity.uid for activity in activities])
    sources.notes["encounters"] = fingerprint([encounter.uid for encounter in encounters])

    arms = [arm.uid for arm in design.section(Arms).arms]
    timelines = sources.design.take_list("scheduleTimelines", SOURCES)
    section = Schedules(
        schedules=[_schedule(source, arms) for source in timelines],
        footnotes=sources.version.take_list("conditions", FOOTNOTE),
    )
    return design.with_sections(Activities(activities=activities), _with_encounters(section, encounters))


def _encounter(source: Source) -> PlannedVisit:
    fields = ENCOUNTER.take(source)
    if (number := source.take_extension("number")) is not None:
        if re.fullmatch(r"-?[0-9]{1,12}(\.[0-9]{1,12})?", number):
            fields["number"] = Decimal(number)
        else:
            source.set_aside("number", number, "a number")
    visit: PlannedVisit = ENCOUNTER.build(source, fields)
    return visit


def _schedule(source: Source, all_arms: list[str]) -> Schedule:
    fields: Fields = {"is_main": False} | TIMELINE.take(source)
    visits = [_instance(instance) for instance in source.take_list("instances", SOURCES)]
    timings = _timings(source, {visit.uid for visit in visits})
    following = {visit.uid: visit.then or "" for visit in visits}
    visits = chained(visits, following, first=str(source.left.get("entryId", "")))
    if visits and source.left.get("entryId") == visits[0].uid:
        del source.left["entryId"]
    source.notes["order"] = fingerprint([visit.uid for visit in visits])

    fields["visits"] = []
    for visit, next_uid in zip(visits, [*(visit.uid for visit in visits[1:]), ""], strict=False):
        then = following[visit.uid]
        is_plain = then == next_uid and not (then and "timelineExitId" in kept(visit))
        fields["visits"].append(visit.replace(timing=timings.get(visit.uid), then=None if is_plain else then))
    if (named_arms := source.take_extension("arms")) is not None:
        fields["arms"] = [uid for uid in named_arms.split("\n") if uid in all_arms]
    elif fields["is_main"]:
        fields["arms"] = all_arms
    schedule: Schedule = TIMELINE.build(source, fields)
    return schedule


def _instance(source: Source) -> PlannedVisit:
    decides = source.raw.get("instanceType") == DECISION.usdm_class or "conditionAssignments" in source.left
    shape = DECISION if decides else ACTIVITY_INSTANCE
    visit: PlannedVisit = shape.build(
        source, shape.take(source) | {"type": "decision" if decides else "moment"}
    )
    return visit


def _timings(timeline: Source, instances: set[str]) -> dict[str, Timing]:
    timings: dict[str, Timing] = {}
    strays = []
    for source in timeline.take_list("timings", SOURCES):
        owner = str(source.left.get("relativeFromScheduledInstanceId", ""))
        if owner in instances and owner not in timings:
            timings[owner] = TIMING.build(source, TIMING.take(source))
        else:
            fault = "already has a timing" if owner in timings else "is no instance of this timeline"
            source.warn("relativeFromScheduledInstanceId", f"{fault}. The timing is kept, and not used.")
            strays.append(source.raw)
    timeline.leave("timings", strays)
    return timings


def _with_encounters(section: Schedules, encounters: list[PlannedVisit]) -> Schedules:
    columns: dict[str, list[PlannedVisit]] = {}
    for visit in section.columns():
        if visit.type == "moment":
            columns.setdefault(str(kept(visit).get("encounterId", "")), []).append(visit)

    changed: dict[str, PlannedVisit] = {}
    heads, unplaced = [], []
    for encounter in encounters:
        if parts := columns.get(encounter.uid):
            scheduled_at = kept(encounter).get("scheduledAtId")
            head = next((part for part in parts if part.timing and part.timing.uid == scheduled_at), parts[0])
            changed |= {part.uid: _part(part, head) for part in parts}
            changed[head.uid] = _visit(head, encounter)
            heads.append(changed[head.uid])
        else:
            unplaced.append(_visit(PlannedVisit(uid=encounter.uid), encounter))
            heads.append(unplaced[-1])

    section = _replacing(section.replace(unplaced=unplaced), changed)
    in_file_order = [head.uid for head in heads]
    if any(head.number is not None for head in heads) or list(section.visit_numbers()) == in_file_order:
        return section
    # The encounters are in another order than the columns, so their numbers must be stated.
    return _replacing(section, {head.uid: head.replace(number=n) for n, head in enumerate(heads, 1)})


def _part(instance: PlannedVisit, head: PlannedVisit) -> PlannedVisit:
    attributes = {name: value for name, value in kept(instance).items() if name != "encounterId"}
    return instance.replace(part_of=head.uid, extra={**instance.extra, KEPT: attributes})


def _visit(instance: PlannedVisit, encounter: PlannedVisit) -> PlannedVisit:
    """One node for both. It goes by the encounter's name, and remembers the instance's."""
    both = notes(instance) | {
        "encounter": {"uid": encounter.uid, "extra": encounter.extra, "visit": instance.uid},
        "instance": {"name": instance.name, "description": instance.description, "visit": encounter.name},
    }
    attributes = kept(_part(instance, instance))
    fields = {name: getattr(encounter, name) for name in ENCOUNTER_FIELDS}
    return instance.replace(type="visit", extra={KEPT: attributes, NOTES: both}, **fields)


def _replacing(section: Schedules, changed: dict[str, PlannedVisit]) -> Schedules:
    def replaced(visits: tuple[PlannedVisit, ...]) -> list[PlannedVisit]:
        return [changed.get(visit.uid, visit) for visit in visits]

    schedules = [schedule.replace(visits=replaced(schedule.visits)) for schedule in section.schedules]
    return section.replace(schedules=schedules, unplaced=replaced(section.unplaced))
