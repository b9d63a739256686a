import pytest

from studies.design.rewording import reworded
from studies.design.text import words_of

MARKUP = (
    '<p>Has <b>not</b> smoked for 1 year &amp; is over <usdm:tag name="age"/>:</p>'
    '<ol style="list-style-type:lower-alpha"><li><p>No asthma</p></li><li>No chronic cough</li></ol>'
)


def read(markup):
    return words_of(markup.replace('<usdm:tag name="age"/>', "50"), is_markup=True)


@pytest.mark.parametrize(
    ("old", "new", "stored"),
    [
        ("1 year", "2 years", "2 years"),
        ("asthma", "severe asthma", "severe asthma"),
        ("chronic cough", "cough", "cough"),
        ("cough", "cough, ever", "cough, ever"),
        ("Has ", "She has ", "She has "),
        ("asthma", "<i>FEV1</i> < 50 & falling", "&lt;i&gt;FEV1&lt;/i&gt; &lt; 50 &amp; falling"),
    ],
)
def test_changed_words_keep_the_markup_around_them(old, new, stored):
    assert reworded(MARKUP, read(MARKUP).replace(old, new), read) == MARKUP.replace(old, stored)


@pytest.mark.parametrize(
    ("old", "new"),
    [("50", "65"), ("(2)", "(3)"), ("Has not smoked", "Smokes"), ("cough", "cough\nNo wheeze")],
)
def test_a_change_of_more_than_words_between_two_tags_is_not_guessed_at(old, new):
    assert reworded(MARKUP, read(MARKUP).replace(old, new), read) is None
