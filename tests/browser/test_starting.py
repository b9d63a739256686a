from playwright.sync_api import expect

from core.accounts.actors import OPERATOR
from studies.models import Study
from studies.starting.authorised import authorise_study


def test_the_form_follows_what_is_picked_and_keeps_what_is_typed(
    page, sign_in, starter, administrator, organisation
):
    authorise_study(actor=OPERATOR, organisation=organisation, number="LISTED", phase="PHASE IV TRIAL")
    sign_in(administrator)
    page.goto("/studies/new/")
    page.get_by_label("Title", exact=True).fill("Typed first")
    page.get_by_label("Therapeutic area").select_option(label="Respiratory medicine")
    page.get_by_label("Indication").select_option(label="Asthma")
    page.get_by_label("Compound").fill("ZEPH-1")
    page.get_by_label("Authorised study").select_option(label="LISTED")
    expect(page.get_by_label("Protocol number")).to_have_value("LISTED")
    expect(page.get_by_label("Phase")).to_be_disabled()
    expect(page.get_by_label("Indication")).to_have_value("asthma")

    page.get_by_label("Therapeutic area").select_option(label="Cardiology")
    expect(page.get_by_label("Indication")).not_to_contain_text("Asthma")
    page.get_by_label("Indication").select_option(label="Hypertension")
    page.get_by_role("button", name="Start the study").click()
    page.get_by_role("heading", name="Typed first").wait_for()
    assert list(Study.objects.get().labels.values()) == ["ZEPH-1", "Cardiology", "Hypertension", "Phase 4"]
