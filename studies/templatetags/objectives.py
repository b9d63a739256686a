"""The panel and the forms of objectives, endpoints and estimands."""

from typing import TYPE_CHECKING, Any

from django import template
from django.template.context import Context

from mdr.content.catalogue import Catalogue
from mdr.content.parts import Key
from studies.design.objectives import MEASURES, STRATEGIES, AnalysisPopulation, Endpoint, Objectives
from studies.objectives import confirmatory
from studies.sections.links import version_url

if TYPE_CHECKING:
    from studies.objectives.live import Form

register = template.Library()


@register.simple_tag(takes_context=True)
def objectives_outline(context: Context) -> dict[str, Any]:
    # Imported here, as Django reads every tag library when a command starts.
    from studies.objectives.setting import Setting
    from studies.objectives.statements import stale_statements

    authoring = context["authoring"]
    design, section = authoring.design, authoring.design.section(Objectives)
    stale = stale_statements(Setting.of(authoring)).values()
    awaiting = [each for each in confirmatory.awaiting_estimands(design) if not section.estimands_of(each)]
    return {
        "stale": [each for each in stale if each.changes],
        "stale_uids": {each.node.uid for each in stale},
        "is_confirmatory": confirmatory.is_confirmatory(design),
        # For each, the endpoint that its estimand would be about.
        "awaiting": [e for o in awaiting for e in [e for e in o.endpoints if e.level == "primary"][:1]],
    }


@register.inclusion_tag("studies/objectives/endpoint_data.html")
def endpoint_data(endpoint: Endpoint, catalogue: Catalogue) -> dict[str, Any]:
    facts = {
        "Measure": MEASURES.get(endpoint.measure, ""),
        "Concepts": ", ".join(catalogue.name_of(Key("concept", name)) for name in endpoint.concepts),
        "Activities": ", ".join(catalogue.name_of(Key("activity", name)) for name in endpoint.activities),
        "When": ", ".join(endpoint.timepoints),
    }
    return {"facts": {label: words for label, words in facts.items() if words}}


@register.simple_tag(takes_context=True)
def population_words(context: Context, uid: str) -> str:
    population = context["design"].by_uid.get(uid)
    return population.in_words if isinstance(population, AnalysisPopulation) else ""


@register.filter
def strategy_name(key: str) -> str:
    return STRATEGIES.get(key, "")


@register.simple_tag
def statement_live(form: "Form") -> dict[str, Any]:
    from studies.objectives import live

    titles = {slot.name: slot.title for slot in form.chosen.slots} if form.chosen else {}
    faults = form.filled.faults if form.filled else {}
    return {
        "offers": live.offers(form),
        "needs": live.needs(form),
        "faults": [f"{titles[name]}: {fault}" for name, fault in faults.items()],
    }


@register.simple_tag
def statement_url(form: "Form", verb: str) -> str:
    field = f"{form.node.kind}s"
    place = {"parent": form.parent.uid, "field": field} if form.is_new else {"uid": form.node.uid}
    return version_url(form.authoring.version, f"study-statement-{verb}", **place)
