from playwright.sync_api import expect

from studies.models import ProtocolVersion, State


def section(page, title):
    return page.get_by_role("region", name=title, exact=True).locator(".comments")


def test_a_thread_is_held_without_losing_what_is_typed_elsewhere(
    page, sign_in, member, version, console_errors
):
    sign_in(member("designer"))
    page.goto(f"{version.get_absolute_url()}pages/other-sections/")
    inclusion, exclusion = section(page, "Inclusion criteria"), section(page, "Exclusion criteria")
    exclusion.get_by_text("Comments").click()
    exclusion.get_by_label("New comment").fill("Half a thought")

    inclusion.get_by_text("Comments").click()
    inclusion.get_by_label("New comment").fill("Is 18 the lowest age?")
    inclusion.get_by_role("button", name="Comment").click()
    expect(inclusion.get_by_text("1 open")).to_be_visible()
    expect(inclusion.get_by_label("New comment")).to_have_value("")
    inclusion.get_by_label("Reply").fill("It is.")
    inclusion.get_by_role("button", name="Resolve").click()
    expect(inclusion.get_by_text("1 resolved")).to_be_visible()
    inclusion.get_by_text("Resolved", exact=True).click()
    expect(inclusion.get_by_text("It is.")).to_be_visible()
    inclusion.get_by_role("button", name="Reopen").click()
    expect(inclusion.get_by_text("1 open")).to_be_visible()

    ProtocolVersion.objects.filter(pk=version.pk).update(state=State.APPROVED)
    exclusion.get_by_role("button", name="Comment").click()
    expect(exclusion.get_by_role("alert")).to_contain_text("is approved, so its comments are closed")
    expect(exclusion.get_by_label("New comment")).to_have_value("Half a thought")
    expect(exclusion.get_by_label("New comment")).to_be_focused()
    console_errors[:] = [error for error in console_errors if "409" not in error]
