import pkgutil
from importlib import import_module
from urllib.parse import urlsplit

import pytest
from django.urls import URLResolver, get_resolver, resolve

from studies.roles import Role
from tests.access import expected
from tests.access.table import ROLES, STUDY, TEAM, Url
from tests.access.walker import Walker
from tests.access.world import make_world

MODULES = [
    import_module(f"{expected.__name__}.{each.name}") for each in pkgutil.iter_modules(expected.__path__)
]
URLS = [url for module in MODULES for url in module.URLS]


@pytest.fixture
def walker(make_user, organisation):
    world, ids = make_world(make_user, organisation), {}
    for module in MODULES:
        made = module.make_objects(world) if hasattr(module, "make_objects") else {}
        assert not made.keys() & ids.keys(), f"{module.__name__} uses a name that is taken."
        ids |= made
    return Walker(world.people, ids)


def routes(patterns, prefix=""):
    for pattern in patterns:
        route = prefix + str(pattern.pattern).removeprefix("^")
        yield from routes(pattern.url_patterns, route) if isinstance(pattern, URLResolver) else [route]


def test_every_url_answers_every_person_as_stated(walker):
    stated = {resolve(urlsplit(url.path.format(**walker.ids)).path).route for url in URLS}
    unstated = [route for route in routes(get_resolver().url_patterns) if route not in stated]
    assert not unstated, f"State in tests/access/expected/ who may use: {unstated}"
    faults = [fault for url in URLS for fault in walker.faults(url)]
    assert not faults, "\n".join(faults)


def test_every_role_is_walked():
    assert set(Role.values) == ROLES


def test_the_walk_notices_a_wrong_or_missing_expectation(walker):
    faults = list(walker.faults(Url(f"{STUDY}/team/", seen_by=TEAM, get=TEAM - {"nurse"})))
    assert faults[:3] == [
        "GET /studies/{study}/team/ as nurse: expected 403, got 200",
        "GET /studies/{study}/team/ as nurse: refused, but wrote to {'studies_currentstudy'}",
        "POST /studies/{study}/team/ as administrator: no expectation is stated, and it gave 200",
    ]
