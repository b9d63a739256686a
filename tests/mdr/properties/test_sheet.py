import pytest

from mdr.properties.choices import Choice, Sources
from mdr.properties.sheet import assess, defaults, relied_on
from tests.mdr.items import starter_catalogue
from tests.mdr.properties.parts import TIMEPOINT, catalogue_of, clause, coded, prop, sheet_of, when

CHAIN = catalogue_of(
    blinded=prop("boolean"),
    who=coded("patient", "doctor", many=True, required=True, shown_when=when("blinded", "yes")),
    how=prop(required=True, shown_when=when("who", "doctor")),
)


def offered(state):
    return [choice.value for choice in state.listing.choices]


def test_a_hidden_value_counts_for_nothing_and_stays_stored():
    stored = {"blinded": True, "who": ["doctor"]}
    assert sheet_of(CHAIN, stored=stored).lacking == {"how": "This is required."}
    sheet = sheet_of(CHAIN, {"blinded": "no", "who": ["nobody"], "how": "By guile"}, stored)
    assert [state.shown for state in sheet.states.values()] == [True, False, False]
    assert sheet.is_complete
    assert sheet.changes == {"blinded": False}


@pytest.mark.parametrize(
    ("match", "entered", "required"),
    [
        ("all", {"dose": "1.50", "flag": "no"}, True),
        ("all", {"dose": "1.5"}, False),
        ("any", {"dose": "1.5"}, True),
        ("any", {"flag": False}, True),
        ("any", {"dose": "15"}, False),
        ("any", {"dose": "1,5"}, False),
    ],
)
def test_a_condition_needs_all_or_any_of_its_clauses(match, entered, required):
    condition = {"match": match, "clauses": [clause("dose", "1.5", "3"), clause("flag")]}
    catalogue = catalogue_of(dose=prop("decimal"), flag=prop("boolean"), note=prop(required_when=condition))
    assert sheet_of(catalogue, entered).states["note"].required is required


def test_two_properties_may_each_be_required_without_the_other():
    catalogue = catalogue_of(
        phone=prop(required_when=when("email", test="has-no-value")),
        email=prop(required_when=when("phone", test="has-no-value")),
    )
    assert list(sheet_of(catalogue).lacking) == ["phone", "email"]
    assert sheet_of(catalogue, {"phone": "555"}).is_complete


def test_what_is_entered_for_a_read_only_property_is_ignored_in_conditions_too():
    catalogue = catalogue_of(
        edition=prop(read_only=True, default=["3.4"]),
        is_open=prop("boolean"),
        count=prop("integer", editable_when=when("is_open", "yes")),
        reason=prop(shown_when=when("count", "99")),
    )
    sheet = sheet_of(catalogue, {"edition": "9", "count": "99"}, {"count": "5"})
    assert [sheet.states[key].value for key in ("edition", "count")] == ["3.4", "5"]
    assert (sheet.states["reason"].shown, sheet.changes) == (False, {})
    assert sheet_of(catalogue, {"is_open": "yes", "count": "99"}, {"count": "5"}).states["reason"].shown


def test_another_sections_value_counts_and_cannot_be_entered():
    sheet = assess(CHAIN, ["who"], stored={"blinded": True}, entered={"blinded": "no", "who": ["doctor"]})
    assert sheet.changes == {"who": ["doctor"]}
    assert relied_on(CHAIN, ["how"]) == ["blinded", "who"]


def test_too_few_values_are_incomplete_and_too_many_are_wrong():
    catalogue = catalogue_of(tags=prop(many=True, required=True, count={"lowest": "2", "highest": "3"}))
    few, many = sheet_of(catalogue, {"tags": ["a"]}), sheet_of(catalogue, {"tags": list("abcd")})
    assert (list(few.lacking), few.faults, few.changes) == (["tags"], {}, {"tags": ["a"]})
    assert (many.lacking, list(many.faults), many.changes) == ({}, ["tags"], {})
    assert (few.answered, few.required, sheet_of(catalogue, {"tags": ["a", "b"]}).answered) == (0, 1, 1)


def test_terms_are_offered_under_their_parents():
    drugs = [
        {"value": "insulin", "parents": ["diabetes"]},
        {"value": "statin", "parents": ["heart"]},
        "other",
    ]
    catalogue = catalogue_of(
        area=coded("diabetes", "heart", name="Area", many=True), drug=coded(*drugs, depends_on="area")
    )
    assert offered(sheet_of(catalogue).states["drug"]) == ["other"]
    assert len(offered(sheet_of(catalogue, {"area": ["heart", "diabetes"]}).states["drug"])) == 3
    moved = sheet_of(catalogue, {"area": ["heart"]}, {"area": ["diabetes"], "drug": "insulin"})
    assert moved.faults == {"drug": "“insulin” does not go with the answer to “Area”."}


def test_indications_are_offered_under_the_area_that_they_refer_to():
    catalogue, keys = starter_catalogue(), ["therapeutic_areas", "indication"]
    assert assess(catalogue, keys, stored={}).states["indication"].listing.notice == (
        "Answer “Therapeutic areas” first."
    )
    area = next(catalogue.find(key) for key in catalogue if key == ("indication", "asthma")).therapeutic_area
    sheet = assess(
        catalogue, keys, stored={"therapeutic_areas": [area]}, entered={"indication": "hypertension"}
    )
    assert "asthma" in offered(sheet.states["indication"])
    assert list(sheet.faults) == ["indication"]


def test_a_user_holds_the_role_or_was_already_stored():
    catalogue = catalogue_of(medic=prop("user", roles=["doctor"]), anyone=prop("user"))
    sources = Sources({"doctor": [Choice("dee", "Dee Park")], "nurse": [Choice("nat", "Nat Cole")]})
    sheet = sheet_of(catalogue, {"medic": "nat", "anyone": "nat"}, sources=sources)
    assert (list(sheet.faults), sheet.states["anyone"].words) == (["medic"], "Nat Cole")
    assert sheet_of(catalogue, {"medic": "gone"}, {"medic": "gone"}, sources=sources).is_complete


def test_a_study_starts_with_the_defaults_and_can_clear_one():
    catalogue = catalogue_of(
        visit=prop("compound", parts=["unit", "number"], default=["Week", "12"]),
        flag=prop("boolean", default=["no"]),
        tags=prop(many=True, default=["a", "b"]),
        **TIMEPOINT,
    )
    start = defaults(catalogue)
    assert start == {"visit": {"unit": "Week", "number": "12"}, "flag": False, "tags": ["a", "b"]}
    assert sheet_of(catalogue, {"tags": [], "flag": "no"}, start).changes == {"tags": None}


def test_a_draft_with_circles_and_gaps_can_still_be_assessed():
    catalogue = catalogue_of(
        a=prop(shown_when=when("b")),
        b=prop(shown_when=when("a")),
        c=prop("compound", parts=["c", "gone"], required_when=when("gone")),
    )
    sheet = sheet_of(catalogue, {"a": "1", "b": "2"})
    assert [state.shown for state in sheet.states.values()] == [False, False, True]
