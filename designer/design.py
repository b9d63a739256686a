"""The arms section: epochs, elements, the steps that place them, and the arms that run through those."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from pydantic import PositiveInt

from studies.design.codes import distinct_names, short_codes
from studies.design.sources import Sourced
from studies.design.tree import Section, register_section
from studies.design.values import Code, Rule
from studies.store.nodes import Node, Ref, Refs

ARM_CODE_LENGTH = 20
ELEMENT_CODE_LENGTH = 8


class Epoch(Node):
    kind = "epoch"

    name: str = ""
    description: str = ""
    type: Code | None = None


class Element(Sourced):
    kind = "element"

    name: str = ""
    # ETCD. Where it is blank, one is made from the name.
    code: str = ""
    description: str = ""
    start_rule: Rule | None = None
    end_rule: Rule | None = None
    # ISO 8601, such as P2W.
    duration: str = ""
    interventions: Refs = ()

    @classmethod
    def fields_from(cls, item: Any) -> dict[str, Any]:
        return {
            "name": item.name,
            "description": item.description,
            "code": item.code,
            "start_rule": Rule(text=item.start_rule),
            "end_rule": Rule(text=item.end_rule) if item.end_rule else None,
            "duration": item.duration.iso if item.duration else "",
        }


class Step(Node):
    """An element placed in an epoch."""

    kind = "step"

    epoch: Ref
    element: Ref
    # When a patient skips ahead or repeats. It makes no new arm.
    transition: Rule | None = None
    # A path ends here although arrows lead on, as where one arm has no extension period.
    is_also_end: bool = False


class Arrow(Node):
    kind = "arrow"

    source: Ref
    target: Ref
    # Who goes this way, where the source has several ways out.
    rule: Rule | None = None
    # This branch's share, where the branching is randomised.
    ratio: PositiveInt | None = None


class Arm(Node):
    kind = "arm"

    name: str = ""
    # ARMCD. Where it is blank, one is made from the name.
    code: str = ""
    description: str = ""
    type: Code | None = None
    path: Refs = ()
    # What it is given, beside the interventions of the elements on its path.
    interventions: Refs = ()


@dataclass(frozen=True)
class Stop:
    """A step of an arm, with what it refers to, and the arrow by which the arm leaves it."""

    step: Step
    epoch: Epoch
    element: Element
    onward: Arrow | None


@register_section
class Arms(Section):
    kind = "arms"
    title = "Arms"

    epochs: tuple[Epoch, ...] = ()
    elements: tuple[Element, ...] = ()
    steps: tuple[Step, ...] = ()
    arrows: tuple[Arrow, ...] = ()
    arms: tuple[Arm, ...] = ()

    @cached_property
    def arrow_between(self) -> dict[tuple[str, str], Arrow]:
        return {(arrow.source, arrow.target): arrow for arrow in self.arrows}

    def route(self, arm: Arm) -> list[Stop]:
        """The arm's steps in order. One whose epoch or element an imported file lacked is passed over."""
        stops = []
        for uid, following in zip(arm.path, (*arm.path[1:], ""), strict=False):
            if isinstance(step := self.by_uid.get(uid), Step):
                epoch, element = self.by_uid.get(step.epoch), self.by_uid.get(step.element)
                if isinstance(epoch, Epoch) and isinstance(element, Element):
                    stops.append(Stop(step, epoch, element, self.arrow_between.get((uid, following))))
        return stops

    def given(self, arm: Arm) -> dict[str, list[Element]]:
        """The uids of the arm's interventions, each with the elements on its path that give it."""
        given: dict[str, list[Element]] = {uid: [] for uid in arm.interventions}
        for element in {stop.element.uid: stop.element for stop in self.route(arm)}.values():
            for uid in dict.fromkeys(element.interventions):
                given.setdefault(uid, []).append(element)
        return given

    def arm_codes(self) -> dict[str, str]:
        return _codes(self.arms, ARM_CODE_LENGTH)

    def element_codes(self) -> dict[str, str]:
        return _codes(self.elements, ELEMENT_CODE_LENGTH)

    def epoch_names(self) -> dict[str, str]:
        names = distinct_names(epoch.name or "Epoch" for epoch in self.epochs)
        return {epoch.uid: name for epoch, name in zip(self.epochs, names, strict=True)}

    def with_codes(self) -> "Arms":
        """The section with the made codes fixed, so that a later renaming leaves them as they are."""
        codes = self.arm_codes() | self.element_codes()
        return self.replace(
            arms=[arm.replace(code=codes[arm.uid]) for arm in self.arms],
            elements=[element.replace(code=codes[element.uid]) for element in self.elements],
        )


def _codes(nodes: tuple[Arm, ...] | tuple[Element, ...], length: int) -> dict[str, str]:
    fallback = nodes[0].kind.upper() if nodes else ""
    codes = short_codes([node.code for node in nodes], [node.name for node in nodes], length, fallback)
    return {node.uid: code for node, code in zip(nodes, codes, strict=True)}
