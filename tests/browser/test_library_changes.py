from playwright.sync_api import expect

from mdr.access import open_library
from mdr.content.parts import Key
from tests.mdr.items import code_list, coded_domain, released


def test_two_curators_release_a_change(page, sign_in, make_user, organisation):
    library, reviewer = (
        open_library(make_user(name, is_curator=True), organisation) for name in ("ada", "ben")
    )
    released(library, severity=code_list("MILD", "SEVERE"), grade=coded_domain("severity"))
    page.on("dialog", lambda dialog: dialog.accept())
    sign_in(library.actor)
    page.get_by_role("link", name="Library").click()
    page.get_by_role("link", name="Browse").click()
    page.get_by_label("Search", exact=True).press_sequentially("seve")
    expect(page.locator("tbody tr")).to_have_count(1)
    page.get_by_role("link", name="Severity").click()
    page.get_by_role("link", name="Edit").click()
    page.get_by_role("button", name="Add a row to Terms").click()
    page.keyboard.type("MODERATE")
    page.get_by_role("button", name="Move row 3", exact=True).press("ArrowUp")
    page.get_by_label("Title").fill("A middle grade")
    page.get_by_label("Reason").fill("Sites ask for one.")
    page.get_by_role("button", name="Save the draft").click()
    page.get_by_role("link", name="A middle grade").click()
    expect(page.get_by_role("cell", name="Value: MODERATE")).to_be_visible()
    expect(page.get_by_role("row", name="Grade Value domain Directly")).to_be_visible()
    page.get_by_role("button", name="Submit for review").click()
    expect(page.get_by_role("button", name="Release")).to_be_disabled()
    expect(page.get_by_text("another curator must release it")).to_be_visible()

    sign_in(reviewer.actor)
    page.get_by_role("link", name="Library").click()
    page.get_by_role("link", name="A middle grade").click()
    page.get_by_label("Your comment").fill("Agreed.")
    page.get_by_role("button", name="Comment").click()
    expect(page.locator(".comment")).to_contain_text("Agreed.")
    page.get_by_role("button", name="Release").click()
    expect(page.get_by_text("Released by ben")).to_be_visible()
    second, first = library.history(Key("code-list", "severity"))
    assert (first.state, second.state) == ("retired", "released")
    assert second.content == code_list("MILD", "MODERATE", "SEVERE")

    page.get_by_role("link", name="Publish a collection").click()
    page.get_by_label("Name").fill("Spring")
    page.get_by_role("button", name="Publish").click()
    expect(page.get_by_role("heading", name="Spring")).to_be_visible()
    assert second in library.collections().get().versions.all()
