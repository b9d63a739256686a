from decimal import Decimal

import pytest

from designer.design import Arms
from eztrial.demo.diabetes import diabetes_design
from soa.schedule import Mark, PlannedVisit, Schedules, Timing
from studies.comparing.changes import changes_between
from studies.design.interventions import Administration
from studies.design.objectives import SlotValue
from studies.design.planning import PHASE
from studies.design.population import PLANNED_ENROLMENT, Criterion, Inclusion
from studies.design.sources import OwnItem, OwnItems, Source
from studies.design.tree import Answers, DesignTree
from studies.design.values import Answer, Quantity, cdisc
from studies.design.wording import audit_changes
from studies.store.editing import place_of, with_node, without_node
from tests.mdr.items import code_list

DESIGN = diabetes_design().completed()
WEEK_8 = DESIGN.by_uid["visit-week-8"]


def told(new, old=DESIGN):
    return [row.sentence for row in changes_between(old, new)]


def changed(node, design=DESIGN, **fields):
    return with_node(design, node.replace(**fields))


def criteria(*nodes):
    return DesignTree().with_sections(Inclusion(criteria=nodes))


@pytest.mark.parametrize(
    ("timing", "expected"),
    [
        ({"window_before": "P5D", "window_after": "P5D"}, ["Week 8: window ±5 days, was ±3"]),
        ({"window_after": "P1W"}, ["Week 8: window −3 days, +1 week, was ±3 days"]),
        ({"window_before": "", "window_after": ""}, ["Week 8: window not given, was ±3 days"]),
        ({"offset": "P9W"}, ["Week 8: timing 9 weeks after Baseline, was 8 weeks after Baseline"]),
        (
            {"relative_to": "visit-week-4"},
            ["Week 8: timing 8 weeks after Week 4, was 8 weeks after Baseline"],
        ),
    ],
)
def test_a_visits_timing_is_told_in_weeks_and_days(timing, expected):
    assert told(changed(WEEK_8, timing=WEEK_8.timing.replace(**timing))) == expected


def test_each_mark_that_comes_or_goes_is_a_change():
    marks = [mark for mark in WEEK_8.marks if mark.activity != "activity-hba1c"]
    new = changed(WEEK_8, marks=[*marks, Mark(activity="activity-height")])
    assert told(new) == ["Week 8: activity Height added", "Week 8: activity HbA1c removed"]


def test_a_renamed_target_is_one_change_although_many_refer_to_it():
    renamed = changed(DESIGN.by_uid["visit-baseline"], name="Day 1")
    assert told(renamed) == ["Day 1: renamed, was Baseline"]
    both = changed(WEEK_8, renamed, timing=WEEK_8.timing.replace(window_before="P1D", window_after="P1D"))
    assert told(both) == ["Day 1: renamed, was Baseline", "Week 8: window ±1 day, was ±3 days"]


def test_a_visit_of_a_side_schedule_is_named_with_it():
    (visit,) = DESIGN.section(Schedules).schedules[1].visits
    assert told(changed(visit, name="Exit")) == ["Exit (Early termination): renamed, was Early termination"]


def test_a_new_visit_is_told_whole():
    main = DESIGN.section(Schedules).schedules[0]
    timing = Timing(type="after", offset="P20W", relative_to="visit-baseline", window_after="P7D")
    visit = PlannedVisit(name="Week 20", timing=timing, marks=[Mark(activity="activity-hba1c")])
    (row,) = changes_between(DESIGN, changed(main, visits=[*main.visits, visit]))
    assert (row.sentence, row.change, row.old) == ("Week 20: added", "Added", "")
    assert row.new == "Week 20\nTiming: 20 weeks after Baseline\nWindow: +7 days\nActivities: HbA1c"


def test_paths_arrows_and_durations_are_told_by_name():
    arms = DESIGN.section(Arms)
    arm, arrow, element = arms.arms[0], arms.arrows[0], arms.elements[0]
    (row,) = changes_between(DESIGN, changed(arm, path=arm.path[:2]))
    assert (row.aspect, row.new) == ("path", "Screening in Screening → Placebo run-in in Run-in")
    assert told(without_node(DESIGN, arrow.uid)) == [
        "Arrow from Screening in Screening to Placebo run-in in Run-in: removed"
    ]
    assert told(changed(element, duration="P3W")) == ["Element “Screening”: duration 3 weeks, was 2"]


def test_a_move_is_told_of_the_node_that_moved():
    a, b, c, d = (Criterion(text=text) for text in "ABCD")
    assert told(criteria(a, c, d, b), criteria(a, b, c, d)) == [
        "Inclusion criterion 4: moved to place 4 (after D), was place 2 (after A)"
    ]


def test_facts_and_answers_are_told_by_their_labels():
    def design(number, phase, words):
        answer = Answer(answer=words.lower(), question="Status", words=words)
        bare = DesignTree().with_sections(Answers(facts={"recruitment_status": answer}))
        return bare.with_fact(PLANNED_ENROLMENT, Quantity(value=Decimal(number))).with_fact(PHASE, phase)

    old = design(180, cdisc("C15601", "Phase II Trial"), "Recruiting")
    assert told(design(210, cdisc("C15602", "Phase III Trial"), "Completed"), old) == [
        "Status: Completed, was Recruiting",
        "Phase: Phase III Trial, was Phase II Trial",
        "Planned to enrol: 210, was 180",
    ]
    assert told(design(180, cdisc("C99999", "Phase II Trial"), "Recruiting"), old) == [
        "Phase: Phase II Trial (coded differently), was Phase II Trial"
    ]


def test_imported_text_is_told_without_its_markup():
    def design(text):
        return criteria(Criterion(uid="a", text=text, extra={"usdm": {}}))

    (row,) = changes_between(design("<p>Aged <b>18</b></p>"), design("<p>Aged &lt; 21</p>"))
    assert (row.old, row.new) == ("Aged 18", "Aged < 21")
    (row,) = changes_between(design("<p>Aged <b>18</b></p>"), design("<p>Aged 18</p>"))
    assert (row.old, row.new) == ("Aged 18", "Aged 18 (formatted differently)")


def test_library_items_are_told_by_name_and_version():
    def design(version):
        source = Source(kind="criterion", identifier="of-age", version=version)
        return criteria(Criterion(uid="a", text="Adult", source=source))

    (row,) = changes_between(design(1), design(2), lambda key: "Of age", lambda key: "Of age")
    assert (row.change, row.old, row.new) == (
        "Library item changed",
        "Of age (version 1)",
        "Of age (version 2)",
    )


def test_an_own_item_is_told_as_the_library_tells_it():
    def design(name):
        item = code_list("A").model_copy(update={"name": name})
        return DesignTree().with_sections(OwnItems(items=[OwnItem.holding("grade", item)]))

    assert told(design("Grade"), design("Severity")) == ["Code list “Grade”: renamed, was Severity"]


def test_even_a_short_text_is_set_beside_its_earlier_self():
    (row,) = changes_between(*(criteria(Criterion(uid="a", text=f"Aged {age}")) for age in (18, 21)))
    assert (row.sentence, row.is_brief) == ("Inclusion criterion 1: text changed", False)


def test_a_missing_section_says_the_same_as_an_empty_one():
    assert told(DesignTree(), DesignTree().completed()) == []


def test_a_criterion_goes_by_the_number_that_its_page_shows():
    first, second = Criterion(text="Adult", number="16b"), Criterion(text="Can swallow")
    assert told(criteria(first, second), criteria(first)) == ["Inclusion criterion 17: added"]
    assert told(criteria(second), criteria(first, second)) == ["Inclusion criterion 16b: removed"]


def test_each_field_of_an_endpoint_is_told_once():
    endpoint = next(node for node in DESIGN.walk() if node.kind == "endpoint")
    old, new = (
        changed(endpoint, measure=measure, slots=[SlotValue(slot="timepoint", values=[week])])
        for measure, week in (("count", "Week 8"), ("proportion", "Week 12"))
    )
    assert [(row.change, row.new) for row in changes_between(old, new)] == [
        ("Template filled with changed", "timepoint: Week 12"),
        ("Sort of measure changed", "Proportion"),
    ]


def test_an_own_item_is_named_where_it_is_used():
    own = OwnItem.holding("my-list", code_list("A").model_copy(update={"name": "Grade"}))
    old = DESIGN.with_sections(OwnItems(items=[own]))
    endpoint = next(node for node in DESIGN.walk() if node.kind == "endpoint")
    slot = SlotValue(slot="scale", values=["my-list"], item_kind=own.item_kind)
    (row,) = changes_between(old, changed(endpoint, old, slots=[slot]), *[lambda key: key.identifier] * 2)
    assert row.new == "scale: Grade"


def test_a_regimen_is_called_so_in_a_comparison_and_in_the_audit_trail():
    regimen = next(node for node in DESIGN.walk() if isinstance(node, Administration))
    intervention, _ = place_of(DESIGN, regimen.uid)
    for uid in (regimen.uid, intervention.uid):
        without = without_node(DESIGN, uid)
        for told_so in (changes_between(without, DESIGN), list(audit_changes(without, DESIGN))):
            words = str(told_so).lower()
            assert "regimen" in words and "administration" not in words.replace("route of administration", "")
