import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from core.errors import BadFile
from designer.design import Arms
from soa.schedule import Schedules
from tests.exchange.trips import assert_sound, columns, datasets, has, marks, read, summary, usdm
from tests.exchange.usdm.mutation import WAYS, mutate, survives
from tests.exchange.usdm.objects import code, find
from tests.exchange.usdm.sample import sample


def test_what_was_found_is_counted_and_what_is_doubtful_is_named(document):
    found = read(document)
    assert found.number == "BRZ-201"
    assert found.summary() == (
        "3 arms, 3 epochs, 5 elements, 3 schedules, 6 visits, 6 activities, 12 marks, "
        "1 objective, 1 endpoint, 1 estimand, 4 criteria, 2 interventions"
    )
    assert len(found.warnings) == 3 and has(found.warnings, "No arm is given an intervention")
    assert has(found.warnings, "have the number 1") and has(found.warnings, "no rule says who goes which way")


def test_a_column_is_an_instance_and_a_visit_is_an_encounter(document):
    main = read(document).design.by_uid["main"]
    assert [(visit.name, visit.type, visit.part_of) for visit in main.visits] == [
        ("Screening", "visit", ""),
        ("Baseline", "visit", ""),
        ("Week 2", "visit", ""),
        ("Diary", "moment", ""),
        ("Review", "decision", ""),
        ("Week 4", "visit", ""),
        ("Week 4 call", "moment", "week-4"),
        ("Follow-up", "visit", ""),
    ]
    assert [route.target for route in main.visits[4].routes] == ["week-2", "follow"]


def test_an_encounter_is_dated_by_the_timing_that_it_names(document):
    find(document, "e-4")["scheduledAtId"] = "call-time"
    assert ("Week 4", 36) in columns(datasets(read(document).design)["TV"], "VISIT", "VISITDY")


def test_order_follows_the_links_and_not_the_lists(document):
    expected = read(document).design
    for name in ("epochs", "encounters", "activities", "eligibilityCriteria", "studyCells"):
        find(document, "design")[name].reverse()
    find(document, "main")["instances"].reverse()
    design = read(document).design
    assert datasets(design) == datasets(expected) and marks(design) == marks(expected)


def test_links_that_run_in_a_circle_leave_the_listed_order(document):
    find(document, "follow-up")["nextId"] = "screening"
    find(document, "call")["defaultConditionId"] = "week-2"
    design = read(document).design
    assert [epoch.uid for epoch in design.section(Arms).epochs] == ["screening", "treatment", "follow-up"]
    assert design.by_uid["call"].then == "week-2" and design.by_uid["main"].visits[-1].uid == "follow"


def test_two_arms_may_share_a_path_with_two_elements_in_a_cell(document):
    section = read(document).design.section(Arms)
    morning, evening, _ = section.arms
    assert morning.path == evening.path
    assert [stop.element.uid for stop in section.route(morning)] == ["wait", "low", "full", "rest"]


def test_an_encounter_that_no_instance_uses_is_still_a_visit(document):
    find(document, "leave")["encounterId"] = None
    design = read(document).design
    assert [visit.name for visit in design.section(Schedules).unplaced] == ["Early termination"]
    assert datasets(design)["TV"][-1]["VISIT"] == "Early termination"


@pytest.mark.parametrize(
    ("reference", "words"),
    [
        ('<usdm:ref id="ages" attribute="minValue"/>', "18 Year"),
        ("<usdm:ref attribute='plannedAge' id='population'></usdm:ref>", "18 Year to 64 Year"),
        ('<usdm:ref id="e-4" attribute="label"/>', "Week 4"),
        ('<usdm:ref id="nothing" attribute="label"/>', "[nothing.label]"),
        ('<usdm:tag name="min_age"/>', "[min_age]"),
    ],
)
def test_text_quotes_values_through_its_dictionary(document, reference, words):
    find(document, "tags")["parameterMaps"][0]["reference"] = reference
    found = read(document)
    assert datasets(found.design)["TI"][0]["IETEST"] == f"Is at least {words} years old"
    assert has(found.warnings, "which has no value") == words.startswith("[")


def test_the_open_end_of_a_range_is_not_quoted(document):
    del find(document, "ages")["maxValue"]
    find(document, "age-text")["text"] = (
        'Is <usdm:ref id="population" attribute="plannedAge"/>, to <usdm:ref id="ages" attribute="maxValue"/>'
    )
    assert datasets(read(document).design)["TI"][0]["IETEST"] == "Is at least 18 Year, to [ages.maxValue]"


@pytest.mark.parametrize(
    ("uid", "attribute", "value", "warning", "parameter", "expected"),
    [
        ("youngest", "value", "21", "value should be a number without quotes", "AGEMIN", "P21Y"),
        ("indication", "isRareDisease", "True", "without quotes", "RDIND", "Y"),
        ("population", "plannedEnrollmentNumber", 40, "read as 40 with no unit", "PLANSUB", "40"),
        ("design", "studyPhase", code("C15602", "III"), "an AliasCode", "TPHASE", "PHASE III TRIAL"),
        ("design", "subTypes", code("C49667", "Safety"), "read as a list of one", "TTYPE", "SAFETY"),
        ("title", "text", 2024, "study.versions[0].titles[1].text should be text", "TITLE", "2024"),
    ],
)
def test_a_bent_value_that_is_clear_is_read(document, uid, attribute, value, warning, parameter, expected):
    find(document, uid)[attribute] = value
    found = read(document)
    assert has(found.warnings, warning) and summary(found.design, parameter) == [expected]


def test_an_unreadable_value_is_kept_aside(document):
    find(document, "design")["studyPhase"] = ["two", 2]
    found = read(document)
    assert has(found.warnings, "studyDesigns[0].studyPhase should be a code")
    design = find(usdm(found.design), "design")
    aside = design["extensionAttributes"][-1]
    assert design["studyPhase"] is None and aside["url"] == "urn:eztrial:unreadable:studyPhase"
    assert json.loads(aside["valueString"]) == ["two", 2]


def test_a_missing_or_repeated_id_is_made_anew(document):
    del find(document, "brief")["id"]
    find(document, "blood")["id"] = "indication"
    found = read(document)
    assert has(found.warnings, "titles[0].id is missing") and has(found.warnings, "repeats “indication”")
    assert_sound(usdm(found.design))


def test_a_missing_reference_does_not_find_an_object_that_has_no_id(document):
    del find(document, "smoker")["criterionItemId"], find(document, "pregnant-text")["id"]
    del find(document, "control-treatment")["armId"]
    find(document, "control")["id"] = "None"
    design = read(document).design
    assert design.by_uid["smoker"].text == "" and design.by_uid["None"].path == ()


@pytest.mark.parametrize(
    ("content", "place", "cause"),
    [
        ([], "at the top level", "not a USDM file"),
        ({"resourceType": "Bundle"}, "at the top level", "not a USDM file"),
        ({"study": 7}, "at study", "should be an object"),
        ({"study": {"versions": []}}, "at study.versions", "at least one version"),
        ({"study": {"versions": [{}]}, "usdmVersion": "3.0.0"}, "at usdmVersion", "Export it as USDM 4.0"),
    ],
)
def test_json_that_is_not_usdm_4_is_refused(content, place, cause):
    with pytest.raises(BadFile, match=f"study.json, {place}: .*{cause}"):
        read(content)


NUMBERS = st.sampled_from(range(10_000))


@settings(max_examples=30, deadline=None, derandomize=True, database=None)
@given(st.lists(st.tuples(st.sampled_from(WAYS), NUMBERS, NUMBERS), min_size=5, max_size=25))
def test_a_spoiled_file_is_refused_clearly_or_loads_and_exports(mutations):
    document = sample()
    for mutation in mutations:
        mutate(document, *mutation)
    survives(document)
