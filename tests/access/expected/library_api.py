"""The library's generic API, its files, its admin, and a study's standards."""

from datetime import date

from core.accounts.actors import OPERATOR
from mdr.access import open_library
from mdr.content.parts import Key
from mdr.governance import requests
from mdr.governance.collections import publish_collection
from studies.standards.own import define_item
from tests.access.expected.admin import admin_url, model_urls
from tests.access.table import API, EDITORS, SIGNED_IN, STUDY, TEAM, VERSION, May, Url
from tests.mdr.items import code_list, drafted, released

MEMBERS, CURATORS = SIGNED_IN - {"outsider"}, {"curator", "administrator"}
PAGES, ROUTES = "/library/{organisation}", API + "/libraries/{organisation}"
DRAFT, IN_REVIEW = ROUTES + "/change-requests/{api_draft}", ROUTES + "/change-requests/{api_review}"
COLLECTION = ROUTES + "/collections/{api_collection}"
STANDARDS, OWN = VERSION + "/standards", VERSION + "/standards/own/code-list/ours"
WORDS, WHY = {"title": "New", "reason": "Needed"}, {"reason": "Needed"}
CONTENT = '{{"name": "Ours", "terms": [{{"value": "B"}}]}}'


def make_objects(world):
    library = open_library(world.people["curator"], world.version.study.organisation)
    released(library, kept=code_list("A"))
    collection = publish_collection(library=library, name="For the API", effective_date=date(2020, 1, 1))
    define_item(actor=OPERATOR, version=world.version, identifier="ours", content=code_list("A"))
    released(library, spare=code_list("A"))
    return {
        "api_draft": drafted(library, drafted=code_list("A")).pk,
        "api_review": requests.submit_request(
            library=library, request=drafted(library, sent=code_list("A"))
        ).pk,
        "api_collection": collection.pk,
        "api_version": library.current(Key("code-list", "spare")).pk,
    }


def in_library(path, **methods):
    return Url(path, seen_by=MEMBERS, **methods)


def in_study(path, **methods):
    return Url(path, seen_by=TEAM, **methods)


def by_its_author(status=200, data=None):
    return May({"curator"}, status, data or {})


URLS = [
    Url(API + "/library-kinds/", get=SIGNED_IN),
    in_library(ROUTES + "/items/", get=MEMBERS),
    in_library(ROUTES + "/items/code-list/spare/", get=MEMBERS, delete=May(CURATORS, 204)),
    in_library(ROUTES + "/items/code-list/kept/uses/", get=MEMBERS),
    in_library(ROUTES + "/versions/", get=MEMBERS),
    in_library(ROUTES + "/versions/{api_version}/", get=MEMBERS),
    in_library(ROUTES + "/versions/{api_version}/changes/", get=MEMBERS),
    in_library(ROUTES + "/change-requests/", get=CURATORS, post=May(CURATORS, 201, WORDS)),
    in_library(DRAFT + "/", get=CURATORS, put=by_its_author(200, WORDS)),
    in_library(DRAFT + "/items/", get=CURATORS),
    # A form cannot carry content, so those who may put it are told that it is missing.
    in_library(DRAFT + "/items/code-list/drafted/", put=May(CURATORS, 400), delete=by_its_author(204)),
    in_library(DRAFT + "/retirements/", post=by_its_author(204, {"kind": "code-list", "identifier": "kept"})),
    in_library(DRAFT + "/comments/", post=May(CURATORS, 201, {"text": "Why?"})),
    in_library(DRAFT + "/submit/", post=by_its_author()),
    in_library(DRAFT + "/withdraw/", post=May(CURATORS, 200, WHY)),
    in_library(IN_REVIEW + "/send-back/", post=May(CURATORS, 200, WHY)),
    in_library(IN_REVIEW + "/release/", post=May({"administrator"}, 200, {"submission": "1"})),
    in_library(
        ROUTES + "/collections/",
        get=MEMBERS,
        post=May(CURATORS, 201, {"name": "N", "effective_date": "2021-01-01"}),
    ),
    in_library(ROUTES + "/collections/on/?date=2020-06-01", get=MEMBERS),
    in_library(COLLECTION + "/", get=MEMBERS, delete=May(CURATORS, 204)),
    in_library(COLLECTION + "/items/", get=MEMBERS),
    in_library(COLLECTION + "/changes/", get=MEMBERS),
    in_library(ROUTES + "/imports/", post=May(CURATORS, 202, {"files": b"x"})),
    in_library(ROUTES + "/exports/", post=May(CURATORS, 202, {"format": "library"})),
    in_library(PAGES + "/files/", get=CURATORS, post=May(CURATORS, 302, {"uploads": b"x"})),
    in_library(PAGES + "/files/export/", post=May(CURATORS, 302, {"format": "library"})),
    admin_url("mdr/"),
    *model_urls(
        "mdr/itemversion",
        "{api_version}",
        add={"organisation": "{organisation}", "kind": "code-list"},
        is_removable=True,
    ),
    in_study(STANDARDS + "/", get=TEAM),
    in_study(STANDARDS + "/collections/{api_collection}/", get=TEAM, post=May(EDITORS, 302)),
    in_study(
        STANDARDS + "/new/code-list/",
        get=EDITORS,
        post=May(EDITORS, 302, {"identifier": "n", "content": CONTENT}),
    ),
    in_study(STANDARDS + "/options/", post=May(EDITORS, 200, {"refers": "code-list"})),
    in_study(OWN + "/", get=TEAM, post=May(EDITORS, 302, WHY)),
    in_study(OWN + "/edit/", get=EDITORS, post=EDITORS),
    in_study(OWN + "/remove/", post=May(EDITORS, 302)),
    in_study(STUDY + "/offers/", get=May(TEAM, 302)),
    in_study(API + STANDARDS + "/", get=TEAM),
    in_study(API + STANDARDS + "/collections/{api_collection}/", get=TEAM, post=May(EDITORS, 204)),
    in_study(API + OWN + "/", put=May(EDITORS, 400), delete=May(EDITORS, 204)),
    in_study(API + OWN + "/offer/", post=May(EDITORS, 201, WHY)),
    in_study(API + STUDY + "/offers/", get=TEAM),
]
