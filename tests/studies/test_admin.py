import pytest

from core.accounts.actors import OPERATOR
from core.accounts.services import create_organisation
from core.models import AuditEntry
from studies.models import Study

STUDIES, ROLES = "/admin/studies/study/", "/admin/studies/studyrole/"


@pytest.fixture(autouse=True)
def signed_in(client, administrator):
    client.force_login(administrator)


def last_entry(study):
    entry = AuditEntry.objects.filter(chain=study.chain).first()
    return entry.actor, entry.action


def test_a_study_added_in_admin_has_its_draft_and_its_audit_entry(client, organisation):
    client.post(f"{STUDIES}add/", {"number": "A-1", "title": "A title", "organisation": organisation.pk})
    study = Study.objects.get()
    assert study.versions.get().title == "A title"
    assert last_entry(study) == ("administrator", "Started the study")


@pytest.mark.parametrize(("number", "cause"), [("t2d-1", "is taken"), ("A\u202eB", "cannot be printed")])
def test_a_refused_study_keeps_its_form(client, version, organisation, number, cause):
    page = client.post(
        f"{STUDIES}add/", {"number": number, "title": "Typed", "organisation": organisation.pk}
    )
    assert cause in page.text and "Typed" in page.text
    assert Study.objects.count() == 1


def test_a_study_can_be_moved_but_not_renumbered(client, version):
    elsewhere = create_organisation(actor=OPERATOR, name="Elsewhere")
    form = {"number": "OTHER", "is_synthetic": "on", "organisation": elsewhere.pk}
    client.post(f"{STUDIES}{version.study.pk}/change/", form)
    study = Study.objects.get()
    assert (study.number, study.is_synthetic, study.organisation) == ("T2D-1", False, elsewhere)
    assert last_entry(study) == ("administrator", "Moved the study")


def test_a_role_is_given_once_and_taken_through_the_services(client, version, make_user):
    study = version.study
    form = {"content_object": study.pk, "user": make_user("ada").pk, "role_name": "nurse"}
    client.post(f"{ROLES}add/", form)
    assert last_entry(study) == ("administrator", "Gave a role")
    assert "already has the role of nurse" in client.post(f"{ROLES}add/", form).text
    assert [client.get(ROLES, {"role": r}).context["cl"].result_count for r in ("nurse", "owner")] == [1, 0]

    client.post(f"{ROLES}{study.roles.get().pk}/delete/", {"post": "yes"})
    assert last_entry(study) == ("administrator", "Took a role away")
    assert not study.roles.exists()


def test_a_role_for_someone_outside_the_organisation_is_refused_at_its_field(client, version, make_user):
    form = {"content_object": version.study.pk, "user": make_user("bo", organisations=[]).pk}
    errors = client.post(f"{ROLES}add/", form | {"role_name": "nurse"}).context["adminform"].errors
    assert "not an active member" in errors["user"][0]


def test_the_role_form_tells_namesakes_apart_and_presumes_no_role(client, make_user):
    make_user("ada1", name="Ada"), make_user("ada2", name="Ada")
    page = client.get(f"{ROLES}add/").text
    assert "Ada (ada1)" in page and "Ada (ada2)" in page
    assert '<option value="" selected>Choose…' in page
