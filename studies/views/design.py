"""A version's design, to read."""

from collections.abc import Iterator

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_safe

from mdr.properties.kinds import Property
from mdr.properties.values import Field
from studies.answers.facts import value_words
from studies.authoring import Authoring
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
        identification_facts=_facts(page.authoring, identification),
        planning=planning,
        planning_facts=_facts(page.authoring, planning),
        population=design.section(Population),
        population_facts=_facts(page.authoring, design.section(Population)),
        interventions=design.section(Interventions).interventions,
        rationales=list(reversed(rationales.items())),
    )


def _facts(authoring: Authoring, section: Section) -> Iterator[tuple[str, Fact]]:
    """In the library's words, as the section's own page has them."""
    for key, typed in PROPERTIES.items():
        if key in section.facts and typed not in LONG_FACTS:
            fact, asked = section.facts[key], authoring.catalogue.get(Property, key)
            field = asked and Field(authoring.catalogue, asked)
            yield typed.label, value_words(field, authoring.values.get(key), fact) if field else fact
