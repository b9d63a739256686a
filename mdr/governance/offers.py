"""Items that someone who is no curator, such as a study's designer, offers to the library."""

from collections.abc import Mapping
from dataclasses import replace

from django.db import transaction
from django.db.models import QuerySet

from core.errors import Conflict
from mdr.access import Library
from mdr.content.parts import Content, Key
from mdr.governance.drafts import differing, save_drafts
from mdr.governance.models import OPEN, ChangeRequest
from mdr.governance.requests import is_author, open_request, submit_request, withdraw_request


def offers_from(library: Library, origin_url: str) -> QuerySet[ChangeRequest]:
    return replace(library, is_offering=True).requests().filter(origin_url=origin_url)


@transaction.atomic
def offer_items(
    *, library: Library, contents: Mapping[Key, Content], title: str, reason: str, origin_url: str
) -> ChangeRequest:
    """A request in review, in place of the actor's open one of that title. The caller has checked access."""
    library = replace(library, is_offering=True)
    library.lock()
    if not (contents := differing(library, contents)):
        raise Conflict("The library already has this, just as it is.")
    for earlier in offers_from(library, origin_url).filter(title=title[:200], state__in=OPEN):
        if is_author(library, earlier):
            withdraw_request(library=library, request=earlier, reason="Offered again.")
    request = open_request(library=library, title=title[:200], reason=reason, origin_url=origin_url)
    save_drafts(library=library, request=request, contents=contents)
    return submit_request(library=library, request=request)
