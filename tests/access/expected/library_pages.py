from datetime import date

from core.accounts.actors import OPERATOR
from mdr.access import open_library
from mdr.governance.collections import publish_collection
from mdr.governance.requests import submit_request
from tests.access.table import SIGNED_IN, May, Url
from tests.mdr.items import code_list, drafted, released

MEMBERS = SIGNED_IN - {"outsider"}
CURATORS = {"curator", "administrator"}
LIBRARY = "/library/{pages_library}"
ITEM = LIBRARY + "/items/code-list/pages-free"
# The curator wrote both of these.
DRAFT, IN_REVIEW = LIBRARY + "/requests/{pages_draft}", LIBRARY + "/requests/{pages_in_review}"
COLLECTION = LIBRARY + "/collections/{pages_collection}"
WORDING = {"title": "A title", "reason": "A reason"}
SAVING = {"request": "new", "content": '{{"name": "Walked", "terms": [{{"value": "A"}}]}}', **WORDING}


def url(path, **methods):
    return Url(path, seen_by=MEMBERS, **methods)


def curated(path, **data):
    return url(path, get=CURATORS, post=May(CURATORS, 302, data))


URLS = [
    Url("/library/", get=May(SIGNED_IN, 302)),
    url(LIBRARY + "/", get=MEMBERS),
    url(LIBRARY + "/items/", get=MEMBERS, post=May(MEMBERS, 302, {"file_type": "csv"})),
    url(ITEM + "/", get=MEMBERS),
    url(ITEM + "/uses/", get=MEMBERS),
    url(ITEM + "/compare/", get=MEMBERS),
    curated(ITEM + "/edit/", seen="{pages_digest}", **SAVING),
    curated(ITEM + "/retire/", request="new", **WORDING),
    curated(LIBRARY + "/new/code-list/", identifier="pages-new", **SAVING),
    # With no reason, the form comes back.
    url(ITEM + "/delete/", get=CURATORS, post=CURATORS),
    url(LIBRARY + "/options/", post=May(CURATORS, 200, {"refers": "code-list"})),
    url(LIBRARY + "/requests/", get=CURATORS),
    curated(LIBRARY + "/requests/new/", **WORDING),
    curated(DRAFT + "/", text="A comment"),
    url(DRAFT + "/reword/", get=CURATORS, post=May({"curator"}, 302, WORDING)),
    url(DRAFT + "/submit/", post=May({"curator"}, 302)),
    url(DRAFT + "/drop/code-list/pages_drafted/", post=May({"curator"}, 302)),
    curated(DRAFT + "/withdraw/", reason="A reason"),
    curated(IN_REVIEW + "/send-back/", reason="A reason"),
    url(IN_REVIEW + "/release/", post=May({"administrator"}, 302, {"submission": "1"})),
    url(LIBRARY + "/collections/", get=MEMBERS),
    url(LIBRARY + "/collections/compare/", get=MEMBERS),
    curated(LIBRARY + "/collections/publish/", name="Published on the walk", effective_date="2030-01-01"),
    url(COLLECTION + "/", get=MEMBERS),
    url(COLLECTION + "/delete/", post=May(CURATORS, 302)),
]


def make_objects(world):
    organisation = world.version.study.organisation
    operator, curator = (open_library(actor, organisation) for actor in (OPERATOR, world.people["curator"]))
    version = released(operator, **{"pages-free": code_list("MILD")}).versions.get()
    collection = publish_collection(library=operator, name="Of the pages", effective_date=date(2029, 1, 1))
    # Or it would hold what other modules mean to delete.
    collection.versions.set([version])
    in_review = submit_request(library=curator, request=drafted(curator, pages_submitted=code_list("A")))
    return {
        "pages_library": organisation.pk,
        "pages_digest": version.digest,
        "pages_collection": collection.pk,
        "pages_draft": drafted(curator, pages_drafted=code_list("A")).pk,
        "pages_in_review": in_review.pk,
    }
