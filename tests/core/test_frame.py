import pytest
from django import forms
from django.core.paginator import Paginator
from django.template import Context, Template
from django.test import Client

from core.errors import Conflict, Invalid, NotAllowed
from core.refusals import form_refusals


class DoseForm(forms.Form):
    dose = forms.IntegerField(help_text="In mg")


def test_pages_allow_no_inline_code_and_are_not_cached(administrator, client):
    client.force_login(administrator)
    reply = client.get("/profile/")
    assert "default-src 'self'" in reply["Content-Security-Policy"]
    assert "unsafe" not in reply["Content-Security-Policy"]
    assert "no-store" in reply["Cache-Control"]


def test_a_fragment_asked_for_after_the_session_ended_reloads_the_page(db, client):
    assert client.get("/jobs/", headers={"HX-Request": "true"})["HX-Refresh"] == "true"


def test_errors_are_pages_for_people_and_json_for_programs(administrator, client):
    assert "Not found" in client.get("/nothing/").text
    client.force_login(administrator)
    assert "Administration" in client.get("/nothing/").text
    assert client.get("/api/v1/nothing/").json() == client.get("/api/v1/users/999/").json()
    assert client.get("/jobs/?state=%00").status_code == 400
    assert "EZTRIAL_URL" in client.get("/jobs/", headers={"Host": "example.org"}).text
    assert "form has expired" in Client(enforce_csrf_checks=True).post("/sign-in/").text


def test_a_fault_shows_no_detail(administrator, monkeypatch):
    monkeypatch.setattr("core.accounts.views._profile_page", None)
    client = Client(raise_request_exception=False)
    client.force_login(administrator)
    reply = client.get("/profile/")
    assert reply.status_code == 500 and "Something went wrong" in reply.text and "NoneType" not in reply.text


def test_a_refusal_lands_on_its_field_or_else_on_the_form():
    form = DoseForm({"dose": "5"})
    for refusal in [Invalid("Too <high>.", field="dose"), Conflict("Locked.", field="other")]:
        with form_refusals(form):
            raise refusal
    assert form.errors == {"dose": ["Too <high>."], "__all__": ["Locked."]}
    for text in ["form-control is-invalid", 'value="5"', "Too &lt;high&gt;.", "Locked.", "In mg"]:
        assert text in str(form)
    with pytest.raises(NotAllowed), form_refusals(form):
        raise NotAllowed("No.")


def test_paging_and_sorting_keep_the_filters(rf):
    context = {"request": rf.get("/?q=a%26b&sort=name&page=2"), "page": Paginator(range(95), 10).page(2)}
    html = Template('{% pagination page %}{% sort_header "name" "Name" %}').render(Context(context))
    assert "11–20 of 95" in html
    assert 'href="?q=a%26b&amp;sort=name&amp;page=3"' in html
    assert 'href="?q=a%26b&amp;sort=-name"' in html and 'aria-sort="ascending"' in html
