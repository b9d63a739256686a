from tests.access.table import API, TEAM, VERSION, Url

URLS = [
    Url(VERSION + "/schedule/", seen_by=TEAM, get=TEAM),
    Url(API + VERSION + "/schedules/", seen_by=TEAM, get=TEAM),
]
