from django.http import HttpRequest, HttpResponse
from django.template import TemplateDoesNotExist
from django.template.loader import get_template
from django.views.decorators.http import require_safe

from mdr.content.parts import Key
from mdr.governance.catalogues import current_catalogue
from mdr.page import library_of, render_page


@require_safe
def item(request: HttpRequest, organisation: int, kind: str, identifier: str) -> HttpResponse:
    library = library_of(request, organisation)
    version = library.current(Key(kind, identifier))
    return render_page(
        request,
        library,
        "mdr/item.html",
        version=version,
        content=version.content,
        catalogue=current_catalogue(library).with_changes({version.key: version.content}),
        panel=_panel(kind),
    )


def _panel(kind: str) -> str:
    """A kind may add a panel of its own to its items' pages."""
    try:
        get_template(name := f"mdr/kinds/{kind}.html")
    except TemplateDoesNotExist:
        return ""
    return name
