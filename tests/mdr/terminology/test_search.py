import pytest

from mdr.content.pickers import Question, options
from mdr.governance.catalogues import current_catalogue
from mdr.terminology.kinds import CodeList
from mdr.terminology.matching import CANDIDATES, Match, best_lines, line_of
from mdr.terminology.search import search_terms
from tests.mdr.items import code_list, drafted, released
from tests.mdr.terminology.releases import REASON, SPRING, SUMMER, load

ASTHMA = {"value": "ASTHMA", "label": "Ästhma", "other_codes": [{"system": "ICD-10", "code": "J45"}]}


def values(library, text, **how):
    return [hit.term.value for hit in search_terms(library, text, **how)]


@pytest.mark.parametrize(
    ("text", "found"),
    [
        ("c104", ["MOVED"]),
        ("relocated", ["MOVED"]),
        ("  up   LOST ", ["LOST TO FOLLOW-UP"]),
        ("Pa", ["Pa", "PA"]),
        ("PA", ["PA", "Pa"]),
        ("po", ["ORAL"]),
        ("ΜG", ["ug"]),
        ("GROSS", ["ug"]),
        ("j45", ["ASTHMA"]),
        ("a\u0308sthma", ["ASTHMA"]),
        ("%", []),
        ("_", []),
        (" ", []),
    ],
)
def test_a_term_is_found_by_its_code_value_or_synonym_in_any_case(library, text, found):
    load(library, SUMMER)
    released(library, diseases=CodeList(name="Diseases", terms=[ASTHMA]))
    assert values(library, text) == found


def test_an_exact_match_comes_first_however_many_lines_stand_before_it():
    lines = [line_of("C1", "PREDOSE")] * CANDIDATES * 2
    lines += [line_of("C2", "X", "Dose Form"), line_of("C3", "DOSES"), line_of("C4", "Y", "A; Dose")]
    lines += [line_of("C5", "DOSE")]
    found = [(match, len(lines) - index) for (match, _), index in best_lines(lines, "dose", 4)]
    assert found == [
        (Match.CODE_OR_VALUE, 1),
        (Match.OTHER_NAME, 2),
        (Match.START_OF_VALUE, 3),
        (Match.START_OF_NAME, 4),
    ]


def test_the_newest_release_is_searched_unless_another_is_named(library):
    spring, _ = load(library, SPRING), load(library, SUMMER)
    assert values(library, "C102") == ["LOST TO FOLLOW-UP"]
    assert values(library, "C102", releases=[spring]) == ["LOST"]


def test_neither_a_draft_nor_another_sponsors_term_is_found(library, sponsor):
    acme, zenith = sponsor("acme"), sponsor("zenith")
    load(acme, SUMMER)
    released(acme, moves=code_list("MOVING"))
    drafted(library, drafts=code_list("MOVE"))

    assert values(acme, "mov") == ["MOVED", "MOVING"]
    assert values(zenith, "mov") == values(library, "mov") == []


def test_the_pickers_offer_lists_and_the_terms_of_the_chosen_one(library):
    def picked(picker, text, **given):
        return [o.value for o in options(picker, Question(text, current_catalogue(library), (given,)))]

    load(library, SUMMER)
    released(library, diseases=CodeList(name="Diseases", terms=[ASTHMA]))
    oral = {"value": "ORAL", "code": "C301", "synonyms": ["By Mouth", "PO"]}

    assert picked("cdisc-lists", "reas") == picked("cdisc-lists", "c100") == [REASON]
    assert [row["code"] for row in picked("terms", "", cdisc_list=REASON)] == ["C101", "C102", "C104"]
    assert picked("terms", "mouth", cdisc_list=REASON) == []
    assert picked("terms", "mouth") == [oral]
    assert picked("terms", "", code_list="diseases") == [{"value": "ASTHMA"}]
