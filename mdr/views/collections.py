"""Standards collections: their list, their page, publishing one and comparing two."""

from collections import Counter
from datetime import date
from typing import Any

from django.contrib import messages
from django.db import router
from django.db.models import Count, ProtectedError
from django.db.models.deletion import Collector
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils import timezone
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from core.errors import Conflict, NotFound
from core.refusals import form_refusals
from mdr.access import Library, collection_on
from mdr.governance.catalogues import collection_catalogue
from mdr.governance.collections import (
    delete_collection,
    differences,
    find_collection,
    publish_collection,
    versions_in,
)
from mdr.governance.models import Collection, ItemVersionQuerySet
from mdr.page import library_of, render_page
from mdr.terminology.rules import code_list_warnings
from mdr.views.forms import CollectionForm
from mdr.views.listing import counted_families
from mdr.views.paging import page_of
from mdr.views.periods import newer_of_enterprise, periods


@require_safe
def collections(request: HttpRequest, organisation: int) -> HttpResponse:
    library = library_of(request, organisation)
    every = list(library.collections())
    served, page = periods(every, organisation), page_of(request, every, 25)
    shown = Collection.objects.filter(pk__in=[each.pk for each in page]).order_by()
    sizes = dict(shown.values_list("pk").annotate(Count("versions")))
    return render_page(
        request,
        library,
        "mdr/collections.html",
        page=page,
        rows=[(each, served.get(each), sizes[each.pk]) for each in page],
        newer=newer_of_enterprise(every, organisation),
    )


@require_safe
def collection(request: HttpRequest, organisation: int, pk: int) -> HttpResponse:
    library = library_of(request, organisation)
    found, every = find_collection(library, pk), list(library.collections())
    return render_page(
        request,
        library,
        "mdr/collection.html",
        collection=found,
        period=periods(every, organisation).get(found),
        has_others=len(every) > 1,
        families=counted_families(versions_in(found)),
        disagreements=code_list_warnings(collection_catalogue(found)),
        why_kept=_why_kept(library, found) if library.may_curate else "",
    )


@require_http_methods(["GET", "POST"])
def publish(request: HttpRequest, organisation: int) -> HttpResponse:
    library = library_of(request, organisation, curating=True)
    form = CollectionForm(library, request.POST or None, initial={"effective_date": timezone.localdate()})
    if form.is_valid():
        with form_refusals(form):
            published = publish_collection(library=library, **form.arguments())
            messages.success(request, f"The collection “{published}” is published.")
            return redirect("library-collection", organisation, published.pk)
    last = collection_on(library.organisation, date.max)
    preview = _differences(request, versions_in(last), library.released())
    return render_page(request, library, "mdr/collection_publish.html", form=form, last=last, **preview)


@require_safe
def comparison(request: HttpRequest, organisation: int) -> HttpResponse:
    """With nothing chosen, the newest is compared with the one before it."""
    library = library_of(request, organisation)
    every = {str(each.pk): each for each in library.collections()}
    order = list(every)
    if not every or any(request.GET.get(side, order[0]) not in every for side in ("old", "new")):
        raise NotFound("There is no such collection.")
    chosen = request.GET.get("new", order[0])
    new, old = (
        every[chosen],
        every[request.GET.get("old", order[min(order.index(chosen) + 1, len(order) - 1)])],
    )
    before, after = (
        {release.package: release.date for release in each.releases.all()} for each in (old, new)
    )
    return render_page(
        request,
        library,
        "mdr/collection_compare.html",
        collections=every.values(),
        sides=[("old", "From", old), ("new", "To", new)],
        packages=[(p, before.get(p), after.get(p)) for p in before | after if before.get(p) != after.get(p)],
        **_differences(request, versions_in(old), versions_in(new)),
    )


@require_POST
def delete(request: HttpRequest, organisation: int, pk: int) -> HttpResponse:
    library = library_of(request, organisation, curating=True)
    found = find_collection(library, pk)
    try:
        delete_collection(library=library, collection=found)
    except Conflict as refusal:
        messages.error(request, refusal.message)
        return redirect("library-collection", organisation, pk)
    messages.success(request, f"The collection “{found}” is deleted.")
    return redirect("library-collections", organisation)


def _differences(request: HttpRequest, old: ItemVersionQuerySet, new: ItemVersionQuerySet) -> dict[str, Any]:
    """What `mdr/parts/differences.html` needs."""
    found = differences(old, new)
    return {"page": page_of(request, found, 25), "tally": sorted(Counter(d.change for d in found).items())}


def _why_kept(library: Library, found: Collection) -> str:
    if found.organisation != library.organisation:
        return "It is the enterprise's."
    try:
        Collector(router.db_for_write(Collection)).collect([found])
    except ProtectedError:
        return "A study uses it."
    return ""
