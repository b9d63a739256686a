from tests.access.table import EDITORS, TEAM, VERSION, May, Url

CRITERIA = VERSION + "/criteria/inclusion"
# The study stands on no library, so those who may add a criterion are refused for their choice.
CHOSEN = {"criteria": "adult"}

URLS = [
    Url(CRITERIA + "/library/", seen_by=TEAM, get=EDITORS, post=May(EDITORS, 200, CHOSEN)),
    Url(CRITERIA + "/renumber/", seen_by=TEAM, post=May(EDITORS, 302)),
    Url(CRITERIA + "/recode/", seen_by=TEAM, post=May(EDITORS, 302)),
    Url("/api/v1" + CRITERIA + "/library/", seen_by=TEAM, get=TEAM, post=May(EDITORS, 400, CHOSEN)),
    Url("/api/v1" + CRITERIA + "/renumber/", seen_by=TEAM, post=May(EDITORS, 204)),
    Url("/api/v1" + CRITERIA + "/recode/", seen_by=TEAM, post=May(EDITORS, 204)),
]
