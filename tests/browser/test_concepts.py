from django.urls import reverse
from playwright.sync_api import expect

from exchange.library.starter import install_starter_library
from mdr.access import open_library
from mdr.content.parts import Key
from mdr.page import item_url
from tests.mdr.items import drafted


def test_a_curator_picks_a_concepts_items_and_sees_where_they_go(page, sign_in, make_user, organisation):
    install_starter_library()
    library = open_library(make_user("ada", is_curator=True), organisation)
    drafted(library)
    sign_in(library.actor)

    page.goto(reverse("library-item-new", args=[organisation.pk, "concept"]))
    page.get_by_label("Name").fill("Grip")
    page.get_by_role("combobox", name="Template").fill("vital")
    page.get_by_role("option", name="Vital sign").click()
    expect(page.get_by_text("3 in the list")).to_be_visible()
    page.get_by_label("Search to add to Items").click()
    page.get_by_role("option", name="Position optional").click()
    page.keyboard.press("Escape")
    page.get_by_role("button", name="Save the draft").click()
    expect(page.get_by_text("The draft is saved.")).to_be_visible()

    page.goto(item_url(organisation.pk, Key("concept", "grip")))
    expect(page.get_by_text("Item “Test code”: A fixed item")).to_be_visible()
    expect(page.get_by_text("Item “Result”: A quantity needs its units")).to_be_visible()
    expect(page.get_by_role("row", name="qualifier.position.coding.code")).to_contain_text("VS.VSPOS")

    page.get_by_role("navigation", name="Main").get_by_role("link", name="Canonical model").click()
    page.get_by_label("Element, path or variable").fill("--POS")
    page.keyboard.press("Enter")
    expect(page.get_by_role("row", name="qualifier.position.coding.code")).to_contain_text("Vital sign")
