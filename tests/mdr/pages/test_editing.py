import json

import pytest
from django import forms

from mdr.content.catalogue import Catalogue
from mdr.content.parts import Key
from mdr.elements.kinds import ValueDomain
from mdr.governance.drafts import save_draft
from mdr.governance.requests import submit_request
from mdr.views.editing import new_item_page
from mdr.views.editor import ContentField
from tests.mdr.items import code_list, coded_domain, drafted, released
from tests.mdr.pages.conftest import Visitor, main_of, text_of

SEVERITY = Key("code-list", "severity")
NEW_REQUEST = {"request": "new", "title": "A title", "reason": "A reason"}


def typed(content):
    return json.dumps(content.stored())


def held(response, name):
    return main_of(response).xpath(f".//input[@name='{name}']/@value")[0]


def offered(visitor, **question):
    return [option["label"] for option in visitor.post("options", **question).json()["options"]]


def test_a_new_item_opens_its_request(ada):
    ada.post("item-new", "code-list", identifier="severity", content=typed(code_list("MILD")), **NEW_REQUEST)
    draft = ada.library.current(SEVERITY)
    assert (draft.content, draft.state, draft.request.reason) == (code_list("MILD"), "draft", "A reason")


@pytest.mark.parametrize(
    ("identifier", "cause"), [("severity", "already has the code list"), ("a b", "cannot be an identifier")]
)
def test_a_refused_item_keeps_what_was_typed_and_opens_no_request(ada, identifier, cause):
    released(ada.library, severity=code_list("MILD"))
    content = typed(code_list("RED"))
    response = ada.post("item-new", "code-list", identifier=identifier, content=content, **NEW_REQUEST)
    assert cause in text_of(response)
    assert (held(response, "content"), held(response, "title")) == (content, "A title")
    assert not ada.library.requests().filter(title="A title").exists()


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "required"),
        ("[1", "cannot be read"),
        ("[" * 100_000, "cannot be read"),
        ('{"name": "\\u0000"}', "cannot be stored"),
        ('{"name": "\\ud800"}', "cannot be stored"),
        ('{"name": "A", "type": "coded", "choices": [1]}', "set of fields"),
        ('{"name": "A", "type": "number", "minimum": "1,5"}', "should be a number"),
        ('{"name": "A", "type": "number", "minimum": "1e999999999"}', "too many digits"),
    ],
    ids=range(8),
)
def test_bad_content_is_refused_with_its_cause(ada, content, cause):
    response = ada.post("item-new", "value-domain", identifier="a", content=content, **NEW_REQUEST)
    assert cause in response.text
    assert not ada.library.versions().exists()


def test_an_edit_does_not_silently_replace_a_newer_one(ada):
    request = drafted(ada.library, severity=code_list("MILD"))
    seen = held(ada.get("item-edit", *SEVERITY), "seen")
    save_draft(library=ada.library, request=request, identifier="severity", content=code_list("OTHER TAB"))
    mine = {"content": typed(code_list("MINE")), "request": request.pk}
    refused = ada.post("item-edit", *SEVERITY, seen=seen, **mine)
    assert "has changed since you opened it" in text_of(refused)
    assert ada.library.current(SEVERITY).content == code_list("OTHER TAB")
    ada.post("item-edit", *SEVERITY, seen=held(refused, "seen"), **mine)
    assert ada.library.current(SEVERITY).content == code_list("MINE")


def test_an_item_in_another_request_says_who_has_it(ada, ben):
    request = drafted(ada.library, severity=code_list("MILD"))
    assert "ada is changing it" in ben.reads("item-edit", *SEVERITY)
    submit_request(library=ada.library, request=request)
    assert "It is in review" in ada.reads("item", *SEVERITY)


def test_a_sponsor_adapts_an_item_for_itself_alone(ada, sponsor):
    released(ada.library, severity=code_list("MILD"))
    acme = Visitor(sponsor("acme"))
    assert "Adapt for this sponsor" in acme.reads("item", *SEVERITY)
    seen = held(acme.get("item-edit", *SEVERITY), "seen")
    acme.post("item-edit", *SEVERITY, seen=seen, content=typed(code_list("OURS")), **NEW_REQUEST)
    assert acme.library.history(SEVERITY)[0].item.organisation == acme.library.organisation
    assert [version.content for version in ada.library.history(SEVERITY)] == [code_list("MILD")]


def test_a_sponsor_is_told_when_the_enterprise_changes_what_it_adapted(ada, sponsor):
    acme = Visitor(sponsor("acme"))
    released(ada.library, severity=code_list("MILD"))
    released(acme.library, severity=code_list("OURS"))
    assert "The enterprise has a newer" not in acme.reads("item", *SEVERITY)
    released(ada.library, severity=code_list("SLIGHT"))
    assert "The enterprise has a newer" in acme.reads("item", *SEVERITY)


def test_a_copy_and_a_prepared_item_begin_filled(ada, rf):
    released(ada.library, severity=code_list("MILD"))
    copy = json.loads(held(ada.get("item-new", "code-list", **{"from": "severity"}), "content"))
    assert (copy["name"], copy["terms"]) == ("Severity (copy)", [{"value": "MILD"}])

    request = rf.get("/elsewhere/")
    request.user, request.session = ada.library.actor, {}
    page = new_item_page(request, ada.library, "code-list", {"name": "Offered"}, "offered")
    assert (held(page, "content"), held(page, "identifier")) == ('{"name": "Offered"}', "offered")
    assert main_of(page).find(".//form").get("action") == ada.url("item-new", "code-list")


def test_what_is_in_use_says_why_it_stays(ada):
    released(ada.library, severity=code_list("MILD"), grade=coded_domain("severity"))
    assert "Delete It is used by the value domain “Grade”" in ada.reads("item", *SEVERITY)
    assert "cannot be deleted" in text_of(ada.post("item-delete", *SEVERITY, reason="Unwanted"))
    ada.post("item-delete", "value-domain", "grade", reason="Unwanted")
    assert [version.key for version in ada.library.versions()] == [SEVERITY]


def test_a_retirement_goes_into_a_request(ada):
    released(ada.library, severity=code_list("MILD"))
    assert "Severity Code list, version 1 To be retired" in text_of(
        ada.post("item-retire", *SEVERITY, **NEW_REQUEST)
    )
    assert "would retire this" in ada.reads("item", *SEVERITY)


def test_a_reader_is_offered_no_action(reader, library):
    released(library, severity=code_list("MILD"))
    for page in (["home"], ["items"], ["item", *SEVERITY], ["collections"]):
        assert not main_of(reader.get(*page)).xpath(".//*[@class='page-actions']/*")


def test_a_picker_offers_the_drafts_of_its_own_request_and_nothing_of_another_sponsor(ada, sponsor):
    released(ada.library, severity=code_list("MILD"))
    acme, zenith = Visitor(sponsor("acme")), Visitor(sponsor("zenith"))
    released(acme.library, secret=code_list("X", name="A secret"))
    request = drafted(acme.library, plan=code_list("X", name="Plan"))
    assert offered(acme, refers="code-list") == ["A secret", "Severity"]
    assert offered(acme, refers="code-list", text="SE") == ["Severity", "A secret"]
    assert offered(acme, refers="code-list", request=request.pk) == ["A secret", "Plan", "Severity"]
    for other in (zenith, ada):
        assert offered(other, refers="code-list", request=request.pk) == ["Severity"]
        assert offered(other, picker="terms", within='[{"code_list": "secret"}]') == []
    assert offered(acme, picker="terms", within='[{"code_list": "secret"}]') == ["X"]


@pytest.mark.parametrize("within", ["{", "[1]", "{}"])
def test_a_mangled_question_is_refused(ada, within):
    assert ada.post("options", picker="terms", within=within).status_code == 400


def test_the_field_serves_any_form_with_any_catalogue():
    class Form(forms.Form):
        content = ContentField("value-domain", Catalogue({SEVERITY: code_list("MILD")}), "/options/")

    assert "Severity" in str(Form(initial={"content": coded_domain("severity")}))
    posted = {"content": '{"name": "Age", "type": "number", "minimum": 0.10, "maximum": null, "unit": null}'}
    same = Form(posted, initial={"content": ValueDomain(name="Age", type="number", minimum="0.1")})
    assert same.is_valid() and not same.has_changed()
    assert str(same.cleaned_data["content"].minimum) == "0.10"
    assert Form({"content": '{"name": null, "type": "text"}'}).errors == {
        "content": ["Name: This is required."]
    }
    assert "data-refused" not in str(Form())
