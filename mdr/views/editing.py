"""Writing an item, copying it, retiring it and deleting it."""

from collections.abc import Mapping
from typing import Any

from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect
from django.urls import reverse
from django.views.decorators.http import require_http_methods, require_POST

from core.errors import Conflict
from core.refusals import form_refusals
from mdr.access import Library
from mdr.content.kinds import find_kind
from mdr.content.parts import Content, Key
from mdr.governance.drafts import delete_item, propose_retirement, save_draft
from mdr.governance.models import ItemVersion
from mdr.page import item_url, library_of, render_page
from mdr.views.editor import answer_picker
from mdr.views.forms import ItemForm, ReasonForm, RequestChoiceForm, catalogue_of, own_drafts
from mdr.views.standing import Standing

CHANGED_MEANWHILE = (
    "This item has changed since you opened it, and nothing is saved yet. "
    "Read it in another tab. If you save again, what you see here takes its place."
)


def new_item_page(
    request: HttpRequest,
    library: Library,
    kind: str,
    content: Content | Mapping[str, Any] | None = None,
    identifier: str = "",
) -> HttpResponse:
    """The editor for a new item, begun with this content or these fields. Any view may return it."""
    library.require_curator()
    initial = {"content": content, "identifier": identifier, "request": request.GET.get("request")}
    return _new_item_page(request, ItemForm(library, kind, is_new=True, initial=initial), kind)


@require_http_methods(["GET", "POST"])
def new_item(request: HttpRequest, organisation: int, kind: str) -> HttpResponse:
    """With `?from=`, an identifier, it begins as a copy of that item."""
    library = library_of(request, organisation, curating=True)
    find_kind(kind)
    if request.method == "GET":
        copy = None
        if identifier := request.GET.get("from"):
            original = Standing(library, Key(kind, identifier)).chosen(request.GET.get("version")).content
            copy = dict(original) | {"name": f"{original.name} (copy)"}
        return new_item_page(request, library, kind, copy)
    form = ItemForm(library, kind, request.POST, is_new=True)
    if form.is_valid():
        with form_refusals(form), transaction.atomic():
            return _saved(request, _save(form, form.cleaned_data["identifier"], is_new=True))
    return _new_item_page(request, form, kind)


@require_http_methods(["GET", "POST"])
def edit(request: HttpRequest, organisation: int, kind: str, identifier: str) -> HttpResponse:
    library, key = library_of(request, organisation, curating=True), Key(kind, identifier)
    standing = Standing(library, key)
    if request.method == "GET" and standing.why_not_edited:
        messages.error(request, standing.why_not_edited)
        return redirect(item_url(organisation, key))
    start = standing.edited
    initial = {"content": start.content, "seen": start.digest, "request": request.GET.get("request")}
    posted: QueryDict | None = request.POST.copy() if request.method == "POST" else None
    only = standing.holder if not standing.why_not_edited else None
    form = ItemForm(library, kind, posted, is_new=False, initial=initial, only=only)
    if posted is not None and form.is_valid():
        with form_refusals(form), transaction.atomic():
            library.lock()
            posted["seen"] = Standing(library, key).edited.digest
            if posted["seen"] != form.cleaned_data["seen"]:
                raise Conflict(CHANGED_MEANWHILE)
            return _saved(request, _save(form, identifier, is_new=False))
    back = item_url(organisation, key)
    return render_page(request, library, "mdr/editor/page.html", form=form, standing=standing, back=back)


@require_POST
def picker_options(request: HttpRequest, organisation: int) -> HttpResponse:
    library = library_of(request, organisation, curating=True)
    chosen = own_drafts(library).get(request.POST.get("request", ""))
    return answer_picker(request, catalogue_of(library, chosen))


@require_http_methods(["GET", "POST"])
def retire(request: HttpRequest, organisation: int, kind: str, identifier: str) -> HttpResponse:
    library, key = library_of(request, organisation, curating=True), Key(kind, identifier)
    version = library.current(key)
    initial = {"title": f"Retire {version.name}"[:200]}
    form = RequestChoiceForm(library, request.POST or None, initial=initial)
    if form.is_valid():
        with form_refusals(form), transaction.atomic():
            propose_retirement(library=library, request=(chosen := form.chosen_or_opened()), key=key)
            return redirect(chosen)
    return render_page(request, library, "mdr/item_retire.html", form=form, version=version)


@require_http_methods(["GET", "POST"])
def delete(request: HttpRequest, organisation: int, kind: str, identifier: str) -> HttpResponse:
    library, key = library_of(request, organisation, curating=True), Key(kind, identifier)
    version = library.current(key)
    form = ReasonForm(request.POST or None)
    if form.is_valid():
        with form_refusals(form):
            delete_item(library=library, key=key, reason=form.cleaned_data["reason"])
            messages.success(request, f"“{version.name}” is deleted.")
            return redirect(f"{reverse('library-items', args=[organisation])}?kind={kind}")
    return render_page(
        request,
        library,
        "mdr/ask.html",
        form=form,
        heading=f"Delete {version.name}",
        lead="Nothing has ever used it. All its versions are deleted, and this cannot be undone.",
        verb="Delete",
        is_dangerous=True,
        back=item_url(organisation, key),
    )


def _new_item_page(request: HttpRequest, form: ItemForm, kind: str) -> HttpResponse:
    pk = form.library.organisation.pk
    return render_page(
        request,
        form.library,
        "mdr/editor/page.html",
        form=form,
        kind=kind,
        action=reverse("library-item-new", args=[pk, kind]),
        back=f"{reverse('library-items', args=[pk])}?kind={kind}",
    )


def _save(form: ItemForm, identifier: str, *, is_new: bool) -> ItemVersion:
    return save_draft(
        library=form.library,
        request=form.chosen_or_opened(),
        identifier=identifier,
        content=form.cleaned_data["content"],
        is_new=is_new,
    )


def _saved(request: HttpRequest, draft: ItemVersion) -> HttpResponse:
    messages.success(request, "The draft is saved.")
    return redirect(f"{item_url(draft.item.organisation_id, draft.key)}?version={draft.pk}")
