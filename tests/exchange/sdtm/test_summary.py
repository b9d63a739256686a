"""Values and codes are those of CDISC's SDTM terminology."""

import pytest

from studies.design import planning, population
from studies.design.identification import Site
from studies.design.population import Cohort, Population
from studies.design.values import Code, Period, Quantity, Range, cdisc
from tests.exchange.trips import changed, columns, datasets, has, summary

YEAR, MONTH = cdisc("C29848", "Year"), cdisc("C29846", "Month")
EXPECTED = """
ADAPT||N|C49487
AGEMAX||P80Y|
AGEMIN||P18Y|
BRDNAIND|SPECIMEN1|Y|C49488
BRIND|SPECIMEN1|Y|C49488
COMPTRT|TREATMENT2|Oldamol|
CONNAME|CONTACT1|Test Contact|
CONROLE|CONTACT1|MEDICAL EXPERT|C51876
DOSE|TREATMENT1|12.5|
DOSE|TREATMENT2|5|
DOSFRM|TREATMENT2|TABLET|C42998
DOSFRQ|TREATMENT1|QD|C25473
DOSFRQ|TREATMENT2|QD|C25473
DOSU|TREATMENT1|mg|C28253
DOSU|TREATMENT2|mg|C28253
EXTTIND||N|C49487
FCNTRY||DNK|DNK
HLTSUBJI||N|C49487
INDIC||Mild asthma|195967001
INTMODEL||PARALLEL|C82639
INTTYPE|TREATMENT1|DRUG|C1909
INTTYPE|TREATMENT2|DRUG|C1909
LENGTH||P8W|
MSEUTIND|DNK|N|C49487
NARMS||3|
NCOHORT||1|
NUMSEUST|DNK|1|
OBJPRIM|OBJECTIVE1|To ease breathing|
OUTMSPRI|OBJECTIVE1|FEV1 at Week 4|
PCLAS|TREATMENT2|Airway opener|N01
PIPIND||Y|C49488
PLANSUB||90|
PTRTDUR|TREATMENT1|P4W|
PTRTDUR|TREATMENT2|P4W|
RANDOM||Y|C49488
RDIND||N|C49487
REGID||REG-0042|REG-0042
ROUTE|TREATMENT1|ORAL|C38288
ROUTE|TREATMENT2|ORAL|C38288
RTSPCDES|SPECIMEN1|Blood|
SEXPOP||BOTH|C49636
SPONSOR||Made-up Pharma|
SSEUTIND|DNK|Y|C49488
STYPE||INTERVENTIONAL|C98388
TBLIND||DOUBLE BLIND|C15228
TCNTRL|TREATMENT2|ACTIVE|C49649
THERAREA||Respiratory|RESP
TINDTP||TREATMENT|C49656
TITLE||Zephyr in Asthma|
TPHASE||PHASE II TRIAL|C15601
TRT|TREATMENT1|Zephyr|
TTYPE||EFFICACY|C49666
TTYPE||SAFETY|C49667
"""


def test_the_whole_summary(design):
    rows = columns(datasets(design)["TS"], "TSPARMCD", "TSGRPID", "TSVAL", "TSVALCD")
    assert list(map("|".join, rows)) == EXPECTED.strip().splitlines()
    assert summary(design, "TTYPE", "TSSEQ", "TSPARM") == [(1, "Trial Type"), (2, "Trial Type")]


def test_a_code_names_its_terminology(design):
    assert summary(design, "TPHASE", "TSVCDREF") == ["CDISC CT"]
    assert summary(design, "INDIC", "TSVCDREF", "TSVCDVER") == [("SNOMED", "2024-03")]
    assert summary(design, "REGID", "TSVCDREF") == ["Test Registry"]
    assert summary(design, "AGEMIN", "TSVCDREF") == ["ISO 8601"]


def test_a_long_value_runs_on_between_words(design):
    # 40 words of four letters, with the spaces between them, are 199 bytes.
    design = changed(design, "objective", text="word " * 85)
    row = next(row for row in datasets(design)["TS"] if row["TSPARMCD"] == "OBJPRIM")
    assert list(row)[6:10] == ["TSVAL", "TSVAL1", "TSVAL2", "TSVALNF"]
    assert [row[name] for name in list(row)[6:9]] == [" ".join(["word"] * n) for n in (40, 40, 5)]


def test_a_row_has_a_value_or_a_null_flavour(design):
    design = design.with_fact(population.AGE, Range(low=Quantity(value=18, unit=YEAR)))
    span = Range(low=Quantity(value=1, unit=YEAR), high=Quantity(value=2, unit=YEAR))
    design = changed(
        changed(design, "main", duration=Period(amount=span)), "indication", name="\x01", codes=[]
    )
    assert summary(design, "AGEMAX", "TSVAL", "TSVALNF") == [("", "PINF")]
    assert summary(design, "LENGTH", "TSVAL", "TSVALNF") == [("", "OTH")]
    assert all(bool(row["TSVAL"]) != bool(row["TSVALNF"]) for row in datasets(design)["TS"])


def test_ages_are_compared_across_units(design):
    infants = Range(low=Quantity(value=24, unit=MONTH), high=Quantity(value=120, unit=MONTH))
    design = changed(design, "elderly", age=infants)
    assert summary(design, "AGEMIN") + summary(design, "AGEMAX") == ["P24M", "P64Y"]


def test_an_age_with_no_unit_is_not_passed_over(design):
    design = changed(design, "elderly", age=Range(low=Quantity(value=65, unit=YEAR), high=Quantity(value=80)))
    assert summary(design, "AGEMAX", "TSVAL", "TSVALNF") == [("", "OTH")]


@pytest.mark.parametrize(
    ("second", "total"),
    [
        (Quantity(value=30), ["50"]),
        (Range(low=Quantity(value=30), high=Quantity(value=40)), ["50-60"]),
        (None, []),
    ],
)
def test_cohorts_add_up_only_where_each_has_a_number(design, second, total):
    cohorts = [Cohort(planned_enrolment=Quantity(value=20)), Cohort(planned_enrolment=second)]
    assert summary(design.with_sections(Population(cohorts=cohorts)), "PLANSUB") == total


def test_a_term_is_found_by_its_words_and_an_unknown_one_is_written_as_given(design):
    assert summary(design.with_fact(planning.PHASE, Code(decode="Phase I Trial")), "TPHASE", "TSVALCD") == [
        "C15600"
    ]
    design, warnings = design.with_fact(planning.PHASE, Code(code="X", decode="Early")), []
    datasets(design, warnings)
    assert summary(design, "TPHASE") == ["Early"] and has(
        warnings, "“Early” is not in CDISC's code list TPHASE"
    )


def test_a_unit_is_not_taken_for_one_in_another_case(design):
    design = changed(design, "zephyr-daily", dose=Quantity(value=1, unit=Code(decode="Mg")))
    assert summary(design, "DOSU", "TSVAL", "TSVALCD")[0] == ("Mg", "")


def test_silence_on_randomisation_is_not_taken_for_no(design):
    assert summary(design.with_fact(planning.CHARACTERISTICS, None), "RANDOM") == []


def test_a_comparator_with_no_active_ingredient_goes_by_its_own_name(design):
    assert summary(changed(design, "active", role=None), "COMPTRT") == ["Usual care"]


@pytest.mark.parametrize("study_type", [cdisc("C16084", "Observational Study"), None])
def test_an_observational_study_has_parameters_of_its_own(design, study_type):
    design = design.with_fact(planning.STUDY_TYPE, study_type)
    design = design.with_fact(planning.MODEL, cdisc("C15208", "Cohort Study"))
    design = design.with_fact(planning.TIME_PERSPECTIVE, cdisc("C15273", "Prospective Study"))
    values = [summary(design, name) for name in ("OBSMODEL", "OBSTIMP", "OBSTPOPD", "INTMODEL", "TTYPE")]
    assert values == [["COHORT"], ["PROSPECTIVE"], ["Adults with asthma"], [], []]


def test_sites_are_counted_for_each_state_of_the_eu(design):
    design = changed(
        design, "maker", sites=[Site(country=Code(code=c)) for c in ("DNK", "GBR", "DNK", "FRA")]
    )
    assert summary(design, "FCNTRY") == ["DNK", "GBR", "FRA"]
    assert summary(design, "NUMSEUST", "TSGRPID", "TSVAL") == [("DNK", "2"), ("FRA", "1")]


def test_roles_tell_of_other_sponsors_committees_and_background_treatment(design):
    local = changed(design, "expert", role=cdisc("C215670", "Local Sponsor"), parties=["registry"])
    assert summary(local, "SPREFID") == ["REG-0042"]
    assert summary(changed(design, "expert", role=cdisc("C142578", "IDMC")), "DMCIND") == ["Y"]
    assert summary(changed(design, "usual", role=cdisc("C165822", "Background")), "CURTRT") == ["Usual care"]
