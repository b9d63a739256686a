from core.accounts.actors import OPERATOR
from mdr.access import open_library
from mdr.building.templates import ObjectiveTemplate
from mdr.content.parts import Key
from tests.access.table import API, SIGNED_IN, Url
from tests.mdr.items import released

MEMBERS = SIGNED_IN - {"outsider"}
PAGES, ROUTES = "/library/{building_library}", API + "/libraries/{building_library}"
TEMPLATE = "objective-template/walked"

URLS = [
    Url(PAGES + "/chain/", seen_by=MEMBERS, get=MEMBERS),
    Url(f"{PAGES}/chain/{TEMPLATE}/", seen_by=MEMBERS, get=MEMBERS),
    Url(PAGES + "/activities/", seen_by=MEMBERS, get=MEMBERS),
    Url(f"{PAGES}/preview/{TEMPLATE}/{{template_version}}/", seen_by=MEMBERS, get=MEMBERS),
    Url(f"{ROUTES}/chain/{TEMPLATE}/", seen_by=MEMBERS, get=MEMBERS),
    Url(ROUTES + "/activities/", seen_by=MEMBERS, get=MEMBERS),
    Url(ROUTES + "/suited/", seen_by=MEMBERS, get=MEMBERS),
    Url(f"{ROUTES}/preview/{TEMPLATE}/", seen_by=MEMBERS, post=MEMBERS),
]


def make_objects(world):
    library = open_library(OPERATOR, world.version.study.organisation)
    released(library, walked=ObjectiveTemplate(name="Walked", sentence="To learn"))
    version = library.current(Key("objective-template", "walked"))
    return {"building_library": library.organisation.pk, "template_version": version.pk}
