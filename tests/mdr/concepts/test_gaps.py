import pytest

from core.accounts.actors import OPERATOR
from mdr.access import open_library
from mdr.concepts.kinds import Concept
from mdr.content.catalogue import Catalogue
from mdr.terminology.published import Publication
from mdr.terminology.services import load_release
from tests.mdr.concepts.test_model import STARTER, faults, pulse_with
from tests.mdr.terminology.releases import MARCH, listed, term


def fixed(cdisc_list, value, code=""):
    terms = [{"value": value, "code": code}]
    return {"type": "coding", "source": "fixed", "choices": {"cdisc_list": cdisc_list, "terms": terms}}


@pytest.mark.parametrize(
    ("element", "fields", "gap"),
    [
        ("test-code", {"type": "coding"}, "its term must be chosen"),
        ("test-name", {"type": "coding", "choices": {"cdisc_list": "C67153"}}, "its term must be chosen"),
        ("result", {"type": "quantity"}, "needs its units"),
        ("method", {"type": "coding"}, "needs a list or some terms"),
        ("test-code", fixed("C66741", "neck circumference 1"), "not a short name"),
        ("test-code", fixed("C66741", "1NECK"), "not a short name"),
        ("test-name", fixed("C67153", "n" * 41), "more than 40 characters"),
        ("test-name", fixed("C67153", "Weight", "C25208"), "“Weight” (C25208) and “PULSE” (C49676)"),
    ],
)
def test_a_gap_refuses_our_own_concept_and_is_a_warning_on_cdiscs(element, fields, gap):
    own = pulse_with(element, **fields)
    published = own.replace(publication={})
    assert gap in faults(own)
    assert faults(published) == ""
    assert gap in " ".join(published.warnings(STARTER))


def test_a_score_needs_no_unit_and_an_assigned_code_no_term():
    assert faults(pulse_with("result", type="number")) == ""
    assert faults(pulse_with("test-code", type="coding", source="assigned")) == ""


def test_a_template_may_allow_a_longer_term():
    criterion = STARTER.get(Concept, "eligibility-criterion-not-met")
    others = [item for item in criterion.items if item.element != "test-name"]
    for length, is_refused in ((200, False), (201, True)):
        name = {"element": "test-name", **fixed("", "n" * length)}
        assert bool(faults(criterion.replace(items=[*others, name]))) is is_refused


def test_a_term_typed_without_its_code_is_looked_up(organisation):
    library = open_library(OPERATOR, organisation)
    names = listed("C67153", "Test name", "Yes", term("C25208", "Weight"))
    load_release(library=library, read=Publication("SDTM", MARCH, [names]))
    releases = [release.pk for release in library.newest_releases()]
    catalogue = Catalogue({key: STARTER.find(key) for key in STARTER}, releases)
    (fault,) = pulse_with("test-name", **fixed("C67153", "Weight")).faults(catalogue)
    assert "mean different things" in fault
