import pytest

from eztrial.demo.diabetes import diabetes_design
from mdr.terminology.kinds import CodeList
from mdr.terms import term_by_code
from studies.design import idmp
from studies.design.checks import findings
from studies.design.values import Quantity, Range, cdisc
from tests.exchange.trips import changed, read
from tests.exchange.usdm.sample import sample
from tests.mdr.items import starter_catalogue

SECTIONS = {"identification", "planning", "population", "inclusion", "exclusion", "interventions", "arms"}
TWO_YEARS = Quantity(value=2, unit=cdisc("C29848", "Year"))
SIX_MONTHS = Quantity(value=6, unit=cdisc("C29846", "Month"))


def test_the_demo_has_nothing_to_mend_or_to_doubt():
    assert [finding for finding in findings(diabetes_design()) if finding.section in SECTIONS] == []


@pytest.mark.parametrize(
    ("uid", "changes", "words", "blocks"),
    [
        ("maker", {"name": " "}, "One organisation has no name", True),
        ("number", {"issuer": ""}, "has no organisation that issued it", False),
        ("title", {"type": "brief"}, "several titles", False),
        ("site", {"country": None}, "has no country", False),
        ("elderly", {"age": Range(low=TWO_YEARS, high=SIX_MONTHS)}, "above the highest", True),
        (
            "elderly",
            {"planned_enrolment": Quantity(value=9), "planned_completion": Quantity(value=10)},
            "10 are to complete, and only 9",
            True,
        ),
        ("smoker", {"code": "incl01"}, "Several criteria have the code", True),
        ("asthma", {"text": ""}, "has no text", True),
        ("zephyr-daily", {"dose": Quantity(value=5)}, "has no unit", True),
        ("zephyr-daily", {"product": "gone"}, "a product that the design lacks", True),
        ("tablet-code", {"scheme": "MPID", "text": "12345"}, "two capitals", False),
        ("evening", {"code": "MORNING"}, "Several arms have the code", True),
        ("evening", {"name": "Morning"}, "Several arms are called", True),
        ("evening", {"interventions": ["gone"]}, "an intervention that the design lacks", True),
    ],
)
def test_a_finding_names_the_node_that_mends_it(uid, changes, words, blocks):
    design = read(sample()).design
    assert not [finding for finding in findings(design) if words in finding.text]
    (finding,) = [finding for finding in findings(changed(design, uid, **changes)) if words in finding.text]
    assert (finding.uid, finding.blocks) == (uid, blocks)


@pytest.mark.parametrize("unii", ["3G6A5W338E", "R16CO5Y76E", "9100L32L2N"])
def test_the_uniis_of_caffeine_aspirin_and_metformin_check_and_no_mistyped_one_does(unii):
    assert idmp.format_fault(idmp.UNII, unii) == ""
    assert all(idmp.format_fault(idmp.UNII, f"{unii[:n]}Z{unii[n + 1 :]}") for n in range(10))


@pytest.mark.parametrize(
    ("scheme", "text", "is_sound"),
    [
        (idmp.MPID, "ZZ-100-0002", True),
        (idmp.MPID, "ZZ 100", False),
        (idmp.PCID, "100-0002-01", False),
        (idmp.PHPID, "0123456789abcdef0123456789abcdef", True),
        (idmp.SMS, "100000000001", True),
        (idmp.SMS, "1000", False),
        ("", "Any words at all", True),
    ],
)
def test_the_form_of_an_identifier(scheme, text, is_sound):
    assert (idmp.format_fault(scheme, text) == "") is is_sound


@pytest.mark.parametrize(
    ("identifier", "cdisc_list"),
    [
        ("product-form", "FRM"),
        ("dosing-route", "ROUTE"),
        ("dosing-frequency", "FREQ"),
        ("dosing-unit", "UNIT"),
        ("intervention-type", "INTTYPE"),
    ],
)
def test_each_term_on_offer_has_its_submission_value(identifier, cdisc_list):
    terms = starter_catalogue().get(CodeList, identifier).terms
    assert [term_by_code(cdisc_list, term.code).value for term in terms] == [term.value for term in terms]
