from playwright.sync_api import expect

from studies.design.population import Inclusion
from studies.sections.links import version_url
from tests.conftest import PASSWORD


def test_what_was_typed_outlasts_the_end_of_a_sign_in(page, sign_in, version, member):
    designer, criterion = member("designer"), version.design().section(Inclusion).criteria[0]
    page.clock.install()
    sign_in(designer)
    page.goto(version_url(version, "study-part-edit", uid=criterion.uid))
    page.get_by_label("Text", exact=True).fill("Typed before lunch")
    page.context.clear_cookies(name="sessionid")
    page.clock.fast_forward("01:00:00")
    page.get_by_role("button", name="Save").click()
    expect(page.get_by_role("alert")).to_contain_text("Your sign-in has ended")

    with page.context.expect_page() as opened:
        page.get_by_role("link", name="Sign in again").click()
    tab = opened.value
    tab.get_by_label("User name").fill(designer.username)
    tab.get_by_label("Password").fill(PASSWORD)
    tab.get_by_role("button", name="Sign in").click()
    tab.get_by_role("button", name="Account").wait_for()

    page.get_by_role("button", name="Save").click()
    expect(page.get_by_role("cell", name="Typed before lunch").first).to_be_visible()
