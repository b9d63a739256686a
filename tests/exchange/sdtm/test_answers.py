from collections import Counter

import pytest

from eztrial.demo.diabetes import diabetes_design
from eztrial.demo.diabetes_answers import answered
from mdr.content.parts import Key
from studies.answers.facts import with_values
from tests.exchange.trips import columns, datasets, has
from tests.mdr.items import starter_catalogue
from tests.mdr.properties.parts import coded, group, prop

CODED = ("TSVAL", "TSVALCD", "TSVCDREF")


def rows_of(values, warnings=None, **own):
    """TS by parameter, for the demo's design with these answers, and these properties on a new page."""
    contents = {**own, "more": group(*own), "more-page": group(level="page", groups=["more"])} if own else {}
    catalogue = starter_catalogue().with_changes({Key(c.kind, key): c for key, c in contents.items()})
    rows = {}
    for row in datasets(with_values(catalogue, diabetes_design(), values), warnings, catalogue)["TS"]:
        rows.setdefault(row["TSPARMCD"], []).append(row)
    return rows


def test_the_starters_answers_take_the_forms_of_sdtm():
    rows = rows_of(
        {
            "keywords": ["HbA1c", "a < b"],
            "characteristics": ["Stratified Randomisation"],
            "stratification_factors": ["Country"],
            "randomisation_quotient": "0.67",
            "add_on": False,
            "stable_disease_duration": {"time_amount": "6", "time_unit": "WEEKS"},
            "study_start": {"milestone_date": "2025-09", "milestone_type": "Actual"},
        }
    )
    assert columns(rows["KEYWORD"], "TSSEQ", "TSPARM", "TSVAL") == [
        (1, "Protocol Keyword", "HbA1c"),
        (2, "Protocol Keyword", "a < b"),
    ]
    expected = {
        "STRATFCT": ("Country", "", ""),
        "RANDQT": ("0.67", "", ""),
        "ADDON": ("N", "C49487", "CDISC CT"),
        "SDMDUR": ("P6W", "", "ISO 8601"),
        "SSTDTC": ("2025-09", "", "ISO 8601"),
        "SDTIGVER": ("3.4", "", ""),
    }
    assert {name: columns(rows[name], *CODED)[0] for name in expected} == expected


def test_the_parts_of_one_answer_share_a_group():
    cutoffs = [{"cutoff_date": f"2026-0{n}-01", "cutoff_description": f"Look {n}"} for n in (1, 2)]
    contact = {
        "given_name": "Ann",
        "family_name": "Lee",
        "contact_phone": "1",
        "contact_email": "a@example.org",
    }
    rows = rows_of({"data_cutoffs": cutoffs, "central_contacts": [contact]})
    assert columns(
        [rows[name][-1] for name in ("DCUTDTC", "DCUTDESC", "CONNAME", "CONPHONE")], "TSGRPID", "TSVAL"
    ) == [
        ("DATA_CUTOFFS2", "2026-02-01"),
        ("DATA_CUTOFFS2", "Look 2"),
        ("CENTRAL_CONTACTS1", "Ann Lee"),
        ("CENTRAL_CONTACTS1", "1"),
    ]


def test_a_hidden_a_wrong_and_an_anticipated_answer_are_left_out():
    warnings, end = [], {"milestone_date": "2027", "milestone_type": "Anticipated"}
    rows = rows_of({"substudy_details": "Old", "randomisation_quotient": "2", "study_end": end}, warnings)
    assert not rows.keys() & {"SSTDYDTL", "RANDQT", "SENDTC"}
    assert has(warnings, "“Study end” is only anticipated") and has(warnings, "quotient” is left out")


@pytest.mark.parametrize(
    ("asked", "value", "written"),
    [
        (
            coded({"value": "ORAL", "label": "By mouth", "code": "C38288"}),
            "ORAL",
            ("ORAL", "C38288", "CDISC CT"),
        ),
        (coded({"value": "LOW", "label": "Low risk"}), "LOW", ("LOW", "", "")),
        (prop("coded", item_kind="indication"), "hypertension", ("Hypertension", "38341003", "SNOMED")),
        (prop("timestamp"), "2025-03-28T14:30", ("2025-03-28T14:30", "", "ISO 8601")),
        (prop("decimal"), "0", ("0", "", "")),
        (
            prop("compound", parts=["participants", "participants_up_to"], reads_as="range"),
            {"participants": "20", "participants_up_to": "30"},
            ("20-30", "", ""),
        ),
    ],
)
def test_a_curators_property_feeds_a_parameter_of_the_sponsors_own(asked, value, written):
    rows = rows_of({"ours": value}, ours=asked.replace(name="Our question", ts_parameters=["OURS"]))
    assert columns(rows["OURS"], "TSPARM", *CODED) == [("Our question", *written)]


def test_an_answer_adds_to_a_list_and_never_overrules_the_design():
    warnings, own = (
        [],
        {"arms": prop("integer", ts_parameters=["NARMS"]), "ids": prop(ts_parameters=["INDIC"], many=True)},
    )
    rows = rows_of({"arms": "7", "ids": ["TYPE 2 DIABETES MELLITUS", "Obesity"]}, warnings, **own)
    assert columns(rows["NARMS"], "TSVAL") == ["3"]
    assert columns(rows["INDIC"], "TSVAL") == ["Type 2 diabetes mellitus", "Obesity"]
    assert has(warnings, "the design gives NARMS as “3”, so “7”")


def test_the_demos_answers_double_nothing_that_its_design_gives():
    catalogue = starter_catalogue()
    design = answered(catalogue, diabetes_design())
    alone, together = (
        Counter(columns(datasets(design, None, c)["TS"], "TSPARMCD")) for c in (None, catalogue)
    )
    assert {name: together[name] for name in alone} == alone
    assert together["KEYWORD"] == 3
