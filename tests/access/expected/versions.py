"""The world's version is a first draft, so those who may act are told that its state does not allow it."""

from tests.access.table import API, EDITORS, STUDY, TEAM, VERSION, May, Url

APPROVERS = {"approver"}
REASON = {"reason": "Because"}
PURPOSE = {"kind": "minor", **REASON}


def _url(path, **methods):
    return Url(path, seen_by=TEAM, **methods)


URLS = [
    _url(STUDY + "/versions/", get=TEAM),
    _url(VERSION + "/review/", get=TEAM),
    _url(VERSION + "/submit/", post=EDITORS),
    _url(VERSION + "/withdraw/", post=EDITORS),
    _url(VERSION + "/reject/", post=APPROVERS),
    _url(VERSION + "/approve/", post=APPROVERS),
    _url(VERSION + "/amend/", get=EDITORS, post=May(EDITORS, 200, PURPOSE)),
    _url(VERSION + "/purpose/", get=May(EDITORS, 409), post=May(EDITORS, 409)),
    _url(VERSION + "/discard/", get=May(EDITORS, 409), post=May(EDITORS, 409)),
    _url(API + STUDY + "/version-history/", get=TEAM),
    _url(API + VERSION + "/review/", get=TEAM),
    _url(API + VERSION + "/submit/", post=May(EDITORS, 409)),
    _url(API + VERSION + "/withdraw/", post=May(EDITORS, 409)),
    _url(API + VERSION + "/reject/", post=May(APPROVERS, 409, REASON)),
    _url(API + VERSION + "/approve/", post=May(APPROVERS, 400)),
    _url(API + VERSION + "/amend/", post=May(EDITORS, 409, PURPOSE)),
    _url(API + VERSION + "/purpose/", put=May(EDITORS, 409, PURPOSE)),
    _url(API + VERSION + "/discard/", post=May(EDITORS, 409, REASON)),
]
