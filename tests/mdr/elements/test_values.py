import pytest

from core.errors import Invalid
from mdr.content.catalogue import Catalogue
from mdr.content.parsing import BadContent, parse_content
from mdr.content.parts import Key
from mdr.elements.kinds import DataElement, ValueDomain
from mdr.elements.values import check_value
from tests.mdr.items import code_list, coded_domain, starter_catalogue

CATALOGUE = Catalogue({Key("code-list", "units"): code_list("Pa", "PA", "NA", "0")})


def domain(type, **fields):
    return ValueDomain(name="A domain", type=type, **fields)


WEIGHT = domain("number", minimum="0.1", maximum="300", decimals=1)
DAY = domain("date")
ONSET = domain("date", may_be_partial=True, earliest="2020-02-29", latest="2024-06-15")
ANSWER = domain("coded", choices={"terms": [{"value": "N", "label": "No", "code": "C49487"}]})


@pytest.mark.parametrize(
    ("domain", "typed", "stored"),
    [
        (WEIGHT, " 098.60 ", "098.60"),
        (WEIGHT, "0.1", "0.1"),
        (WEIGHT, "300", "300"),
        (WEIGHT, "  ", ""),
        (domain("text", max_length=6), "001017", "001017"),
        (domain("text", max_length=2), "王明", "王明"),
        (domain("boolean"), "Yes", "true"),
        (domain("boolean"), "0", "false"),
        (DAY, "2024-02-29", "2024-02-29"),
        # Each could be a day within the limits.
        (ONSET, "2020", "2020"),
        (ONSET, "2020-02", "2020-02"),
        (ONSET, "2024-06", "2024-06"),
        (coded_domain("units"), "NA", "NA"),
        (coded_domain("units"), "0", "0"),
        (ANSWER, "No", "N"),
        (ANSWER, "C49487", "N"),
    ],
)
def test_a_good_value_is_kept_exactly(domain, typed, stored):
    assert check_value(domain, typed, CATALOGUE) == stored


@pytest.mark.parametrize(
    ("domain", "typed", "cause"),
    [
        (WEIGHT, "1,5", "Use a point for decimals"),
        *[(WEIGHT, typed, "not a number") for typed in ["1e2", "NaN", "1_0", "1 0", "٣", "70 kg", "."]],
        (WEIGHT, "70.25", "more than 1 decimal place"),
        (WEIGHT, "0", "below the minimum, 0.1"),
        # A float cannot tell this from 300.
        (domain("number", maximum="300"), "300.00000000000000000000000000001", "above the maximum"),
        (domain("number", decimals=0), "2.5", "not a whole number"),
        (domain("text", max_length=3), "four", "has 4 characters, and the limit is 3"),
        (domain("text"), "a\0b", "cannot be stored"),
        (domain("boolean"), "maybe", "neither yes nor no"),
        (DAY, "2023-02-29", "calendar has no"),
        (DAY, "2023-02", "only part of a date"),
        (DAY, "03/04/2023", "Write it as YYYY-MM-DD"),
        (ONSET, "2021-00", "calendar has no"),
        (ONSET, "2020-01", "before the earliest"),
        (ONSET, "2020-02-28", "before the earliest"),
        (ONSET, "2024-07", "after the latest"),
        (coded_domain("units"), "pa", "not one of: Pa, PA, NA, 0."),
        (coded_domain("units", "Pa"), "PA", "not one of: Pa."),
        (coded_domain("lost"), "Pa", "lacks its list"),
    ],
)
def test_a_bad_value_is_refused_with_its_cause(domain, typed, cause):
    with pytest.raises(Invalid, match=cause):
        check_value(domain, typed, CATALOGUE)


@pytest.mark.parametrize(
    ("fields", "field"),
    [
        ({"type": "number", "minimum": "2", "maximum": "1"}, "maximum"),
        ({"type": "date", "earliest": "2021-01-01", "latest": "2020-01-01"}, "latest"),
        ({"type": "coded"}, "choices"),
        ({"type": "text", "unit": "kg"}, "unit"),
    ],
)
def test_a_domain_must_make_sense(fields, field):
    with pytest.raises(BadContent) as refusal:
        parse_content(ValueDomain, {"name": "A domain", **fields})
    assert list(refusal.value.faults) == [(field,)]


def test_the_starter_elements_cover_every_type_and_mark_what_identifies():
    catalogue = starter_catalogue()
    elements = catalogue.all(DataElement)
    types = {catalogue.get(ValueDomain, element.value_domain).type for element in elements.values()}
    assert types == {"boolean", "date", "number", "text", "coded"}
    assert all(
        elements[name].is_identifying for name in ["family-name", "medical-record-number", "telephone"]
    )
