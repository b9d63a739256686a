import pytest

from studies.design.objectives import Objectives
from studies.sections.links import version_url


@pytest.fixture
def designer(starter, member, client):
    user = member("designer")
    client.force_login(user)
    return user


@pytest.fixture
def add(designer, client, version):
    """add(parent, field, **values) posts the form of a new part, and returns the response."""

    def post(parent, field, **values):
        return client.post(version_url(version, "study-part-add", parent=parent, field=field), values)

    return post


@pytest.fixture
def section(version):
    return lambda: version.design().section(Objectives)
