"""Steps and arrows from a list of arms, for designs that arrive as tables and not as a drawing."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from designer.design import Arm, Arms, Arrow, Step
from studies.design.values import Rule
from studies.store.nodes import digest_of


@dataclass(frozen=True)
class Placement:
    """One element of an arm. `branch` and `ratio` say how the arm goes on from it."""

    epoch: str
    element: str
    transition: str = ""
    branch: str = ""
    ratio: int | None = None


@dataclass
class _Fork:
    """A step as the arms that share one beginning reach it."""

    place: tuple[str, str, str]
    ends: bool = False
    onward: dict[tuple[str, str, str], "_Fork"] = field(default_factory=dict)
    # The rule and the ratio of the arrow that leads here.
    way_in: tuple[str, int | None] = ("", None)
    uid: str = ""


def drawn(section: Arms, arms: Sequence[tuple[Arm, Sequence[Placement]]]) -> Arms:
    """The section with these arms, and a drawing whose paths are exactly theirs.

    Arms share a step while their pasts agree, and again once their futures do. Joining them at every
    common element would add paths that no arm takes.
    """
    start = _Fork(("", "", ""))
    walks = [_grow(start, placements) for _, placements in arms]
    # A fork comes after all that it leads to, so their uids are known.
    deepest_first = sorted(((n, fork) for walk in walks for n, fork in enumerate(walk)), key=lambda f: -f[0])
    for depth, fork in deepest_first:
        future = sorted(repr((target.way_in, target.uid)) for target in fork.onward.values())
        # A first step never joins a later one: an arrow would reach it, and it would be no start.
        fork.uid = fork.uid or "step-" + digest_of(repr((fork.place, depth == 0, fork.ends, future)))[:16]

    steps: dict[str, Step] = {}
    arrows: dict[str, Arrow] = {}
    for walk, (_, placements) in zip(walks, arms, strict=True):
        for fork, placed in zip(walk, placements, strict=True):
            steps[fork.uid] = Step(
                uid=fork.uid,
                epoch=placed.epoch,
                element=placed.element,
                transition=_rule(placed.transition),
                is_also_end=fork.ends and bool(fork.onward),
            )
        for (source, target), placed in zip(pairwise(walk), placements, strict=False):
            uid = "arrow-" + digest_of(source.uid + target.uid)[:16]
            rule = _rule(placed.branch)
            arrows.setdefault(
                uid, Arrow(uid=uid, source=source.uid, target=target.uid, rule=rule, ratio=placed.ratio)
            )
    return section.replace(
        steps=tuple(steps.values()),
        arrows=tuple(arrows.values()),
        arms=[
            arm.replace(path=[fork.uid for fork in walk]) for (arm, _), walk in zip(arms, walks, strict=True)
        ],
    )


def placements_of(section: Arms, arm: Arm) -> list[Placement]:
    """What `drawn` would take to give this arm."""
    placements = []
    for uid, following in zip(arm.path, (*arm.path[1:], ""), strict=False):
        if isinstance(step := section.by_uid.get(uid), Step):
            arrow = section.arrow_between.get((uid, following))
            branch, ratio = (str(arrow.rule or ""), arrow.ratio) if arrow else ("", None)
            placements.append(Placement(step.epoch, step.element, str(step.transition or ""), branch, ratio))
    return placements


def _grow(fork: _Fork, placements: Sequence[Placement]) -> list[_Fork]:
    walk = []
    way_in: tuple[str, int | None] = ("", None)
    for placed in placements:
        place = (placed.epoch, placed.element, placed.transition)
        fork = fork.onward.setdefault(place, _Fork(place, way_in=way_in))
        way_in = (placed.branch, placed.ratio)
        walk.append(fork)
    fork.ends = True
    return walk


def _rule(text: str) -> Rule | None:
    return Rule(text=text) if text else None
