import io
import zipfile
from datetime import date, datetime, time, timedelta

import openpyxl
import pytest

from core.errors import BadFile
from core.tables import limits
from core.tables.reading import read_grids
from tests.core.tables.files import cells, incoming, no_warning, saved, table, values, xls, xlsx

both_formats = pytest.mark.parametrize("workbook", [xlsx, xls])


@both_formats
def test_cells_become_the_text_that_people_mean(workbook):
    row = ["001017", 12.0, 12.5, 0.1 + 0.2, 1e-7, True, date(2024, 2, 1), "'=1"]
    assert cells(workbook(Data=[row])) == [
        ["001017", "12", "12.5", "0.3", "0.0000001", "TRUE", "2024-02-01", "'=1"]
    ]


def test_times_are_not_shifted():
    row = [datetime.fromisoformat("2024-03-31T02:30"), time(8, 5), timedelta(hours=36)]
    assert cells(xlsx(Data=[row])) == [["2024-03-31T02:30:00", "08:05:00", "36:00:00"]]


@pytest.mark.parametrize(
    ("value", "number_format", "text"),
    [(1017, "000000", "001017"), ("#N/A", "General", "#N/A"), ("=1+1", "General", "=1+1")],
)
def test_padding_errors_and_uncalculated_formulas_are_not_lost(value, number_format, text):
    workbook = openpyxl.Workbook()
    workbook.active["A1"] = "id"
    workbook.active.cell(3, 1, value).number_format = number_format
    assert values(saved(workbook)) == [[text]]


@both_formats
def test_the_sheet_with_the_columns_is_found_and_rows_keep_their_numbers(workbook):
    content = workbook(About=[["Read me"]], Data=[[], ["", "Title"], ["", "A", "B"], [], ["", 1]])
    [row] = table(content, columns=["a", "b"])
    assert (row["a"], row["b"], row.place) == ("1", "", "sheet “Data”, row 5")


def test_a_sheet_is_chosen_by_name_or_with_a_warning():
    content, warnings = xlsx(Blank=[], One=[["1"]], Two=[["2"]]), []
    assert [grid.sheet for grid in read_grids(incoming(content), warn=no_warning)] == ["One", "Two"]
    assert cells(content, sheet="two ") == [["2"]]
    assert cells(content, warn=warnings.append) == [["1"]]
    assert warnings == ["visits: only the sheet “One” was read, and not “Two”."]
    with pytest.raises(BadFile, match=r"no sheet “Three”\. The sheets are “Blank”, “One”, “Two”"):
        cells(content, sheet="Three")
    with pytest.raises(BadFile, match="sheet “Blank”: every cell is empty"):
        cells(content, sheet="Blank")


def test_a_hidden_sheet_is_passed_over():
    workbook = openpyxl.load_workbook(io.BytesIO(xlsx(Lists=[["1"]], Data=[["2"]])))
    workbook.active = 1
    workbook["Lists"].sheet_state = "hidden"
    assert cells(saved(workbook)) == [["2"]]


@both_formats
@pytest.mark.parametrize("share", [0.1, 0.5, 0.9])
def test_a_workbook_cut_short_is_refused(workbook, share):
    content = workbook(Data=[[number, f"text {number}"] for number in range(2000)])
    with pytest.raises(BadFile, match="damaged"):
        cells(content[: int(len(content) * share)])


@pytest.mark.parametrize(("size", "message"), [(1, "not an Excel workbook"), (501, "limit of 500 MB")])
def test_other_archives_and_zip_bombs_are_refused(size, message):
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w") as archive:
        archive.writestr("word/document.xml", "<a/>")
        archive.infolist()[0].file_size = size * limits.MAX_UNPACKED_BYTES // 500
    with pytest.raises(BadFile, match=message):
        cells(output.getvalue())


@pytest.mark.parametrize(
    ("addresses", "message"),
    [(["A1", "XFD1048576"], "too many cells"), (["XFD9000"], "sheet “Sheet”: .* 20,000,000 cells")],
)
def test_a_far_cell_does_not_take_the_server_down(addresses, message):
    workbook = openpyxl.Workbook()
    for address in addresses:
        workbook.active[address] = "x"
    with pytest.raises(BadFile, match=message):
        cells(saved(workbook))
