from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.views.decorators.http import require_safe

from core.downloads import download
from core.durations import duration_words
from designer.design import Arms
from designer.schematic import schematic_svg
from studies.page import open_study


@require_safe
def arms(request: HttpRequest, study: int, number: str) -> HttpResponse:
    page = open_study(request, study, number)
    section = page.design.section(Arms).with_codes()
    return page.render(
        "designer/arms.html",
        schematic=schematic_svg(section) if section.arms and section.epochs else "",
        arms=[(arm, section.route(arm)) for arm in section.arms],
        elements=[(element, duration_words(element.duration)) for element in section.elements],
    )


@require_safe
def schematic(request: HttpRequest, study: int, number: str) -> HttpResponseBase:
    section = open_study(request, study, number).design.section(Arms).with_codes()
    return download("schematic.svg", schematic_svg(section).encode())
