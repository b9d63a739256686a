from tests.access.table import API, EDITORS, TEAM, VERSION, May, Url

PAGES, ROUTES = VERSION + "/objectives/", API + VERSION + "/objectives/"
NEW = "?parent=section:objectives&field=objectives"
TEXT = {"text": "To assess safety"}

URLS = [
    Url(PAGES + "preview/" + NEW, seen_by=TEAM, post=May(EDITORS, 200, TEXT)),
    Url(PAGES + "redraw/" + NEW, seen_by=TEAM, post=May(EDITORS, 200, TEXT)),
    Url(PAGES + "renew/", seen_by=TEAM, post=May(EDITORS, 302)),
    Url(ROUTES + "templates/", seen_by=TEAM, get=TEAM),
    Url(ROUTES + "proposals/", seen_by=TEAM, post=May(TEAM, 200, TEXT)),
    # This study's standards hold no template.
    Url(ROUTES + "preview/", seen_by=TEAM, post=May(TEAM, 400, {"template": "none"})),
    Url(ROUTES + "renew/", seen_by=TEAM, post=EDITORS),
]
