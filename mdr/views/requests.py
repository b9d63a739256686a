from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_safe

from mdr.governance.requests import find_request
from mdr.page import library_of, render_page


@require_safe
def change_request(request: HttpRequest, organisation: int, pk: int) -> HttpResponse:
    library = library_of(request, organisation)
    return render_page(request, library, "mdr/request.html", change_request=find_request(library, pk))
