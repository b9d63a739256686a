import pytest

from core.accounts.actors import OPERATOR
from studies.design.tree import DesignTree
from studies.roles import Role
from studies.services.starting import start_study
from studies.services.team import give_role
from tests.studies.editors.desk import Desk


@pytest.fixture
def open_desk(starter, client, organisation, make_user):
    def at(design):
        version = start_study(actor=OPERATOR, number="S-1", organisation=organisation, design=design)
        user = make_user("designer")
        give_role(actor=OPERATOR, study=version.study, user=user, role=Role.DESIGNER)
        client.force_login(user)
        return Desk(client, version)

    return at


@pytest.fixture
def desk(open_desk):
    """At a study that has nothing yet."""
    return open_desk(DesignTree())
