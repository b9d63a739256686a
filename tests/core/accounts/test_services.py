import pytest

from core.accounts import services
from core.accounts.actors import OPERATOR
from core.audit.trail import Change
from core.errors import Invalid, NotAllowed, NotFound
from core.models import ApiToken, AuditEntry, Organisation, User
from tests.conftest import PASSWORD


def test_a_change_is_audited_with_old_and_new_and_kept_in_history(make_user, administrator):
    ada = make_user("ada", job_title="Nurse")
    north = services.create_organisation(actor=administrator, name="North")
    services.update_user(actor=administrator, user=ada, job_title="Doctor", phone="", organisations=[north])
    entry = AuditEntry.objects.first()
    assert (entry.user, entry.subject) == (administrator, "User ada")
    assert entry.changes_seen_with([]) == [
        Change("Job title", "Nurse", "Doctor"),
        Change("Organisations", "Our organisation", "North"),
    ]
    assert (ada.history.first().job_title, ada.history.first().history_user) == ("Doctor", administrator)


def test_saving_no_change_writes_nothing(administrator):
    before = AuditEntry.objects.count(), administrator.history.count()
    services.update_user(actor=administrator, user=administrator, name="")
    assert (AuditEntry.objects.count(), administrator.history.count()) == before


def test_an_edit_from_a_stale_page_does_not_undo_another(make_user):
    stale = make_user("ada", is_curator=True)
    services.update_user(actor=OPERATOR, user=stale, is_curator=False)
    assert not services.update_user(actor=stale, user=stale, phone="12").is_curator


def test_no_password_or_hash_reaches_the_trail_or_the_history(make_user):
    ada = make_user("ada")
    stored = str([*AuditEntry.objects.values(), *ada.history.values()])
    assert PASSWORD not in stored and ada.password not in stored


@pytest.mark.parametrize(
    ("fields", "field"),
    [
        ({"username": "ADA"}, None),
        ({"username": "two words"}, "username"),
        ({"username": "bo", "email": "not an address"}, "email"),
        ({"username": "bo", "name": "a\0b"}, "name"),
        ({"username": "bo", "password": "short"}, "password"),
        ({"username": "bo", "password": ""}, "password"),
    ],
)
def test_a_bad_user_is_refused_at_the_field(make_user, fields, field):
    make_user("ada")
    with pytest.raises(Invalid) as refusal:
        services.create_user(actor=OPERATOR, **fields)
    assert refusal.value.field == field
    assert User.objects.count() == 1


def test_only_administrators_keep_accounts(make_user):
    ada, bo = make_user("ada"), make_user("bo")
    for attempt in [
        lambda: services.create_user(actor=ada, username="cy"),
        lambda: services.update_user(actor=ada, user=bo, name="Bo"),
        lambda: services.update_user(actor=ada, user=ada, is_administrator=True),
        lambda: services.update_user(actor=ada, user=ada, organisations=[]),
        lambda: services.set_password(actor=ada, user=bo, password=PASSWORD),
        lambda: services.create_organisation(actor=ada, name="North"),
        lambda: services.create_institution(actor=ada, name="North"),
    ]:
        with pytest.raises(NotAllowed):
            attempt()


def test_an_administrator_has_every_permission(administrator, make_user):
    assert administrator.has_perm("core.change_user")
    assert not make_user("ada").has_perm("core.change_user")


def test_an_administrator_cannot_make_a_token_for_another(administrator, make_user):
    with pytest.raises(NotFound):
        services.create_token(actor=administrator, user=make_user("ada"), name="Mine now")


def test_the_secret_of_a_token_is_not_stored(administrator):
    _, secret = services.create_token(actor=administrator, user=administrator, name="Script")
    assert secret not in str([*ApiToken.objects.values(), *AuditEntry.objects.values()])


def test_the_default_organisation_is_the_first_made(organisation):
    services.create_organisation(actor=OPERATOR, name="Aardvark Research")
    assert services.default_organisation() == organisation
    assert Organisation.objects.count() == 2


def test_the_profile_page_saves_details_and_keeps_what_it_refuses(make_user, client):
    client.force_login(make_user("ada"))
    assert 'value="Nurse"' in client.post("/profile/", {"job_title": "Nurse", "email": "no"}).text
    assert User.objects.get().job_title == ""
    assert client.post("/profile/", {"job_title": "Nurse", "is_administrator": "on"}).status_code == 302
    assert User.objects.values_list("job_title", "is_administrator").get() == ("Nurse", False)
