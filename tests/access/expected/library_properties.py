from core.accounts.actors import OPERATOR
from mdr.access import open_library
from mdr.content.parts import Key
from mdr.properties.outside.models import OutsideList
from tests.access.expected.admin import model_urls
from tests.access.table import ADMINISTRATOR, API, SIGNED_IN, May, Url
from tests.mdr.items import released
from tests.mdr.properties.parts import group, prop

MEMBERS = SIGNED_IN - {"outsider"}
PAGES, ROUTES = "/library/{sections_library}", API + "/libraries/{sections_library}"
LISTS = f"{API}/outside-lists"
# Admin reads a list once its change is committed, and the walk commits nothing.
LIST = {"name": "New", "organisation": "{sections_library}", "url": "https://lists.invalid/"}

URLS = [
    Url(PAGES + "/sections/", seen_by=MEMBERS, get=MEMBERS),
    Url(PAGES + "/try/{section_version}/", seen_by=MEMBERS, post=MEMBERS),
    Url(ROUTES + "/sections/", seen_by=MEMBERS, get=MEMBERS),
    Url(ROUTES + "/sections/walked/check/", seen_by=MEMBERS, post=May(MEMBERS, 200, {"values.asked": "a"})),
    Url(ROUTES + "/outside-lists/", seen_by=MEMBERS, get={"curator", "administrator"}),
    Url(LISTS + "/", get=ADMINISTRATOR, post=May(ADMINISTRATOR, 201, LIST)),
    Url(
        LISTS + "/{outside_list}/",
        get=ADMINISTRATOR,
        patch=May(ADMINISTRATOR, 200, LIST),
        delete=May(ADMINISTRATOR, 204),
    ),
    Url(LISTS + "/{outside_list}/read/", post=ADMINISTRATOR),
    *model_urls("mdr/outsidelist", "{outside_list}", add=LIST, change=LIST, is_removable=True),
]


def make_objects(world):
    library = open_library(OPERATOR, world.version.study.organisation)
    released(library, asked=prop(), walked=group("asked"))
    # It has no address, so reading it connects to nothing.
    source = OutsideList.objects.create(name="Walked", organisation=library.organisation)
    return {
        "sections_library": library.organisation.pk,
        "section_version": library.current(Key("property-group", "walked")).pk,
        "outside_list": source.pk,
    }
