"""What differs between two trees, found by walking only where their hashes differ."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, TypeVar

from studies.store.nodes import Node

T = TypeVar("T")


@dataclass(frozen=True)
class Difference:
    """One field of one node. For a list of children, `old` and `new` are what left and what came."""

    node: Node
    field: str
    old: Any
    new: Any


def differences(old: Node, new: Node) -> Iterator[Difference]:
    if old.digest == new.digest:
        return
    lists = new.child_lists()
    for field, value in new.fields().items():
        before = getattr(old, field)
        if field in lists:
            yield from _child_differences(new, field, before, value)
        elif before == value:
            continue
        elif isinstance(value, Mapping):
            for key in sorted(before.keys() | value.keys()):
                if before.get(key) != value.get(key):
                    yield Difference(new, key, before.get(key), value.get(key))
        else:
            yield Difference(new, field, before, value)


def _child_differences(
    parent: Node, field: str, old: tuple[Node, ...], new: tuple[Node, ...]
) -> Iterator[Difference]:
    before, after = {node.uid: node for node in old}, {node.uid: node for node in new}
    removed = tuple(node for node in old if node.uid not in after)
    added = tuple(node for node in new if node.uid not in before)
    if removed or added:
        yield Difference(parent, field, removed, added)
    old_order = tuple(uid for uid in before if uid in after)
    new_order = tuple(uid for uid in after if uid in before)
    if old_order != new_order:
        captions = [tuple(after[uid].caption for uid in order) for order in (old_order, new_order)]
        yield Difference(parent, f"order of {field}", *captions)
    for uid in new_order:
        yield from differences(before[uid], after[uid])


def less_common_ends(old: Sequence[T], new: Sequence[T]) -> tuple[Sequence[T], Sequence[T]]:
    """Halving compares slices, which is far quicker in a long list than looking at each member."""
    step = min(len(old), len(new))
    while step := min(step, len(old), len(new)):
        if old[:step] == new[:step]:
            old, new = old[step:], new[step:]
        elif old[-step:] == new[-step:]:
            old, new = old[:-step], new[:-step]
        else:
            step //= 2
    return old, new
