"""A version's design, to read."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_safe

from studies.design.identification import RATIONALE, SPONSOR, Identification
from studies.design.interventions import Interventions
from studies.design.planning import DESIGN_RATIONALE, Planning
from studies.design.population import Population
from studies.design.tree import PROPERTIES, Fact, Section
from studies.page import open_study
from studies.sections.standing import standings

LONG_FACTS = (RATIONALE, DESIGN_RATIONALE)


@require_safe
def study_detail(request: HttpRequest, study: int) -> HttpResponse:
    return redirect(open_study(request, study).version)


@require_safe
def overview(request: HttpRequest, study: int, number: str) -> HttpResponse:
    page = open_study(request, study, number)
    design = page.design
    identification, planning = design.section(Identification), design.section(Planning)
    # Files often give one rationale for both the study and its design.
    rationales = {design.fact(fact): fact.label for fact in reversed(LONG_FACTS) if design.fact(fact)}
    return page.render(
        "studies/overview.html",
        standings=[each for each in standings(page.authoring).values() if not each.place.is_informational],
        identification=identification,
        sponsor_has_role=bool(identification.in_role(*SPONSOR)),
        identification_facts=_facts(identification),
        planning=planning,
        planning_facts=_facts(planning),
        population=design.section(Population),
        population_facts=_facts(design.section(Population)),
        interventions=design.section(Interventions).interventions,
        rationales=list(reversed(rationales.items())),
    )


def _facts(section: Section) -> list[tuple[str, Fact]]:
    shown = [fact for fact in PROPERTIES.values() if fact.key in section.facts and fact not in LONG_FACTS]
    return [(fact.label, section.facts[fact.key]) for fact in shown]
