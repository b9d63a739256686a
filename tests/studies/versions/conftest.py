import pytest

from core.accounts.actors import OPERATOR
from core.accounts.services import update_user
from tests.studies.versions.steps import approve, fresh, submit


@pytest.fixture
def designer(member):
    return member("designer")


@pytest.fixture
def approver(member):
    return update_user(actor=OPERATOR, user=member("approver"), name="Ada Approver")


@pytest.fixture
def second_approver(member):
    return update_user(actor=OPERATOR, user=member("approver", "second"), name="Ben Second")


@pytest.fixture
def submitted(version, designer, approver):
    submit(version, designer)
    return fresh(version)


@pytest.fixture
def approved(submitted, approver):
    approve(submitted, approver)
    return fresh(submitted)
