"""Reading items: the list, an item's page, its uses, and what differs between its versions."""

from functools import partial
from itertools import pairwise
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.template import TemplateDoesNotExist
from django.template.loader import get_template
from django.views.decorators.http import require_http_methods, require_safe

from core.errors import NotFound
from mdr.access import Library
from mdr.content.comparing import compare
from mdr.content.kinds import kinds
from mdr.content.parts import Key
from mdr.governance.catalogues import current_catalogue, request_catalogue
from mdr.governance.drafts import why_kept
from mdr.governance.models import OPEN, ItemVersion, State
from mdr.governance.uses import affected_by
from mdr.page import item_url, library_of, render_page
from mdr.views.listing import ItemFilter, start_list_export, with_open_state
from mdr.views.paging import page_of
from mdr.views.showing import Layout


@require_http_methods(["GET", "HEAD", "POST"])
def browse(request: HttpRequest, organisation: int) -> HttpResponse:
    library = library_of(request, organisation)
    if request.method == "POST":
        file_type = request.POST.get("file_type", "")
        return redirect(start_list_export(library=library, file_type=file_type, filters=request.GET))
    form = ItemFilter(library, request.GET)
    versions = with_open_state(library, form.versions()).select_related("request")
    return render_page(
        request,
        library,
        "mdr/items.html",
        form=form,
        page=page_of(request, versions.defer("fields", "searchable")),
        kind=request.GET["kind"] if request.GET.get("kind") in kinds() else "",
    )


@require_safe
def item(request: HttpRequest, organisation: int, kind: str, identifier: str) -> HttpResponse:
    library = library_of(request, organisation)
    context = _item_context(library, Key(kind, identifier), request.GET.get("version"))
    version: ItemVersion = context["version"]
    is_open = version.state in OPEN
    around = request_catalogue(library, version.request) if is_open else current_catalogue(library)
    content, catalogue = version.content, around.with_changes({version.key: version.content})
    layout = Layout(catalogue, partial(item_url, organisation))
    facts = layout.facts(content, without={"name", "description", *content.shown_by_panel})
    return render_page(
        request,
        library,
        "mdr/item.html",
        content=content,
        catalogue=catalogue,
        panel=_panel(kind),
        facts=[fact for fact in facts if not fact.is_wide],
        sections=[fact for fact in facts if fact.is_wide],
        faults=catalogue.faults_of(version.key) if version.state != State.RETIRED else [],
        **context,
    )


@require_safe
def uses(request: HttpRequest, organisation: int, kind: str, identifier: str) -> HttpResponse:
    library, key = library_of(request, organisation), Key(kind, identifier)
    context = _item_context(library, key)
    on_their_way = library.versions().filter(state__in=OPEN).referring_to(key)
    holding = library.collections().filter(versions__in=context["history"])
    versions = {version.pk: version for version in context["history"]}
    held = dict(holding.values_list("pk", "versions"))
    return render_page(
        request,
        library,
        "mdr/item_uses.html",
        affected=affected_by(library, [key]),
        drafts=on_their_way.select_related("request").defer("fields"),
        collections=[(collection, versions[held[collection.pk]]) for collection in holding],
        **context,
    )


@require_safe
def comparison(request: HttpRequest, organisation: int, kind: str, identifier: str) -> HttpResponse:
    """With nothing chosen, the newest version is compared with the one before it."""
    library = library_of(request, organisation)
    context = _item_context(library, Key(kind, identifier))
    history: list[ItemVersion] = context["history"]
    new = _chosen(history, request.GET.get("new")) or history[0]
    old = _chosen(history, request.GET.get("old")) or next(iter(history[history.index(new) + 1 :]), new)
    changes = list(compare(old.content, new.content))
    return render_page(
        request, library, "mdr/item_versions.html", old=old, new=new, changes=changes, **context
    )


def _item_context(library: Library, key: Key, wanted: str | None = None) -> dict[str, Any]:
    """What `mdr/item_base.html` needs."""
    history = library.history(key)
    in_force = next((version for version in history if version.state == State.RELEASED), None)
    current = in_force or history[0]
    newer = {}
    for later, earlier in pairwise(history):
        if later.state not in OPEN and later.item_id == earlier.item_id:
            newer[earlier.pk] = later
    version = _chosen(history, wanted) or current
    return {
        "version": version,
        "successor": newer.get(version.pk),
        "in_force": in_force,
        "open_version": next((version for version in history if version.state in OPEN), None),
        "history": history,
        "successions": [(version, newer.get(version.pk)) for version in history],
        "is_inherited": current.item.organisation != library.organisation,
        "why_kept": why_kept(library, history[0].item) if library.may_curate else "",
    }


def _chosen(history: list[ItemVersion], pk: str | None) -> ItemVersion | None:
    if not pk:
        return None
    for version in history:
        if str(version.pk) == pk:
            return version
    raise NotFound("The item has no such version.")


def _panel(kind: str) -> str:
    """A kind may add a panel of its own to its items' pages."""
    try:
        get_template(name := f"mdr/kinds/{kind}.html")
    except TemplateDoesNotExist:
        return ""
    return name
