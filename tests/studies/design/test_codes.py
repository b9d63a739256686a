import re

from hypothesis import given
from hypothesis import strategies as st

from studies.design.codes import criterion_codes, distinct_names, short_codes
from studies.design.population import Criterion, Exclusion, Inclusion

NAMES = st.lists(st.text(max_size=30) | st.sampled_from(["Screening", "Dose 1", "Dose 1 (2)"]), max_size=25)


@given(NAMES, st.sampled_from([8, 20]))
def test_made_codes_are_distinct_and_fit(names, length):
    codes = short_codes([""] * len(names), names, length, "ARM")
    assert len(set(codes)) == len(names)
    assert all(re.fullmatch(rf"[A-Z0-9_]{{1,{length}}}", code) for code in codes)


def test_a_given_code_is_kept_and_a_made_one_gives_way():
    assert short_codes(["", "PBO", ""], ["Pbo", "Placebo", "Dépistage"], 8, "E") == [
        "PBO_2",
        "PBO",
        "DEPISTAG",
    ]


@given(NAMES)
def test_only_a_repeated_name_is_changed(names):
    distinct = distinct_names(names)
    assert len(set(distinct)) == len(names)
    assert all(distinct[names.index(name)] == name for name in names)


def test_a_criterion_code_starts_with_a_letter_and_never_repeats():
    inclusion = Inclusion(criteria=[Criterion(number=number) for number in ("1", "1", "16b", "IN04", "")])
    exclusion = Exclusion(criteria=[Criterion(number="1"), Criterion(number="2", code="PREG")])
    assert criterion_codes([inclusion, exclusion]) == [
        *("INCL01", "INCL01_2", "INCL16B", "IN04", "INCL05"),
        *("EXCL01", "PREG"),
    ]
