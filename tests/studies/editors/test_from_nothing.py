"""A study that is made only in the pages."""

import pytest

from core.accounts.actors import OPERATOR
from designer.design import Arms
from exchange.exporting import make_export
from eztrial.demo.diabetes import diabetes_design
from studies.design.checks import findings
from studies.design.interventions import Interventions
from studies.sections.links import version_url
from tests.exchange.trips import datasets, has, read, summary, usdm
from tests.studies.editors.examples import assert_valid

NAMED, GIVEN = "section:identification", "section:interventions"


def build(desk):
    desk.add(NAMED, "titles", text="Calm in Hypertension")
    maker = desk.add(NAMED, "parties", name="Made-up Pharma", type="Pharmaceutical Company")
    desk.add(maker.uid, "sites", name="Harbour clinic", country="NOR")
    duty = desk.add(NAMED, "responsibilities", role="Sponsor", parties=[maker.uid])
    desk.add(duty.uid, "contacts", name="Test Contact", job_title="Physician")
    desk.add(NAMED, "identifiers", text="CALM-1", issuer=maker.uid)
    desk.add(NAMED, "related", text="P-1", issuer=maker.uid, type="Pediatric Investigation Plan")
    desk.add("section:planning", "indications", item="hypertension")
    desk.add("section:planning", "biospecimens", name="Blood", retained="on", includes_dna="false")
    adult = desk.add("section:inclusion", "criteria", text="Is an adult.")
    ages = {"age_low": "6", "age_low_unit": "MONTHS", "age_high": "17", "age_high_unit": "YEARS"}
    numbers = {"planned_enrolment_value": "200", "planned_enrolment_high": "250"}
    desk.add(
        "section:population", "cohorts", name="Young", sex=["F"], criteria=[adult.uid], **ages, **numbers
    )
    strength = {"strength_value": "2.5", "strength_unit": "mg", "per_value": "1", "per_unit": "mL"}
    form = {"dose_form": "SOLUTION", "designation": "IMP", "pharmacologic_class_name": "Calming agent"}
    product = desk.add(GIVEN, "products", name="Calm drops", substance="Calmol", **strength, **form)
    desk.add(product.uid, "identifiers", scheme="MPID", text="ZZ-1-0001", issuer=maker.uid)
    dose = {"dose_value": "0.5", "dose_unit": "mg/kg", "route": "ORAL", "frequency": "BID"}
    dose |= {"product": product.uid, "duration_value": "12", "duration_unit": "WEEKS"}
    calm = desk.add(
        GIVEN, "interventions", name="Calm", role="Experimental Intervention", type="DRUG", **dose
    )
    diet = desk.add(GIVEN, "interventions", name="Diet")
    desk.add("section:arms", "arms", name="Calm and diet", interventions=[calm.uid, diet.uid])
    desk.add("section:arms", "arms", name="Diet alone", code="D", interventions=[diet.uid])


def test_all_that_is_entered_reaches_the_pages_and_the_exports(desk):
    build(desk)
    design = desk.design
    expected = {
        "TITLE": "Calm in Hypertension",
        "SPONSOR": "Made-up Pharma",
        "FCNTRY": "NOR",
        "CONNAME": "Test Contact",
        "PIPIND": "Y",
        "BRDNAIND": "N",
        "AGEMIN": "P6M",
        "AGEMAX": "P17Y",
        "SEXPOP": "F",
        "PLANSUB": "200-250",
        "TRT": "Calm",
        "DOSE": "0.5",
        "DOSU": "mg/kg",
        "DOSFRQ": "BID",
        "DOSFRM": "SOLUTION",
        "ROUTE": "ORAL",
        "PTRTDUR": "P12W",
        "PCLAS": "Calming agent",
        "NARMS": "2",
    }
    assert {name: summary(design, name)[0] for name in expected} == expected
    assert summary(design, "INDIC", "TSVCDREF") != [""]
    words = desk.page("treatment-page")
    assert "2.5 mg per 1 mL" in words and "0.5 mg/kg, Oral, Twice daily, 12 weeks" in words
    assert "Given in Calm and diet; Diet alone" in words

    document = usdm(design)
    assert_valid(document)
    again = read(document).design
    assert datasets(again) == datasets(design)
    arms = [[(arm.code, arm.interventions) for arm in each.section(Arms).arms] for each in (design, again)]
    assert arms[0] == arms[1] and [code for code, _ in arms[0]] == ["CALM_AND_DIET", "D"]
    (product,) = again.section(Interventions).products
    assert product.ingredients[0].strength_words == "2.5 mg per 1 mL"
    assert (product.identifiers[0].scheme, product.identifiers[0].text) == ("MPID", "ZZ-1-0001")

    assert not [
        finding.text for finding in findings(design) if finding.blocks and finding.section != "objectives"
    ]
    for name in ("usdm", "trial-design"):
        made = make_export(actor=OPERATOR, version=desk.version, format_name=name, file_type=None)
        assert made.files and has(made.warnings, "Arm “Diet alone” has no elements")
    assert desk.client.get(version_url(desk.version, "study-arms")).status_code == 200
    assert desk.client.get(version_url(desk.version, "study-schematic")).status_code == 200


def test_a_refused_form_names_the_cause(desk):
    interventions, products = desk.add_url(GIVEN, "interventions"), desk.add_url(GIVEN, "products")
    cohorts, arms = desk.add_url("section:population", "cohorts"), desk.add_url("section:arms", "arms")
    indications = desk.add_url("section:planning", "indications")
    desk.add("section:arms", "arms", name="Placebo")
    years = {"age_low": "2", "age_low_unit": "YEARS", "age_high": "18", "age_high_unit": "MONTHS"}
    for url, typed, cause in [
        (interventions, {"dose_value": "1,500", "dose_unit": "mg"}, "no comma"),
        (interventions, {"dose_value": "1e999", "dose_unit": "mg"}, "Give a number"),
        (interventions, {"dose_value": "-5", "dose_unit": "mg"}, "Give a number"),
        (interventions, {"dose_value": "5"}, "Choose the unit"),
        (interventions, {"dose_unit": "mg"}, "Give the number"),
        (interventions, {"dose_value": "5", "dose_unit": "scoop"}, "valid choice"),
        (interventions, {"duration_value": "5", "duration_high": "4", "duration_unit": "DAYS"}, "below"),
        (interventions, {"name": "a\x00b"}, "Null"),
        (interventions, {"name": "a\x02b"}, "U+0002, at position 2"),
        (interventions, {"name": "x" * 2_001}, "2,000 characters"),
        (products, {"strength_value": "5", "strength_unit": "mg"}, "required"),
        (products, {"substance": "A", "per_value": "1", "per_unit": "mL"}, "Give the strength"),
        (products, {"substance": "A", "unii": "9100L32L2M"}, "typing error"),
        (cohorts, years, "2 years, is above the highest, 18 months"),
        (cohorts, {"planned_enrolment_value": "10.5"}, "whole number"),
        (cohorts, {"sex": ["F", "BOTH"]}, "alone"),
        (indications, {"name": ""}, "Give a name"),
        (indications, {"icd10": "diabetes"}, "looks like"),
        (arms, {"name": "PLACEBO"}, "Another arm has this name"),
        (arms, {"code": "placebo"}, "Another arm has this code"),
        (arms, {"code": "X" * 21}, "20 characters"),
    ]:
        assert cause in desk.refusal(url, **{"name": "New"} | typed), typed


def test_a_refused_form_keeps_each_input_of_a_dose(desk):
    reply = desk.send(desk.add_url(GIVEN, "interventions"), dose_value="7.25", dose_unit="mL")
    assert 'value="7.25"' in reply.text and '<option value="mL" selected>' in reply.text


def test_a_dose_is_given_and_cleared_over_rest(desk, api, django_user_model):
    rest = api(django_user_model.objects.get(username="designer"))
    url = f"/api/v1{desk.version.get_absolute_url()}parts/"
    values = {"name": "Calm", "dose_value": "5", "dose_unit": "mg", "duration_varies": True}
    reply = rest.post(url, {"parent": GIVEN, "field": "interventions", "values": values}, format="json")
    (regimen,) = desk.design.by_uid[reply.data["uid"]].administrations
    assert (str(regimen.dose), regimen.duration.varies) == ("5 mg", True)
    rest.patch(f"{url}{regimen.uid}/", {"values": {"dose_value": "", "dose_unit": ""}}, format="json")
    assert desk.design.by_uid[regimen.uid] == regimen.replace(dose=None)


def test_an_arm_is_given_its_own_interventions_and_those_of_its_elements(open_desk):
    desk = open_desk(diabetes_design())
    section = desk.design.section(Arms)
    arm = desk.edit(section.arms[0].uid, interventions=["low-dose"])
    given = {uid: [each.code for each in elements] for uid, elements in section.given(arm).items()}
    assert given == {"low-dose": [], "metformin": ["SCRN", "RUNIN", "PBO", "FU"], "placebo": ["RUNIN", "PBO"]}
    words = desk.page("treatment-page")
    assert (
        "Through the elements Placebo run-in; Placebo" in words and "Given in Placebo; EZT-101 10 mg" in words
    )


@pytest.mark.parametrize("page", ["study-page", "participants-page", "treatment-page"])
def test_one_who_may_not_edit_is_offered_no_edit(starter, member, client, version, page):
    client.force_login(member("approver"))
    reply = client.get(version_url(version, "study-page", page))
    assert reply.status_code == 200
    assert not [words for words in ("parts/add", "parts/edit", "/criteria/") if words in reply.text]
