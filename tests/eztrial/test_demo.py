import io
import re

import pytest
from django.contrib.auth import authenticate
from django.core.management import call_command

from core.accounts.actors import OPERATOR
from core.accounts.services import update_organisation, update_user
from core.errors import Conflict
from core.models import Organisation, Signature, User
from eztrial.demo.install import install_demo
from studies.access import roles_of
from studies.comments.threads import open_threads
from studies.models import Study
from studies.roles import Role
from studies.services.starting import start_study, titled
from tests.core.processes import new_installation


def logins(printed):
    return dict(re.findall(r"^  ([a-z_]+) +(\S+)$", printed, re.MULTILINE))


def demo():
    printed = io.StringIO()
    call_command("demo", "--no-serve", stdout=printed)
    return logins(printed.getvalue())


def test_the_demo_has_a_working_login_for_each_role(transactional_db):
    passwords = demo()
    users = {name: authenticate(username=name, password=word) for name, word in passwords.items()}
    study = Study.objects.get(number="DEMO-T2D")
    assert [each.is_synthetic for each in Study.objects.all()] == [True, True]
    assert ["synthetic" in each.name for each in Organisation.objects.all()] == [True, True]
    assert (str(study.versions[0].collection), users.pop("second_curator").is_curator) == (
        "Standards of March 2024",
        True,
    )
    assert users.pop("admin").is_administrator and users.pop("curator").is_curator
    assert [each.number for each in Study.objects.visible_to(users.pop("diabetes_designer"))] == ["DEMO-T2D"]
    assert {name: roles_of(user, study) for name, user in users.items()} == {role: {role} for role in Role}
    assert len(set(passwords.values())) == len(passwords)


def test_the_demo_has_an_approved_amendment_and_a_draft_to_edit(db):
    install_demo()
    draft, amended = Study.objects.all()
    reviews = {v.number: [review.outcome for review in v.reviews.all()] for v in amended.versions}
    assert reviews == {"1.0": ["approved"], "2.0": ["rejected", "approved"]}
    assert (draft.versions.get().state, draft.versions.get().locks.count()) == ("in_progress", 2)
    assert open_threads(draft.versions.get()) == {"exclusion": 1, "objectives": 1}


def test_a_second_run_renews_the_passwords_and_keeps_what_people_did(db):
    first = install_demo()
    start_study(actor=OPERATOR, number="OURS", organisation=Organisation.objects.first(), design=titled(""))
    update_user(actor=OPERATOR, user=User.objects.get(username="nurse"), is_active=False)
    second = install_demo()
    assert [study.number for study in Study.objects.all()] == ["DEMO-HTN", "DEMO-T2D", "OURS"]
    assert Signature.objects.count() == 2
    assert authenticate(username="nurse", password=second["nurse"])
    assert not authenticate(username="nurse", password=first["nurse"])


@pytest.mark.parametrize(
    ("number", "is_synthetic"), [("REAL", False), ("DEMO-T2D", False), ("MADE-UP", True)]
)
def test_an_installation_with_other_studies_is_refused(organisation, number, is_synthetic):
    start_study(
        actor=OPERATOR, number=number, organisation=organisation, design=titled(""), is_synthetic=is_synthetic
    )
    with pytest.raises(Conflict, match="is not a demo"):
        install_demo()
    assert not User.objects.exists()


def test_an_organisation_that_somebody_named_is_left_alone(organisation):
    update_organisation(actor=OPERATOR, organisation=organisation, name="Our clinic")
    install_demo()
    assert [each.name for each in Organisation.objects.all()] == ["Our clinic", "Demo Pharma (synthetic)"]


def test_the_command_sets_up_an_empty_folder_and_serves(tmp_path):
    with new_installation(tmp_path) as installation:
        with installation.running("demo", "--port", "0") as process:
            printed = ""
            while "Serving http://127.0.0.1:" not in printed and (line := process.stdout.readline()):
                printed += line
        assert "Serving" in printed and "designer" in logins(printed)
        assert installation.run("verify").returncode == 0
