import re

from playwright.sync_api import expect

from core.accounts.actors import OPERATOR
from core.accounts.services import update_user
from studies.sections.links import version_url
from tests.conftest import PASSWORD
from tests.studies.versions.steps import lock_all, submit


def test_a_version_is_submitted_signed_and_corrected(page, sign_in, version, member):
    designer = member("designer")
    approver = update_user(actor=OPERATOR, user=member("approver"), name="Ada Approver")
    lock_all(version)
    history = f"/studies/{version.study.pk}/versions/"
    sign_in(designer)
    page.goto(history)
    page.get_by_role("link", name="Submit for review").click()
    page.get_by_role("button", name="Submit for review").click()
    expect(page.get_by_text("Waiting for Ada Approver")).to_be_visible()

    sign_in(approver)
    page.goto(history)
    page.get_by_role("link", name="Review and sign").click()
    for password, answer in (("a slip", "That is not your password"), (PASSWORD, "is signed and approved")):
        page.get_by_label("Your password").fill(password)
        page.get_by_role("button", name="Sign and approve").click()
        expect(page.get_by_text(answer)).to_be_visible()

    sign_in(designer)
    page.goto(history)
    expect(page.get_by_text("Signed electronically by Ada Approver")).to_be_visible()
    page.get_by_role("link", name="Amend or correct").click()
    page.get_by_label("Minor version 1.1").check()
    page.get_by_label("Reason").fill("A typing error")
    page.get_by_label("Exclusion criteria").check()
    page.get_by_role("button", name="Start the draft").click()
    page.get_by_role("link", name="Standards", exact=True).click()
    page.get_by_role("button", name="Version 1.1").click()
    page.get_by_role("link", name="1.0 Original protocol").click()
    expect(page).to_have_url(re.compile(r"/versions/1\.0/standards/$"))


def test_a_review_folds_informational_warnings_and_keeps_a_reason(page, sign_in, starter, version, member):
    approver = update_user(actor=OPERATOR, user=member("approver"), name="Ada Approver")
    submit(version)
    sign_in(approver)
    page.goto(version_url(version, "study-review"))
    warning = page.get_by_text("“Study start” needs an answer.")
    expect(warning).to_be_hidden()
    page.get_by_role("row", name="Status and dates").get_by_text("no bearing on approval").click()
    expect(warning).to_be_visible()

    page.on("dialog", lambda dialog: dialog.accept())
    page.get_by_label("Reason for rejecting").fill("The dose is too high")
    page.get_by_label("Exclusion criteria").check()
    page.get_by_label("Your password").fill("a slip")
    page.get_by_role("button", name="Sign and approve").click()
    expect(page.get_by_text("That is not your password")).to_be_visible()
    expect(page.get_by_label("Reason for rejecting")).to_have_value("The dose is too high")
    expect(page.get_by_label("Exclusion criteria")).to_be_checked()
