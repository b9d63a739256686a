import pytest
from django.urls import reverse
from playwright.sync_api import expect

from exchange.terminology.writer import write_text
from mdr.access import open_library
from mdr.content.parts import Key
from tests.mdr.items import coded_domain, released
from tests.mdr.terminology.releases import REASON, SPRING, SUMMER, drawn_from, load


@pytest.fixture
def library(make_user, organisation):
    library = open_library(make_user("ada", is_curator=True), organisation)
    load(library, SPRING)
    return library


def test_a_curator_loads_a_second_release_and_adopts_part_of_it(page, sign_in, library, make_user, worker):
    reasons = drawn_from(REASON, "DEATH=C101", "LOST=C102", "OTHER=C103", follows_whole_list=True)
    released(library, reasons=reasons, narrow=coded_domain("reasons", "LOST", name="Why lost"))
    page.on("dialog", lambda dialog: dialog.accept())
    sign_in(library.actor)
    page.get_by_role("link", name="Library").click()
    page.get_by_role("link", name="Terminology", exact=True).click()
    page.get_by_role("link", name="Load a release").click()
    upload = {
        "name": "SDTM Terminology 2025-06-27.txt",
        "mimeType": "text/plain",
        "buffer": write_text(SUMMER),
    }
    page.locator("[type=file]").set_input_files(upload)
    page.get_by_role("button", name="Load", exact=True).click()
    page.get_by_role("link", name="Open the release").click()
    page.get_by_role("link", name="Review the impact").click()

    expect(page.get_by_role("row", name="Why lost Value domain Directly")).to_be_visible()
    page.get_by_label("“LOST” becomes “LOST TO FOLLOW-UP”").check()
    expect(page.get_by_text("1 ticked")).to_be_visible()
    page.get_by_role("button", name="Adopt").click()
    expect(page.get_by_text("and with that 1 other item")).to_be_visible()
    page.get_by_label("“OTHER” is not in the list").check()
    page.get_by_label("Why you decline").fill("Sites still need it.")
    page.get_by_label("Why you decline").press("Enter")
    expect(page.get_by_role("row").filter(has_text="Term removed")).to_contain_text("Sites still need it.")
    page.get_by_role("link", name="Adopt SDTM 2025-06-27").first.click()
    page.get_by_role("button", name="Submit for review").click()
    expect(page.get_by_role("button", name="Release")).to_be_disabled()
    request_page = page.url

    sign_in(make_user("ben", is_curator=True))
    page.goto(request_page)
    page.get_by_role("button", name="Release").click()
    expect(page.get_by_text("Released by ben")).to_be_visible()
    listed = library.current(Key("code-list", "reasons")).content
    assert [term.value for term in listed.terms] == ["DEATH", "LOST TO FOLLOW-UP", "OTHER"]
    assert (
        library.current(Key("value-domain", "narrow")).content.choices.terms[0].value == "LOST TO FOLLOW-UP"
    )


def test_a_curator_finds_a_term_as_they_type_and_starts_an_extension_from_its_list(page, sign_in, library):
    sign_in(library.actor)
    page.goto(reverse("library-term-search", args=[library.organisation.pk]))
    page.get_by_label("Find a term").press_sequentially("dea")
    expect(page.locator("tbody tr")).to_have_count(1)
    page.get_by_role("link", name="Reason").click()
    page.get_by_label("Tick all that are shown").check()
    page.get_by_label("Take OTHER").uncheck()
    page.get_by_label("Terms of your own").fill("BORED")
    page.get_by_role("button", name="Save as a draft").click()

    expect(page.get_by_role("heading", name="Add the code list Reason")).to_be_visible()
    draft = library.current(Key("code-list", "reason"))
    assert draft.content == drawn_from(REASON, "DEATH=C101", "LOST=C102", "BORED", name="Reason")
