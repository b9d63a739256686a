import pytest
from hypothesis import given
from hypothesis import strategies as st

from core.errors import Invalid
from core.text import folded
from studies.search.query import EXCERPT_LENGTH, read_query


def bracketed(pieces):
    return "".join(f"[{text}]" if is_match else text for text, is_match in pieces)


@pytest.mark.parametrize(
    ("typed", "text", "marked"),
    [
        ("sjogren", "Sjögren's syndrome", "[Sjögren]'s syndrome"),
        ("MÉNIÈRE", "Meniere disease", "[Meniere] disease"),
        ("cafe", "Cafe\u0301 au lait", "[Cafe\u0301] au lait"),
        ("strasse 5", "Hauptstraße 5", "Haupt[straße] [5]"),
        ("crohn's", "Crohn’s", "[Crohn’s]"),
        ("kobenhavn", "København", "[København]"),
        ("m2", "kg/m²", "kg/[m²]"),
        ("ab bc", "abc abd", "[abc] [ab]d"),
    ],
)
def test_a_match_is_marked_as_it_is_written(typed, text, marked):
    assert bracketed(read_query(typed).marked(text)) == marked


@given(st.text(max_size=30), st.text(st.characters(exclude_categories=["C"]), max_size=3))
def test_marking_keeps_the_text_and_marks_just_what_the_database_would_find(text, typed):
    query = read_query(typed)
    pieces = query.marked(text)
    assert "".join(piece.text for piece in pieces) == text
    assert any(piece.is_match for piece in pieces) == any(word in folded(text) for word in query.words)


def test_an_excerpt_of_a_long_text_is_whole_words_around_the_match():
    excerpt = bracketed(read_query("needle").excerpt("straw " * 200 + "needle" + " straw" * 200))
    assert set(excerpt.split()) == {"…", "straw", "[needle]"}
    assert excerpt.startswith("… straw") and excerpt.endswith("straw …")
    assert len(excerpt) <= EXCERPT_LENGTH + len("… [] …")


@pytest.mark.parametrize("text", ["x" * 201, "a\0", "\ud800", " ".join(map(str, range(21)))])
def test_an_unfit_query_is_refused(text):
    with pytest.raises(Invalid):
        read_query(text)
