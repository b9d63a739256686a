from core.models import Signature
from studies.comments.services import start_thread
from studies.sections.links import version_url
from studies.sections.locks import unlock_section
from studies.versions.amending import amend_version
from studies.versions.reviewing import reject_version, withdraw_version
from tests.conftest import PASSWORD
from tests.studies.versions.steps import reword, submit


def history(client, user, version):
    client.force_login(user)
    return client.get(f"/studies/{version.study.pk}/versions/").text


def test_a_disabled_submission_links_to_each_open_section(client, version, designer):
    page = history(client, designer, version)
    assert "disabled aria-describedby" in page and '#section-exclusion">Exclusion criteria</a>' in page


def test_designers_see_why_it_was_rejected_as_text(client, submitted, designer, approver):
    reject_version(actor=approver, version=submitted, reason="<b>Too wide</b>")
    client.force_login(designer)
    page = client.get(submitted.get_absolute_url()).text
    assert "Rejected by Ada Approver" in page and "&lt;b&gt;Too wide" in page


def test_a_submission_that_nobody_can_approve_says_so(client, version, designer):
    submit(version, designer)
    assert "Nobody can approve it yet" in history(client, designer, version)


def test_a_stale_signing_page_signs_nothing_however_often_it_is_sent(client, submitted, designer, approver):
    client.force_login(approver)
    form = client.get(version_url(submitted, "study-review")).context["forms"]["approve"]
    withdraw_version(actor=designer, version=submitted)
    unlock_section(actor=designer, version=submitted, section="exclusion")
    reword(submitted, "Has an eGFR below 30.")
    submit(submitted, designer)
    for _ in range(2):
        sent = {field.html_name: field.value() for field in form.hidden_fields()}
        reply = client.post(version_url(submitted, "study-approve"), sent | {"approve-password": PASSWORD})
        assert "submitted again since you opened it" in reply.text and PASSWORD not in reply.text
        form = reply.context["forms"]["approve"]
    assert not Signature.objects.exists()


def test_a_rejection_that_comes_too_late_keeps_what_was_typed(client, submitted, designer, approver):
    client.force_login(approver)
    review = withdraw_version(actor=designer, version=submitted)
    sent = {"reject-reason": "A long and careful reason", "reject-review_id": review.pk}
    page = client.post(version_url(submitted, "study-reject"), sent).text
    assert "not under review" in page and "A long and careful reason" in page


def test_the_approver_of_a_minor_version_sees_changed_numbers_and_open_comments(
    client, approved, designer, approver
):
    by = {"actor": designer, "version": approved}
    draft = amend_version(**by, kind="minor", reason="A slip", open_sections=["exclusion"])
    reword(draft, "Has an eGFR below 54 mL/min/1.73 m2.")
    start_thread(actor=designer, version=draft, section="exclusion", text="Is 54 right?")
    submit(draft, designer)
    client.force_login(approver)
    page = client.get(version_url(draft, "study-review")).text
    assert "1 change touches a number" in page and "Is 54 right?" in page
    assert "leave the science unchanged" in page


def test_a_draft_is_renamed_and_discarded_in_its_pages(client, approved, designer):
    draft = amend_version(actor=designer, version=approved, kind="minor", reason="A slip")
    client.force_login(designer)
    reply = client.post(version_url(draft, "study-purpose"), {"kind": "amendment", "reason": "New data"})
    assert reply.url.endswith("/versions/2.0/")
    page = client.post(f"{reply.url}discard/", {"reason": "Wrong study"}, follow=True).text
    assert "Draft of amendment 2.0" in page and "Wrong study" in page
    assert client.get(reply.url).status_code == 404
