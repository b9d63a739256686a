from decimal import Decimal

import pytest
from django.urls import reverse
from playwright.sync_api import expect

from mdr.access import open_library
from mdr.content.fields import parts_of
from mdr.content.kinds import kinds
from mdr.content.parts import Key
from mdr.content.pickers import Option, _paths
from mdr.elements.kinds import ValueDomain
from mdr.governance.drafts import save_drafts
from mdr.terminology.kinds import CodeList
from tests.mdr.items import code_list, coded_domain, drafted, released, starter_catalogue

SEVERITY = Key("code-list", "severity")


def some_lists(question):
    return question.matching([Option("C66769", "Severity scale", "C66769")])


def some_terms(question):
    terms = {"MILD": "C41338", "MODERATE": "C41339", "SEVERE": "C41340"}
    offered = terms.items() if question.given("cdisc_list") == "C66769" else ()
    return question.matching(Option({"value": value, "code": code}, value) for value, code in offered)


class Editor:
    def __init__(self, page, library):
        self.page, self.library, self.request = page, library, drafted(library)

    def open(self, *key):
        name = "library-item-edit" if len(key) == 2 else "library-item-new"
        self.page.goto(reverse(name, args=[self.library.organisation.pk, *key]))
        self.page.locator(".editor-fields").first.wait_for()

    def try_to_save(self):
        with self.page.expect_navigation():
            self.page.get_by_role("button", name="Save the draft").click()

    def save(self, *key):
        self.try_to_save()
        expect(self.page.get_by_text("The draft is saved.")).to_be_visible()
        return self.request.versions.of(Key(*key)).get().content


@pytest.fixture
def editor(page, sign_in, make_user, organisation):
    library = open_library(make_user("ada", is_curator=True), organisation)
    sign_in(library.actor)
    return Editor(page, library)


@pytest.fixture
def pickers(monkeypatch):
    monkeypatch.setitem(_paths, "cdisc-lists", f"{__name__}.some_lists")
    monkeypatch.setitem(_paths, "terms", f"{__name__}.some_terms")


def values(content):
    return [term.value for term in content.terms]


def test_an_item_of_every_kind_is_saved_unchanged(editor):
    """Of each kind, the starter item that fills the most different fields."""
    catalogue, sample = starter_catalogue(), {}
    for cls in kinds().values():
        if items := catalogue.all(cls):
            identifier, content = max(items.items(), key=lambda item: len(filled(item[1])))
            sample[Key(cls.kind, identifier)] = content
    assert sample
    save_drafts(library=editor.library, request=editor.request, contents=sample)
    for key, content in sample.items():
        editor.open(*key)
        assert editor.save(*key).stored() == content.stored(), key


def filled(content):
    return {(type(part), name) for _, part in parts_of(content) for name in part.model_fields_set}


def test_odd_text_stays_as_it_is(editor):
    odd = '<img src=x onerror="alert(1)"> & \'\nsecond line'
    terms = [{"value": odd, "synonyms": ["", odd], "definition": "a\r\nb"}]
    released(editor.library, severity=(content := CodeList(name=odd, terms=terms)))
    editor.open(*SEVERITY)
    editor.page.get_by_role("button", name="More of row 1").click()
    expect(editor.page.locator("main img")).to_have_count(0)
    assert editor.save(*SEVERITY) == content


def test_fields_follow_the_type_and_decimals_stay_exact(editor, page):
    editor.open("value-domain")
    page.get_by_label("Name").fill("Créatinine (µmol/L)")
    expect(page.get_by_label("Identifier")).to_have_value("creatinine-mol-l")
    page.get_by_label("Identifier").fill("creatinine")
    page.get_by_label("Name").fill("Creatinine level")
    page.get_by_label("Type").select_option("Text")
    page.get_by_label("Most characters").fill("20")
    expect(page.get_by_label("Minimum")).to_be_hidden()
    page.get_by_label("Type").select_option("Number")
    expect(page.get_by_label("Most characters")).to_be_hidden()
    page.get_by_label("Minimum").fill("0.10")
    page.get_by_label("Maximum").fill("12345678901234567890.000000001")
    page.get_by_label("Decimal places").fill("2")
    page.get_by_label("Decimal places").fill("")
    saved = editor.save("value-domain", "creatinine")
    most = Decimal("12345678901234567890.000000001")
    assert saved == ValueDomain(name="Creatinine level", type="number", minimum="0.1", maximum=most)
    assert str(saved.minimum) == "0.10"


def test_a_draft_of_the_same_request_is_picked_by_name(editor, page):
    save_drafts(library=editor.library, request=editor.request, contents={SEVERITY: code_list("MILD")})
    editor.open("value-domain")
    page.get_by_label("Name").fill("Grade")
    page.get_by_label("Type").select_option("Coded")
    page.get_by_role("button", name="Add “Choices”").click()
    page.keyboard.type("sev")
    page.get_by_role("option", name="Severity").wait_for()
    page.keyboard.press("Enter")
    expect(page.get_by_label("Code list")).to_have_value("Severity")
    assert editor.save("value-domain", "grade") == coded_domain("severity")


def test_a_picker_is_told_what_is_typed_around_it(editor, page, pickers):
    editor.open("code-list")
    page.get_by_label("Name").fill("Severity")
    page.get_by_label("CDISC list").fill("scale")
    page.get_by_role("option", name="Severity scale").click()
    page.get_by_label("Search to add to Terms").click()
    page.get_by_role("option", name="SEVERE").click()
    expect(page.get_by_role("option", name="SEVERE")).to_be_disabled()
    page.get_by_role("option", name="Add all 2").click()
    page.keyboard.press("Escape")
    saved = editor.save(*SEVERITY)
    assert saved.cdisc_list == "C66769"
    assert [term.code for term in saved.terms] == ["C41340", "C41338", "C41339"]


def test_text_typed_into_a_list_with_a_picker_is_kept(editor, page):
    editor.open("objective-template")
    page.get_by_label("Name").fill("Aim")
    page.get_by_label("Sentence").fill("To learn")
    page.get_by_label("Search to add to Phases").fill("FIRST")
    page.keyboard.press("Enter")
    page.keyboard.type("SECOND")
    assert editor.save("objective-template", "aim").phases == ("FIRST", "SECOND")


def test_rows_are_dragged_removed_and_brought_back(editor, page):
    released(editor.library, severity=code_list("A", "B", "C", "D"))
    editor.open(*SEVERITY)
    page.get_by_role("button", name="Move row 1", exact=True).drag_to(page.get_by_label("More of row 3"))
    page.get_by_role("button", name="Move row 4 up").click()
    page.get_by_role("button", name="Remove row 1").click()
    page.get_by_role("button", name="Undo").click()
    page.get_by_role("button", name="Remove row 2").click()
    # B C A D, then B C D A, and then without C.
    assert values(editor.save(*SEVERITY)) == ["B", "D", "A"]


def test_a_refusal_keeps_a_thousand_rows_and_points_at_the_field(editor, page):
    thousand = [f"T{number:04}" for number in range(1, 1001)]
    released(editor.library, severity=code_list(*thousand))
    editor.open(*SEVERITY)
    page.get_by_label("Description").fill("Typed before the refusal")
    page.get_by_role("button", name="Move row 1", exact=True).press("End")
    page.get_by_label("Find in Terms").fill("t0778")
    page.get_by_role("button", name="More of row 777").click()
    page.get_by_role("button", name="Add a row to Other codes").click()
    page.keyboard.type("R52")
    editor.try_to_save()
    expect(page.get_by_role("alert")).to_contain_text(
        "Terms, row 777, Other codes, row 1, System: This is required."
    )
    expect(page.get_by_label("System, row 1")).to_be_focused()
    page.get_by_label("System, row 1").select_option("ICD-10")
    saved = editor.save(*SEVERITY)
    assert values(saved) == [*thousand[1:], thousand[0]]
    assert saved.terms[776].other_codes[0].model_dump() == {"code": "R52", "system": "ICD-10"}
    assert saved.description == "Typed before the refusal"

    page.get_by_label("Find in Terms").fill("r52")
    expect(page.get_by_text("1 of 1,000 rows")).to_be_visible()


def test_leaving_asks_only_after_a_change(editor, page):
    released(editor.library, severity=code_list(*"ABCDEFGHIJKLMNOPQRSTUVWXYZ"))
    questions = []
    page.on("dialog", lambda dialog: (questions.append(dialog.type), dialog.dismiss()))
    editor.open(*SEVERITY)
    page.get_by_label("Find in Terms").press_sequentially("b")
    page.get_by_role("link", name="Cancel").click()
    page.get_by_role("link", name="Edit").click()
    page.get_by_role("button", name="Remove row 1", exact=True).click()
    with page.expect_event("dialog"):
        page.get_by_role("link", name="Cancel").click(no_wait_after=True)
    assert questions == ["beforeunload"]
