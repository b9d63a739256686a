"""What is missing or doubtful in objectives, endpoints and estimands, whatever the library holds."""

from collections.abc import Iterator
from functools import partial

from mdr.building.sentences import joined
from studies.design.checks import Finding, register_check, repeats, sentence
from studies.design.objectives import LEVELS, Objectives
from studies.design.text import words_of
from studies.design.tree import DesignTree
from studies.objectives import confirmatory
from studies.store.nodes import Node

in_section = partial(Finding, section=Objectives.kind)


def about(node: Node, words: str, *, blocks: bool = False) -> Finding:
    return in_section(f"{sentence(node.caption)} {words}", uid=node.uid, blocks=blocks)


@register_check
def _objectives(design: DesignTree) -> Iterator[Finding]:
    objectives = design.section(Objectives).objectives
    if not objectives:
        yield in_section("The study has no objectives.", blocks=True)
    elif not any(objective.level == "primary" for objective in objectives):
        yield in_section("The study has no primary objective.", uid=objectives[0].uid, blocks=True)
    for objective in objectives:
        primaries = [endpoint for endpoint in objective.endpoints if endpoint.level == "primary"]
        if objective.level == "primary" and not primaries:
            lacks = "primary endpoint" if objective.endpoints else "endpoint"
            yield about(objective, f"is primary, and has no {lacks}.", blocks=True)
        elif objective.level == "secondary" and not objective.endpoints:
            yield about(objective, "has no endpoint.")
        if objective.level in LEVELS[1:]:
            yield from (
                about(each, f"is primary, but its objective is {objective.level}.") for each in primaries
            )


@register_check
def _statements(design: DesignTree) -> Iterator[Finding]:
    section = design.section(Objectives)
    for node in section.statements():
        if not words_of(node.text):
            yield about(node, "has no text.", blocks=True)
        if node.level not in LEVELS:
            yield about(node, "is not primary, secondary or exploratory.")
    for siblings in (section.objectives, *(objective.endpoints for objective in section.objectives)):
        twice = repeats(siblings, lambda each: each.text and f"{each.level} {each.text}")
        yield from (about(each, "is there twice.") for each in twice)


@register_check
def _estimands(design: DesignTree) -> Iterator[Finding]:
    section, needed = design.section(Objectives), set()
    for objective in confirmatory.awaiting_estimands(design):
        begun = section.estimands_of(objective)
        needed |= {estimand.uid for estimand in begun}
        if not begun:
            yield about(objective, "needs an estimand, as the study is confirmatory.", blocks=True)
    for estimand in section.estimands:
        if lacks := confirmatory.lacking(design, estimand):
            yield about(estimand, f"lacks {joined(lacks)}.", blocks=estimand.uid in needed)
    for population in section.analysis_populations:
        if not words_of(population.text):
            yield about(population, "does not say who is in it.")


@register_check
def _confirmatory(design: DesignTree) -> Iterator[Finding]:
    answer, asked = confirmatory.stated(design), partial(in_section, property=confirmatory.CONFIRMATORY)
    if answer is False and confirmatory.is_confirmatory_by_default(design):
        yield asked("The study reaches phase 3, but says that it is not confirmatory.")
    if answer and confirmatory.is_phase_1(design):
        yield asked("The study says that it is confirmatory, but phase 1 needs no estimands.")
