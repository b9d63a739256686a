import pytest
from django.urls import reverse
from playwright.sync_api import expect

from exchange.library.starter import install_starter_library
from mdr.content.parts import Key
from mdr.page import item_url


@pytest.fixture
def library_id(page, sign_in, make_user, organisation):
    install_starter_library()
    sign_in(make_user("ada", is_curator=True))
    return organisation.pk


def test_a_curator_tries_values_in_a_template(page, library_id):
    page.goto(item_url(library_id, Key("endpoint-template", "blood-pressure-fall")))
    sentence = page.locator(".preview-sentence")
    page.get_by_label("Timepoints").fill("Week 10\nWeek 2\nWeek 6")
    expect(sentence).to_have_text("Mean fall in systolic blood pressure at Week 2, Week 6 and Week 10")
    page.get_by_role("checkbox", name="Systolic blood pressure").uncheck()
    expect(sentence).to_have_text("Mean fall in [Measure] at Week 2, Week 6 and Week 10")
    page.get_by_label("Timepoints").fill("Day 0")
    expect(page.locator("#preview-result")).to_contain_text("There is no Day 0")
    expect(page.locator("#preview-failed")).to_be_hidden()


def test_a_curator_walks_from_a_concept_back_to_an_indication_and_on_to_what_it_needs(page, library_id):
    page.goto(reverse("library-chain-search", args=[library_id]))
    page.get_by_label("Start from").fill("forced vital")
    page.get_by_role("link", name="Forced vital capacity").click()
    # Asthma, an objective, an endpoint, the concept and spirometry: five boxes in a row.
    expect(page.locator(".chain-lines path[d]")).to_have_count(4)
    page.get_by_role("region", name="Indications").get_by_role("link", name="Asthma").click()
    expect(page.get_by_role("region", name="Activities")).to_contain_text("Exacerbation review")

    page.get_by_role("navigation", name="Main").get_by_role("link", name="Activities").click()
    row = page.get_by_role("row", name="Spirometry")
    expect(row).to_contain_text("Optional")
    page.get_by_label("Indication").select_option("asthma")
    expect(row).to_contain_text("Mandatory")


def test_a_new_endpoint_template_needs_no_code(page, library_id):
    def pick(text, option):
        page.keyboard.type(text)
        page.get_by_role("option", name=option).first.click()

    page.goto(reverse("library-item-new", args=[library_id, "endpoint-template"]))
    page.get_by_label("Name").fill("Free of wheeze")
    page.get_by_label("Sentence").fill("Proportion who answer {answer} when asked about wheeze")
    page.get_by_label("Sort of measure").select_option("Proportion")
    page.get_by_placeholder("Search the objective templates").focus()
    pick("lung", "Lung function")
    page.get_by_role("button", name="Add a row to Slots").click()
    page.keyboard.type("answer")
    page.get_by_label("Type").select_option("Coded")
    page.get_by_role("button", name="Add “Choices”").click()
    pick("no or", "No or yes")
    page.get_by_role("combobox", name="Default").focus()
    pick("No", "No")
    page.get_by_label("Title").fill("Wheeze")
    page.get_by_label("Reason").fill("A study needs it.")
    page.get_by_role("button", name="Save the draft").click()
    expect(page.locator(".preview-sentence")).to_have_text("Proportion who answer no when asked about wheeze")
    expect(page.get_by_role("region", name="Indications")).to_contain_text("Asthma")
