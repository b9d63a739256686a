import pytest

from designer.design import Arm, Arms, Element, Epoch
from designer.drawing import Placement, drawn
from eztrial.demo.diabetes import diabetes_design
from soa.schedule import PlannedVisit, Schedule, Schedules, Timing
from studies.design.tree import DesignTree
from studies.design.values import Rule
from tests.exchange.trips import changed, columns, datasets, has, read
from tests.exchange.usdm.objects import find
from tests.exchange.usdm.sample import sample


def test_an_arm_lists_its_elements_in_order(design):
    rows = datasets(design)["TA"]
    assert columns(rows, "ARMCD") == ["MORNING"] * 4 + ["EVENING"] * 4 + ["CONTROL"] * 3
    assert columns(rows[:4], "ARM", "TAETORD", "ETCD", "ELEMENT", "EPOCH") == [
        ("Morning arm", 1, "SCREEN", "Screen element", "Screening"),
        ("Morning arm", 2, "LOW", "Low element", "Treatment"),
        ("Morning arm", 3, "FULL", "Full element", "Treatment"),
        ("Morning arm", 4, "REST", "Rest element", "Follow-up"),
    ]


def test_the_branch_stands_on_the_element_before_it():
    assert [
        row for row in columns(datasets(diabetes_design())["TA"], "ARMCD", "ETCD", "TABRANCH") if row[2]
    ] == [
        ("PBO", "RUNIN", "Randomised to Placebo"),
        ("EZT10", "RUNIN", "Randomised to EZT-101 10 mg"),
        ("EZT25", "RUNIN", "Randomised to EZT-101 25 mg"),
    ]


def test_a_decision_is_a_transition_only_where_it_leaves_the_epoch(design):
    rows = [row for row in datasets(design)["TA"] if row["TATRANS"]]
    assert columns(rows, "ETCD") == ["FULL", "FULL", "CARE"]
    assert set(columns(rows, "TATRANS")) == {"Asthma worsens: go to Follow-up"}


def test_code_and_name_map_one_to_one_where_labels_are_blank_or_repeat():
    document = sample()
    for uid, label in (("morning", "Zephyr"), ("evening", "Zephyr"), ("control", "")):
        find(document, uid).update(label=label, description="An arm")
    find(document, "follow-up")["label"] = "Treatment"
    rows = datasets(read(document).design)["TA"]
    pairs = {("ZEPHYR", "Zephyr"), ("ZEPHYR_2", "Zephyr (2)"), ("CONTROL", "CONTROL")}
    assert set(columns(rows, "ARMCD", "ARM")) == pairs
    assert columns(rows[-3:], "EPOCH") == ["Screening", "Treatment", "Treatment (2)"]


def test_each_element_has_an_end_rule_or_a_duration(design):
    warnings = []
    design = changed(changed(design, "low", end_rule=None, duration="P1W"), "full", end_rule=None)
    assert columns(datasets(design, warnings)["TE"], "ETCD", "TESTRL", "TEENRL", "TEDUR") == [
        ("SCREEN", "Consent", "Randomised", ""),
        ("LOW", "First dose", "", "P1W"),
        ("FULL", "First full dose", "Start of the next element", ""),
        ("CARE", "First usual tablet", "Last usual tablet", ""),
        ("REST", "Last dose", "End of the study", ""),
    ]
    assert has(warnings, "TE: REST has neither an end rule nor a planned duration")


def test_a_long_rule_is_cut_with_a_warning(design):
    warnings = []
    rows = datasets(changed(design, "wait", start_rule=Rule(text="x" * 201)), warnings)["TE"]
    assert rows[0]["TESTRL"] == "x" * 197 + "..." and has(
        warnings, "TESTRL of SCREEN is longer than 200 bytes"
    )


def three_epochs(days):
    """One arm with an element in each epoch, and visits so many days after the first."""
    epochs = [Epoch(uid=name, name=name) for name in "abc"]
    elements = [Element(uid=f"in-{name}", name=name) for name in "abc"]
    path = [Placement(name, f"in-{name}") for name in "abc"]
    visits = [PlannedVisit(uid="first", epoch="a", timing=Timing(type="anchor"))]
    for epoch, offsets in zip("abc", days, strict=True):
        timings = [Timing(type="after", offset=f"P{day}D", relative_to="first") for day in offsets]
        visits += [PlannedVisit(epoch=epoch, timing=timing) for timing in timings]
    return DesignTree().with_sections(
        drawn(Arms(epochs=epochs, elements=elements), [(Arm(uid="arm"), path)]),
        Schedules(schedules=[Schedule(arms=["arm"], visits=visits)]),
    )


@pytest.mark.parametrize(
    ("days", "duration"),
    [
        (([6], [7, 20], [21]), "P2W"),
        (([7], [7, 17], [17]), "P10D"),
        # The epoch may start from day 14 to 28, and end from day 154 to 168: it lasts 18 to 22 weeks.
        (([14], [28, 154], [168]), ""),
        (([6], [7, 20], []), ""),
    ],
)
def test_the_schedule_gives_a_duration_only_where_it_dates_both_ends(days, duration):
    row = datasets(three_epochs(days))["TE"][1]
    assert (row["TEDUR"], row["TEENRL"]) == (duration, "" if duration else "Start of the next element")
