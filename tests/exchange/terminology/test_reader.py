import csv
import io
from datetime import date

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from core.errors import BadFile
from core.files.incoming import IncomingFile
from core.tables.writing import Sheet, write_xlsx
from exchange.terminology.nci_text import clean_rows
from exchange.terminology.reader import read_release
from exchange.terminology.tables import table_rows
from mdr.terminology.published import PublishedList, PublishedTerm

DAY = date(2025, 3, 28)
NAME = "SDTM Terminology 2025-03-28.txt"
HEADER = [
    *("Code", "Codelist Code", "Codelist Extensible (Yes/No)", "Codelist Name", "CDISC Submission Value"),
    *("CDISC Synonym(s)", "CDISC Definition", "NCI Preferred Term"),
]
ROWS = [
    ["C10", "", "No", "Answer", "ANS", "", "Replies.", "Answers"],
    ["C11", "C10", "", "Answer", "NA", "N/A; Não", '"Not" for 5" <here>.', "Not Applicable"],
    ["C12", "C10", "", "Answer", "007", "", "", "Seven"],
    ["C20", "", "", "Empty", "EMPTY", "", "", ""],
]
TERMS = [
    PublishedTerm("C11", "NA", "N/A; Não", '"Not" for 5" <here>.', "Not Applicable"),
    PublishedTerm("C12", "007", "", "", "Seven"),
]
LISTS = [
    PublishedList("C10", "ANS", "", "Replies.", "Answers", "Answer", "No", TERMS),
    PublishedList("C20", "EMPTY", "", "", "", "Empty", "", []),
]
XML = """<?xml version="1.0" encoding="UTF-8"?>
<ODM xmlns="http://www.cdisc.org/ns/odm/v1.3" xmlns:n="http://ncicb.nci.nih.gov/xml/odm/EVS/CDISC"
     FileOID="CDISC_CT.SDTM.2025-03-28"><Study><MetaDataVersion>
  <CodeList Name="Answer" n:ExtCodeID="C10" n:CodeListExtensible="No">
    <Description><TranslatedText>Replies.</TranslatedText></Description>
    <EnumeratedItem CodedValue="NA" n:ExtCodeID="C11">
      <n:CDISCSynonym>N/A</n:CDISCSynonym><n:CDISCSynonym>Não</n:CDISCSynonym>
      <n:CDISCDefinition>"Not" for <!-- inches -->5" &lt;here&gt;.</n:CDISCDefinition>
      <n:PreferredTerm>Not Applicable</n:PreferredTerm>
    </EnumeratedItem>
    <EnumeratedItem CodedValue="007" n:ExtCodeID="C12"><n:PreferredTerm>Seven</n:PreferredTerm>
    </EnumeratedItem>
    <n:CDISCSubmissionValue>ANS</n:CDISCSubmissionValue><n:PreferredTerm>Answers</n:PreferredTerm>
  </CodeList>
  <CodeList Name="Empty" n:ExtCodeID="C20"><n:CDISCSubmissionValue>EMPTY</n:CDISCSubmissionValue></CodeList>
</MetaDataVersion></Study></ODM>
"""


def text(rows=ROWS):
    return "".join("\t".join(row) + "\n" for row in [HEADER, *rows]).encode()


def library_csv(*titles):
    output = io.StringIO()
    rows = [[*row, title] for row, title in zip(ROWS, titles, strict=True)]
    csv.writer(output).writerows([[*HEADER, "Standard and Date"], *rows])
    return output.getvalue().encode()


def workbook(sheet, rows=ROWS):
    return write_xlsx([Sheet("ReadMe", ["About"], [["Read me."]]), Sheet(sheet, HEADER, rows)])


def read(content, name=NAME, warnings=None, **options):
    return read_release(
        IncomingFile(name, content), warn=pytest.fail if warnings is None else warnings.append, **options
    )


def edited(row, column, value):
    rows = [list(each) for each in ROWS]
    rows[row][column] = value
    return rows


@pytest.mark.parametrize(
    "content",
    [
        library_csv(*["SDTM CT 2025-03-28"] * 4),
        workbook("SDTM Terminology 2025-03-28"),
        XML.encode(),
        XML.replace("UTF-8", "UTF-16").encode("utf-16"),
    ],
    ids=["csv", "xlsx", "xml", "xml in UTF-16"],
)
def test_each_form_gives_the_same_lists_and_tells_its_own_release(content):
    found = read(content, "download")
    assert (found.package, found.date, found.lists) == ("SDTM", DAY, LISTS)
    assert found.summary() == "2 code lists, 2 terms"


@pytest.mark.parametrize(
    "content",
    [
        text(),
        text().replace(b"\n", b"\r\n"),
        text().replace(b"\n", b"\r"),
        text().decode().encode("utf-16"),
        text([[f" {cell}\u00a0" for cell in row] for row in ROWS]),
        text([[f"\u200b{cell}" for cell in row] for row in ROWS]),
        text([ROWS[1], ROWS[2], ROWS[0], ROWS[3]]),
        text(edited(1, 3, "ANS\u00a0WER")),
    ],
    ids=["clean", "crlf", "cr", "utf-16", "padded", "invisible", "terms first", "list respelt"],
)
def test_text_as_people_save_it_gives_the_same_lists(content):
    assert read(content).lists == LISTS


@pytest.mark.parametrize(
    ("name", "package"),
    [
        ("SDTM Terminology 2025-03-28.txt", "SDTM"),
        ("sdtm-2025-03-28 (1).txt", "SDTM"),
        ("ADaM_CT_2025_03_28.txt", "ADaM"),
        ("sendct20250328.txt", "SEND"),
        ("Define-XML Terminology 2025-03-28.txt", "Define-XML"),
    ],
)
def test_the_name_tells_the_release_where_nothing_else_does(name, package):
    found = read(text(), name)
    assert (found.package, found.date) == (package, DAY)


def test_what_is_given_comes_before_the_name_with_a_warning():
    warnings = []
    found = read(text(), warnings=warnings, package="adam", date=date(2025, 6, 27))
    assert str(found) == "ADaM 2025-06-27"
    assert warnings[1].endswith("suggests 2025-03-28, but the release date was taken to be 2025-06-27.")


@pytest.mark.parametrize(
    ("content", "name", "options", "message"),
    [
        (text(), "terms 2025-03-28.txt", {}, "neither the file nor its name tells the package"),
        (text(), "SDTM Terminology.txt", {}, "neither the file nor its name tells the release date"),
        (text(), "SDTM 2025-02-30.txt", {}, "tells the release date"),
        (text(), "2025-03-28.txt", {"package": "a/b"}, "“a/b” cannot be a package's name"),
        (XML.encode(), "a", {"package": "SEND"}, "line 3: the package is SDTM, but SEND was given"),
        (XML.encode(), "a", {"date": date(2024, 1, 1)}, "is 2025-03-28, but 2024-01-01 was given"),
        (library_csv(*["SDTM CT 2025-03-28"] * 3, "SDTM CT 2025-06-27"), "a", {}, "line 5: the release date"),
        (library_csv("", "soon", "", ""), "a", {}, "line 3, column “Standard and Date”: “soon” is not"),
    ],
    ids=range(8),
)
def test_a_missing_or_contradicted_release_is_refused(content, name, options, message):
    with pytest.raises(BadFile, match=message):
        read(content, name, **options)


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        (edited(2, 0, ""), "4: the code is missing"),
        (edited(2, 0, "12"), "4: “12” is not a code"),
        (edited(2, 0, "C11"), "4: the list C10 already has the code C11, at .* 3"),
        (edited(3, 0, "C10"), "5: the file already has the code C10, at .* 2"),
        (edited(2, 1, "C99"), "4: the term is in the code list “C99”, which has no row"),
        (edited(2, 1, "C20"), "4: the list C20 is named “Answer” here, but “Empty”"),
        (edited(2, 1, ""), "4: the row has no “Codelist Code”, but is named as the list at .* 2"),
        (edited(0, 2, "Maybe"), "2: .* is “Maybe”. Write Yes or No"),
        (edited(1, 2, "Yes"), "3: .* is not as at .* 2"),
        (edited(3, 3, ""), "5: the code list has no “Codelist Name”"),
        (edited(1, 4, " "), "3: the submission value is missing"),
    ],
)
def test_a_bad_row_refuses_the_file_and_is_named(rows, message):
    with pytest.raises(BadFile, match=f"txt, line {message}"):
        read(text(rows))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (text([*ROWS, ["C13", "C10", ""]]), "line 6: the row has 3 cells"),
        (text([]), "holds no code list"),
        (b"Code,Value\nC1,A\n", "line 1: the columns “Codelist Code”"),
        (workbook("Terms", edited(2, 0, "x")), "sheet “Terms”, row 4: “x” is not a code"),
        (XML.replace('"C12"', '"C11"').encode(), "line 11: the list C10 already has the code C11, at line 6"),
        (XML.encode()[:-30], "line 16: the XML is damaged or cut short"),
        (b"<ODM><CodeList/></ODM>", "not a release of terminology"),
        (XML.replace("<ODM", '<!DOCTYPE ODM [<!ENTITY e "x">]><ODM').encode(), "DOCTYPE is not read"),
    ],
    ids=range(8),
)
def test_a_bad_file_is_refused_with_its_place(content, message):
    with pytest.raises(BadFile, match=message):
        read(content)


def test_a_line_break_in_a_cell_becomes_a_space_with_a_warning():
    warnings = []
    found = read(workbook("Terms", edited(2, 6, "One,\r\n two.")), warnings=warnings)
    assert found.lists[0].terms[1].definition == "One, two."
    assert "row 4: tabs and line breaks" in warnings[0]


@settings(deadline=None)
@given(st.lists(st.tuples(st.integers(100, 400), st.text("\t\n\r\0\u200b \"'=é", max_size=3)), max_size=3))
def test_the_short_cut_for_ncis_text_reads_as_the_table_reader_does(insertions):
    content = text().decode()
    for at, inserted in insertions:
        content = content[:at] + inserted + content[at:]
    file = IncomingFile(NAME, content.encode())
    quick = clean_rows(file)
    assert quick or insertions
    if quick:
        slow = table_rows(file, pytest.fail, None)
        assert (quick.columns, quick.place(3)) == (slow.columns, slow.place(3))


def test_a_cell_too_many_does_not_make_up_for_one_too_few():
    with pytest.raises(BadFile, match="line 3: the row has 9 cells"):
        read(text([ROWS[0], [*ROWS[1], "C13"], ROWS[2][1:]]))
