from decimal import Decimal

import pytest

from studies.design.text import one_line, strip_markup
from studies.design.values import Code, Quantity, Range, number_text


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("<p>Age <b>18</b>&nbsp;or over</p><p>Fasting</p>", "Age 18 or over Fasting"),
        ("Platelets below 100 x 10<sup>9</sup>/L", "Platelets below 100 x 10^9/L"),
        ("<p>Any of:</p><ul><li><p>stroke</p></li><li>angina</li></ul>", "Any of: stroke; angina"),
        ("<table><tr><td>1</td><td>2</td></tr></table>", "1 2"),
        ('See <img src="data:image/png;base64,AAAA" alt="a > b"/>', "See [image]"),
        ("ALT &lt;3 &amp; AST &#8804;2", "ALT <3 & AST ≤2"),
    ],
)
def test_markup_becomes_its_words(text, words):
    assert one_line(strip_markup(text)) == words


@pytest.mark.parametrize("text", ["BMI <18 or >35", "a<b and c>d", "R&D; AT&T", "<LLOQ>", "x < y"])
def test_what_only_looks_like_markup_is_kept(text):
    assert strip_markup(text) == text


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
