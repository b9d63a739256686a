import pytest

from core.accounts.actors import OPERATOR
from core.accounts.services import update_user
from core.errors import Conflict, Invalid, NotAllowed, NotFound
from core.models import AuditEntry
from studies.access import roles_of
from studies.models import Study, StudyRole
from studies.roles import Role
from studies.services.team import give_role, take_role

NO_ACCESS = [{"is_active": False}, {"organisations": []}]


@pytest.fixture
def study(version):
    return version.study


@pytest.fixture
def owner(member):
    return member("owner")


def test_giving_and_taking_a_role_are_audited(study, owner, make_user):
    ada = make_user("ada")
    held = give_role(actor=owner, study=study, user=ada, role=Role.DATA_MANAGER)
    assert ada.has_perm("studies.data_manager", study)
    assert ada.notifications.get().text == "owner gave you the role of data manager in T2D-1."
    take_role(actor=owner, held=held)
    assert not Study.objects.visible_to(ada).exists()

    entries = AuditEntry.objects.filter(chain=study.chain, subject="ada").order_by("number")
    assert [(e.user, e.action, e.changes[0]["old"], e.changes[0]["new"]) for e in entries] == [
        (owner, "Gave a role", "", "Data manager"),
        (owner, "Took a role away", "Data manager", ""),
    ]
    assert [row.history_user for row in StudyRole.history.filter(user=ada)] == [owner, owner]


def test_only_an_owner_manages_the_team(study, member, make_user):
    designer, stranger = member("designer"), make_user("stranger")
    for actor, refusal in [(designer, NotAllowed), (stranger, NotFound)]:
        with pytest.raises(refusal):
            give_role(actor=actor, study=study, user=actor, role=Role.OWNER)
        with pytest.raises(refusal):
            take_role(actor=actor, held=study.roles.get())


def test_a_person_holds_several_roles_but_each_once(study, owner):
    give_role(actor=owner, study=study, user=owner, role=Role.DOCTOR)
    with pytest.raises(Conflict, match="already has the role of doctor"):
        give_role(actor=owner, study=study, user=owner, role=Role.DOCTOR)
    assert roles_of(owner, study) == {Role.OWNER, Role.DOCTOR}


@pytest.mark.parametrize("change", NO_ACCESS)
def test_a_role_needs_an_open_account_in_the_organisation(study, owner, member, change):
    nurse = update_user(actor=OPERATOR, user=member("nurse"), **change)
    assert not Study.objects.visible_to(nurse).exists()
    with pytest.raises(Invalid, match="not an active member"):
        give_role(actor=owner, study=study, user=nurse, role=Role.DOCTOR)


def test_the_last_owner_stays_until_there_is_another(study, owner, member):
    held = study.roles.get()
    with pytest.raises(Conflict, match="only owner"):
        take_role(actor=owner, held=held)
    heir = member("owner", "heir")
    take_role(actor=owner, held=held)
    assert study.roles.get().user == heir


@pytest.mark.parametrize("change", NO_ACCESS)
def test_an_owner_who_has_no_access_is_not_another_owner(study, owner, member, change):
    gone = update_user(actor=OPERATOR, user=member("owner", "gone"), **change)
    with pytest.raises(Conflict, match="only owner"):
        take_role(actor=owner, held=study.roles.get(user=owner))
    take_role(actor=owner, held=study.roles.get(user=gone))
    assert study.roles.get().user == owner


def test_an_administrator_can_remove_the_last_owner_once(study, owner, administrator):
    held, seen_by_another = study.roles.get(), study.roles.get()
    take_role(actor=administrator, held=held)
    with pytest.raises(Conflict, match="already been taken away"):
        take_role(actor=administrator, held=seen_by_another)
