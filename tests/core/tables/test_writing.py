import io
from datetime import date
from decimal import Decimal

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from core.errors import BadFile
from core.tables.writing import Sheet, write_csv, write_xlsx
from tests.core.tables.files import cells, saved

AWKWARD = [
    *("=1+1", "'=1+1", "''@a", " =1", "\t-a", "+1", "-", "'", "'tis", "#N/A", "001017", "1,5", "1e5", "TRUE"),
    *('"', 'a, "b"', " padded ", "a\nb", "a\r\nb", "a\x0bb", "_x0041_", "_x005F_", "<b>&amp;", "é漢😀"),
]
texts = st.text(st.sampled_from("=+-@'\",;|\t\r\n a1é") | st.characters(codec="utf-8", min_codepoint=32))


@pytest.mark.parametrize(
    ("text", "written"),
    [("=1+1", "'=1+1"), ("@SUM(A1)", "'@SUM(A1)"), ("-1+A1", "'-1+A1"), ("-1.5", "-1.5"), ("+/-", "+/-")],
)
def test_csv_guards_formulas_and_leaves_numbers(text, written):
    assert write_csv(Sheet("", ["a", "b"], [[text, None]])) == f"\ufeffa,b\r\n{written},\r\n".encode()


@settings(deadline=None)
@given(st.lists(st.tuples(texts, texts), max_size=4))
def test_any_text_comes_back_from_csv(pairs):
    rows = [["id", *pair] for pair in pairs]
    assert cells(write_csv(Sheet("", ["a", "b", "c"], rows)))[1:] == rows


@pytest.mark.parametrize("write", [write_csv, lambda sheet: write_xlsx([sheet])], ids=["csv", "xlsx"])
def test_awkward_text_and_typed_values_come_back(write):
    typed = {"5": 5, "2.5": Decimal("2.5"), "2024-02-01": date(2024, 2, 1), "1899-01-01": date(1899, 1, 1)}
    typed |= {"12345678901234567890": 12345678901234567890, "": None, "FALSE": False}
    rows = [["id", value] for value in (*AWKWARD, *typed.values())]
    assert [row[1] for row in cells(write(Sheet("Data", ["a", "b"], rows)))[1:]] == [*AWKWARD, *typed]


def test_a_workbook_holds_no_formula():
    content = write_xlsx([Sheet("Data", ["=a"], [[text] for text in AWKWARD])])
    assert {cell.data_type for [cell] in openpyxl.load_workbook(io.BytesIO(content)).active} == {"s"}


def test_a_text_too_long_for_excel_comes_back_whole_or_not_at_all():
    long = " ".join(map(str, range(20_000)))
    content = write_xlsx([Sheet("Data", ["a", "b"], [["1", long]])])
    assert cells(content, sheet="Data")[1] == ["1", long]
    workbook = openpyxl.load_workbook(io.BytesIO(content))
    del workbook["Long texts"]
    with pytest.raises(BadFile, match="row 2: the rest of a long text"):
        cells(saved(workbook))


def test_sheet_names_are_made_legal_and_distinct():
    content = write_xlsx([Sheet(name, ["a"], []) for name in ("a/b", "A B", "x" * 40)])
    assert openpyxl.load_workbook(io.BytesIO(content)).sheetnames == ["a b", "A B (2)", "x" * 31]
