from collections import Counter

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from mdr.building.chain import INDICATION, walk
from mdr.building.chain_picture import picture
from mdr.building.forms import PreviewForm, StudyKindForm
from mdr.building.needs import STRICTEST_FIRST, activities_by_group
from mdr.building.preview import preview_context
from mdr.building.reading import catalogue_around, chain_starts, find_template
from mdr.building.templates import ObjectiveTemplate
from mdr.content.parts import Key
from mdr.governance.catalogues import current_catalogue
from mdr.page import library_of, render_page

MOST_STARTS = 30


@require_safe
def chain_search(request: HttpRequest, organisation: int) -> HttpResponse:
    library, text = library_of(request, organisation), request.GET.get("start", "").strip()
    found = list(chain_starts(library, text)[: MOST_STARTS + 1]) if text else []
    catalogue = current_catalogue(library)
    objectives = catalogue.all(ObjectiveTemplate).values()
    counts = Counter(Key(INDICATION, name) for objective in objectives for name in objective.indications)
    return render_page(
        request,
        library,
        "mdr/building/chain_search.html",
        text=text,
        found=found[:MOST_STARTS],
        has_more=len(found) > MOST_STARTS,
        suggested=sorted((catalogue.name_of(key), key, count) for key, count in counts.items()),
    )


@require_safe
def chain(request: HttpRequest, organisation: int, kind: str, identifier: str) -> HttpResponse:
    library = library_of(request, organisation)
    version = library.current(Key(kind, identifier))
    catalogue = catalogue_around(library, version)
    columns = picture(catalogue, walk(catalogue, version.key))
    return render_page(request, library, "mdr/building/chain.html", version=version, columns=columns)


@require_safe
def activities(request: HttpRequest, organisation: int) -> HttpResponse:
    library = library_of(request, organisation)
    catalogue = current_catalogue(library)
    form = StudyKindForm(request.GET, catalogue)
    groups = activities_by_group(catalogue, form.study())
    rows = [row for group in groups for row in group.activities]
    return render_page(
        request,
        library,
        "mdr/building/activities.html",
        catalogue=catalogue,
        form=form,
        groups=groups,
        counts=[(need, sum(row.need == need for row in rows)) for need in STRICTEST_FIRST],
        any_illustrative=any(row.activity.figures_are_illustrative for row in rows),
    )


@require_safe
def preview(
    request: HttpRequest, organisation: int, kind: str, identifier: str, version: int
) -> HttpResponse:
    """The part of a template's page that changes as values are tried."""
    library = library_of(request, organisation)
    template, catalogue = find_template(library, Key(kind, identifier), version)
    context = preview_context(PreviewForm(template, catalogue, request.GET))
    return render(request, "mdr/building/preview_result.html", {"library": library, **context})
