"""What holds for all five datasets. Names, labels and order are those of SDTMIG 3.4, section 7."""

import io
import json

import openpyxl
import pyreadstat
import pytest
from hypothesis import given
from hypothesis import strategies as st

from core.files.incoming import IncomingFile
from core.tables.reading import read_table
from exchange.formats import Order
from exchange.sdtm.trial_design import trial_design, write_trial_design
from exchange.sdtm.variables import shortened, split_text
from studies.design.tree import DesignTree
from tests.exchange.trips import changed, columns, datasets, has

COMMON = {"STUDYID": "Study Identifier", "DOMAIN": "Domain Abbreviation"}
ARM = {"ARMCD": "Planned Arm Code", "ARM": "Description of Planned Arm"}
ELEMENT = {"ETCD": "Element Code", "ELEMENT": "Description of Element"}
STANDARD = {
    ("TA", "Trial Arms", "ARMCD TAETORD"): {
        **ARM,
        "TAETORD": "Planned Order of Element within Arm",
        **ELEMENT,
        "TABRANCH": "Branch",
        "TATRANS": "Transition Rule",
        "EPOCH": "Epoch",
    },
    ("TE", "Trial Elements", "ETCD"): {
        **ELEMENT,
        "TESTRL": "Rule for Start of Element",
        "TEENRL": "Rule for End of Element",
        "TEDUR": "Planned Duration of Element",
    },
    ("TV", "Trial Visits", "VISITNUM ARMCD"): {
        "VISITNUM": "Visit Number",
        "VISIT": "Visit Name",
        "VISITDY": "Planned Study Day of Visit",
        **ARM,
        "TVSTRL": "Visit Start Rule",
        "TVENRL": "Visit End Rule",
    },
    ("TI", "Trial Inclusion/Exclusion Criteria", "IETESTCD"): {
        "IETESTCD": "Incl/Excl Criterion Short Name",
        "IETEST": "Inclusion/Exclusion Criterion",
        "IECAT": "Inclusion/Exclusion Category",
        "IESCAT": "Inclusion/Exclusion Subcategory",
        "TIRL": "Inclusion/Exclusion Criterion Rule",
        "TIVERS": "Protocol Criteria Versions",
    },
    ("TS", "Trial Summary", "TSPARMCD TSSEQ"): {
        "TSSEQ": "Sequence Number",
        "TSGRPID": "Group ID",
        "TSPARMCD": "Trial Summary Parameter Short Name",
        "TSPARM": "Trial Summary Parameter",
        "TSVAL": "Parameter Value",
        "TSVALNF": "Parameter Value Null Flavor",
        "TSVALCD": "Parameter Value Code",
        "TSVCDREF": "Name of the Reference Terminology",
        "TSVCDVER": "Version of the Reference Terminology",
    },
}


def test_variables_labels_and_keys_are_the_standards(design):
    made = trial_design(design, number="S-1", version="1.0", warn=print)
    for dataset, ((name, label, keys), labels) in zip(made, STANDARD.items(), strict=True):
        assert (dataset.name, dataset.label, dataset.keys) == (name, label, ("STUDYID", *keys.split()))
        assert [(v.name, v.label) for v in dataset.variables] == list((COMMON | labels).items())
        rows = datasets(design)[name]
        assert set(columns(rows, "STUDYID", "DOMAIN")) == {("BRZ-201", name)}
        assert len(set(columns(rows, *dataset.keys))) == len(rows)
    numeric = {v.name for dataset in made for v in dataset.variables if v.type != "text"}
    assert numeric == {"TAETORD", "VISITNUM", "VISITDY", "TSSEQ"}


def test_an_empty_design_is_written_with_what_it_lacks():
    warnings = []
    made = datasets(DesignTree(), warnings)
    assert [made[name] for name in ("TA", "TE", "TV", "TI")] == [[]] * 4
    assert set(columns(made["TS"], "STUDYID")) == {"S-1"}
    assert has(warnings, "no value for TITLE (Trial Title), SPONSOR")


def read_back(content, file_type, folder):
    if file_type == "xpt":
        (folder / "dataset.xpt").write_bytes(content)
        table, _ = pyreadstat.read_xport(str(folder / "dataset.xpt"), output_format="dict", encoding="utf-8")
        return [list(table), *zip(*table.values(), strict=True)]
    if file_type == "json":
        document = json.loads(content)
        return [columns(document["columns"], "name"), *document["rows"]]
    return list(openpyxl.load_workbook(io.BytesIO(content)).worksheets[0].values)


def as_text(value):
    if value is None or value != value:
        return ""
    return value if isinstance(value, str) else f"{value:g}"


@pytest.mark.parametrize("file_type", ["xpt", "csv", "json", "xlsx"])
def test_every_file_type_holds_the_same_values(design, file_type, tmp_path):
    design = changed(design, "smoker", text='=1+1, "≥ 2"\n001 \x01')
    design = changed(design, "objective", text="Größe " * 80)
    design = changed(design, "week-2", number="2.5")
    design = changed(design, "control", code="007 ")
    files = write_trial_design(Order(design, "S-1", "1.0", file_type, print))
    assert list(files) == [f"{name}.{file_type}" for name in ("ta", "te", "tv", "ti", "ts")]
    for (name, content), rows in zip(files.items(), datasets(design).values(), strict=True):
        if file_type == "csv":
            table = read_table(IncomingFile(name, content), warn=print, columns=list(rows[0]))
            header, got = list(rows[0]), [[row.exact(column) for column in rows[0]] for row in table]
        else:
            header, *got = read_back(content, file_type, tmp_path)
        assert list(header) == list(rows[0])
        assert [list(map(as_text, row)) for row in got] == [list(map(as_text, row.values())) for row in rows]


def test_a_limit_is_counted_in_bytes():
    assert shortened("é" * 100) == "é" * 100
    # 98 letters of two bytes, and three dots, are 199 bytes.
    assert shortened("é" * 101) == "é" * 98 + "..."


def test_a_cut_falls_between_words_unless_that_loses_most_of_the_text():
    assert shortened("word " * 50) == "word " * 38 + "word..."
    assert shortened("1 " + "喘" * 100) == "1 " + "喘" * 65 + "..."


@given(st.lists(st.text("aé喘😀", min_size=1, max_size=9), min_size=1, max_size=12))
def test_text_that_runs_on_loses_nothing(words):
    parts = split_text(" ".join(words), 12)
    assert all(0 < len(part.encode()) <= 12 and part == part.strip() for part in parts)
    assert "".join(parts).replace(" ", "") == "".join(words)


def test_criteria(design):
    assert columns(datasets(design)["TI"], "IETESTCD", "IETEST", "IECAT", "IESCAT", "TIVERS") == [
        ("INCL01", "Is at least 18 years old", "INCLUSION", "", "3"),
        ("INCL02", "Has: asthma; eosinophils < 10^9/L", "INCLUSION", "MAJOR", "3"),
        ("EXCL01", "Smokes", "EXCLUSION", "", "3"),
        ("EXCL01_2", "Is pregnant", "EXCLUSION", "", "3"),
    ]


def test_criteria_that_agree_once_cut_are_told_apart_and_no_other_is_cut(design):
    design = changed(design, "smoker", text="word " * 50 + "one")
    design = changed(design, "pregnant", text="word " * 50 + "two")
    warnings = []
    texts = columns(datasets(changed(design, "age", text="x" * 200), warnings)["TI"], "IETEST")
    assert texts[0] == "x" * 200 and texts[3] == f"{texts[2]} (2)" and len(texts[3]) <= 200
    assert has(warnings, "IETEST “word word") and has(warnings, "its repeats are numbered")


@pytest.mark.parametrize(
    ("uid", "code", "warning"),
    [
        ("low", "LOW_DOSE1", "ETCD LOW_DOSE1 is longer than 8"),
        ("control", "C" * 21, "is longer than 20"),
        ("age", "1A", "no digit first"),
        ("low", "FULL", "TE: several rows have the key FULL"),
    ],
)
def test_a_given_code_that_breaks_a_rule_is_written_and_named(design, uid, code, warning):
    warnings = []
    assert repr(code) in str(datasets(changed(design, uid, code=code), warnings))
    assert has(warnings, warning)
