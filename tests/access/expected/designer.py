from tests.access.table import API, TEAM, VERSION, Url

URLS = [
    Url(VERSION + "/arms/", seen_by=TEAM, get=TEAM),
    Url(VERSION + "/schematic.svg", seen_by=TEAM, get=TEAM),
    Url(API + VERSION + "/arms/", seen_by=TEAM, get=TEAM),
    Url(API + VERSION + "/schematic/", seen_by=TEAM, get=TEAM),
]
