"""The way into the library."""

from datetime import date

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_safe

from core.accounts.actors import signed_in
from mdr.access import collection_on, organisations_of
from mdr.governance.models import OPEN, RequestState
from mdr.page import CHOSEN, library_of, render_page
from mdr.views.listing import counted_families, listed_versions

SHOWN_REQUESTS = 8


@require_safe
def choose(request: HttpRequest) -> HttpResponse:
    organisations = list(organisations_of(signed_in(request)).values_list("pk", flat=True))
    if not organisations:
        return render(request, "mdr/no_library.html")
    remembered = request.session.get(CHOSEN)
    return redirect("library-home", remembered if remembered in organisations else organisations[0])


@require_safe
def home(request: HttpRequest, organisation: int) -> HttpResponse:
    library, user = library_of(request, organisation), signed_in(request)
    requests = {}
    if library.may_curate:
        waiting = library.requests().filter(state=RequestState.IN_REVIEW).exclude(author=user)
        own = library.requests().filter(state__in=OPEN, author=user)
        requests = {"waiting": waiting.order_by("id")[:SHOWN_REQUESTS], "own": own[:SHOWN_REQUESTS]}
    return render_page(
        request,
        library,
        "mdr/home.html",
        families=counted_families(listed_versions(library)),
        collection=collection_on(library.organisation, date.max),
        **requests,
    )
