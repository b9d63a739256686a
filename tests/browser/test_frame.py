from pathlib import Path

from playwright.sync_api import expect

from core.models import ApiToken


def test_the_audit_trail_is_filtered_and_exported(worker, page, sign_in, administrator):
    sign_in(administrator)
    page.get_by_role("link", name="Audit trail").click()
    page.get_by_label("Action").fill("signed in")
    page.get_by_role("button", name="Filter").click()
    expect(page.locator("tbody tr")).to_have_count(1)
    page.get_by_role("button", name="Export CSV").click()
    with page.expect_download() as download:
        page.get_by_role("link", name="Download").click()
    _, row = Path(download.value.path()).read_text().splitlines()
    assert "administrator,Signed in" in row


def test_leaving_unsaved_input_asks_first(page, sign_in, make_user):
    sign_in(make_user("ada"))
    questions = []
    page.on("dialog", lambda dialog: (questions.append(dialog.type), dialog.dismiss()))
    page.goto("/profile/")
    page.get_by_label("Job title").press_sequentially("Nurse")
    with page.expect_event("dialog"):
        page.get_by_role("link", name="Jobs").click(no_wait_after=True)
    page.get_by_role("button", name="Save").click()
    expect(page.get_by_text("Your details are saved")).to_be_visible()
    expect(page.get_by_label("Job title")).to_have_value("Nurse")
    assert questions == ["beforeunload"]


def test_a_token_is_shown_once_and_can_be_revoked(page, sign_in, make_user):
    sign_in(make_user("ada"))
    page.goto("/profile/")
    page.get_by_label("What the new token is for").fill("Nightly script")
    page.get_by_role("button", name="Make a token").click()
    assert page.locator(".secret").inner_text().startswith(ApiToken.objects.get().prefix)
    page.on("dialog", lambda dialog: dialog.accept())
    page.get_by_role("button", name="Revoke").click()
    expect(page.get_by_text("is revoked")).to_be_visible()
    expect(page.locator(".secret")).to_have_count(0)
    assert not ApiToken.objects.exists()


def test_the_api_can_be_tried_from_its_page(page, sign_in, make_user):
    sign_in(make_user("ada"))
    page.goto("/api/v1/docs/")
    page.get_by_placeholder("Filter by tag").fill("notifications")
    page.get_by_text("/api/v1/notifications/read-all/").click()
    page.get_by_role("button", name="Try it out").click()
    page.get_by_role("button", name="Execute").click()
    expect(page.locator(".live-responses-table tbody .response-col_status")).to_have_text("204")


def test_a_tablet_reaches_admin_through_the_menu(page, sign_in, administrator):
    page.set_viewport_size({"width": 768, "height": 1024})
    sign_in(administrator)
    page.get_by_role("button", name="Menu").click()
    page.get_by_role("link", name="Administration").click()
    page.goto("/admin/core/user/add/")
    page.get_by_label("User name").fill("ada")
    page.get_by_role("button", name="Save", exact=True).click()
    expect(page.get_by_text("was added successfully")).to_be_visible()
    page.get_by_role("button", name="Sign out").click()
    expect(page.get_by_role("heading", name="Sign in")).to_be_visible()
