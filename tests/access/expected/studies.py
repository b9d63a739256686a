from tests.access.expected.admin import model_urls
from tests.access.table import (
    ADMINISTRATOR,
    API,
    AUDITORS,
    MANAGERS,
    SIGNED_IN,
    STARTERS,
    STUDY,
    TEAM,
    VERSION,
    May,
    Url,
)

NEW_STUDY = {"number": "NEW-1", "title": "New", "organisation": "{organisation}"}
NEW_ROLE = {"study": "{study}", "user": "stranger", "role": "nurse"}
MOVE = {"organisation": "{elsewhere}"}
CSV = {"file_type": "csv"}


def make_objects(world):
    study = world.version.study
    return {
        "study": study.pk,
        "role": study.roles.get(user=world.people["sponsor"]).pk,
        "stranger": world.people["stranger"].pk,
        "elsewhere": world.people["outsider"].organisations.get().pk,
    }


URLS = [
    Url("/studies/", get=SIGNED_IN, post=May(SIGNED_IN, 302, CSV)),
    # The outsider may start studies, but not in this organisation: the form comes back.
    Url("/studies/new/", get=STARTERS, post=May(STARTERS, 302, NEW_STUDY, but={"outsider": 200})),
    Url(STUDY + "/", seen_by=TEAM, get=May(TEAM, 302)),
    Url(
        STUDY + "/team/",
        seen_by=TEAM,
        get=TEAM,
        post=May(MANAGERS, 302, {"user": "{stranger}", "role": "nurse"}),
    ),
    Url(STUDY + "/team/{role}/remove/", seen_by=TEAM, post=May(MANAGERS, 302)),
    Url(STUDY + "/history/", seen_by=TEAM, get=AUDITORS, post=May(AUDITORS, 302, CSV)),
    Url(VERSION + "/", seen_by=TEAM, get=TEAM),
    Url(API + "/studies/", get=SIGNED_IN, post=May(STARTERS, 201, NEW_STUDY, but={"outsider": 400})),
    Url(API + STUDY + "/", seen_by=TEAM, get=TEAM, patch=May(ADMINISTRATOR, 200, MOVE)),
    Url(API + STUDY + "/versions/", seen_by=TEAM, get=TEAM),
    Url(API + VERSION + "/", seen_by=TEAM, get=TEAM),
    Url(API + VERSION + "/design/", seen_by=TEAM, get=TEAM),
    Url(API + "/roles/", seen_by=TEAM, get=SIGNED_IN, post=May(MANAGERS, 201, NEW_ROLE)),
    Url(API + "/roles/{role}/", seen_by=TEAM, get=TEAM, delete=May(MANAGERS, 204)),
    *model_urls("studies/study", "{study}", add=NEW_STUDY, change=MOVE),
    *model_urls(
        "studies/studyrole",
        "{role}",
        add={"content_object": "{study}", "user": "{stranger}", "role_name": "nurse"},
        is_removable=True,
    ),
]
