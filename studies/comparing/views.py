from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_safe

from studies.comparing.comparison import Comparison
from studies.comparing.sides import find_side, side_of, sides_of, usual_earlier_side
from studies.page import open_study


@require_safe
def compare(request: HttpRequest, study: int, number: str) -> HttpResponse:
    page = open_study(request, study, number)
    since, until = request.GET.get("since"), request.GET.get("until")
    new = find_side(page.study, until) if until else side_of(page.version)
    old = find_side(page.study, since) if since else usual_earlier_side(new)
    return page.render(
        "studies/comparing/page.html",
        sides=sides_of(page.study),
        old=old,
        new=new,
        comparison=Comparison(old, new) if old else None,
    )
