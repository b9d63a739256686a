import io
import json
import re
import struct
from dataclasses import replace

import openpyxl
import pyreadstat
import pytest

from core.errors import Invalid
from exchange.datasets.dataset import Dataset, Variable
from exchange.datasets.writing import FILE_TYPES, write_dataset

VISITS = Dataset(
    "TV",
    "Trial Visits",
    [
        Variable("VISIT", "Visit Name"),
        Variable("VISITNUM", "Visit Number", "float"),
        Variable("VISITDY", "Planned Study Day of Visit", "integer"),
        Variable("ARMCD", "Planned Arm Code"),
    ],
    [["Début", 1.0, -1, None], ["=1+1", 2.5, None, ""]],
    keys=["ARMCD", "VISITNUM"],
)


def write(dataset, file_type):
    return write_dataset(dataset, file_type, study_id="S-1")


def read_xpt(dataset):
    return pyreadstat.read_xport(io.BytesIO(write(dataset, "xpt")), encoding="utf-8", output_format="dict")


def one_column(variable, *values):
    return Dataset("TS", "Trial Summary", [variable], [[value] for value in values])


def test_xpt_has_the_record_layout_of_ts_140():
    content = write(VISITS, "xpt")
    records = [content[start : start + 80] for start in range(0, len(content), 80)]
    assert len(records[-1]) == 80
    assert records[0] == b"HEADER RECORD*******LIBRARY HEADER RECORD!!!!!!!" + b"0" * 30 + b"  "
    assert records[5][:24] == b"SAS     TV      SASDATA "
    assert records[6][32:72] == b"Trial Visits".ljust(40)
    assert records[7][:58] == b"HEADER RECORD*******NAMESTR HEADER RECORD!!!!!!!0000000004"
    # Type (1 numeric, 2 character), length, number, name and position of each 140-byte NAMESTR.
    assert list(struct.iter_unpack(">h2xhh8s68xi52x", content[640:1200])) == [
        (2, 6, 1, b"VISIT   ", 0),
        (1, 8, 2, b"VISITNUM", 6),
        (1, 8, 3, b"VISITDY ", 14),
        (2, 1, 4, b"ARMCD   ", 22),
    ]
    assert records[15].startswith(b"HEADER RECORD*******OBS     HEADER RECORD")
    # In IBM's format 1 is 0x.10 times 16, and 2.5 is 0x.28 times 16. A missing number is a full stop.
    first = "Début".encode() + bytes.fromhex("4110000000000000 c110000000000000") + b" "
    second = b"=1+1  " + bytes.fromhex("4128000000000000 2e00000000000000") + b" "
    assert records[16:] == [(first + second).ljust(80)]


def test_xpt_reads_back_with_its_labels():
    columns, meta = read_xpt(VISITS)
    assert columns == {
        "VISIT": ["Début", "=1+1"],
        "VISITNUM": [1, 2.5],
        "VISITDY": [-1, None],
        "ARMCD": ["", ""],
    }
    assert meta.column_labels == [variable.label for variable in VISITS.variables]


@pytest.mark.parametrize("rows", [[], [[None] * 4]])
def test_xpt_without_values_keeps_its_types(rows):
    columns, meta = read_xpt(replace(VISITS, rows=rows))
    assert len(columns["VISIT"]) == len(rows)
    assert list(meta.readstat_variable_types.values()) == ["string", "double", "double", "string"]


def test_xpt_holds_what_is_at_its_limits():
    columns, meta = read_xpt(one_column(Variable("ABCDEFGH", "é" * 20), "é" * 100))
    assert (columns, meta.column_labels) == ({"ABCDEFGH": ["é" * 100]}, ["é" * 20])
    numbers = [1e74, -1e-78, 0, 0.1, 2**53]
    assert read_xpt(one_column(Variable("N", "", "float"), *numbers))[0] == {"N": numbers}


@pytest.mark.parametrize(
    ("dataset", "message"),
    [
        (one_column(Variable("TSVAL", ""), "a", "é" * 101), "TS, row 2, TSVAL: the value takes 202 bytes"),
        (one_column(Variable("TSVAL", ""), "a\0b"), "TS, row 1, TSVAL: the value has a zero byte"),
        (one_column(Variable("TSVAL", ""), "a", None), "TS, row 2: the last row is blank"),
        (one_column(Variable("TSVALUE10", "")), "TS, TSVALUE10: the name has 9 characters"),
        (one_column(Variable("1A", "")), "TS, 1A: a name in XPT"),
        (one_column(Variable("TSVAL", "é" * 21)), "TS, TSVAL: the label takes 42 bytes"),
        (one_column(Variable("N", "", "integer"), 2**53 + 1), "TS, row 1, N: XPT cannot hold"),
        (one_column(Variable("N", "", "float"), 1e100), "TS, row 1, N: XPT cannot hold"),
        (replace(VISITS, name="TRIALVISITS"), "TRIALVISITS: the name has 11 characters"),
        (replace(VISITS, label="x" * 41), "TV: the label takes 41 bytes"),
    ],
)
def test_xpt_refuses_what_it_would_spoil(dataset, message):
    with pytest.raises(Invalid, match=message):
        write(dataset, "xpt")


@pytest.mark.parametrize("file_type", FILE_TYPES)
@pytest.mark.parametrize(
    ("dataset", "message"),
    [
        (one_column(Variable("N", "", "integer"), 1.5), "TS, row 1, N: 1.5 is not a whole number"),
        (one_column(Variable("N", "", "float"), "1,5"), "TS, row 1, N: “1,5” is not a number"),
        (one_column(Variable("N", "", "float"), float("inf")), "“inf” is not a number"),
        (one_column(Variable("TSVAL", ""), "\ud800"), "half a Unicode character"),
        (replace(VISITS, rows=[["a"]]), "TV, row 1: there are 1 values for 4 variables"),
        (replace(VISITS, keys=["EPOCH"]), "the key EPOCH"),
        (replace(VISITS, variables=[Variable("A", "")] * 4), "the variable A more than once"),
    ],
)
def test_no_format_takes_a_malformed_dataset(dataset, message, file_type):
    with pytest.raises(Invalid, match=message):
        write(dataset, file_type)


def test_an_unknown_format_is_refused():
    with pytest.raises(Invalid, match="xpt, csv, json, xlsx"):
        write(VISITS, "sav")


def test_dataset_json_describes_its_columns_and_types_its_rows():
    document = json.loads(write(VISITS, "json"))
    assert re.fullmatch(r"\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\+00:00", document.pop("datasetJSONCreationDateTime"))
    columns = document.pop("columns")
    assert document == {
        "datasetJSONVersion": "1.1.0",
        "studyOID": "S-1",
        "itemGroupOID": "IG.TV",
        "records": 2,
        "name": "TV",
        "label": "Trial Visits",
        "rows": [["Début", 1, -1, ""], ["=1+1", 2.5, None, ""]],
    }
    assert [(c["itemOID"], c["dataType"], c.get("length"), c.get("keySequence")) for c in columns] == [
        ("IT.TV.VISIT", "string", 5, None),
        ("IT.TV.VISITNUM", "float", None, 2),
        ("IT.TV.VISITDY", "integer", None, None),
        ("IT.TV.ARMCD", "string", 1, 1),
    ]


def test_csv_has_names_then_values():
    lines = write(VISITS, "csv").decode("utf-8-sig").splitlines()
    assert lines == ["VISIT,VISITNUM,VISITDY,ARMCD", "Début,1,-1,", "'=1+1,2.5,,"]


def test_the_workbook_explains_its_variables_on_a_second_sheet():
    workbook = openpyxl.load_workbook(io.BytesIO(write(VISITS, "xlsx")))
    assert workbook.sheetnames == ["TV", "Variables"]
    assert list(workbook["TV"].values)[1:] == [("Début", 1, -1, None), ("=1+1", 2.5, None, None)]
    assert list(workbook["Variables"].values)[2] == ("VISITNUM", "Visit Number", "float")
