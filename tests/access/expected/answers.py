from tests.access.table import API, EDITORS, TEAM, VERSION, May, Url

ANSWERS = VERSION + "/sections/planning/answers/"

URLS = [
    Url(ANSWERS, seen_by=TEAM, get=EDITORS, post=May(EDITORS, 302)),
    Url(ANSWERS + "live/", seen_by=TEAM, post=May(EDITORS, 200)),
    Url(ANSWERS + "remove-hidden/", seen_by=TEAM, post=May(EDITORS, 302)),
    # The walk cannot send an empty set of values, and its study has no properties to name.
    Url(API + ANSWERS, seen_by=TEAM, get=TEAM, patch=May(EDITORS, 400)),
]
