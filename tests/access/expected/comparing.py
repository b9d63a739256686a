from core.accounts.actors import OPERATOR
from studies.snapshots.taking import take_snapshot
from tests.access.table import API, EDITORS, TEAM, VERSION, May, Url

SOURCE = "?source=1.0/Compared"


def make_objects(world):
    take_snapshot(actor=OPERATOR, version=world.version, name="Compared")
    return {}


URLS = [
    Url(VERSION + "/compare/", seen_by=TEAM, get=TEAM),
    Url(VERSION + "/snapshots/", seen_by=TEAM, get=TEAM, post=May(EDITORS, 302, {"name": "Another"})),
    Url(VERSION + "/restore/" + SOURCE, seen_by=TEAM, get=EDITORS, post=EDITORS),
    Url(VERSION + "/undo/", seen_by=TEAM, get=EDITORS, post=EDITORS),
    Url(API + VERSION + "/changes/?since=1.0/Compared", seen_by=TEAM, get=TEAM),
    Url(API + VERSION + "/snapshots/", seen_by=TEAM, get=TEAM, post=May(EDITORS, 201, {"name": "Another"})),
    Url(
        API + VERSION + "/restore/" + SOURCE,
        seen_by=TEAM,
        get=EDITORS,
        post=May(EDITORS, 409, {"source": "1.0"}),
    ),
    Url(API + VERSION + "/undo/", seen_by=TEAM, get=EDITORS, post=May(EDITORS, 409, {"edit": "999999"})),
]
