"""What every page and API route of the library starts from."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse

from core.accounts.actors import signed_in
from mdr.access import Library, open_library, organisations_of
from mdr.content.parts import Key
from mdr.navigation import PAGES

# The organisation is in each address, so that a form left open cannot save into another sponsor's library.
LIBRARY_PATH = "library/<int:organisation>/"
API_PATH = "api/v1/libraries/<int:organisation>/"
CHOSEN = "library"


def item_url(organisation: int, key: Key) -> str:
    return reverse("library-item", args=[organisation, *key])


def library_of(request: HttpRequest, organisation: int, *, curating: bool = False) -> Library:
    library = open_library(signed_in(request), organisation)
    if curating:
        library.require_curator()
    return library


def frame(request: HttpRequest, library: Library) -> dict[str, Any]:
    """What `mdr/base.html` needs. The library is remembered as the user's choice."""
    pk = library.organisation.pk
    if request.session.get(CHOSEN) != pk:
        request.session[CHOSEN] = pk
    shown = [page for page in sorted(PAGES) if library.may_curate or not page.for_curators]
    return {
        "library": library,
        "organisations": organisations_of(library.actor),
        "library_pages": [(page, reverse(page.url_name, args=[pk])) for page in shown],
    }


def render_page(request: HttpRequest, library: Library, template: str, **context: Any) -> HttpResponse:
    return render(request, template, frame(request, library) | context)
