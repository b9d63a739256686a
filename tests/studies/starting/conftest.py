import pytest

from core.accounts.actors import OPERATOR
from core.accounts.services import create_organisation
from studies.roles import Role
from studies.services.team import give_role
from studies.starting.services import begin_study

ASTHMA = {
    "programme": "Airways",
    "compound": "ZEPH-1",
    "therapeutic_area": "respiratory",
    "indication": "asthma",
    "study_type": "INTERVENTIONAL",
    "phase": "PHASE II TRIAL",
    "participant_type": "PATIENTS",
}


@pytest.fixture
def begin(starter, organisation):
    def make(number="NEW-1", actor=OPERATOR, attributes=ASTHMA, **given):
        given = {"title": "Zephyr again", "organisation": organisation, **given}
        return begin_study(actor=actor, number=number, attributes=attributes, **given)

    return make


@pytest.fixture
def version(begin):
    return begin("AIR-1")


@pytest.fixture
def elsewhere(organisation):
    return create_organisation(actor=OPERATOR, name="Elsewhere")


def join(version, user, role="designer"):
    give_role(actor=OPERATOR, study=version.study, user=user, role=Role(role))
    return user
