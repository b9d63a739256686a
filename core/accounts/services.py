"""Writes to users, organisations, institutions and API tokens."""

import secrets
from collections.abc import Iterable
from typing import Any

from django.contrib.auth.password_validation import validate_password
from django.db import transaction

from core.accounts import throttling
from core.accounts.actors import OPERATOR, Actor, Visitor, require_administrator
from core.accounts.models import ApiToken, Institution, Organisation, User, token_digest
from core.audit.saving import save_audited, update_audited, validation_refusals
from core.audit.trail import record
from core.errors import Invalid, NotFound
from core.jobs.services import start_job

PROFILE_FIELDS = ("name", "job_title", "email", "phone", "mobile", "institution")
FIRST_ORGANISATION = "Our organisation"
RESETS_FOR_AN_EMAIL = 3
RESETS_FOR_AN_ADDRESS = 20


def find_user(username: str) -> User:
    try:
        return User.objects.get_by_natural_key(username)
    except User.DoesNotExist:
        raise NotFound(f"There is no user named {username}.") from None


@transaction.atomic
def create_user(
    *,
    actor: Actor,
    username: str,
    password: str | None = None,
    organisations: Iterable[Organisation] = (),
    **fields: Any,
) -> User:
    """With no password, the user sets one through the reset link."""
    require_administrator(actor)
    user = User(username=username, **fields)
    _choose_password(user, password)
    save_audited(actor=actor, instance=user, action="Created a user", many={"organisations": organisations})
    return user


@transaction.atomic
def update_user(
    *, actor: Actor, user: User, organisations: Iterable[Organisation] | None = None, **fields: Any
) -> User:
    if actor != user or organisations is not None or not set(fields) <= set(PROFILE_FIELDS):
        require_administrator(actor)
    # So that there is always an administrator left.
    for field in ("is_administrator", "is_active"):
        if actor == user and not fields.get(field, True):
            raise Invalid("You cannot take this from yourself. Ask another administrator.", field=field)
    many = {} if organisations is None else {"organisations": organisations}
    return update_audited(actor=actor, instance=user, action="Changed a user", values=fields, many=many)


@transaction.atomic
def set_password(*, actor: Actor, user: User, password: str, reason: str = "") -> None:
    if actor != user:
        require_administrator(actor)
    _choose_password(user, password)
    user.save(update_fields=["password"])
    record(actor=actor, action="Changed a password", subject=f"User {user.username}", reason=reason)
    throttling.forget(throttling.sign_in_key(user.username))


def request_password_reset(*, email: str, address: str) -> None:
    """Mail a link to each open account with this e-mail. The caller cannot tell whether there is one."""
    throttling.count_attempt(
        {
            f"reset e-mail {email.upper()}": RESETS_FOR_AN_EMAIL,
            f"reset address {address}": RESETS_FOR_AN_ADDRESS,
        }
    )
    with transaction.atomic():
        for user in User.objects.filter(email__iexact=email, is_active=True).exclude(email=""):
            record(actor=Visitor(), action="Asked for a password reset", subject=f"User {user.username}")
            start_job(actor=user, kind="password-reset-mail", title="Send a reset link", arguments={})


def _choose_password(user: User, password: str | None) -> None:
    if password is not None:
        with validation_refusals(field="password"):
            validate_password(password, user)
    user.set_password(password)


def create_organisation(*, actor: Actor, name: str, **fields: Any) -> Organisation:
    """The first is the enterprise, and each later one a sponsor under it."""
    require_administrator(actor)
    organisation = Organisation(name=name, is_enterprise=not Organisation.objects.exists(), **fields)
    save_audited(actor=actor, instance=organisation, action="Created an organisation")
    return organisation


def update_organisation(*, actor: Actor, organisation: Organisation, **fields: Any) -> Organisation:
    require_administrator(actor)
    return update_audited(actor=actor, instance=organisation, action="Changed an organisation", values=fields)


def default_organisation() -> Organisation:
    """The enterprise, made if there is none."""
    enterprise = Organisation.objects.filter(is_enterprise=True).first()
    return enterprise or create_organisation(actor=OPERATOR, name=FIRST_ORGANISATION)


def create_institution(*, actor: Actor, name: str, **fields: Any) -> Institution:
    require_administrator(actor)
    institution = Institution(name=name, **fields)
    save_audited(actor=actor, instance=institution, action="Created an institution")
    return institution


def update_institution(*, actor: Actor, institution: Institution, **fields: Any) -> Institution:
    require_administrator(actor)
    return update_audited(actor=actor, instance=institution, action="Changed an institution", values=fields)


def create_token(*, actor: Actor, user: User, name: str) -> tuple[ApiToken, str]:
    """The token and its secret. An administrator cannot make one for another user, and so act as them."""
    if actor not in (user, OPERATOR):
        raise NotFound("There is no such user.")
    if not user.is_active:
        raise Invalid(f"The account {user.username} is closed.")
    secret = secrets.token_hex(24)
    token = ApiToken(user=user, name=name, prefix=secret[:8], digest=token_digest(secret))
    save_audited(actor=actor, instance=token, action="Made an API token")
    return token, secret


@transaction.atomic
def revoke_token(*, actor: Actor, token: ApiToken) -> None:
    if actor != token.user and not actor.is_administrator:
        raise NotFound("There is no such token.")
    record(actor=actor, action="Revoked an API token", subject=f"API token {token} of {token.user.username}")
    token.delete()
