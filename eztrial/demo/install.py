"""Setting up the demonstration: the synthetic studies, and a user for each role."""

import secrets
from typing import Any

from django.db import transaction

from core.accounts import services as accounts
from core.accounts.actors import OPERATOR
from core.errors import Conflict
from core.models import Institution, Organisation, User
from exchange.library.starter import install_starter_library
from eztrial.demo import hypertension
from eztrial.demo.comments import discuss
from eztrial.demo.diabetes import NUMBER, SPONSOR
from eztrial.demo.library import STUDY_DATE, build_library, design_from_library
from eztrial.demo.reviews import approve_and_amend, lock_sections
from eztrial.demo.snapshots import revise_draft
from eztrial.demo.starting import DIABETES, HYPERTENSION, prepare_starting
from studies.access import roles_of
from studies.design.tree import DesignTree
from studies.models import Study
from studies.roles import Role
from studies.services.starting import start_study
from studies.services.team import give_role

ENTERPRISE = "Demo Research (synthetic)"
HOSPITAL = "Demo Hospital (synthetic)"
SITE_ROLES = (Role.DOCTOR, Role.NURSE)


@transaction.atomic
def install_demo() -> dict[str, str]:
    """Returns each user's new password. What an earlier run made, and what people did since, stays."""
    study = Study.objects.filter(number=NUMBER, is_synthetic=True).first()
    if study is None and Study.objects.exists():
        raise Conflict("This installation holds studies and is not a demo. Use another EZTRIAL_HOME.")
    install_starter_library()
    hospital = Institution.objects.filter(name=HOSPITAL).first()
    hospital = hospital or accounts.create_institution(actor=OPERATOR, name=HOSPITAL)

    enterprise, organisation = _enterprise(), study.organisation if study else _sponsor()
    both = [enterprise, organisation]
    users = [
        _user("admin", "Administrator", both, is_administrator=True),
        _user("curator", "Standards curator", both, is_curator=True),
        _user("second_curator", "Second curator", both, is_curator=True),
    ]
    is_new = study is None
    if is_new:
        build_library(organisation, *users[1:])
        _start_study(organisation, NUMBER, design_from_library(organisation), DIABETES)
        _start_study(organisation, hypertension.NUMBER, hypertension.hypertension_design(), HYPERTENSION)
    demos = Study.objects.filter(number__in=[NUMBER, hypertension.NUMBER], is_synthetic=True)
    studies, team = {each.number: each for each in demos}, {}
    for role in Role:
        team[role] = user = _user(
            role.value, role.label, [organisation], institution=hospital if role in SITE_ROLES else None
        )
        for each in studies.values():
            if (
                each.organisation == organisation
                and not each.is_disabled
                and role not in roles_of(user, each)
            ):
                give_role(actor=OPERATOR, study=each, user=user, role=role)
        users.append(user)
    users.append(_user("diabetes_designer", "Diabetes designer", [organisation]))
    prepare_starting(studies[NUMBER], limited=users[-1])

    passwords = {user.username: "-".join(secrets.token_hex(2) for _ in range(4)) for user in users}
    for user in users:
        accounts.set_password(actor=OPERATOR, user=user, password=passwords[user.username])
    if is_new:
        designer, approver = team[Role.DESIGNER], team[Role.APPROVER]
        approve_and_amend(studies[NUMBER].versions[0], designer, approver, passwords[approver.username])
        revise_draft(studies[hypertension.NUMBER].versions[0], designer)
        lock_sections(studies[hypertension.NUMBER].versions[0], designer, hypertension.LOCKED)
        discuss(studies[hypertension.NUMBER].versions[0], team)
    return passwords


def _start_study(sponsor: Organisation, number: str, design: DesignTree, attributes: dict[str, str]) -> None:
    start_study(
        actor=OPERATOR,
        number=number,
        organisation=sponsor,
        design=design,
        effective_date=STUDY_DATE,
        is_synthetic=True,
        attributes=attributes,
    )


def _enterprise() -> Organisation:
    """The one that `init` made is renamed. One that somebody has named is left alone."""
    enterprise = accounts.default_organisation()
    if enterprise.name == accounts.FIRST_ORGANISATION:
        return accounts.update_organisation(actor=OPERATOR, organisation=enterprise, name=ENTERPRISE)
    return enterprise


def _sponsor() -> Organisation:
    sponsor = Organisation.objects.filter(name=SPONSOR).first()
    return sponsor or accounts.create_organisation(actor=OPERATOR, name=SPONSOR)


def _user(username: str, job_title: str, organisations: list[Organisation], **fields: Any) -> User:
    if user := User.objects.filter(username__iexact=username).first():
        members_of = {*user.organisations.all(), *organisations}
        return accounts.update_user(
            actor=OPERATOR, user=user, is_active=True, organisations=members_of, **fields
        )
    return accounts.create_user(
        actor=OPERATOR,
        username=username,
        name=f"Demo {job_title.lower()}",
        email=f"{username}@example.org",
        organisations=organisations,
        **fields,
    )
