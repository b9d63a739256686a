"""The releases, a release's lists, and a list's terms."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from core.refusals import form_refusals
from mdr.page import library_of, render_page
from mdr.terminology import services
from mdr.terminology.deriving import derive_code_list
from mdr.terminology.search import matching_lists
from mdr.terminology.views.forms import Derivation, ListFilter
from mdr.views.paging import page_of

SORTS = ("name", "submission_value", "code", "term_count", "extensible")


@require_safe
def releases(request: HttpRequest, organisation: int) -> HttpResponse:
    library = library_of(request, organisation)
    loaded = list(library.releases().select_related("organisation"))
    rows = [(release, services.predecessor(library, release)) for release in loaded]
    return render_page(
        request, library, "mdr/terminology/releases.html", rows=rows, newest=library.newest_releases()
    )


@require_safe
def release(request: HttpRequest, organisation: int, pk: int) -> HttpResponse:
    library, form = library_of(request, organisation), ListFilter(request.GET)
    found = services.release_by_id(library, pk)
    lists = matching_lists([found.pk], form.chosen()["search"])
    sort = request.GET.get("sort", "")
    if (field := sort.removeprefix("-")) in SORTS:
        lists.sort(key=lambda row: getattr(row, field), reverse=sort != field)
    return render_page(
        request,
        library,
        "mdr/terminology/release.html",
        release=found,
        form=form,
        page=page_of(request, lists),
        predecessor=services.predecessor(library, found),
        successor=services.successor(library, found),
        why_kept=services.why_kept(library, found) if library.may_curate else "",
    )


@require_POST
def delete(request: HttpRequest, organisation: int, pk: int) -> HttpResponse:
    library = library_of(request, organisation, curating=True)
    found = services.release_by_id(library, pk)
    services.delete_release(library=library, release=found)
    messages.success(request, f"{found} was deleted.")
    return redirect("library-terminology", organisation)


@require_http_methods(["GET", "HEAD", "POST"])
def code_list(request: HttpRequest, organisation: int, pk: int, code: str) -> HttpResponse:
    is_sent = request.method == "POST"
    library = library_of(request, organisation, curating=is_sent)
    source = services.list_by_code(services.release_by_id(library, pk), code)
    form = Derivation(library, source, request.POST if is_sent else None) if library.may_curate else None
    if form and form.is_valid():
        with form_refusals(form):
            draft = derive_code_list(library=library, source=source, **form.cleaned_data)
            messages.success(request, f"The code list “{draft.name}” was saved as a draft.")
            return redirect(draft.request)
    return render_page(
        request,
        library,
        "mdr/terminology/list.html",
        source=source,
        terms=source.terms.all(),
        form=form,
        ticked=set(form.cleaned_data.get("codes", ())) if form and is_sent else (),
    )
