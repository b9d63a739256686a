"""Reading items: the list, an item's page, its uses, and what differs between its versions."""

from functools import partial

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.template import TemplateDoesNotExist
from django.template.loader import get_template
from django.views.decorators.http import require_http_methods, require_safe

from mdr.content.comparing import compare
from mdr.content.kinds import kinds
from mdr.content.parts import Key
from mdr.governance.models import OPEN, State
from mdr.governance.review import rule_faults
from mdr.governance.uses import affected_by
from mdr.page import item_url, library_of, render_page
from mdr.views.forms import catalogue_of
from mdr.views.listing import ItemFilter, start_list_export, with_open_state
from mdr.views.paging import page_of
from mdr.views.showing import Layout
from mdr.views.standing import Standing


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
    standing = Standing(library, Key(kind, identifier))
    version = standing.chosen(request.GET.get("version"))
    around = catalogue_of(library, version.request if version.state in OPEN else None)
    content, catalogue = version.content, around.with_changes({version.key: version.content})
    faults = catalogue.faults_of(version.key) if version.state != State.RETIRED else []
    if version.state in OPEN:
        faults += rule_faults(library, standing.in_force.content if standing.in_force else None, content)
    layout = Layout(catalogue, partial(item_url, organisation))
    panel = _panel(kind)
    facts = layout.facts(content, without={"name", "description", *(content.shown_by_panel if panel else ())})
    return render_page(
        request,
        library,
        "mdr/item.html",
        standing=standing,
        version=version,
        successor=standing.successors.get(version),
        content=content,
        catalogue=catalogue,
        panel=panel,
        facts=[fact for fact in facts if not fact.is_wide],
        sections=[fact for fact in facts if fact.is_wide],
        faults=faults,
    )


@require_safe
def uses(request: HttpRequest, organisation: int, kind: str, identifier: str) -> HttpResponse:
    library, key = library_of(request, organisation), Key(kind, identifier)
    standing = Standing(library, key)
    on_their_way = library.versions().filter(state__in=OPEN).referring_to(key)
    holding = library.collections().filter(versions__in=standing.history)
    versions = {version.pk: version for version in standing.history}
    held = dict(holding.values_list("pk", "versions"))
    return render_page(
        request,
        library,
        "mdr/item_uses.html",
        standing=standing,
        version=standing.current,
        affected=affected_by(library, [key]),
        drafts=on_their_way.select_related("request").defer("fields"),
        collections=[(collection, versions[held[collection.pk]]) for collection in holding],
    )


@require_safe
def comparison(request: HttpRequest, organisation: int, kind: str, identifier: str) -> HttpResponse:
    """With nothing chosen, the newest version is compared with the one before it."""
    library = library_of(request, organisation)
    standing = Standing(library, Key(kind, identifier))
    history = standing.history
    new = standing.chosen(request.GET.get("new") or str(history[0].pk))
    before = next(iter(history[history.index(new) + 1 :]), None)
    old = standing.chosen(request.GET["old"]) if request.GET.get("old") else before
    return render_page(
        request,
        library,
        "mdr/item_versions.html",
        standing=standing,
        version=standing.current,
        successions=[(version, standing.successors.get(version)) for version in history],
        old=old,
        new=new,
        changes=list(compare(old.content if old else None, new.content)),
    )


def _panel(kind: str) -> str:
    """A kind may add a panel of its own to its items' pages."""
    try:
        get_template(name := f"mdr/kinds/{kind}.html")
    except TemplateDoesNotExist:
        return ""
    return name
