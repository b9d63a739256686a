from django.http import Http404, HttpRequest, HttpResponse
from django.views.decorators.http import require_safe

from soa.grid import grid_of
from soa.schedule import Schedules
from studies.page import open_study


@require_safe
def schedule(request: HttpRequest, study: int, number: str) -> HttpResponse:
    page = open_study(request, study, number)
    schedules = page.design.section(Schedules).main_first()
    wanted = request.GET.get("schedule")
    chosen = next((each for each in schedules if wanted in (None, each.uid)), None)
    if wanted and chosen is None:
        raise Http404
    return page.render("soa/schedule.html", schedules=schedules, grid=chosen and grid_of(page.design, chosen))
