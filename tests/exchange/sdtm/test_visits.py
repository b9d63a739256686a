from soa.schedule import PlannedVisit, Schedule, Schedules, Timing
from tests.exchange.trips import changed, columns, datasets, has


def test_visits_have_study_days_and_a_start_rule(design):
    warnings = []
    rows = datasets(design, warnings)["TV"]
    assert columns(rows, "VISITNUM", "VISIT", "VISITDY", "TVSTRL", "TVENRL") == [
        (1, "Screening", -14, "Consent is signed", "Tests are done"),
        (2, "Baseline", 1, "Study day 1", ""),
        (3, "Week 2", 15, "2 weeks after Baseline (+/-2 days)", ""),
        (4, "Week 4", 29, "4 weeks after Baseline", ""),
        (5, "Follow-up", 43, "2 weeks after Week 4", ""),
        (6, "Early termination", None, "The patient withdraws", ""),
    ]
    assert set(columns(rows, "ARMCD", "ARM")) == {("", "")}
    assert has(warnings, "which have no start rule: Baseline, Week 2, Week 4, Follow-up.")


def test_a_start_rule_counts_from_a_visit_by_the_name_that_tv_gives_it(design):
    design = changed(design, "week-4", name="Week 2")
    design = changed(design, "call", timing=Timing(type="after", offset="PT0M", relative_to="week-4"))
    design = changed(design, "follow", timing=Timing(type="after", offset="P1D", relative_to="call"))
    rows = datasets(design)["TV"]
    assert (rows[3]["VISIT"], rows[4]["TVSTRL"]) == ("Week 2 (2)", "1 day after Week 2 (2)")


def test_a_visit_with_no_rule_and_no_timing_is_named(design):
    warnings = []
    row = datasets(changed(design, "follow", timing=None), warnings)["TV"][4]
    assert (row["VISITDY"], row["TVSTRL"]) == (None, "") and has(warnings, "Follow-up has no start rule")


def by_arm(design, names):
    schedules = [
        Schedule(arms=arms, visits=[PlannedVisit(name=name, number=1)])
        for arms, name in zip((["morning", "evening"], ["control"]), names, strict=True)
    ]
    return design.with_sections(Schedules(schedules=schedules))


def test_a_visit_that_the_schedules_of_several_arms_have_keeps_one_name(design):
    assert columns(
        datasets(by_arm(design, ["Day 1", "Day 1"]))["TV"], "VISITNUM", "VISIT", "ARMCD", "ARM"
    ) == [
        (1, "Day 1", "MORNING", "Morning arm"),
        (1, "Day 1", "EVENING", "Evening arm"),
        (1, "Day 1", "CONTROL", "Control arm"),
    ]


def test_a_number_with_two_names_is_named(design):
    warnings = []
    datasets(by_arm(design, ["Day 1", "Baseline"]), warnings)
    assert has(warnings, "VISITNUM 1 has several names")
