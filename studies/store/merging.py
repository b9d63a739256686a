"""Laying one person's change over what others have changed since."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, TypeVar

from studies.store.nodes import Node

N = TypeVar("N", bound=Node)


@dataclass(frozen=True)
class Overlap:
    """One field or fact that both changed, each to a value of their own. A removed child is None."""

    node: Node
    field: str
    mine: Any
    theirs: Any


def merge(base: N, mine: N, theirs: N) -> tuple[N, list[Overlap]]:
    """`theirs`, with all that `mine` changed from `base`. Where the two overlap, theirs stands."""
    if mine.digest in (base.digest, theirs.digest):
        return theirs, []
    if theirs.digest == base.digest:
        return mine, []
    merging = _Merging(theirs)
    lists, fields = theirs.child_lists(), {}
    for name, their_value in theirs.fields().items():
        join = merging.children if name in lists else merging.value
        fields[name] = join(name, getattr(base, name), getattr(mine, name), their_value)
    return type(theirs)(**fields), merging.overlaps


class _Merging:
    def __init__(self, node: Node) -> None:
        self.node = node
        self.overlaps: list[Overlap] = []

    def value(self, name: str, base: Any, mine: Any, theirs: Any) -> Any:
        if mine in (base, theirs):
            return theirs
        if theirs == base:
            return mine
        if name == "facts" and isinstance(theirs, Mapping):
            facts = {k: self.value(k, base.get(k), mine.get(k), theirs.get(k)) for k in (*theirs, *mine)}
            return {key: fact for key, fact in facts.items() if fact is not None}
        self.overlaps.append(Overlap(self.node, name, mine, theirs))
        return theirs

    def children(self, name: str, *sides: tuple[Node, ...]) -> tuple[Node, ...]:
        base, mine, theirs = ({node.uid: node for node in side} for side in sides)
        merged = {
            uid: self._child(name, base.get(uid), mine.get(uid), theirs.get(uid)) for uid in mine | theirs
        }
        orders = [
            [uid for uid in side if uid in base and uid in mine and uid in theirs]
            for side in (base, mine, theirs)
        ]
        if orders[1] == orders[0] or orders[1] == orders[2]:
            order = _woven(list(theirs), list(mine))
        elif orders[2] == orders[0]:
            order = _woven(list(mine), list(theirs))
        elif both := _with_both_moves(*orders):
            order = _woven(_woven(both, list(theirs)), list(mine))
        else:
            captions = [tuple(theirs[uid].caption for uid in each) for each in orders[1:]]
            self.overlaps.append(Overlap(self.node, f"order of {name}", *captions))
            order = _woven(list(theirs), list(mine))
        return tuple(node for uid in order if (node := merged[uid]))

    def _child(self, name: str, base: Node | None, mine: Node | None, theirs: Node | None) -> Node | None:
        if base and mine and theirs:
            node, overlaps = merge(base, mine, theirs)
            self.overlaps += overlaps
            return node
        was, my_digest, their_digest = (node and node.digest for node in (base, mine, theirs))
        if their_digest == was:
            return mine
        if my_digest not in (was, their_digest):
            self.overlaps.append(Overlap(self.node, name, mine, theirs))
        return theirs


def _with_both_moves(base: list[str], mine: list[str], theirs: list[str]) -> list[str]:
    """Both new orders in one, where they disturb different stretches of the list. Otherwise empty."""
    order: list[str] = []
    start = 0
    for end in range(1, len(base) + 1):
        was, my_stretch, their_stretch = (side[start:end] for side in (base, mine, theirs))
        if set(was) == set(my_stretch) == set(their_stretch):
            if was != my_stretch != their_stretch != was:
                return []
            order += their_stretch if my_stretch == was else my_stretch
            start = end
    return order


def _woven(leading: list[str], other: list[str]) -> list[str]:
    """The leading order, with each uid that only the other has put after the one that it follows there."""
    order, present = list(leading), set(leading)
    for index, uid in enumerate(other):
        if uid not in present:
            order.insert(order.index(other[index - 1]) + 1 if index else 0, uid)
    return order
