"""The checks of objectives that only authors see: on templates, and on what the schedule will need."""

from collections.abc import Iterator

from mdr.building.needs import collectors
from mdr.building.sentences import joined
from mdr.content.catalogue import describe
from mdr.content.parts import Key
from studies.authoring import Authoring
from studies.design.checks import Finding
from studies.design.objectives import Endpoint, Objectives
from studies.objectives.checks import about, in_section
from studies.objectives.setting import Setting
from studies.objectives.statements import stale_statements, template_of


def library_findings(authoring: Authoring) -> Iterator[Finding]:
    section = authoring.design.section(Objectives)
    endpoints = [node for node in section.statements() if isinstance(node, Endpoint)]
    yield from _of_templates(Setting.of(authoring))
    yield from _of_data(authoring, endpoints)
    if bare := [endpoint for endpoint in endpoints if not endpoint.can_be_scheduled]:
        # One finding for all, as no imported endpoint has these.
        who = "One endpoint does" if len(bare) == 1 else f"{len(bare)} endpoints do"
        yield in_section(f"{who} not say what is measured and when, for the schedule.", uid=bare[0].uid)
    for estimand in section.estimands:
        for event in estimand.events:
            if event.strategy.strip() and not event.handling[0]:
                yield about(event, "names none of the five strategies of ICH E9(R1).")


def _of_templates(setting: Setting) -> Iterator[Finding]:
    for stale in stale_statements(setting).values():
        if stale.slots_to_fill:
            words = f"no longer fills its template. Choose again: {joined(stale.slots_to_fill)}."
        elif "text" in stale.changes:
            words = f"is out of date. Its template now gives “{stale.sentence}”."
        else:
            words = "is out of date. Its template now needs other data."
        yield about(stale.node, words, blocks=True)
    for node in setting.design.section(Objectives).statements():
        if node.source and template_of(setting, node) is None:
            yield about(node, "comes from a template that the study's standards lack. Its words stand.")


def _of_data(authoring: Authoring, endpoints: list[Endpoint]) -> Iterator[Finding]:
    catalogue = authoring.catalogue
    collected = collectors(catalogue) if any(endpoint.concepts for endpoint in endpoints) else {}
    for endpoint in endpoints:
        concepts = [Key("concept", name) for name in endpoint.concepts]
        for key in (*concepts, *(Key("activity", name) for name in endpoint.activities)):
            if key not in catalogue:
                yield about(endpoint, f"needs the {describe(key)}, which the study's standards lack.")
            elif key in concepts and key.identifier not in collected:
                yield about(endpoint, f"needs “{catalogue.name_of(key)}”, which no activity collects.")
        if endpoint.measure == "continuous-change" and len(endpoint.timepoints) == 1:
            yield about(endpoint, "is a change, and has only one timepoint.")
