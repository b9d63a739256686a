from dataclasses import replace

from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_safe

from mdr.concepts.canonical import NULL_FLAVOURS
from mdr.concepts.tree import ElementNode, model_tree
from mdr.governance.catalogues import current_catalogue
from mdr.page import library_of, render_page


@require_safe
def canonical_model(request: HttpRequest, organisation: int) -> HttpResponse:
    library, text = library_of(request, organisation), request.GET.get("q", "").strip()
    parts = [
        replace(part, elements=[element for element in part.elements if _matches(element, text)])
        for part in model_tree(current_catalogue(library))
    ]
    return render_page(
        request,
        library,
        "mdr/concepts/model.html",
        parts=[part for part in parts if part.elements],
        text=text,
        null_flavours=NULL_FLAVOURS,
    )


def _matches(element: ElementNode, text: str) -> bool:
    paths = (path.path for path in element.paths)
    searched = " ".join([element.name, *paths, *element.variable_names]).casefold()
    return all(word in searched for word in text.casefold().split())
