from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_POST, require_safe

from mdr.governance.catalogues import current_catalogue
from mdr.page import library_of, render_page
from mdr.properties.outline import outline, unplaced_sections
from mdr.properties.trying import catalogue_around, find_triable, trial_form


@require_safe
def sections(request: HttpRequest, organisation: int) -> HttpResponse:
    library = library_of(request, organisation)
    catalogue = current_catalogue(library)
    return render_page(
        request,
        library,
        "mdr/properties/sections.html",
        catalogue=catalogue,
        pages=outline(catalogue),
        unplaced=unplaced_sections(catalogue),
    )


@require_POST
def try_out(request: HttpRequest, organisation: int, version: int) -> HttpResponse:
    library = library_of(request, organisation)
    tried = find_triable(library, version)
    return HttpResponse(trial_form(library, catalogue_around(library, tried), tried, request.POST).updates())
