import pytest

from tests.core.jobs.handlers import start_shouting


@pytest.fixture
def owner(make_user):
    return make_user("owner")


@pytest.fixture
def start(owner):
    return lambda **arguments: start_shouting(owner, **arguments)
