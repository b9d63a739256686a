from tests.exchange.trips import marks, read
from tests.exchange.usdm.objects import find
from tests.exchange.usdm.sample import sample


def test_a_row_for_each_mark_with_timepoints_left_out():
    """The days are worked out in `sample_schedule`. Week 2 is in a loop, and counts once."""
    assert [",".join(row) for row in marks(read(sample()).design)] == [
        "schedule,visit,activity,mark,day,earliest_day,latest_day",
        "Main,Screening,Informed consent,X,-14,-14,-11",
        "Main,Screening,Spirometry,X,-14,-14,-11",
        "Main,Baseline,Spirometry,X,1,,",
        "Main,Baseline,Blood pressure,X,1,,",
        "Main,Week 2,SYMPTOMS,X,15,13,17",
        "Main,Diary,SYMPTOMS,X,18,,",
        "Main,Week 4,Spirometry,X,29,,",
        "Main,Week 4 call,SYMPTOMS,X,36,,",
        "Main,Follow-up,Spirometry,X,43,,",
        "Leaving early,Early termination,Spirometry,X,,,",
    ]


def test_a_window_over_the_anchor_skips_day_zero():
    document = sample()
    find(document, "screen-time").update(value="P1D", windowUpper="P1D")
    assert marks(read(document).design)[1][4:] == ["-1", "-1", "1"]


def test_a_day_that_is_unknown_is_blank_and_so_are_those_that_hang_on_it():
    document = sample()
    find(document, "week-4-time")["value"] = "P1M"
    days = {row[1]: row[4] for row in marks(read(document).design)}
    assert [days[name] for name in ("Week 2", "Week 4", "Week 4 call", "Follow-up")] == ["15", "", "", ""]


def test_repeated_labels_stay_apart_and_text_is_no_formula():
    document = sample()
    find(document, "consent")["label"] = "=Spirometry"
    find(document, "pressure")["label"] = "Spirometry"
    activities = [row[2] for row in marks(read(document).design)[1:5]]
    assert activities == ["'=Spirometry", "Spirometry", "Spirometry", "Spirometry (2)"]
