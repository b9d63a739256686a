"""The schedule of the sample study.

Column       Encounter     Timing                         Study day
screen       Screening     2 weeks before dose, +3 days   -14 (to -11)
dose         Baseline      the anchor, written P1D        1
week-2       Week 2        2 weeks after dose, ±2 days    15 (13 to 17)
diary        none          3 days after week-2            18
decide                     back to week-2, or on to follow
week-4       Week 4        4 weeks after dose             29
call         Week 4 too    1 week after week-4            36
follow       Follow-up     2 weeks after week-4           43
"""

from itertools import pairwise

from tests.exchange.usdm.objects import code, duration, linked, named, rule, thing

TYPES = {"After": "C201356", "Before": "C201357", "Fixed Reference": "C201358"}


def schedule():
    timelines = [_main(), _pressure(), _leaving()]
    return {"activities": _activities(), "encounters": _encounters(), "scheduleTimelines": timelines}


def _activities():
    spirometry = named(
        "Procedure", "blow", "Blow", procedureType="Test", code=code("127783003", "Spirometry", "SNOMED")
    )
    return linked(
        [
            named("Activity", "consent", "Informed consent"),
            named("Activity", "tests", "Tests", childIds=["fev1", "pressure"]),
            named("Activity", "fev1", "Spirometry", definedProcedures=[spirometry]),
            named("Activity", "pressure", "Blood pressure", timelineId="timepoints"),
            named("Activity", "cuff", "Cuff reading"),
            named("Activity", "symptoms", ""),
        ]
    )


def _encounters():
    def encounter(uid, label, **attributes):
        return named("Encounter", uid, label, type=code("C25716", "Visit"), **attributes)

    rules = {"transitionStartRule": rule("Consent is signed"), "transitionEndRule": rule("Tests are done")}
    return linked(
        [
            encounter("e-screen", "Screening", scheduledAtId="screen-time", **rules),
            encounter("e-dose", "Baseline", scheduledAtId=None),
            encounter("e-2", "Week 2", contactModes=[code("C171537", "Telephone Call")]),
            encounter("e-4", "Week 4", scheduledAtId="week-4-time"),
            encounter("e-follow", "Follow-up", environmentalSettings=[code("C211570", "Clinic")]),
            encounter("e-leave", "Early termination", transitionStartRule=rule("The patient withdraws")),
        ]
    )


def column(uid, label, epoch, encounter, *activities):
    attributes = {"epochId": epoch, "encounterId": encounter, "activityIds": list(activities)}
    return named("ScheduledActivityInstance", uid, label, **attributes)


def timing(of, kind, value, base, lower=None, upper=None):
    return named(
        "Timing",
        f"{of}-time",
        f"When {of} is due",
        type=code(TYPES[kind], kind),
        value=value,
        valueLabel=f"{value} in words",
        relativeToFrom=code("C201355", "Start to Start"),
        relativeFromScheduledInstanceId=of,
        relativeToScheduledInstanceId=base,
        windowLower=lower,
        windowUpper=upper,
        windowLabel="The window in words" if upper else None,
    )


def _timeline(uid, label, instances, timings, **attributes):
    for instance, following in pairwise(instances):
        instance["defaultConditionId"] = following["id"]
    instances[-1]["timelineExitId"] = f"{uid}-end"
    return named(
        "ScheduleTimeline",
        uid,
        label,
        mainTimeline=uid == "main",
        entryCondition=f"{label} applies",
        entryId=instances[0]["id"],
        exits=[thing("ScheduleTimelineExit", f"{uid}-end")],
        instances=instances,
        timings=timings,
        **attributes,
    )


def _main():
    routes = [
        thing("ConditionAssignment", condition="The dose was changed", conditionTargetId="week-2"),
        thing("ConditionAssignment", condition="Asthma worsens", conditionTargetId="follow"),
    ]
    instances = [
        column("screen", "Screen", "screening", "e-screen", "consent", "fev1"),
        column("dose", "First dose", "treatment", "e-dose", "fev1", "pressure"),
        column("week-2", "W2", "treatment", "e-2", "symptoms"),
        column("diary", "Diary", "treatment", None, "symptoms"),
        named("ScheduledDecisionInstance", "decide", "Review", conditionAssignments=routes),
        column("week-4", "W4", "treatment", "e-4", "fev1"),
        column("call", "Week 4 call", "treatment", "e-4", "symptoms"),
        column("follow", "FU", "follow-up", "e-follow", "fev1"),
    ]
    timings = [
        timing("screen", "Before", "P2W", "dose", "P0D", "P3D"),
        timing("dose", "Fixed Reference", "P1D", "dose"),
        timing("week-2", "After", "P2W", "dose", "P2D", "P2D"),
        timing("diary", "After", "P3D", "week-2"),
        timing("week-4", "After", "P4W", "dose"),
        timing("call", "After", "P1W", "week-4"),
        timing("follow", "After", "P2W", "week-4"),
    ]
    return _timeline("main", "Main", instances, timings, plannedDuration=duration(8, ("C29844", "Week")))


def _pressure():
    instances = [column("lying", "Lying", None, None, "cuff"), column("up", "Standing", None, None, "cuff")]
    timings = [timing("lying", "Fixed Reference", "PT0M", "lying"), timing("up", "After", "PT3M", "lying")]
    return _timeline("timepoints", "Blood pressure timepoints", instances, timings)


def _leaving():
    instances = [column("leave", "ET", None, "e-leave", "fev1")]
    return _timeline(
        "leaving", "Leaving early", instances, [timing("leave", "Fixed Reference", "P1D", "leave")]
    )
