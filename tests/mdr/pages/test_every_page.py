"""Rules that hold on each of the library's pages."""

from datetime import date

from django.db import connection
from django.test.utils import CaptureQueriesContext

from core.accounts.actors import OPERATOR
from core.accounts.services import create_organisation
from mdr.access import open_library
from mdr.governance.collections import publish_collection
from mdr.governance.drafts import save_draft
from mdr.governance.requests import add_comment, open_request
from mdr.terminology.kinds import CodeList
from tests.mdr.items import code_list, coded_domain, drafted, released
from tests.mdr.pages.conftest import Visitor

SEVERITY = ("code-list", "severity")
MARKUP = "\"'><blink>{{ 7 }}</blink>"


def test_users_text_stays_text(make_user, organisation):
    sponsor = create_organisation(actor=OPERATOR, name=MARKUP)
    library = open_library(
        make_user("eve", name=MARKUP, is_curator=True, organisations=[organisation, sponsor]), sponsor
    )
    contents = [
        CodeList(name=MARKUP, description=MARKUP * n, terms=[{"value": MARKUP * n}]) for n in (1, 2, 3)
    ]
    for number, content in enumerate(contents[:2]):
        released(library, severity=content, grade=coded_domain("severity", name=MARKUP))
        collection = publish_collection(
            library=library, name=f"{MARKUP}{number}", description=MARKUP, effective_date=date(2025, 1, 1)
        )
    request = open_request(library=library, title=MARKUP, reason=MARKUP)
    for identifier, content in [("severity", contents[2]), ("bad", coded_domain("severity", MARKUP))]:
        save_draft(library=library, request=request, identifier=identifier, content=content)
    add_comment(library=library, request=request, text=MARKUP)

    eve = Visitor(library)
    for page in [
        *([name] for name in ("home", "items", "requests", "collections")),
        *([f"collection-{name}"] for name in ("publish", "compare")),
        *([f"item{name}", *SEVERITY] for name in ("", "-uses", "-compare", "-edit", "-retire", "-delete")),
        *([f"request{name}", request.pk] for name in ("", "-reword", "-withdraw")),
        ["item-edit", "value-domain", "grade"],
        ["collection", collection.pk],
    ]:
        for query in ({}, {"search": MARKUP}):
            response = eve.get(*page, **query)
            assert response.status_code == 200 and "<blink" not in response.text, page


def test_no_page_asks_more_of_the_database_as_the_library_grows(ada, sponsor):
    acme = Visitor(sponsor("acme"))
    released(ada.library, severity=code_list("MILD"))
    request = drafted(acme.library)

    def grow(numbers):
        released(ada.library, **{f"released-{n}": coded_domain("severity", name=f"R{n}") for n in numbers})
        for n in numbers:
            save_draft(
                library=acme.library, request=request, identifier=f"d{n}", content=coded_domain("severity")
            )
        drafted(acme.library)
        add_comment(library=acme.library, request=request, text="More")
        return publish_collection(library=ada.library, name=str(numbers), effective_date=date(2025, 1, 1))

    def queries(page):
        # The first visit fills the cache of contents.
        acme.reads(*page)
        with CaptureQueriesContext(connection) as captured:
            acme.reads(*page)
        return len(captured)

    # A request's page asks once for each item that it lists, so it starts full.
    pages = [
        *([name] for name in ("home", "items", "requests", "collections", "collection-publish")),
        *([f"item{name}", *SEVERITY] for name in ("", "-uses", "-compare", "-edit")),
        ["request", request.pk],
        ["collection", grow(range(21)).pk],
    ]
    before = {page[0]: queries(page) for page in pages}
    grow(range(21, 60))
    assert {page[0]: queries(page) for page in pages} == before
    assert before["items"] <= 15
