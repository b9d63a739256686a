"""Write schedules as timelines, with an instance for each column and an encounter for each visit."""

from designer.design import Arms
from exchange.usdm.order import fingerprint, linked
from exchange.usdm.parts import Targets
from exchange.usdm.schedule_shapes import (
    ACTIVITY,
    ACTIVITY_INSTANCE,
    DECISION,
    ENCOUNTER,
    FOOTNOTE,
    TIMELINE,
    TIMING,
)
from exchange.usdm.source import Json, extend, kept, notes
from soa.schedule import Activities, PlannedVisit, Schedule, Schedules
from studies.design.tree import DesignTree
from studies.design.values import number_text


def write(design: DesignTree, targets: Targets) -> None:
    section = design.section(Schedules)
    activities = [ACTIVITY.write(activity) for activity in design.section(Activities).activities]
    arms = [arm.uid for arm in design.section(Arms).arms]
    targets.design["activities"] = linked(activities, targets.notes.get("activities"))
    targets.design["encounters"] = linked(_encounters(section), targets.notes.get("encounters"))
    targets.design["scheduleTimelines"] = [
        _timeline(schedule, section, arms) for schedule in section.schedules
    ]
    targets.version["conditions"] = [FOOTNOTE.write(footnote) for footnote in section.footnotes]


def _encounter_id(visit: PlannedVisit) -> str:
    imported = notes(visit).get("encounter", {})
    # A visit that was copied from another must not take that one's encounter.
    return str(imported["uid"]) if imported.get("visit") == visit.uid else f"{visit.uid}-encounter"


def _timing_id(visit: PlannedVisit) -> str:
    timing = visit.timing
    # A timing that was copied from another visit must not take that one's id.
    if timing and timing.uid and kept(timing).get("relativeFromScheduledInstanceId") == visit.uid:
        return timing.uid
    return f"{visit.uid}-timing"


def _encounters(section: Schedules) -> list[Json]:
    numbers = section.visit_numbers()
    visits = [visit for visit in (*section.columns(), *section.unplaced) if visit.uid in numbers]
    visits.sort(key=lambda visit: numbers[visit.uid])
    counted = [numbers[visit.uid] for visit in visits] == list(range(1, len(visits) + 1))
    encounters = []
    for visit in visits:
        imported = notes(visit).get("encounter", {})
        out = ENCOUNTER.write_fields(
            visit.fields() | {"uid": _encounter_id(visit), "extra": imported.get("extra", {})}
        )
        if imported.get("visit") != visit.uid:
            out["scheduledAtId"] = _timing_id(visit) if visit.timing else None
        if not counted:
            extend(out, "number", number_text(numbers[visit.uid]))
        encounters.append(out)
    return encounters


def _timeline(schedule: Schedule, section: Schedules, all_arms: list[str]) -> Json:
    out = TIMELINE.write(schedule)
    uids = [visit.uid for visit in schedule.visits]
    as_imported = fingerprint(uids) == notes(schedule).get("order")
    # The reader keeps an entry only where it is not the first column.
    if "entryId" not in out or not (as_imported or out["entryId"] in uids):
        out["entryId"] = next(iter(uids), "")
    if set(schedule.arms) != set(all_arms if schedule.is_main else ()):
        extend(out, "arms", "\n".join(schedule.arms))

    out["instances"] = []
    for visit, next_uid in zip(schedule.visits, [*uids[1:], ""], strict=False):
        instance = _instance(visit, section)
        instance["defaultConditionId"] = (next_uid if visit.then is None else visit.then) or None
        if visit.then is None and next_uid:
            instance.pop("timelineExitId", None)
        elif not instance["defaultConditionId"] and visit.type != "decision" and not as_imported:
            instance.setdefault("timelineExitId", _exit_id(out))
        out["instances"].append(instance)

    timings = [_timing(visit) for visit in schedule.visits if visit.timing]
    return out | {"timings": timings + out.get("timings", [])}


def _exit_id(timeline: Json) -> str:
    exits = timeline.get("exits")
    exits = exits if isinstance(exits, list) else []
    if exits and isinstance(exits[0], dict) and exits[0].get("id"):
        return str(exits[0]["id"])
    timeline["exits"] = [{"id": f"{timeline['id']}-exit", "instanceType": "ScheduleTimelineExit"}, *exits]
    return _exit_id(timeline)


def _instance(visit: PlannedVisit, section: Schedules) -> Json:
    fields = visit.fields()
    if visit.type == "decision":
        return DECISION.write_fields(fields)
    if own := notes(visit).get("instance"):
        # The instance's own label would be out of date once the visit is renamed.
        fields["name"] = own["name"] if visit.name == own["visit"] and own["name"] else visit.name
        fields["description"] = own["description"]
    out = ACTIVITY_INSTANCE.write_fields(fields)
    head = visit if visit.type == "visit" else section.by_uid.get(visit.part_of)
    if isinstance(head, PlannedVisit) and head.type == "visit":
        out["encounterId"] = _encounter_id(head)
    return out


def _timing(visit: PlannedVisit) -> Json:
    assert visit.timing
    out = TIMING.write(visit.timing)
    return out | {"id": _timing_id(visit), "relativeFromScheduledInstanceId": visit.uid}
