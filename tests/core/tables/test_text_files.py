import pytest

from core.errors import BadFile
from core.tables import limits
from tests.core.tables.files import cells, table, values


@pytest.mark.parametrize("separator", ",;\t|")
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("above", ["", "Visits, all sites\n\n", "sep=,\n"])
def test_separator_line_ending_and_title_change_nothing(separator, ending, above):
    above = above.replace("=,", f"={separator}")
    text = above + 'id,note\n001017,"two\nlines"\n,\n\nNA,"a ""b"""'.replace(",", separator)
    found = values(text.replace("\n", ending), columns=["id", "note"])
    assert found == [["001017", "two\nlines"], ["NA", 'a "b"']]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("a;b\n1,5;2,5\n3,5;4,5", [["1,5", "2,5"], ["3,5", "4,5"]]),
        ("a,b\n1,x;y;z\n2,x;y;z", [["1", "x;y;z"], ["2", "x;y;z"]]),
        ('a,b\n1,"x|y\nx|y\nx|y\nx|y"', [["1", "x|y\nx|y\nx|y\nx|y"]]),
        ('a, b\n1, "x, y"', [["1", "x, y"]]),
        ("a,b\n1,2,\n3,4,", [["1", "2"], ["3", "4"]]),
        ("a,b,,\n1,2\n3,4,,", [["1", "2"], ["3", "4"]]),
        ("a,b\r\n\xa01 ,2\r\n\x1a", [["1", "2"]]),
        ("a\nx\ny", [["x"], ["y"]]),
        ("a,b\n", []),
        ('"a"\t"b"\n"x"\t2', [["x", "2"]]),
        ('a\tb\n"x, y"\t2', [["x, y", "2"]]),
    ],
)
def test_files_as_people_save_them(text, expected):
    assert values(text) == expected


@pytest.mark.parametrize("cell", ['"Pins" and needles', 'a "b" c', '"Whole"', '"never closed', '5"'])
def test_double_quotes_between_tabs_are_plain_text(cell):
    assert values(f"a\tb\n1\t{cell}\n2\tx\n") == [["1", cell], ["2", "x"]]


def test_a_cell_may_be_very_long():
    long = "1, Yes | " * 100_000 + "0"
    assert values(f'a,b\n1,"{long}"') == [["1", long]]


def test_names_match_whatever_their_case_and_spacing():
    found = table("VISIT  name ,Extra\n Week 1 ,x", columns=["Visit Name"], optional=["Day"])
    [row] = found
    assert found.columns == ["Visit Name", "Extra"]
    assert (row["Visit Name"], row.exact("visitname"), row["Day"]) == ("Week 1", " Week 1 ", "")
    assert found.has("extra")
    assert not found.has("Day")
    with pytest.raises(KeyError):
        row["Never asked for"]


def test_an_underscore_stands_for_a_space_but_not_for_nothing():
    found = table("Visit Date,q11\nx,y", columns=["visit_date"], optional=["q1_1"])
    assert found.columns == ["visit_date", "q11"]
    assert [(row["visit_date"], row["q1_1"]) for row in found] == [("x", "")]


def test_a_row_knows_the_line_on_which_it_starts():
    rows = table('sep=,\nTitle\na,b\n1,"x\ny"\n\n2,z', columns=["a"]).rows
    assert [row.line for row in rows] == [4, 7]
    assert str(rows[1].error("no such day.", "b")) == "visits, line 7, column “b”: no such day."


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        ("Title\na,b\n1,2", "line 2: this is the header"),
        ("a,,b\n1,x,2", "line 2: values in a column with no"),
    ],
)
def test_what_is_left_unread_is_told(text, warning):
    warnings = []
    assert values(text, warn=warnings.append) == [["1", "2"]]
    assert [warning in message for message in warnings] == [True]


def test_a_grid_keeps_titles_and_uneven_rows():
    assert cells("Title\n\na,b,b\n1, 2") == [["Title"], ["a", "b", "b"], ["1", " 2"]]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "visits: the file is empty"),
        (",,\n,,", "visits: every cell is empty"),
        ("a,c\n1,2", "line 1: the column “b” is missing. Found: “a”, “c”"),
        ("a,b, B\n1,2,3", "line 1: columns 2 and 3 are both named “B”"),
        ("a,b\n1,2\n3", "line 3: the row has 1 cell, and the header has 2"),
        ("a,b\n1,2\n3,4,5", "line 3: the row has 3 cells"),
        ("a,b\n1,x\n1,5,", "line 3: the row has 3 cells"),
        ('a,b\n1,2\n3,"cut\nsho', "line 3: a double quote opens a cell and never closes"),
        ('a,b\n1,"x"y', "line 2: a quoted cell goes on"),
        ('{"a": 1, "b": 2}', "looks like HTML, XML or JSON"),
        (b"%PDF-1.7", "a PDF document"),
    ],
)
def test_a_bad_file_is_refused_with_place_and_cause(content, message):
    with pytest.raises(BadFile, match=message):
        table(content, columns=["a", "b"])


@pytest.mark.parametrize("things", ["rows", "columns", "cells"])
def test_limits_hold(things, monkeypatch):
    monkeypatch.setattr(limits, f"MAX_{things.upper()}", 2)
    with pytest.raises(BadFile, match=f"more than 2 {things}"):
        cells("a,b,c\n" * 3)
