import pytest
from django.utils import timezone

from core.accounts.actors import OPERATOR
from core.accounts.services import create_organisation
from core.errors import Conflict, Invalid, NotAllowed
from core.models import AuditEntry
from studies.access import roles_of
from studies.models import Study
from studies.roles import Role
from studies.services.starting import move_study, start_study, titled


@pytest.fixture
def start(organisation):
    def start_as(actor, number="NEW-1", organisation=organisation):
        return start_study(actor=actor, number=number, organisation=organisation, design=titled("A title"))

    return start_as


@pytest.fixture
def elsewhere(organisation):
    return create_organisation(actor=OPERATOR, name="Elsewhere")


def test_a_study_starts_as_a_draft_that_its_starter_owns(start, member):
    designer = member("designer")
    version = start(designer)
    assert (version.number, version.state, version.title) == ("1.0", "in_progress", "A title")
    assert roles_of(designer, version.study) == {Role.OWNER}
    entry = AuditEntry.objects.get(chain=version.study.chain)
    assert {change["field"]: change["new"] for change in entry.changes} == {
        "Effective date": str(timezone.localdate()),
        "Protocol number": "NEW-1",
        "Organisation": "Our organisation",
        "Design hash": version.design().digest,
        "Owner": "designer",
    }


def test_a_study_is_started_only_by_a_designer_or_owner_of_its_organisation(start, member, elsewhere):
    with pytest.raises(NotAllowed):
        start(member("doctor"))
    with pytest.raises(NotAllowed):
        start(member("owner"), organisation=elsewhere)


def test_an_administrator_gets_no_role_in_an_organisation_of_others(start, administrator, elsewhere):
    assert not start(administrator, organisation=elsewhere).study.roles.exists()


def test_a_number_is_taken_in_any_letter_case(start, version):
    entries = AuditEntry.objects.count()
    with pytest.raises(Conflict, match="t2d-1 is taken"):
        start(OPERATOR, "t2d-1")
    assert (Study.objects.count(), AuditEntry.objects.count()) == (1, entries)


@pytest.mark.parametrize(
    "number", ["", " A", "A  B", "A\nB", "A\0", "A\u202eB", "A\ud800", "A" * 61], ids=ascii
)
def test_a_number_is_one_short_printable_line(start, number):
    with pytest.raises(Invalid) as refusal:
        start(OPERATOR, number)
    assert refusal.value.field == "number"


def test_a_moved_study_is_lost_to_those_who_stay_behind(version, member, administrator, elsewhere):
    owner = member("owner")
    with pytest.raises(NotAllowed):
        move_study(actor=owner, study=version.study, organisation=elsewhere)
    move_study(actor=administrator, study=version.study, organisation=elsewhere)
    assert not Study.objects.visible_to(owner).exists()
    (change,) = AuditEntry.objects.get(chain=version.study.chain, action="Moved the study").changes
    assert (change["old"], change["new"]) == ("Our organisation", "Elsewhere")
