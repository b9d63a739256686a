"""Change requests: their list, their page, and each step on their way."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from django.contrib import messages
from django.db.models import Count, OuterRef, Subquery
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from core.errors import Conflict, Invalid
from core.refusals import form_refusals
from mdr.access import Library
from mdr.content.kinds import find_kind
from mdr.content.parts import Key
from mdr.governance import requests as services
from mdr.governance import review
from mdr.governance.drafts import drop_from_request
from mdr.governance.models import OPEN, ChangeRequest, ItemVersion, RequestState
from mdr.page import library_of, render_page
from mdr.views.forms import CommentForm, ReasonForm, RequestFilter, RequestForm
from mdr.views.paging import page_of

ITEMS_A_PAGE = 20
LISTED_FAULTS = 100


@require_safe
def change_requests(request: HttpRequest, organisation: int) -> HttpResponse:
    library = library_of(request, organisation, curating=True)
    form = RequestFilter(request.GET)
    found = form.filtered(library.requests()).annotate(
        changed=_count_of("request"), retired=_count_of("retired_by")
    )
    if (sort := request.GET.get("sort", "")).removeprefix("-") in ("title", "state", "created_at"):
        found = found.order_by(sort, "pk")
    return render_page(request, library, "mdr/requests.html", form=form, page=page_of(request, found, 25))


@require_http_methods(["GET", "POST"])
def new_request(request: HttpRequest, organisation: int) -> HttpResponse:
    library = library_of(request, organisation, curating=True)
    form = RequestForm(request.POST or None)
    if form.is_valid():
        with form_refusals(form):
            return redirect(services.open_request(library=library, **form.cleaned_data))
    return render_page(
        request,
        library,
        "mdr/ask.html",
        form=form,
        heading="New change request",
        lead="It gathers the changes that belong together. A second curator releases them all at once.",
        verb="Open the request",
        back=reverse("library-requests", args=[organisation]),
    )


@require_http_methods(["GET", "HEAD", "POST"])
def change_request(request: HttpRequest, organisation: int, pk: int) -> HttpResponse:
    library, found = _found(request, organisation, pk)
    form = CommentForm(request.POST if request.method == "POST" else None)
    if form.is_valid():
        with form_refusals(form):
            services.add_comment(library=library, request=found, text=form.cleaned_data["text"])
            return redirect(f"{found.get_absolute_url()}#discussion")
    versions = found.versions.select_related("item").matching(request.GET.get("search", ""))
    page = page_of(request, versions.order_by("item__kind", "name", "pk"), ITEMS_A_PAGE)
    is_open, is_author = found.state in OPEN, services.is_author(library, found)
    faults = review.request_faults(library, found) if is_open else []
    return render_page(
        request,
        library,
        "mdr/request.html",
        change_request=found,
        form=form,
        is_open=is_open,
        is_author=is_author,
        may_change=is_author and found.state == RequestState.DRAFT,
        counts=list(found.versions.order_by("item__kind").values_list("item__kind").annotate(Count("pk"))),
        page=page,
        drafts=[(version, review.changes_in(library, version)) for version in page],
        retirements=found.retirements.select_related("item").defer("fields"),
        faults=faults[:LISTED_FAULTS],
        fault_count=len(faults),
        affected=review.affected(library, found) if is_open else None,
        comments=found.comments.select_related("author"),
    )


@require_POST
def submit(request: HttpRequest, organisation: int, pk: int) -> HttpResponse:
    library, found = _found(request, organisation, pk)
    with _reported(request, "The request is submitted. The other curators have been told."):
        services.submit_request(library=library, request=found)
    return redirect(found)


@require_POST
def release(request: HttpRequest, organisation: int, pk: int) -> HttpResponse:
    library, found = _found(request, organisation, pk)
    # Any other than the request's own is one that the reviewer has not read.
    submission = found.submission if request.POST.get("submission") == str(found.submission) else -1
    with _reported(request, "The request is released. Studies can take it once a collection is published."):
        services.release_request(library=library, request=found, submission=submission)
    return redirect(found)


@require_POST
def drop(request: HttpRequest, organisation: int, pk: int, kind: str, identifier: str) -> HttpResponse:
    library, found = _found(request, organisation, pk)
    find_kind(kind)
    with _reported(request, "The item is no longer in the request."):
        drop_from_request(library=library, request=found, key=Key(kind, identifier))
    return redirect(found)


@require_http_methods(["GET", "POST"])
def reword(request: HttpRequest, organisation: int, pk: int) -> HttpResponse:
    library, found = _found(request, organisation, pk)
    form = RequestForm(request.POST or None, initial={"title": found.title, "reason": found.reason})
    return _step(
        request, library, found, form, services.reword_request, heading=f"Reword {found}", verb="Save"
    )


@require_http_methods(["GET", "POST"])
def send_back(request: HttpRequest, organisation: int, pk: int) -> HttpResponse:
    library, found = _found(request, organisation, pk)
    is_author = services.is_author(library, found)
    verb = "Take back" if is_author else "Send back"
    return _step(
        request,
        library,
        found,
        ReasonForm(request.POST if request.method == "POST" else None, required=not is_author),
        services.send_back,
        heading=f"{verb} {found}",
        lead="It becomes a draft again, which its author can change and submit once more.",
        verb=verb,
    )


@require_http_methods(["GET", "POST"])
def withdraw(request: HttpRequest, organisation: int, pk: int) -> HttpResponse:
    library, found = _found(request, organisation, pk)
    is_author = services.is_author(library, found)
    return _step(
        request,
        library,
        found,
        ReasonForm(request.POST if request.method == "POST" else None, required=not is_author),
        services.withdraw_request,
        heading=f"Withdraw {found}",
        lead="Its drafts are discarded, and this cannot be undone. Its discussion is kept.",
        verb="Withdraw",
        is_dangerous=True,
    )


def _found(request: HttpRequest, organisation: int, pk: int) -> tuple[Library, ChangeRequest]:
    library = library_of(request, organisation, curating=True)
    return library, services.find_request(library, pk)


def _step(
    request: HttpRequest,
    library: Library,
    found: ChangeRequest,
    form: ReasonForm | RequestForm,
    service: Callable[..., ChangeRequest],
    **wording: Any,
) -> HttpResponse:
    """A step that asks something first. The form's fields are the service's arguments."""
    if form.is_valid():
        with form_refusals(form):
            return redirect(service(library=library, request=found, **form.cleaned_data))
    return render_page(request, library, "mdr/ask.html", form=form, back=found.get_absolute_url(), **wording)


@contextmanager
def _reported(request: HttpRequest, success: str) -> Iterator[None]:
    """For a step that is one button: the request's page says how it went."""
    try:
        yield
    except (Conflict, Invalid) as refusal:
        messages.error(request, refusal.message)
    else:
        messages.success(request, success)


def _count_of(way: str) -> Subquery:
    versions = ItemVersion.objects.filter(**{way: OuterRef("pk")}).order_by()
    return Subquery(versions.values(way).annotate(count=Count("pk")).values("count"))
