import pytest
from playwright.sync_api import expect

from core.accounts.actors import OPERATOR
from mdr.access import open_library
from mdr.content.parts import Key
from mdr.page import item_url
from tests.mdr.items import drafted
from tests.mdr.properties.parts import TIMEPOINT, coded, group, prop, when

DRUGS = [{"value": "Insulin", "parents": ["Diabetes"]}, {"value": "Statin", "parents": ["Heart"]}]
ASKED = {
    "area": coded("Diabetes", "Heart", name="Area", required=True),
    "drug": coded(*DRUGS, name="Drug", depends_on="area"),
    "dose.mg": prop("decimal", "Dose", bounds={"lowest": "0", "excludes_lowest": True}),
    "reason": prop(name="Reason", required=True, shown_when=when("dose.mg")),
    "note": prop(name="Note", editable_when=when("area", "Heart", test="has-none-of")),
    "visits": prop("compound", "Visits", parts=["unit", "number"], many=True),
}


@pytest.fixture
def form(page, sign_in, make_user, organisation):
    """The preview of a section that is still a draft."""
    drafted(open_library(OPERATOR, organisation), dosing=group(*ASKED), **ASKED, **TIMEPOINT)
    sign_in(make_user("ada", is_curator=True))
    page.goto(item_url(organisation.pk, Key("property-group", "dosing")))
    return page.get_by_role("form", name="Try it")


def test_the_rules_follow_the_typing_and_nothing_typed_is_lost(page, form):
    area, drug, dose, reason = (
        form.get_by_label(name, exact=True) for name in ("Area", "Drug", "Dose", "Reason")
    )
    expect(reason).to_be_hidden()
    area.focus()
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Tab")
    expect(drug.get_by_role("option")).to_have_text(["", "Insulin"])
    expect(drug).to_be_focused()
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Tab")

    page.keyboard.type("1,")
    expect(form.get_by_role("status")).to_contain_text("Wrong")
    expect(dose).to_have_attribute("aria-invalid", "true")
    page.keyboard.press("Backspace")
    page.keyboard.type(".50", delay=220)
    page.keyboard.press("Enter")
    expect(reason).to_be_visible()
    expect(dose).to_have_value("1.50")
    expect(form.get_by_role("status")).to_contain_text("Incomplete")
    page.keyboard.press("Tab")
    page.keyboard.type("Tolerated")
    expect(form.get_by_role("status")).to_contain_text("2 of 2 required")

    form.get_by_label("Note").fill("Typed early")
    dose.fill("")
    area.select_option("Heart")
    expect(form.get_by_text("“Insulin” does not go with the answer to “Area”.")).to_be_visible()
    expect(reason).to_be_hidden()
    expect(form.get_by_text("Read-only")).to_be_visible()
    dose.fill("2")
    area.select_option("Diabetes")
    expect(form.get_by_role("status")).to_contain_text("Complete")
    for kept, value in ((drug, "Insulin"), (reason, "Tolerated"), (form.get_by_label("Note"), "Typed early")):
        expect(kept).to_have_value(value)


def test_rows_are_added_and_removed_by_keyboard(page, form):
    form.get_by_role("button", name="Add another").press("Enter")
    page.keyboard.type("W")
    expect(form.get_by_text("Row 2: Number: This is needed too.")).to_be_visible()
    page.keyboard.press("Tab")
    page.keyboard.type("x")
    form.get_by_role("button", name="Remove this row").first.press("Enter")
    expect(form.get_by_label("Unit")).to_be_focused()
    expect(form.get_by_label("Unit")).to_have_value("Week")
    expect(form.locator(".invalid-feedback")).to_have_text(
        "Number: Give a whole number in digits alone, such as 1200."
    )


def test_a_lost_connection_is_said_and_costs_nothing(page, form, console_errors):
    page.context.set_offline(True)
    form.get_by_label("Dose").fill("2")
    expect(form.get_by_role("alert")).to_contain_text("could not be checked")
    page.context.set_offline(False)
    form.get_by_label("Note").fill("Back")
    expect(form.get_by_label("Reason")).to_be_visible()
    expect(form.get_by_role("alert")).to_be_hidden()
    assert any("sendError" in error for error in console_errors)
    console_errors.clear()


def test_an_answer_that_comes_after_a_newer_change_is_dropped(page, form):
    held = []
    page.route("**/try/*/", lambda route: held.append(route))
    with page.expect_request("**/try/*/"):
        form.get_by_label("Dose").fill("2")
    form.get_by_label("Dose").fill("")
    page.wait_for_timeout(300)
    with page.expect_request("**/try/*/"):
        held[0].continue_()
    expect(form.get_by_label("Reason")).to_be_hidden()
    page.unroute_all(behavior="ignoreErrors")
