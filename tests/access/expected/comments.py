from studies.comments.services import resolve_thread, start_thread
from tests.access.table import API, EDITORS, TEAM, VERSION, May, Url

TEXT = {"text": "Is this still so?"}
NEW = TEXT | {"section": "inclusion"}
RESOLVERS = EDITORS | {"nurse"}


def make_objects(world):
    nurse = world.people["nurse"]
    first, second = (start_thread(actor=nurse, version=world.version, **NEW) for _ in range(2))
    resolve_thread(actor=nurse, thread=second)
    return {"thread": first.pk, "resolved_thread": second.pk}


URLS = [
    Url(VERSION + "/comments/", seen_by=TEAM, get=TEAM),
    Url(VERSION + "/threads/", seen_by=TEAM, post=May(TEAM, 302, NEW)),
    Url(VERSION + "/threads/{thread}/", seen_by=TEAM, post=May(TEAM, 302, TEXT)),
    Url(VERSION + "/threads/{thread}/", seen_by=TEAM, post=May(RESOLVERS, 302, {"deed": "resolve"})),
    Url(API + VERSION + "/threads/", seen_by=TEAM, get=TEAM, post=May(TEAM, 201, NEW)),
    Url(API + VERSION + "/threads/{thread}/", seen_by=TEAM, get=TEAM),
    Url(API + VERSION + "/threads/{thread}/comments/", seen_by=TEAM, post=May(TEAM, 201, TEXT)),
    Url(API + VERSION + "/threads/{thread}/resolve/", seen_by=TEAM, post=RESOLVERS),
    Url(API + VERSION + "/threads/{resolved_thread}/reopen/", seen_by=TEAM, post=TEAM),
]
