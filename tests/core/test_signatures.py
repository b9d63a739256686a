import pytest
from django.contrib.auth import authenticate
from django.db import connection

from core.accounts.actors import OPERATOR
from core.accounts.services import update_user
from core.accounts.throttling import Throttled
from core.audit.chains import SYSTEM
from core.errors import Invalid, NotAllowed
from core.models import AuditEntry, Signature
from core.signatures.models import ImmutableError
from core.signatures.signing import confirm_signer, sign
from core.verification import faults
from tests.conftest import PASSWORD


@pytest.fixture
def ada(make_user):
    return make_user("ada", name="Ada Byron")


def signature_of(actor, password=PASSWORD):
    signer = confirm_signer(actor=actor, password=password, subject="Casebook 7", chain=SYSTEM)
    return sign(signer, meaning="These data are true.", binds={"Hash": "abc"})


def test_a_signature_keeps_the_name_as_it_was(ada):
    signature_of(ada)
    update_user(actor=ada, user=ada, name="Ada Lovelace")
    assert (Signature.objects.get().printed_name, list(faults())) == ("Ada Byron", [])


def test_only_a_named_person_with_an_open_account_signs(ada, make_user):
    with pytest.raises(Invalid, match="full name"):
        signature_of(make_user("nameless"))
    update_user(actor=OPERATOR, user=ada, is_active=False)
    for actor in (ada, OPERATOR):
        with pytest.raises(NotAllowed):
            signature_of(actor)


def test_wrong_passwords_are_audited_and_share_the_limit_of_signing_in(transactional_db, ada):
    for guess in ("a secret guess", "", "a\0b", "\ud800", PASSWORD + " "):
        with pytest.raises(Invalid, match="not your password"):
            signature_of(ada, guess)
    with pytest.raises(Throttled):
        signature_of(ada)
    with pytest.raises(Throttled):
        authenticate(username="ada", password=PASSWORD)
    failures = AuditEntry.objects.filter(action="Gave a wrong password to sign", subject="Casebook 7")
    assert failures.count() == 5 and not Signature.objects.exists()
    assert not AuditEntry.objects.filter(searchable__contains="secret guess").exists()


def test_the_models_neither_change_nor_remove_a_signature(ada):
    signature, rows = signature_of(ada), Signature.objects.all()
    for attempt in (signature.save, signature.delete, rows.delete, lambda: rows.update(meaning="")):
        with pytest.raises(ImmutableError):
            attempt()


@pytest.mark.parametrize(
    ("sql", "fault"),
    [
        ("UPDATE core_signature SET printed_name = 'Eve'", "on Casebook 7 was altered."),
        ("UPDATE core_signature SET meaning = 'No'", "on Casebook 7 was altered."),
        ("UPDATE core_signature SET signed_at = '2020-01-01 00:00:00'", "on Casebook 7 was altered."),
        ("UPDATE core_signature SET binds = '{}'", "on Casebook 7 was altered."),
        ("DELETE FROM core_signature", "on Casebook 7 was removed."),
        ("DELETE FROM core_auditentry WHERE subject = 'Casebook 7'", "is not in the audit trail."),
    ],
)
def test_tampering_in_the_database_is_found(ada, sql, fault):
    signature_of(ada)
    with connection.cursor() as cursor:
        cursor.execute(sql)
    assert list(faults())[-1].endswith(fault)
