from collections import Counter
from collections.abc import Iterator

from core.durations import parse_duration
from designer.design import Arms
from studies.design.checks import Finding, register_check, repeated, sentence
from studies.design.tree import DesignTree


@register_check
def _arms(design: DesignTree) -> Iterator[Finding]:
    section = design.section(Arms)
    for name, nodes in section.child_lists().items():
        if not nodes and name in ("epochs", "elements", "arms"):
            yield Finding(f"The study has no {name}.", Arms.kind, blocks=name == "arms")
    for arm in section.arms:
        if not section.route(arm):
            yield Finding(f"{sentence(arm.caption)} has no elements.", Arms.kind, arm.uid)
    for name in repeated(arm.name for arm in section.arms):
        yield Finding(f"Several arms are called “{name}”.", Arms.kind, blocks=True)
    for element in section.elements:
        if element.duration and parse_duration(element.duration) is None:
            text = f"The duration “{element.duration}” of {element.caption} is not an ISO 8601 duration."
            yield Finding(text, Arms.kind, element.uid)


@register_check
def _branches(design: DesignTree) -> Iterator[Finding]:
    section = design.section(Arms)
    ways_out = Counter(arrow.source for arrow in section.arrows)
    for arm in section.arms:
        for stop in section.route(arm):
            if stop.onward and ways_out[stop.step.uid] > 1 and not stop.onward.rule:
                text = f"The arms split after {stop.element.caption}, and no rule says who goes which way."
                yield Finding(text, Arms.kind, stop.element.uid)
