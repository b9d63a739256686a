"""The people and the study that every expectation speaks of."""

from dataclasses import dataclass

from core.accounts.actors import OPERATOR
from core.accounts.services import create_organisation
from core.models import User
from studies.models import ProtocolVersion
from studies.roles import Role
from studies.services.starting import start_study, titled
from studies.services.team import give_role
from tests.access.table import ROLES

# No reply to someone outside the team may hold these.
NUMBER = "HIDDEN-7"
TITLE = "A confidential title"


@dataclass(frozen=True)
class World:
    people: dict[str, User]
    version: ProtocolVersion


def make_world(make_user, organisation):
    version = start_study(actor=OPERATOR, number=NUMBER, organisation=organisation, design=titled(TITLE))
    people = {name: make_user(name) for name in sorted(ROLES)}
    for name, user in people.items():
        give_role(actor=OPERATOR, study=version.study, user=user, role=Role(name))

    elsewhere = create_organisation(actor=OPERATOR, name="Elsewhere")
    people |= {
        "administrator": make_user("administrator", is_administrator=True),
        "curator": make_user("curator", is_curator=True),
        "stranger": make_user("stranger"),
        "outsider": make_user("outsider", organisations=[elsewhere]),
    }
    theirs = start_study(actor=OPERATOR, number="OTHER-1", organisation=elsewhere, design=titled("Another"))
    give_role(actor=OPERATOR, study=theirs.study, user=people["outsider"], role=Role.OWNER)
    return World(people, version)
