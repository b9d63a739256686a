from decimal import Decimal

import pytest

from studies.design.text import one_line, words_of
from studies.design.values import Code, Quantity, Range, number_text


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("<p>Age <b>18</b>&nbsp;or over</p><p>Fasting</p>", "Age 18 or over Fasting"),
        ("Platelets below 100 x 10<sup>9</sup>/L", "Platelets below 100 x 10^9/L"),
        ("<p>Any of:</p><ul><li><p>stroke</p></li><li>angina</li></ul>", "Any of: stroke; angina"),
        ("<table><tr><td>1</td><td>2</td></tr></table>", "1 | 2"),
        (
            "<table><tr><td><p>A</p></td><td>2 weeks</td></tr><tr><td>B</td><td>1 day</td></tr></table>",
            "A | 2 weeks; B | 1 day",
        ),
        (
            "Any of:<ol><li>one</li><li><p>two</p></li></ol><p>Item 2 is rare</p>",
            "Any of: (1) one; (2) two. Item 2 is rare",
        ),
        (
            '<ol type="a" start="2"><li>x<ol type="I"><li>y</li></ol></li><li>z</li></ol>',
            "(b) x; (I) y; (c) z",
        ),
        ("<ol><li>x</li><li>y<ol><li>z</li></ol></li></ol>", "(1) x; (2) y; (2.1) z"),
        ("Above <del>10</del> <ins>12</ins>", "Above [struck out: 10] 12"),
        ("The 1<sup>st</sup> dose", "The 1st dose"),
        ('Age <img src="x.png" alt="≥"/> 18', "Age ≥ 18"),
        ('See <img src="data:image/png;base64,AAAA" title="a > b"/>', "See [image]"),
        ("ALT &lt;3 &amp; AST &#8804;2", "ALT <3 & AST ≤2"),
    ],
)
def test_markup_becomes_its_words(text, words):
    assert one_line(words_of(text, is_markup=True)) == words


@pytest.mark.parametrize("text", ["BMI <18 or >35", "a<b and c>d", "R&D; AT&T", "<LLOQ>", "x < y"])
def test_what_only_looks_like_markup_is_kept(text):
    assert words_of(text, is_markup=True) == text


@pytest.mark.parametrize("text", ["Drug <i> vs <u>placebo</u> in A<B>C &lt;5", "<b>Blank</b>"])
def test_a_typed_name_keeps_every_character(text):
    assert words_of(text) == text


@pytest.mark.parametrize(
    ("number", "text"), [("100", "100"), ("12.50", "12.5"), ("1E+3", "1000"), ("0.0", "0")]
)
def test_a_number_has_no_exponent_and_keeps_its_zeros_before_the_point(number, text):
    assert number_text(Decimal(number)) == text


def test_a_range_repeats_its_unit_only_where_the_ends_differ():
    one_month = Quantity(value=1, unit=Code(code="C29846", decode="Month"))
    two_years, nine_years = (Quantity(value=n, unit=Code(code="C29848", decode="Year")) for n in (2, 9))
    assert str(Range(low=two_years, high=nine_years)) == "2 to 9 years"
    assert str(Range(low=one_month, high=two_years)) == "1 month to 2 years"
    assert str(Range(low=two_years)) == "at least 2 years"


def test_a_unit_is_written_as_its_symbol_where_cdisc_has_one():
    assert str(Quantity(value=10, unit=Code(code="C28253", decode="Milligram"))) == "10 mg"
    assert str(Quantity(value=10, unit=Code(code="X1", decode="Scoops"))) == "10 Scoops"
