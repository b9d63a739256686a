from collections import Counter
from collections.abc import Iterator

from core.durations import parse_duration
from designer.design import Arm, Arms
from studies.design.checks import Finding, register_check, repeats, sentence
from studies.design.interventions import Interventions
from studies.design.planning import BLINDING, CHARACTERISTICS, MODEL, RANDOMISED, Planning
from studies.design.tree import DesignTree
from studies.design.values import Code
from studies.editors.receivers import register_receivers
from studies.store.nodes import values_in

UNTREATED = ("C174270", "No Intervention Arm")
SINGLE_GROUP = ("C82640", "Single Group", "Single Group Study")
# What a study seldom is with one arm: the property that says so, and the names of its value.
COMPARING = {
    "randomised": (CHARACTERISTICS.key, RANDOMISED),
    "blinded": (BLINDING.key, ("C15228", "Double Blind", "C28233", "Single Blind", "C187674", "C156592")),
    "parallel": (MODEL.key, ("C82639", "Parallel")),
    "factorial": (MODEL.key, ("C82638", "Factorial")),
    "a crossover": (MODEL.key, ("C82637", "Cross-over")),
}


@register_check
def _arms(design: DesignTree) -> Iterator[Finding]:
    section = design.section(Arms)
    for name, nodes in section.child_lists().items():
        if not nodes and name in ("epochs", "elements", "arms"):
            yield Finding(f"The study has no {name}.", Arms.kind, blocks=name == "arms")
    for arm in section.arms:
        if not section.route(arm):
            yield Finding(f"{sentence(arm.caption)} has no elements.", Arms.kind, arm.uid)
        if not arm.name.strip():
            yield Finding("One arm has no name.", Arms.kind, arm.uid, blocks=True)
        if not arm.type:
            yield Finding(f"{sentence(arm.caption)} has no type.", Arms.kind, arm.uid)
    for arm in repeats(section.arms, lambda arm: arm.name):
        yield Finding(f"Several arms are called “{arm.name}”.", Arms.kind, arm.uid, blocks=True)
    for arm in repeats(section.arms, lambda arm: arm.code):
        yield Finding(f"Several arms have the code {arm.code}.", Arms.kind, arm.uid, blocks=True)
    for element in section.elements:
        if element.duration and parse_duration(element.duration) is None:
            text = f"The duration “{element.duration}” of {element.caption} is not an ISO 8601 duration."
            yield Finding(text, Arms.kind, element.uid)


@register_check
def _number_of_arms(design: DesignTree) -> Iterator[Finding]:
    """Only warnings: the arms may be half drawn, and a single group may be drawn as an arm for each dose."""
    count = len(design.section(Arms).arms)
    for word, (key, names) in COMPARING.items() if count == 1 else ():
        if any(isinstance(code, Code) and code.means(*names) for code in values_in(design.facts.get(key))):
            yield Finding(f"The study is {word}, and has only one arm.", Planning.kind, property=key)
    if count > 1 and (model := design.fact(MODEL)) and model.means(*SINGLE_GROUP):
        yield Finding(f"The study has a single group, and {count} arms.", Planning.kind, property=MODEL.key)


@register_receivers
def _arms_given(design: DesignTree, intervention: str) -> list[Arm]:
    section = design.section(Arms)
    return [arm for arm in section.arms if intervention in section.given(arm)]


@register_check
def _ties(design: DesignTree) -> Iterator[Finding]:
    section, interventions = design.section(Arms), design.section(Interventions)
    given = {arm.uid: section.given(arm) for arm in section.arms}
    for arm in section.arms:
        if any(uid not in interventions.by_uid for uid in arm.interventions):
            text = f"{sentence(arm.caption)} is given an intervention that the design lacks."
            yield Finding(text, Arms.kind, arm.uid, blocks=True)
    if not any(given.values()):
        if section.arms and interventions.interventions:
            yield Finding("No arm is given an intervention.", Arms.kind)
        return
    for arm in section.arms:
        if not given[arm.uid] and not (arm.type and arm.type.means(*UNTREATED)):
            yield Finding(f"{sentence(arm.caption)} is given no intervention.", Arms.kind, arm.uid)
    for intervention in interventions.interventions:
        if not any(intervention.uid in uids for uids in given.values()):
            yield Finding(f"{sentence(intervention.caption)} is given in no arm.", Arms.kind)


@register_check
def _branches(design: DesignTree) -> Iterator[Finding]:
    section = design.section(Arms)
    ways_out = Counter(arrow.source for arrow in section.arrows)
    for arm in section.arms:
        for stop in section.route(arm):
            if stop.onward and ways_out[stop.step.uid] > 1 and not stop.onward.rule:
                text = f"The arms split after {stop.element.caption}, and no rule says who goes which way."
                yield Finding(text, Arms.kind, stop.element.uid)
