from dataclasses import replace

from core.accounts.actors import OPERATOR
from mdr.access import open_library
from mdr.terminology.impact.report import Impact
from mdr.terminology.impact.services import decline_changes
from tests.access.table import API, SIGNED_IN, May, Url
from tests.mdr.items import released
from tests.mdr.terminology.releases import REASON, SPRING, SUMMER, drawn_from, load

MEMBERS = SIGNED_IN - {"outsider"}
CURATORS = {"curator", "administrator"}
PAGES, ROUTES = "/library/{terms_library}/terminology", API + "/libraries/{terms_library}/terminology"
RELEASE = "/releases/{terms_release}"
LIST = f"{RELEASE}/lists/{REASON}"
SUBSET = {"identifier": "walked-subset", "name": "Walked", "codes": "C101"}
OPEN, DECLINED = {"changes": "{open_change}"}, {"changes": "{declined_change}"}


def of_members(path, **methods):
    return Url(path, seen_by=MEMBERS, **methods)


URLS = [
    of_members(f"{PAGES}/", get=MEMBERS),
    of_members(f"{PAGES}/search/?search=lost", get=MEMBERS),
    of_members(f"{PAGES}/compare/", get=MEMBERS),
    of_members(f"{PAGES}{RELEASE}/", get=MEMBERS),
    of_members(f"{PAGES}{RELEASE}/delete/", post=May(CURATORS, 302)),
    of_members(
        f"{PAGES}{RELEASE}/impact/", get=CURATORS, post=May(CURATORS, 302, OPEN | {"action": "adopt"})
    ),
    of_members(f"{PAGES}{LIST}/", get=MEMBERS, post=May(CURATORS, 302, SUBSET)),
    of_members(f"{ROUTES}/terms/?search=lost", get=MEMBERS),
    of_members(f"{ROUTES}/releases/", get=MEMBERS),
    of_members(f"{ROUTES}{RELEASE}/", get=MEMBERS, delete=May(CURATORS, 204)),
    of_members(f"{ROUTES}{RELEASE}/changes/", get=MEMBERS),
    of_members(f"{ROUTES}{RELEASE}/lists/", get=MEMBERS),
    of_members(f"{ROUTES}{LIST}/", get=MEMBERS),
    of_members(f"{ROUTES}{LIST}/terms/", get=MEMBERS),
    of_members(f"{ROUTES}{LIST}/derive/", post=May(CURATORS, 201, SUBSET)),
    of_members(f"{ROUTES}{RELEASE}/impact/", get=CURATORS),
    of_members(f"{ROUTES}{RELEASE}/impact/adopt/", post=May(CURATORS, 200, OPEN)),
    of_members(f"{ROUTES}{RELEASE}/impact/decline/", post=May(CURATORS, 204, OPEN | {"reason": "In use"})),
    of_members(f"{ROUTES}{RELEASE}/impact/reopen/", post=May(CURATORS, 204, DECLINED)),
]


def make_objects(world):
    library = open_library(OPERATOR, world.version.study.organisation)
    load(library, replace(SPRING, package="Walked"))
    released(library, walked_reasons=drawn_from(REASON, "DEATH=C101", "LOST=C102", "OTHER=C103"))
    release = load(library, replace(SUMMER, package="Walked"))
    first, second = (change.effect.id for change in Impact(library, release).changes)
    decline_changes(library=library, release=release, changes=[second], reason="In use")
    return {
        "terms_library": library.organisation.pk,
        "terms_release": release.pk,
        "open_change": first,
        "declined_change": second,
    }
