import re

import pytest

from core.errors import Invalid
from mdr.content.catalogue import Catalogue
from mdr.governance.catalogues import current_catalogue
from mdr.governance.collections import publish_collection
from mdr.governance.requests import submit_request
from mdr.governance.review import rule_faults
from mdr.terminology.kinds import Choices
from mdr.terminology.rules import choices_warnings
from tests.mdr.items import drafted, released
from tests.mdr.terminology.releases import (
    GRADE,
    REASON,
    ROUTE,
    SPRING,
    SUMMER,
    UNIT,
    bound_to,
    drawn_from,
    load,
)


@pytest.mark.parametrize(
    ("content", "fault"),
    [
        (drawn_from(GRADE, "MILD=C401", "FATAL"), "“FATAL” cannot be added, because .* is not extensible"),
        (drawn_from(GRADE, "MILD=C101"), "has the code C101, which is not in CDISC's list “Grade”"),
        (drawn_from(GRADE, "Mild=C401"), "C401 is “MILD”, and not “Mild”"),
        (drawn_from(ROUTE, "ORAL"), r"“ORAL” repeats “ORAL” \(C301\)"),
        (drawn_from(ROUTE, "BY MOUTH"), r"“BY MOUTH” repeats “ORAL” \(C301\)"),
        (drawn_from(UNIT, "mcg"), r"“mcg” repeats “ug”"),
        (drawn_from("C999", "NEW"), "no current release has that list.* Load a release"),
        (bound_to(GRADE, "MILD=C402"), "^Choices: C402 is “SEVERE”"),
    ],
)
def test_a_new_term_must_agree_with_cdisc(library, content, fault):
    load(library, SPRING)
    (found,) = rule_faults(library, None, content)
    assert re.search(fault, found)


@pytest.mark.parametrize(
    "content",
    [
        drawn_from(ROUTE, "ORAL=C301", "NASAL"),
        drawn_from(UNIT, "Pa=C201", "pA"),
        drawn_from("C999", "ANY=C1"),
        bound_to(GRADE, "FATAL"),
    ],
    ids=["an extension", "a unit in another case", "a subset of a list not loaded", "choices by value"],
)
def test_what_cdisc_allows_is_allowed(library, content):
    load(library, SPRING)
    assert rule_faults(library, None, content) == []


def test_terms_that_the_item_had_are_spared(library):
    released(library, reasons=drawn_from(REASON, "LOST=C102"))
    load(library, SUMMER)

    submit_request(
        library=library, request=drafted(library, reasons=drawn_from(REASON, "LOST=C102", "BORED"))
    )
    with pytest.raises(Invalid, match="C102 is “LOST TO FOLLOW-UP”"):
        submit_request(library=library, request=drafted(library, other=drawn_from(REASON, "LOST=C102")))


def test_choices_that_name_a_value_that_cdisc_lacks_get_warnings(library):
    content = bound_to(GRADE, "MILD", "Severe", "FATAL")
    assert choices_warnings(content, current_catalogue(library)) == []
    load(library, SPRING)
    lacks = "is not in CDISC's list “Grade” (C400, SDTM 2025-03-28), which"
    assert choices_warnings(content, current_catalogue(library)) == [
        f"Choices: “Severe” {lacks} has “SEVERE”.",
        f"Choices: “FATAL” {lacks} is not extensible.",
    ]


def test_a_whole_cdisc_list_is_read_from_the_catalogues_release(library):
    def allowed(code, *releases):
        catalogue = Catalogue({}, [release.pk for release in releases])
        return [(term.value, term.code) for term in Choices(cdisc_list=code).allowed(catalogue)]

    spring, summer = load(library, SPRING), load(library, SUMMER)
    assert allowed(REASON, spring) == [("DEATH", "C101"), ("LOST", "C102"), ("OTHER", "C103")]
    assert allowed(REASON, summer) == [("DEATH", "C101"), ("LOST TO FOLLOW-UP", "C102"), ("MOVED", "C104")]
    assert allowed(GRADE, summer) == allowed(GRADE) == []


def test_a_term_of_an_earlier_release_may_be_loaded_where_that_release_is(library):
    declined = drawn_from(REASON, "LOST=C102", "OTHER=C103")
    load(library, SUMMER)
    assert len(rule_faults(library, None, declined)) == 2
    load(library, SPRING)
    assert rule_faults(library, None, declined) == []


def test_a_collection_with_the_wrong_release_says_so(client, library):
    spring, summer = load(library, SPRING), load(library, SUMMER)
    released(library, reasons=drawn_from(REASON, "LOST TO FOLLOW-UP=C102", "BORED"))
    client.force_login(library.actor)

    def page(release):
        held = publish_collection(
            library=library, name=str(release), effective_date=release.date, releases=[release]
        )
        return client.get(f"/library/{library.organisation.pk}/collections/{held.pk}/").text

    assert "Ours: “LOST TO FOLLOW-UP” is not in" in page(spring)
    assert "its terminology lacks" not in page(summer)
