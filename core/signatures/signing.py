"""Signing takes two steps: `confirm_signer` before the service's transaction, and `sign` inside it."""

from collections.abc import Mapping
from dataclasses import dataclass

from django.db import transaction
from django.utils import timezone
from django.views.decorators.debug import sensitive_variables

from core.accounts import throttling
from core.accounts.actors import Actor, user_of
from core.accounts.backends import FAILURES_FOR_A_NAME
from core.accounts.models import User
from core.audit.trail import Change, record
from core.errors import Invalid, NotAllowed
from core.signatures.models import Signature
from core.text import storable

# Stored trails hold these words, and `eztrial verify` looks for them.
SIGNED = "Signed electronically"
SEAL_FIELD = "Signature seal"

NO_NAME = "A signature prints your full name, and your profile has none. Add it there first."


@dataclass(frozen=True)
class Signer:
    """A person who has just given their password, to sign this subject."""

    user: User
    subject: str
    chain: str


@sensitive_variables("password")
def confirm_signer(*, actor: Actor, password: str, subject: str, chain: str) -> Signer:
    """Call it outside any transaction, or the refusal would roll back the count and the audit entry."""
    person = user_of(actor)
    user = User.objects.filter(pk=person.pk, is_active=True).first() if person else None
    if user is None:
        raise NotAllowed("Only a person with an open account can sign.")
    if not user.name.strip():
        raise Invalid(NO_NAME)
    # One count with signing in, so that a second door gives no more guesses.
    key = throttling.sign_in_key(user.username)
    throttling.count_attempt({key: FAILURES_FOR_A_NAME})
    if password != storable(password) or not user.check_password(password):
        with transaction.atomic(durable=True):
            record(actor=user, action="Gave a wrong password to sign", subject=subject, chain=chain)
        raise Invalid("That is not your password. Nothing was signed.", field="password")
    throttling.forget(key)
    return Signer(user, subject, chain)


@transaction.atomic
def sign(signer: Signer, *, meaning: str, binds: Mapping[str, str]) -> Signature:
    """`binds` is what was signed, such as a hash. Read it under the lock that keeps it from changing."""
    signature = Signature(
        user=signer.user,
        printed_name=signer.user.name,
        username=signer.user.username,
        signed_at=timezone.now(),
        meaning=meaning,
        chain=signer.chain,
        subject=signer.subject,
        binds=dict(binds),
    )
    signature.seal = signature.due_seal()
    signature.save()
    facts = {"Printed name": signature.printed_name, "Meaning": meaning, **binds, SEAL_FIELD: signature.seal}
    changes = [Change(name, "", value) for name, value in facts.items() if value]
    record(actor=signer.user, action=SIGNED, subject=signer.subject, chain=signer.chain, changes=changes)
    return signature
