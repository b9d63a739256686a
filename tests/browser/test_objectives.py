import pytest
from playwright.sync_api import expect

from studies.design.objectives import Objectives
from studies.sections.links import version_url


@pytest.fixture
def new_endpoint(page, sign_in, starter, member, version):
    sign_in(member("designer"))
    page.goto(version_url(version, "study-page", "objectives-page"))
    page.get_by_role("link", name="Add an endpoint").first.click()

    def save():
        page.get_by_role("button", name="Save", exact=True).click()
        page.get_by_role("heading", name="Estimands").wait_for()
        return version.design().section(Objectives).objectives[0].endpoints[-1]

    return save


def test_free_text_becomes_a_template_whose_sentence_follows_its_slots(page, new_endpoint):
    page.get_by_label("Text", exact=True).fill("Change in BMI after 18 weeks")
    page.get_by_role("button", name="Use the template Change in body size").click()
    sentence = page.locator(".statement-result .preview-sentence")
    expect(sentence).to_have_text("Change from baseline in body mass index at Week 18")
    page.get_by_role("group", name="Timepoints").get_by_label("Week 2", exact=True).check()
    page.get_by_role("group", name="Timepoints").get_by_label("Other timepoints").fill("Day 8")
    expect(sentence).to_have_text("Change from baseline in body mass index at Day 8, Week 2 and Week 18")
    endpoint = new_endpoint()
    assert endpoint.concepts == ("body-mass-index",)
    assert endpoint.timepoints == ("Baseline", "Day 8", "Week 2", "Week 18")


def test_own_words_start_from_the_template_that_is_dropped(page, new_endpoint):
    page.get_by_label("Template", exact=True).select_option("hba1c-target")
    page.get_by_label("Target (%)").fill("6.5")
    page.get_by_label("Template", exact=True).select_option("")
    words = "Proportion of patients with HbA1c below 6.5% at Week 12"
    expect(page.get_by_label("Text", exact=True)).to_have_value(words)
    concepts = page.get_by_role("group", name="Concepts")
    concepts.get_by_label("Narrow the list").fill("waist")
    expect(concepts.locator("label:visible")).to_have_text(["HbA1c", "Waist circumference"])
    concepts.get_by_label("Waist circumference").check()
    endpoint = new_endpoint()
    assert (endpoint.text, endpoint.source) == (words, None)
    assert endpoint.concepts == ("hba1c", "waist-circumference")
