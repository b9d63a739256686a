import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from core.errors import BadFile
from core.files import json_file
from core.files.incoming import IncomingFile
from core.files.json_file import read_json


def read(content):
    return read_json(IncomingFile("a.json", content.encode() if isinstance(content, str) else content), print)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"])
def test_any_usual_encoding_gives_the_same_value(encoding):
    assert read('\r\n{"name": "Café ± 3"}\r\n'.encode(encoding)) == {"name": "Café ± 3"}


@pytest.mark.parametrize(
    ("text", "place", "cause"),
    [
        ("\n<html>", "line 2, column 1", "JSON was expected, but the file begins with '<html>'"),
        ('{"a": 1,\n "a" : 2}', "line 2, column 2", "“a” is given twice"),
        ('{"a": {"b": 1}, "b": 1, "\\u0061": 2}', "line 1, column 25", "“a” is given twice"),
        ("[1, NaN]", "line 1, column 5", "NaN is not a number that can be stored"),
        ("[-Infinity]", "line 1, column 2", "-Infinity is not a number"),
        ("[1e999]", "line 1, column 2", "1e999 is not a number"),
        ("[0.0, 1e-999]", "line 1, column 7", "1e-999 is not a number"),
        (f"[{'9' * 101}]", "line 1, column 2", "is not a number"),
        ('["a\\u0000"]', "line 1, column 2", "a zero character"),
        ('["\\ud83d"]', "line 1, column 2", "half of a character"),
        ('{"a": 1,, "b": 2}', "line 1, column 9", "not valid JSON"),
        ("{}\n{}", "line 2, column 1", "extra data"),
        ("[" * 101 + "]" * 101, "line 1, column 101", "deeper than the limit of 100"),
    ],
)
def test_a_refusal_names_the_file_the_place_and_the_cause(text, place, cause):
    with pytest.raises(BadFile) as refused:
        read(text)
    assert (refused.value.name, refused.value.place) == ("a.json", place) and cause in refused.value.cause


def test_a_file_cut_anywhere_is_said_to_be_cut():
    text = '{"a": [1.5e+3, true, null, "x\\u00e9\\n"], "b": {"c": -2}}'
    for end in range(1, len(text)):
        with pytest.raises(BadFile, match="cut short"):
            read(text[:end])


def test_what_only_looks_like_a_fault_is_read():
    value = ["[" * 200, '"{' * 200, "\\u0000", "😀", "NaN", 0.0, -0e5, 10**99]
    assert read(json.dumps(value)) == value
    assert str(read("[" * 100 + "]" * 100)).count("[") == 100


def test_too_many_lists_and_objects_are_refused(monkeypatch):
    monkeypatch.setattr(json_file, "MAX_CONTAINERS", 3)
    assert read("[{}, []]") == [{}, []]
    with pytest.raises(BadFile, match="more than the limit of 3 lists and objects"):
        read("[{}, [], []]")


TEXTS = st.text('a"\\[]{}:,u0é😀\n', max_size=8)
VALUES = st.recursive(
    st.none() | st.integers() | st.floats(allow_nan=False, allow_infinity=False) | TEXTS,
    lambda inner: st.lists(inner, max_size=4) | st.dictionaries(TEXTS, inner, max_size=4),
    max_leaves=10,
)


@given(VALUES)
def test_sound_json_is_read_as_it_is(value):
    assert read(json.dumps([value])) == [value]
