"""Searching for terms, and comparing two releases."""

from collections import Counter

from django.http import HttpRequest, HttpResponse
from django.http.response import HttpResponseBase
from django.views.decorators.http import require_safe

from core.downloads import download
from core.tables.writing import write_csv
from mdr.access import Library
from mdr.page import library_of, render_page
from mdr.terminology.comparing import CHANGES, sheet_of, sifted
from mdr.terminology.search import LIMIT, search_terms
from mdr.terminology.services import compare_releases, predecessor
from mdr.terminology.views.forms import Comparison, TermSearch
from mdr.views.paging import page_of


@require_safe
def search(request: HttpRequest, organisation: int) -> HttpResponse:
    library = library_of(request, organisation)
    form = TermSearch(library, request.GET)
    text, release = form.chosen()["search"], form.chosen()["release"]
    hits = search_terms(library, text, releases=[release] if release else None)
    return render_page(
        request, library, "mdr/terminology/search.html", form=form, text=text, hits=hits, limit=LIMIT
    )


@require_safe
def compare(request: HttpRequest, organisation: int) -> HttpResponseBase:
    library = library_of(request, organisation)
    if library.releases().count() < 2:
        return render_page(request, library, "mdr/terminology/compare.html")
    form = Comparison(library, _latest_pair(library) | request.GET.dict())
    chosen = form.chosen()
    old, new = chosen.pop("old"), chosen.pop("new")
    found = compare_releases(old, new) if old and new else ()
    shown = sifted(found, **chosen)
    if "download" in request.GET and form.is_valid():
        return download(f"Changes from {old} to {new}.csv", write_csv(sheet_of(shown)))
    # A term counts once, however many of its fields changed.
    counts = Counter((change, bool(code)) for change, _, code in {each[:3] for each in found})
    return render_page(
        request,
        library,
        "mdr/terminology/compare.html",
        form=form,
        old=old,
        new=new,
        totals=[(change, counts[change, False], counts[change, True]) for change in CHANGES],
        page=page_of(request, shown),
    )


def _latest_pair(library: Library) -> dict[str, int]:
    """The release that was loaded last of those that follow another, or else any two."""
    releases = list(library.releases().order_by("-loaded_at"))
    pairs = ((earlier, each) for each in releases if (earlier := predecessor(library, each)))
    old, new = next(pairs, (releases[1], releases[0]))
    return {"old": old.pk, "new": new.pk}
