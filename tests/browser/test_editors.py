from playwright.sync_api import expect

from designer.design import Arms
from studies.design.interventions import Interventions
from studies.sections.links import version_url


def test_an_intervention_is_added_with_its_dose_and_given_to_an_arm(page, sign_in, starter, member, version):
    sign_in(member("designer"))
    page.goto(version_url(version, "study-page", "treatment-page"))
    page.get_by_role("link", name="Add an intervention").click()
    page.get_by_label("Name").fill("Rescue insulin")
    dose = page.get_by_role("group", name="Dose")
    dose.get_by_label("Number").fill("10")
    page.get_by_role("button", name="Save", exact=True).click()
    expect(page.get_by_text("Choose the unit too.")).to_be_visible()
    dose.get_by_label("Unit").select_option("IU")
    page.get_by_label("Route").select_option(label="Subcutaneous")
    page.get_by_role("button", name="Save", exact=True).click()
    expect(page.get_by_text("10 IU, Subcutaneous", exact=True)).to_be_visible()

    page.get_by_role("link", name="Edit arm “Placebo”").click()
    page.get_by_label("Rescue insulin").check()
    page.get_by_role("button", name="Save").click()
    expect(page.get_by_role("row", name="Rescue insulin").first).to_contain_text("Given in Placebo")
    design = version.design()
    assert design.section(Arms).arms[0].interventions == (
        design.section(Interventions).interventions[-1].uid,
    )
