import pytest

from exchange.usdm.values import CODE
from mdr.building.scope import terms_of
from mdr.terminology.kinds import Term
from mdr.terms import preferred_terms
from studies.editors.amounts import DOSE_UNITS, TIME_UNITS
from studies.parts.fields import code_of
from tests.mdr.items import starter_catalogue

LISTS = [
    *(DOSE_UNITS, TIME_UNITS, "dosing-route", "dosing-frequency", "product-form", "product-designation"),
    *("intervention-role", "intervention-type", "organisation-type", "study-role", "related-document-type"),
    *("arm-type", "sex-of-participants"),
]


@pytest.mark.parametrize(
    ("code_list", "code", "decode", "release"),
    [
        (TIME_UNITS, "C29844", "Week", "2025-03-28"),
        ("dosing-route", "C38288", "Oral Route of Administration", "2025-03-28"),
        (DOSE_UNITS, "C48491", "Metric Drop", "2025-03-28"),
        ("product-designation", "C202579", "Investigational Medicinal Product", "2025-09-26"),
    ],
)
def test_a_chosen_term_reads_as_its_label_and_leaves_as_its_preferred_term(code_list, code, decode, release):
    term = next(term for term in terms_of(starter_catalogue(), code_list) if term.code == code)
    written = CODE.write(code_of(term))
    assert (written["decode"], written["codeSystemVersion"]) == (decode, release)
    assert str(code_of(term)) == term.label


def test_every_term_that_a_form_offers_has_its_preferred_term():
    catalogue = starter_catalogue()
    codes = {term.code for name in LISTS for term in terms_of(catalogue, name) if term.code}
    assert len(codes) > 100 and codes <= preferred_terms().keys()


def test_a_term_that_the_starter_lacks_leaves_as_its_submission_value():
    term = Term(value="INTRACORONAL, DENTAL", label="Into the crown", code="C38217")
    assert CODE.write(code_of(term))["decode"] == "INTRACORONAL, DENTAL"
