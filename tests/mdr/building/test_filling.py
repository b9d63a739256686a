import pytest

from mdr.building.endpoint_data import endpoint_data
from mdr.building.filling import StudyFacts, fill
from mdr.building.sentences import mid_sentence
from mdr.building.timepoints import read_timepoint
from tests.mdr.building.items import activity, catalogue, endpoint, objective, slot

GRADES = {"terms": [{"value": "MILD", "label": "Mild"}, {"value": "SEV", "label": "Severe", "code": "C1"}]}


def filled(sentence, *slots, study=None, **given):
    return fill(objective(sentence, slots=slots), given, catalogue(), study)


@pytest.mark.parametrize(
    ("timepoints", "words"),
    [
        (["Week 2"], "Week 2"),
        (["Week 2", "Week 6"], "Week 2 and Week 6"),
        (["week 10", "Week 2", "WEEK  6", "Week 2"], "Week 2, Week 6 and Week 10"),
        (
            ["End of study", "Month 1", "Day 29", "Day 1", "Baseline", "Day -1", "Screening"],
            "Screening, Day -1, Baseline, Day 1, Day 29, Month 1 and the end of the study",
        ),
    ],
)
def test_timepoints_are_listed_once_each_in_order_of_time(timepoints, words):
    result = filled("Mean fall in systolic pressure at {x}", slot("timepoint", many=True), x=timepoints)
    assert result.text == f"Mean fall in systolic pressure at {words}"
    assert result.is_complete


@pytest.mark.parametrize(
    ("text", "offset"),
    [
        ("Week 4", "P4W"),
        ("Day 29", "P28D"),
        ("Day 1", "P0D"),
        ("Day -1", "-P1D"),
        ("Baseline", "P0D"),
        ("Hour 2", "PT2H"),
        ("Month 6", "P6M"),
        ("End of treatment", ""),
    ],
)
def test_a_timepoints_offset_counts_from_day_one(text, offset):
    assert read_timepoint(text).offset == offset


@pytest.mark.parametrize(
    ("name", "inside"),
    [
        ("Systolic blood pressure", "systolic blood pressure"),
        ("Type 2 diabetes mellitus", "type 2 diabetes mellitus"),
        ("Haemophilia A", "haemophilia A"),
        ("Fasting HbA1c", "fasting HbA1c"),
        *[(name, name) for name in ["HbA1c", "LDL cholesterol", "Crohn's disease", "Glasgow Coma Scale", ""]],
    ],
)
def test_a_name_keeps_only_the_capitals_that_are_its_own(name, inside):
    assert mid_sentence(name) == inside


@pytest.mark.parametrize(
    ("sentence", "the_slot", "values", "text"),
    [
        ("{x} {x|is|are} met", slot("concept", many=True), ["weight"], "Weight is met"),
        ("{x} {x|is|are} met", slot("concept", many=True), ["hba1c", "weight"], "HbA1c and weight are met"),
        ("{x} {x|is|are} met", slot("text", many=True, conjunction="or"), ["eGFR", "b"], "eGFR or b is met"),
        ("For {x} {x|day|days}", slot("number"), "1", "For 1 day"),
        ("For {x} {x|day|days}", slot("number"), "0.5", "For 0.5 days"),
        ("Below {x}", slot("number", unit="%", many=True), ["6.5", "7.0"], "Below 6.5% and 7.0%"),
        ("Below {x}", slot("number", unit="mmHg"), "140", "Below 140 mmHg"),
        ("A {x} event", slot("coded", choices=GRADES), "C1", "A severe event"),
        ("A {x} event", slot("coded", choices=GRADES, keeps_capitals=True), "SEV", "A Severe event"),
        ("In {x}", slot("indication"), "asthma", "In asthma"),
        ("Set {{{x}}}", slot("text"), "A", "Set {A}"),
    ],
)
def test_a_sentence_reads_grammatically(sentence, the_slot, values, text):
    assert filled(sentence, the_slot, x=values).text == text


def test_braces_in_a_value_are_not_slots():
    result = filled("A {x} and {y}", slot("text"), slot("text", "y"), x="{y} {{ \\1 {0.__class__}", y="B")
    assert result.text == "A {y} {{ \\1 {0.__class__} and B"


@pytest.mark.parametrize(
    ("the_slot", "values", "cause"),
    [
        (slot("number"), "1,5", "not a number"),
        (slot("number", minimum=5), "4.99", "below the minimum"),
        (slot("number"), ["1", "2"], "takes one value"),
        (slot("timepoint"), "Day 0", "no Day 0"),
        (slot("timepoint"), "Soon", "not a timepoint"),
        (slot("coded", choices=GRADES), "FATAL", "not one of: MILD, SEV"),
        (slot("concept"), "asthma", "no concept “asthma”"),
        (slot("concept", allowed_concepts=["hba1c", "age"]), "weight", "Choose HbA1c or Age"),
        (slot("indication"), "gripes", "no indication"),
        (slot("text"), "x" * 1001, "The limit is"),
        (slot("text"), "a\0", "cannot be stored"),
        (slot("text", source="fixed", default_texts=["A"]), "B", "template fixes this"),
        (slot("text", source="study", attribute="compound"), "B", "attribute fills this"),
    ],
)
def test_a_value_must_suit_its_slot(the_slot, values, cause):
    result = filled("Of {x}", the_slot, x=values)
    assert cause in result.faults["x"]
    assert (result.text, result.values, result.unfilled) == ("Of [X]", {"x": ()}, ())
    assert not result.is_complete


def test_a_value_for_no_slot_is_not_dropped_silently():
    assert filled("Plain", y="1").faults == {"y": "The template has no slot “y”."}


def test_a_default_stands_until_it_is_changed_or_cleared():
    dose = slot("number", label="Dose", default_numbers=["1E+1"])
    assert filled("At {x}", dose).text == "At 10"
    assert filled("At {x}", dose, x="25").text == "At 25"
    cleared = filled("At {x}", dose, x=[" "])
    assert (cleared.text, cleared.unfilled, cleared.is_complete) == ("At [Dose]", ("x",), False)


def test_a_study_gives_its_attributes_and_its_interventions():
    slots = [
        slot("indication", source="study", attribute="indication"),
        slot("text", "phase", source="study", attribute="phase"),
        slot("text", "drug", source="study", attribute="compound", default_texts=["the drug"]),
        slot("intervention", "arm"),
    ]
    sentence = "{phase}: {drug} or {arm} in {x}"
    study = StudyFacts({"indication": ["asthma", "Gripes"], "phase": "PHASE II TRIAL"}, {"u1": "Placebo"})
    result = filled(sentence, *slots, study=study, arm="u1")
    assert result.text == "Phase 2: the drug or placebo in asthma and Gripes"
    assert result.values["arm"] == ("u1",)
    assert fill(objective(sentence, slots=slots), result.values, catalogue(), study) == result

    assert "no intervention “u2”" in filled(sentence, *slots, study=study, arm="u2").faults["arm"]
    assert filled(sentence, *slots).unfilled == ("x", "phase", "arm")


def test_an_endpoint_gives_its_concepts_activities_and_timepoints_as_data():
    library = catalogue(
        scales=activity(concepts=["weight"]),
        body=activity(collections=["body-measurements"]),
        panel=activity(concepts=["hba1c", "sodium"]),
        hba1c=activity(concepts=["hba1c"]),
    )
    template = endpoint(
        "Change in {x} at {t}",
        slots=[slot("concept", many=True), slot("timepoint", "t", many=True)],
        measure="continuous-change",
        concepts=["age"],
        activities=["body"],
    )
    result = fill(template, {"x": ["hba1c", "weight"], "t": ["Week 8", "Week 4"]}, library)
    data = endpoint_data(template, result, library)
    assert data.concepts == ("hba1c", "weight", "age")
    # Weight is collected already; of the two for HbA1c, one collects nothing else.
    assert data.activities == ("body", "hba1c")
    assert list(map(str, data.timepoints)) == ["Baseline", "Week 4", "Week 8"]
    assert data.uncollected == ("age",)
