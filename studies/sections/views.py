"""The pages that the library lays out."""

from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_safe

from core.errors import NotFound
from studies.page import open_study
from studies.sections.standing import standings


@require_safe
def library_page(request: HttpRequest, study: int, number: str, identifier: str) -> HttpResponse:
    page = open_study(request, study, number)
    shown = [each for each in standings(page.authoring).values() if each.place.page.identifier == identifier]
    if not shown:
        raise NotFound("The study has no such page.")
    return page.render("studies/sections/page.html", group=shown[0].place.page.group, standings=shown)


@require_safe
def checks(request: HttpRequest, study: int, number: str) -> HttpResponse:
    page = open_study(request, study, number)
    return page.render("studies/sections/checks.html", standings=list(standings(page.authoring).values()))
