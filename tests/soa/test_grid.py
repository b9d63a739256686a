from designer.design import Arms, Epoch
from soa.grid import grid_of
from soa.marks import mark_rows
from soa.schedule import Activities, Activity, Footnote, Mark, PlannedVisit, Route, Schedule, Schedules
from studies.design.tree import DesignTree

ACTIVITIES = Activities(
    activities=[
        Activity(uid="labs", name="Laboratory", members=["blood", "urine"]),
        *(Activity(uid=uid, name=uid) for uid in ("blood", "urine", "ecg", "unused")),
    ]
)


def visit(uid, *activities, **fields):
    return PlannedVisit(uid=uid, name=uid, marks=[Mark(activity=a) for a in activities], **fields)


def grids(*schedules, footnotes=()):
    epochs = Arms(epochs=[Epoch(uid="t", name="Treatment"), Epoch(uid="f", name="Follow-up")])
    section = Schedules(schedules=schedules, footnotes=footnotes)
    design = DesignTree().with_sections(ACTIVITIES, epochs, section)
    return [grid_of(design, schedule) for schedule in schedules]


def test_a_schedule_shows_its_own_rows_and_the_main_one_also_those_marked_nowhere():
    main, side = grids(
        Schedule(visits=[visit("v1", "blood"), visit("v2", "urine", "blood")]),
        Schedule(is_main=False, visits=[visit("exit", "ecg")]),
    )
    assert [(row.name, row.cells) for row in main.rows] == [
        ("Laboratory", [None, None]),
        ("blood", ["", ""]),
        ("urine", [None, ""]),
        ("unused", [None, None]),
    ]
    assert [row.name for row in side.rows] == ["ecg"]


def test_a_footnote_stands_on_its_mark_its_row_or_its_column():
    footnotes = [
        Footnote(text="Fasting", subjects=["blood"], contexts=["v2"]),
        Footnote(text="Twice", subjects=["ecg"]),
        Footnote(text="By phone", subjects=["v1"]),
    ]
    (grid,) = grids(Schedule(visits=[visit("v1", "blood", "ecg"), visit("v2", "blood")]), footnotes=footnotes)
    rows = {row.name: row for row in grid.rows}
    assert grid.footnotes == [("a", "Fasting"), ("b", "Twice"), ("c", "By phone")]
    assert (rows["blood"].cells, rows["blood"].notes, rows["ecg"].notes) == (["", "a"], "", "b")
    assert [column.notes for column in grid.columns] == ["c", ""]


def test_a_decision_is_spelled_out_and_does_not_split_its_epoch():
    decision = visit("again?", type="decision", routes=[Route(condition="No progression", target="dose")])
    visits = [visit("dose", epoch="t"), decision, visit("scan", epoch="t"), visit("end", epoch="f")]
    (grid,) = grids(Schedule(visits=visits))
    assert grid.decisions == [("again?", "No progression: go to dose. Otherwise go to scan.")]
    assert grid.epochs() == [("Treatment", 3), ("Follow-up", 1)]


def test_an_activity_that_a_visit_lists_twice_is_one_mark():
    section = Schedules(schedules=[Schedule(visits=[visit("v1", "ecg", "blood", "ecg")])])
    rows = mark_rows(DesignTree().with_sections(ACTIVITIES, section))
    assert [row.activity for row in rows] == ["ecg", "blood"]
