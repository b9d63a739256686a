import pytest

from core.accounts.actors import OPERATOR
from core.accounts.services import create_organisation
from mdr.access import open_library


@pytest.fixture
def library(make_user, organisation):
    """The enterprise's library, empty, as the curator Ada sees it."""
    return open_library(make_user("ada", is_curator=True), organisation)


@pytest.fixture
def reviewer(make_user, organisation):
    """The same library, as a second curator sees it."""
    return open_library(make_user("ben", is_curator=True), organisation)


@pytest.fixture
def sponsor(make_user):
    """sponsor("acme") is a new sponsor's library, as its curator of that name sees it."""

    def make(name):
        organisation = create_organisation(actor=OPERATOR, name=name.title())
        return open_library(make_user(name, is_curator=True, organisations=[organisation]), organisation)

    return make
