"""Setting up the demonstration: the synthetic study, and a user for each role."""

import secrets
from typing import Any

from django.db import transaction

from core.accounts import services as accounts
from core.accounts.actors import OPERATOR
from core.errors import Conflict
from core.models import Institution, Organisation, User
from eztrial.demo.diabetes import NUMBER, SPONSOR, diabetes_design
from studies.access import roles_of
from studies.models import Study
from studies.roles import Role
from studies.services.starting import start_study
from studies.services.team import give_role

HOSPITAL = "Demo Hospital (synthetic)"
SITE_ROLES = (Role.DOCTOR, Role.NURSE)


@transaction.atomic
def install_demo() -> dict[str, str]:
    """Returns each user's new password. What an earlier run made, and what people did since, stays."""
    study = Study.objects.filter(number=NUMBER, is_synthetic=True).first()
    if study is None and Study.objects.exists():
        raise Conflict("This installation holds studies and is not a demo. Use another EZTRIAL_HOME.")
    study = study or _start_study()
    hospital = Institution.objects.filter(name=HOSPITAL).first()
    hospital = hospital or accounts.create_institution(actor=OPERATOR, name=HOSPITAL)

    organisation = study.organisation
    users = [
        _user("admin", "Administrator", organisation, is_administrator=True),
        _user("curator", "Standards curator", organisation, is_curator=True),
    ]
    for role in Role:
        user = _user(
            role.value, role.label, organisation, institution=hospital if role in SITE_ROLES else None
        )
        if role not in roles_of(user, study):
            give_role(actor=OPERATOR, study=study, user=user, role=role)
        users.append(user)

    passwords = {user.username: "-".join(secrets.token_hex(2) for _ in range(4)) for user in users}
    for user in users:
        accounts.set_password(actor=OPERATOR, user=user, password=passwords[user.username])
    return passwords


def _start_study() -> Study:
    organisation = _organisation()
    design = diabetes_design()
    return start_study(
        actor=OPERATOR, number=NUMBER, organisation=organisation, design=design, is_synthetic=True
    ).study


def _organisation() -> Organisation:
    """The one that `init` made is renamed. One that somebody has named is left alone."""
    if organisation := Organisation.objects.filter(name=SPONSOR).first():
        return organisation
    first = accounts.default_organisation()
    if first.name == accounts.FIRST_ORGANISATION:
        return accounts.update_organisation(actor=OPERATOR, organisation=first, name=SPONSOR)
    return accounts.create_organisation(actor=OPERATOR, name=SPONSOR)


def _user(username: str, job_title: str, organisation: Organisation, **fields: Any) -> User:
    if user := User.objects.filter(username__iexact=username).first():
        organisations = {*user.organisations.all(), organisation}
        return accounts.update_user(
            actor=OPERATOR, user=user, is_active=True, organisations=organisations, **fields
        )
    return accounts.create_user(
        actor=OPERATOR,
        username=username,
        name=f"Demo {job_title.lower()}",
        email=f"{username}@example.org",
        organisations=[organisation],
        **fields,
    )
