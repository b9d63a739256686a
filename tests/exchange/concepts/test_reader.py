import csv
import io
from datetime import date
from itertools import permutations

import pytest

from core.errors import BadFile
from core.files.incoming import IncomingFile
from core.tables.writing import Sheet, write_xlsx
from exchange.concepts.reader import is_concept_header, read_concepts
from mdr.concepts.homes import domain_of, homes_of
from mdr.concepts.kinds import Concept, ConceptTemplate
from mdr.concepts.sdtm import SdtmClass, SdtmDomain
from mdr.concepts.specializations import CrfSpecialization, SdtmSpecialization
from mdr.content.catalogue import Catalogue
from mdr.content.parts import Key
from tests.exchange.concepts.samples import ALL, TEXTS, file
from tests.mdr.items import starter_catalogue

STARTER = starter_catalogue()
CONCEPTS, SDTM, CRF, VARIABLES = ALL


def loaded(*files, into=STARTER, warnings=None, sheet=None):
    warn = pytest.fail if warnings is None else warnings.append
    proposals = read_concepts(files, catalogue=into, warn=warn, sheet=sheet)
    after = into.with_changes({key: proposal.content for key, proposal in proposals.items()})
    assert [fault for key in proposals for fault in after.faults_of(key)] == []
    return after


def contents(catalogue):
    return {key: catalogue.find(key) for key in catalogue}


def values(choices):
    return [term.value for term in choices.terms]


def variables(catalogue, identifier):
    concept = catalogue.get(Concept, identifier)
    homes = homes_of(concept, domain_of(identifier, concept, catalogue), catalogue)
    return {f"{home.dataset}.{home.variable}" for home in homes}


@pytest.fixture(scope="module")
def whole():
    return loaded(*ALL)


def test_a_concept_keeps_what_cdisc_says_of_it(whole):
    grip = whole.get(Concept, "X1")
    assert (grip.name, grip.code, grip.parent, grip.description) == ("Grip Strength", "X1", "X3", "A squeeze")
    assert (grip.categories, grip.synonyms) == (("Strength", "Hand"), ("Grip",))
    assert [(other.system, other.code) for other in grip.other_codes] == [("LOINC", "1-1")]
    assert grip.publication.published == date(2030, 1, 31)
    assert grip.publication.properties[2].examples == ("Up", "Down")
    assert not grip.publication.is_retired
    assert whole.get(Concept, "X3").publication.is_retired


def test_what_its_specializations_agree_on_is_bound(whole):
    grip = whole.get(Concept, "X1")
    code, result = grip.item("test-code"), grip.item("result")
    assert grip.template == "vital-sign"
    assert (code.source, code.choices.cdisc_list, values(code.choices)) == ("fixed", "C66741", ["GRIP"])
    assert (result.type, values(result.units), result.standard_unit) == ("quantity", ["kg"], "kg")
    assert (result.required, result.question) == (True, "How strong was the grip?")


def test_where_they_differ_the_concept_allows_what_any_of_them_does(whole):
    position, side = (whole.get(Concept, "X1").item(each) for each in ("position", "laterality"))
    assert (position.source, values(position.choices)) == (None, ["SITTING", "STANDING", "SLING"])
    # Only one of the two names a side, and its one term may not suit the other.
    assert (side.choices.cdisc_list, side.choices.terms) == ("C99073", ())


def test_a_form_that_names_another_concepts_specialization_lends_no_question():
    slip = file("crf.csv", "X1,GRIP,", "X1,KNEE,", -1)
    after = loaded(CONCEPTS, SDTM, slip, warnings=(warnings := []))
    assert after.get(Concept, "X1").item("result").question == ""
    assert "Neither takes its questions" in warnings[0]


def test_a_property_with_no_element_is_an_extra_item(whole):
    (gloves,) = whole.get(Concept, "X1").extra_items
    assert (gloves.name, gloves.label, gloves.type) == ("X90", "Wore Gloves", "boolean")
    assert "SUPPVS.X90" in variables(whole, "X1")
    assert gloves.cdash_names == ("", "")
    assert whole.get(Concept, "X2").extra_items[0].cdash_names == ("MKSPLINT", "")


def test_a_domain_that_the_library_lacks_is_made_in_the_class_of_its_topic(whole):
    assert whole.get(SdtmDomain, "MK").sdtm_class == "findings"
    assert values(whole.get(Concept, "X2").extra_items[0].choices) == ["SOFT", "HARD"]
    assert variables(whole, "X2") > {"MK.MKTESTCD", "MK.MKORRES", "MK.MKSPLINT"}


def test_a_concept_with_no_specialization_finds_its_template_by_category_or_by_its_properties():
    alone = loaded(CONCEPTS)
    templates = [alone.get(Concept, each).template for each in ("X1", "X3", "X4")]
    assert templates == ["finding", "general", "laboratory-test"]
    assert alone.get(Concept, "X4").item("result").type == "quantity"


def test_specializations_are_items_that_point_to_their_concept(whole):
    sdtm, crf = whole.get(SdtmSpecialization, "GRIP"), whole.get(CrfSpecialization, "GRIP_FORM")
    assert (sdtm.concept, sdtm.variables[0].fixed_code, sdtm.variables[2].length) == ("X1", "X1", 8)
    assert (crf.concept, crf.sdtm_specialization) == ("X1", "GRIP")
    assert [question.name for question in crf.questions] == ["GRIP_VSORRES", "GRIP_VSPOS"]
    assert [term.label for term in crf.questions[1].choices.terms] == ["Sitting", "Standing"]


def test_variables_complete_a_domain_and_spoil_nothing(whole):
    before, after = STARTER.get(SdtmDomain, "DM"), whole.get(SdtmDomain, "DM")
    assert [(v.name, v.label) for v in after.variables[:2]] == [
        ("INVNAM", "Investigator"),
        ("SEX", "Sex as Recorded"),
    ]
    assert {v.name for v in after.variables} == {v.name for v in before.variables} | {"INVNAM"}
    assert (after.name, after.templates, after.standard) == ("Demographics", before.templates, "Guide 9")
    assert variables(whole, "sex") == {"DM.SEX"}


def test_a_new_class_takes_the_ties_of_the_one_with_its_topic(whole):
    about = whole.get(SdtmDomain, "FA")
    assert about.variables[0].cdisc_lists == ("C1", "C2")
    assert whole.get(SdtmClass, about.sdtm_class).parent == "findings"


def test_the_files_give_the_same_library_one_by_one_in_any_order(whole):
    assert contents(loaded(*reversed(ALL))) == contents(whole)
    for order in permutations(ALL):
        if order.index(CONCEPTS) < min(order.index(SDTM), order.index(CRF)):
            catalogue = STARTER
            for each in order:
                catalogue = loaded(each, into=catalogue, warnings=[])
            assert contents(catalogue) == contents(whole)


@pytest.mark.parametrize("files", [ALL, *([each] for each in ALL)])
def test_loading_again_changes_nothing(whole, files):
    assert contents(loaded(*files, into=whole)) == contents(whole)


def test_a_curators_items_stay_until_cdisc_changes_them_and_then_there_is_a_warning(whole):
    grip = whole.get(Concept, "X1")
    ours = grip.replace(items=[each.replace(label="Ours") for each in grip.items])
    edited = whole.with_changes({Key("concept", "X1"): ours})
    renamed = loaded(file("concepts.csv", "2030-01-31,Grip Strength", "2031-01-31,Grip", -1), into=edited)
    assert (renamed.get(Concept, "X1").name, renamed.get(Concept, "X1").items) == ("Grip", ours.items)

    changed = loaded(file("sdtm.csv", "SLING", "PRONE"), into=edited, warnings=(warnings := []))
    assert "PRONE" in values(changed.get(Concept, "X1").item("position").choices)
    assert "were edited here" in warnings[0]


def test_a_concept_follows_its_specialization_to_another_domain(whole):
    moved = loaded(file("sdtm.csv", "MK", "UR", -1), into=whole)
    assert (moved.get(SdtmDomain, "MK").concepts, moved.get(SdtmDomain, "UR").concepts) == ((), ("X2",))


def test_the_files_load_into_an_empty_library_and_one_whose_template_was_narrowed():
    assert len(loaded(*ALL, into=Catalogue({})).get(Concept, "X1").extra_items) == 4

    nameless = ConceptTemplate(name="Vital", items=[{"element": "result", "types": ["text"]}])
    narrowed = STARTER.with_changes({Key("concept-template", "vital-sign"): nameless})
    after = loaded(*ALL, into=narrowed)
    assert after.get(Concept, "X1").template == "finding"
    assert "VS.VSORRES" in variables(after, "X1")


def test_a_workbook_with_a_sheet_for_each_table_gives_the_same(whole):
    tables = {name: list(csv.reader(io.StringIO(text))) for name, text in TEXTS.items()}
    sheets = [Sheet(name, rows[0], rows[1:]) for name, rows in tables.items()]
    workbook = IncomingFile("all.xlsx", write_xlsx([Sheet("Notes", ["About"], [["Words"]]), *sheets]))
    assert contents(loaded(workbook, warnings=(warnings := []))) == contents(whole)
    assert warnings == ["all.xlsx: the sheet “Notes” is none of CDISC's tables, and was not read."]
    assert contents(loaded(workbook, sheet="concepts.csv")) == contents(loaded(CONCEPTS))


@pytest.mark.parametrize(
    ("name", "old", "new", "message"),
    [
        ("concepts.csv", "2030-01-31,Knee", "31/01/2030,Knee", "line 6, column “package_date”: “31/01/2030”"),
        ("concepts.csv", "Strength [RETIRED]", "", "line 8, column “short_name”: this is required"),
        ("concepts.csv", "[RETIRED],X3", "[RETIRED],", "line 8, column “bc_id”: this is required"),
        ("concepts.csv", "[RETIRED],X3", "[RETIRED],X 3", "line 8, column “bc_id”: “X 3” cannot be"),
        ("concepts.csv", "Grip,A squeeze,LOINC,1-1,X80", "Grip,A hug,LOINC,1-1,X80", "line 3, column “def"),
        ("concepts.csv", "X90,Wore", "X80,Wore", "line 5, column “dec_id”: “X80” is also at line 3"),
        ("concepts.csv", "X90,Wore Gloves", "X90,", "line 5, column “dec_label”: this is required"),
        ("concepts.csv", "LOINC,1-1,X90", ",1-1,X90", "line 5, column “system_name”"),
        ("concepts.csv", "short_name", "title", "line 1: the column “short_name” is missing"),
        (
            "sdtm.csv",
            "X1,VS,GRIP,Grip,VSTESTCD",
            "X9,VS,NEW,New,VSTESTCD",
            "line 2, column “bc_id”: the conc",
        ),
        ("sdtm.csv", "X1,VS,GRIP,Grip,VSTESTCD", "X1,v s,NEW,New,VSTESTCD", "line 2, column “domain”"),
        ("sdtm.csv", "8.0,Y", "8.5,Y", "line 4, column “length”: “8.5” should be a whole number"),
        ("sdtm.csv", "8.0,Y", "8.0,maybe", "line 4, column “mandatory_value”: “maybe” should be Y or N"),
        ("sdtm.csv", "VSLAT", "", "line 8, column “sdtm_variable”: this is required"),
        ("crf.csv", ",2,SITTING", ",second,SITTING", "line 2, column “order_number”"),
        ("variables.csv", "Number,Num", "Number,Date", "line 5, column “Type”: “Date” should be Char or Num"),
        ("variables.csv", "VSSEQ", "VSSEQUENCE", "line 5, column “Variable Name”"),
    ],
)
def test_a_bad_row_refuses_the_file_and_is_named(name, old, new, message):
    with pytest.raises(BadFile) as refusal:
        loaded(file(name, old, new), *(each for each in ALL if each.name != name))
    assert refusal.value.message.startswith(f"{name}, {message}")


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("concepts.csv", "2030-01-31", "31.01.2030"),
        ("concepts.csv", "2030-01-31", "31 Jan 2030"),
        ("concepts.csv", "2030-01-31", "2030-01-31 00:00:00"),
        ("concepts.csv", "Grip Strength", "Grip\xa0Strength"),
        ("sdtm.csv", "Grip Strength", "Grip\xa0Strength"),
        ("sdtm.csv", "8.0,Y", '"8,0",yes'),
        ("sdtm.csv", "8.0", "8.0E+00"),
    ],
)
def test_a_value_as_a_spreadsheet_saves_it_gives_the_same(whole, name, old, new):
    others = (each for each in ALL if each.name != name)
    assert contents(loaded(file(name, old, new), *others)) == contents(whole)


def test_two_files_that_disagree_and_a_table_of_something_else_are_refused():
    with pytest.raises(BadFile, match=r"is also in concepts\.csv, line 8, and differs"):
        loaded(CONCEPTS, file("concepts.csv", "A heading", "A title"))
    with pytest.raises(BadFile, match="none of CDISC's tables"):
        loaded(IncomingFile("visits.csv", b"visit,day\nBaseline,1\n"))


@pytest.mark.parametrize(
    ("name", "old", "new", "warning"),
    [
        ("concepts.csv", "synonyms", "remarks", "were not read: remarks"),
        ("concepts.csv", "LOINC,1-1,X90", "MeSH,D1,X90", "line 5: the code D1 was not read"),
        ("concepts.csv", "X3,,,", "X3,,X8,", "line 8: the parent X8 was left out, as it is neither"),
        ("concepts.csv", "X3,,,", "X3,,X3,", "line 8: the parent X3 was left out, as it leads back"),
        ("concepts.csv", "X3,,,", "X3,,X1,", "was left out, as it leads back"),
        ("crf.csv", "Sitting;Standing", "Sitting", "line 2: the labels were not read"),
        ("sdtm.csv", "GRIP,Grip", "HAND,Grip", "that the library lacks: GRIP."),
    ],
)
def test_what_is_left_out_gets_a_warning(name, old, new, warning):
    others = (each for each in ALL if each.name != name)
    loaded(file(name, old, new, -1), *others, warnings=(warnings := []))
    assert [warning in text for text in warnings] == [True]


def test_a_header_is_known_in_any_case_with_any_separator_and_under_a_title():
    assert all(map(is_concept_header, TEXTS.values()))
    assert is_concept_header('\ufeffOur concepts\n\n"BC ID";"Short name";"DEC label"\n')
    assert not is_concept_header("Code\tCodelist Code\tCDISC Submission Value\n")
    assert not is_concept_header("Variable / Field Name,Form Name\n")
