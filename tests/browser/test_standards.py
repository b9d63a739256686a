from playwright.sync_api import expect

from core.models import User
from eztrial.demo.install import install_demo
from studies.design.population import Exclusion
from studies.design.sources import OwnItems
from studies.models import Study
from studies.versions.amending import amend_version


def test_a_designer_defines_and_offers_an_activity_and_moves_to_newer_standards(page, sign_in):
    passwords = install_demo()
    designer, approved = (
        User.objects.get(username="designer"),
        Study.objects.get(number="DEMO-T2D").versions[0],
    )
    sections = approved.locks.values_list("section", flat=True)
    draft = amend_version(
        actor=designer,
        version=approved,
        kind="amendment",
        reason="New standards",
        open_sections=list(sections),
    )
    sign_in(designer, passwords["designer"])
    page.get_by_role("link", name="DEMO-T2D").click()
    page.get_by_role("link", name="Standards").click()
    page.get_by_role("link", name="New activity").click()
    page.get_by_role("textbox", name="Name").fill("Foot check")
    page.get_by_role("combobox", name="Group").press_sequentially("exam")
    page.get_by_role("option", name="Examinations").click()
    page.get_by_role("button", name="Save").click()
    page.get_by_label("Reason").fill("Every diabetes study needs it.")
    page.get_by_role("button", name="Offer").click()
    expect(page.get_by_role("listitem").filter(has_text="Foot check")).to_contain_text("In review")

    page.get_by_role("link", name="See what it would change").click()
    expect(page.get_by_role("row", name="Cost")).to_contain_text("23.00")
    page.get_by_role("button", name="Move this draft").click()
    expect(page.get_by_text("is now built on “Standards of June 2025”")).to_be_visible()
    design = draft.design()
    assert [own.identifier for own in design.section(OwnItems).items] == ["diet-counselling", "foot-check"]
    assert design.section(Exclusion).criteria[6].text.endswith("or in the 30 days after it.")
