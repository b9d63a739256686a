import pytest


@pytest.fixture
def designer(starter, member, client):
    user = member("designer")
    client.force_login(user)
    return user
