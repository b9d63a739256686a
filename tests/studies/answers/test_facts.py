from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from core.errors import Invalid
from eztrial.demo.diabetes import diabetes_design
from mdr.content.parts import Key
from mdr.properties.choices import Choice, Listing, Sources
from mdr.properties.kinds import Property
from mdr.properties.sheet import assess
from mdr.properties.values import Field
from studies.answers.asking import as_asked
from studies.answers.facts import stored_values, value_words, with_values
from studies.design import planning, population
from studies.design.planning import Indication, Planning
from studies.design.tree import PROPERTIES, DesignTree
from studies.design.values import CDISC, Code, Quantity, Range, cdisc
from tests.exchange.trips import read, usdm
from tests.exchange.usdm.sample import sample
from tests.mdr.items import starter_catalogue
from tests.mdr.properties.parts import catalogue_of, coded, prop

STARTER, EMPTY = starter_catalogue(), DesignTree().completed()
FILE = {"usdm": {"note": "kept"}}
YEAR = Code(uid="y", code="C29848", decode="Year", system=CDISC, version="2023-12-15", extra=FILE)
AGE = Range(
    uid="age",
    extra=FILE,
    approximate=True,
    low=Quantity(uid="low", value=Decimal("18.0"), unit=YEAR, extra=FILE),
    high=Quantity(uid="high", value=Decimal("65.0"), unit=YEAR, extra=FILE),
)


def changed(design=EMPTY, catalogue=STARTER, **values):
    return with_values(catalogue, design, values)


def starter_with(**contents):
    return STARTER.with_changes({Key(content.kind, key): content for key, content in contents.items()})


def sheet(design, *keys, catalogue=STARTER):
    values = stored_values(catalogue, design)
    return assess(as_asked(catalogue, design, values), keys, stored=values)


def years(number):
    return {"time_amount": number, "time_unit": "YEARS"}


def one_value(field):
    prop = field.property
    if prop.parts:
        parts = {key: one_value(part) for key, part in field.parts.items()}
        needed = {key: parts.pop(key) for key, part in field.parts.items() if part.property.required}
        return st.fixed_dictionaries(needed, optional=parts).filter(bool)
    if field.listing:
        return st.sampled_from(list(field.labels))
    numbers = st.from_regex(r"[1-9][0-9]{0,30}(\.[0-9]{0,5}[1-9])?", fullmatch=True)
    by_type = {"boolean": st.booleans(), "integer": st.integers(1, 10**30).map(str), "decimal": numbers}
    return by_type.get(prop.type, st.from_regex(r"\w[\w <&]{0,9}\w", fullmatch=True))


@st.composite
def changes(draw):
    key = draw(st.sampled_from([*PROPERTIES, "keywords", "target_follow_up", "blinded_parties"]))
    field = Field(STARTER, STARTER.get(Property, key))
    several = st.lists(one_value(field), min_size=1, max_size=3, unique=True)
    return key, draw(st.none() | (several if field.property.many else one_value(field)))


@settings(max_examples=300, deadline=None)
@given(st.sampled_from([EMPTY, diabetes_design(), read(sample()).design]), st.lists(changes(), max_size=6))
def test_a_value_reads_back_as_it_was_given_and_changes_no_other(design, steps):
    for key, value in steps:
        before, design = design, with_values(STARTER, design, {key: value})
        back = stored_values(STARTER, design).get(key)
        assert sorted(back) == sorted(value) if isinstance(value, list) else back == value
        assert {**design.facts, key: None} == {**before.facts, key: None}
        assert design.by_uid.keys() == (before.by_uid | design.by_uid).keys()
        assert with_values(STARTER, design, {key: back}).digest == design.digest


def test_one_end_of_a_range_changes_and_all_that_a_file_said_stays():
    design = changed(
        EMPTY.with_fact(population.AGE, AGE), age={"minimum_age": years("18"), "maximum_age": years("70")}
    )
    age = design.fact(population.AGE)
    assert age == AGE.replace(high=AGE.high.replace(value=Decimal(70)))
    assert (str(age.low.value), age.high.uid, age.high.extra, age.high.unit) == ("18.0", "high", FILE, YEAR)
    assert value_words(
        sheet(design, "age").states["age"].field, stored_values(STARTER, design)["age"], age
    ) == ("about 18 years to 70 years")


def test_one_number_becomes_a_range_and_one_number_again():
    one = Quantity(uid="n", value=Decimal(200), unit=Code(decode="people"), extra=FILE)
    design = EMPTY.with_fact(population.PLANNED_ENROLMENT, one)
    wide = changed(design, planned_enrolment={"participants": "200", "participants_up_to": "250"})
    assert str(wide.fact(population.PLANNED_ENROLMENT)) == "200 to 250 people"
    assert changed(wide, planned_enrolment={"participants": "200"}).digest == design.digest


def test_a_cdisc_term_is_written_with_its_preferred_term():
    written = usdm(
        changed(diabetes_design(), phase="PHASE IIB TRIAL", characteristics=["Multicentre", "Adaptive"])
    )
    (design,) = written["study"]["versions"][0]["studyDesigns"]
    codes = [design["studyPhase"]["standardCode"], design["characteristics"][1]]
    assert [(c["code"], c["decode"], c["codeSystemVersion"]) for c in codes] == [
        ("C49688", "Phase IIb Trial", "2025-03-28"),
        ("C98704", "Adaptive Design", "2025-09-26"),
    ]


def test_imported_codes_stay_valid_and_stay_as_they_came():
    provisional, strange = (
        Code(code="C99907x1", decode="EXTENSION"),
        Code(code="X1", decode=" Umbrella\ntrial "),
    )
    imported = (strange, provisional, cdisc("C207613", "Extension Study Design"))
    design = EMPTY.with_fact(planning.CHARACTERISTICS, imported)
    state = sheet(design, "characteristics").states["characteristics"]
    assert (state.value, state.fault) == (["Umbrella trial", "Extension"], "")
    after = changed(design, characteristics=["Adaptive", "Extension", "Umbrella trial"])
    assert after.fact(planning.CHARACTERISTICS)[:3] == imported


def test_words_never_make_one_real_code_into_another():
    design = EMPTY.with_fact(planning.BLINDING, cdisc("C66959", "DOUBLE BLIND"))
    assert stored_values(STARTER, design)["blinding"] == "DOUBLE BLIND (C66959)"
    assert changed(design, blinding="DOUBLE BLIND").fact(planning.BLINDING).code == "C15228"


def test_a_sponsors_own_term_is_not_passed_off_as_cdiscs():
    catalogue = starter_with(
        phase=coded({"value": "PILOT", "label": "Pilot"}, {"value": "P2", "code": "C99999"})
    )
    own = changed(catalogue=catalogue, phase="PILOT")
    assert own.fact(planning.PHASE) == Code(code="PILOT", decode="Pilot", system="SPONSOR")
    assert stored_values(catalogue, own) == {"phase": "PILOT"}
    assert changed(catalogue=catalogue, phase="P2").fact(planning.PHASE).decode == "P2"


def test_a_curator_may_put_the_unit_first_or_ask_for_one_number():
    turned = prop("compound", parts=["time_unit", "time_amount"])
    catalogue = starter_with(minimum_age=turned, planned_enrolment=prop("integer"))
    design = changed(catalogue=catalogue, age={"minimum_age": years("2")}, planned_enrolment="40")
    assert [str(design.facts[key]) for key in ("age", "planned_enrolment")] == ["at least 2 years", "40"]


@pytest.mark.parametrize(
    ("key", "misfit", "value"),
    [
        ("phase", prop(required=True), "Two"),
        ("sex", coded("F", "M", required=True), "F"),
        ("healthy_subjects", prop(required=True), "no"),
        ("rationale", prop("boolean", required=True), True),
        (
            "age",
            prop("compound", parts=["participants", "participants_up_to"], reads_as="range"),
            {"participants": "1"},
        ),
        (
            "planned_enrolment",
            prop("compound", parts=["participants", "city", "country"]),
            {"participants": "1"},
        ),
    ],
)
def test_a_property_that_its_fact_cannot_hold_is_read_only_and_blocks_nothing(key, misfit, value):
    catalogue, design = starter_with(**{key: misfit}), diabetes_design()
    found = sheet(design, key, catalogue=catalogue)
    assert (found.is_complete, found.states[key].editable) == (True, False)
    with pytest.raises(Invalid, match="Ask a curator"):
        changed(design, catalogue, **{key: value})


def test_what_every_cohort_gives_is_not_required_of_the_population():
    aged, bare = population.Cohort(age=AGE), population.Cohort()
    lacking = [
        set(sheet(EMPTY.with_sections(population.Population(cohorts=cohorts)), "age", "sex").lacking)
        for cohorts in ([aged], [aged, bare])
    ]
    assert lacking == [{"sex"}, {"age", "sex"}]


def names(design):
    return [node.name for node in design.section(Planning).indications]


def test_the_chosen_indication_is_in_the_designs_list_until_another_is_chosen():
    design = changed(indication="type-2-diabetes")
    (node,) = design.section(Planning).indications
    assert [code.code for code in node.codes] == ["44054006", "E11"]
    assert names(changed(design, indication="hypertension")) == ["Hypertension"]
    assert changed(design, indication=None).digest == EMPTY.digest


def test_an_indication_that_someone_wrote_is_read_as_the_answer_and_is_never_removed():
    written = Indication(name="Adult-onset diabetes", codes=[Code(code="44054006", system="SNOMED")])
    design = EMPTY.with_sections(Planning(indications=[Indication(name="Other"), written]))
    state = sheet(design, "indication").states["indication"]
    assert (state.value, state.fault) == ("type-2-diabetes", "")
    assert names(changed(design, indication="type-2-diabetes")) == names(design)
    assert names(changed(design, indication="hypertension")) == ["Hypertension", *names(design)]
    with pytest.raises(Invalid, match="Remove it there first"):
        changed(design, indication=None)


def test_a_therapeutic_area_is_known_again_after_a_trip_through_usdm():
    design = changed(diabetes_design(), therapeutic_areas=["endocrinology", "cardiology"])
    assert stored_values(STARTER, read(usdm(design)).design)["therapeutic_areas"] == [
        "endocrinology",
        "cardiology",
    ]


def test_the_items_and_terms_in_answers_are_cited():
    design = changed(
        therapeutic_areas=["cardiology"], indication="hypertension", stable_disease_duration=years("1")
    )
    cited = {Key("therapeutic-area", "cardiology"), Key("indication", "hypertension"), Key("term", "C29848")}
    assert cited <= design.citations


def test_people_and_outside_entries_keep_their_names_after_they_leave_their_lists():
    catalogue = catalogue_of(
        duty=prop("compound", parts=["who", "kit"], reads_as="list", many=True),
        who=prop("user", roles=["doctor"]),
        kit=prop("outside-list", outside_list="Kits"),
    )
    first = Sources({"doctor": [Choice("ann", "Ann Lee")]}, {"Kits": Listing((Choice("K1", "Blue kit"),))})
    design = with_values(catalogue, EMPTY, {"duty": [{"who": "ann", "kit": "K1"}]}, first)
    later = Sources({"doctor": [Choice("bo", "Bo Chen")]})
    design = with_values(catalogue, design, {"duty": [{"who": "ann", "kit": "K1"}, {"who": "bo"}]}, later)
    assert str(design.facts["duty"]) == "Ann Lee, Blue kit; Bo Chen"
