from decimal import Decimal

import pytest

from soa.schedule import PlannedVisit, Schedule, Schedules, Timing
from soa.timing import Days, study_days, timing_words
from studies.design.checks import finding_texts
from studies.design.tree import DesignTree

# USDM writes P1D on an anchor. It is not an offset.
ANCHOR = PlannedVisit(uid="anchor", name="Baseline", timing=Timing(type="anchor", offset="P1D"))


def visit(uid, direction, offset, base="anchor", **window):
    timing = Timing(type=direction, offset=offset, relative_to=base, **window)
    return PlannedVisit(uid=uid, name=uid, timing=timing)


def schedules(*visits, is_main=True):
    return Schedules(schedules=[Schedule(visits=[ANCHOR, *visits], is_main=is_main)])


@pytest.mark.parametrize(
    ("direction", "offset", "day"),
    [
        ("after", "P0D", 1),
        ("before", "P1D", -1),
        ("after", "P1D", 2),
        ("after", "P4W", 29),
        ("before", "P2W", -14),
        ("before", "-P2W", -14),
        ("after", "-P2W", -14),
        ("after", "PT4H", 1),
        ("before", "PT30M", 1),
        ("after", "PT48H", 3),
        ("after", "P1M", None),
        ("after", "soon", None),
    ],
)
def test_the_anchor_is_day_one_and_there_is_no_day_zero(direction, offset, day):
    days = study_days(schedules(visit("v", direction, offset)))
    assert (days["anchor"], days["v"]) == (Days(1), Days(day))


@pytest.mark.parametrize(
    ("offset", "before", "after", "days", "words"),
    [
        ("P2W", "P3D", "P3D", Days(15, 12, 18), "±3 days"),
        ("P2W", "", "P7D", Days(15, 15, 22), "+7 days"),
        ("P2W", "-P1D", "P0D", Days(15, 14, 15), "−1 day"),
        # Two days before day 2 is day -1.
        ("P1D", "P2D", "P1W", Days(2, -1, 9), "−2 days, +1 week"),
    ],
)
def test_a_window_runs_each_way_by_its_own_length(offset, before, after, days, words):
    planned = visit("v", "after", offset, window_before=before, window_after=after)
    assert (study_days(schedules(planned))["v"], planned.timing.window) == (days, words)


def test_a_visit_may_hang_on_one_that_is_listed_later():
    days = study_days(schedules(visit("call", "before", "P3D", "week 4"), visit("week 4", "after", "P4W")))
    assert days["call"] == Days(26)


def test_a_side_schedule_has_no_study_days():
    assert set(study_days(schedules(visit("v", "after", "P1D"), is_main=False)).values()) == {Days()}


def test_each_visit_with_no_day_is_told_why():
    section = schedules(
        visit("hen", "after", "P1D", "egg"),
        visit("egg", "after", "P1D", "hen"),
        visit("chick", "after", "P1D", "egg"),
        visit("lost", "after", "P1D", "gone"),
        visit("monthly", "after", "P1M"),
    )
    assert {
        "Visit “hen” has no study day: it is timed from visit “egg”, whose timing leads back to it.",
        "Visit “chick” has no study day: it is timed from visit “egg”, which has none.",
        "Visit “lost” has no study day: it is timed from a visit that does not exist.",
        "Visit “monthly” has no study day: 1 month is no fixed number of days.",
    } <= set(finding_texts(DesignTree().with_sections(section)))


def test_visit_numbers_count_on_around_those_that_are_given():
    numbers = [None, "1.5", None, None, "3"]
    visits = [PlannedVisit(number=number) for number in numbers] + [PlannedVisit(type="moment")]
    counted = Schedules(schedules=[Schedule(visits=visits)]).visit_numbers()
    assert list(counted.values()) == [1, Decimal("1.5"), 2, 4, 3]


def test_doubtful_timings_are_named():
    minus = visit("minus", "after", "-P8W")
    section = schedules(visit("late", "after", "P4W", window_after="P1M"), minus)
    assert timing_words(minus.timing, "Baseline") == "8 weeks before Baseline"
    assert {
        "Visit “minus” is timed “after” by -P8W. That is read as before.",
        "Visit “minus” follows visit “late”, but has an earlier day.",
        "The window of visit “late” has no study days: 1 month is no fixed number of days.",
    } <= set(finding_texts(DesignTree().with_sections(section)))
