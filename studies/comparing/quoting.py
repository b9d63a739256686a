"""An imported text may quote a value, such as the lowest age, and so change while its hash stays."""

from collections.abc import Iterator, Sequence
from functools import cache

from studies.comparing.pairing import Pair, Spot
from studies.comparing.registry import field_wording
from studies.comparing.words import Words, own_fields
from studies.design.markup import QUOTE_START
from studies.design.tree import Section
from studies.store.lazy import kinds_in
from studies.store.nodes import KINDS, Node, child_fields


def quotes(node: object) -> bool:
    return isinstance(node, Node) and QUOTE_START in getattr(node, "text", "")


def quoting_pairs(differing: Sequence[Pair], old: Words, new: Words) -> list[Pair]:
    """The nodes that are stored alike on both sides, and whose words these differences may have changed."""
    if not any(map(_can_be_quoted, differing)):
        return []
    seen = {pair.new.head.digest for pair in differing if pair.new and not pair.has_moved}
    later = [spot for spot in _quoting(Spot(new.tree.root)) if spot.head.digest not in seen]
    earlier = {spot.head.digest: spot for spot in _quoting(Spot(old.tree.root))} if later else {}
    return [Pair(earlier[spot.head.digest], spot) for spot in later if spot.head.digest in earlier]


def _can_be_quoted(pair: Pair) -> bool:
    """Only a fact can, or what a file brought. A list of members, such as a visit's marks, has no words."""
    nodes = [spot.node for spot in (pair.old, pair.new) if spot]
    if len(nodes) == 1:
        return bool(nodes[0].extra)
    old, new = nodes
    if old.extra != new.extra or (isinstance(new, Section) and old.facts != new.facts):
        return True
    fields = (field for field in own_fields(new) if not field_wording(new, field).member)
    return bool(new.extra) and any(getattr(old, field) != getattr(new, field) for field in fields)


def _quoting(spot: Spot) -> Iterator[Spot]:
    """It opens only the lists that can hold a text, so no visit or activity is read."""
    if quotes(spot.node):
        yield spot
    for field, digests in spot.head.lists.items():
        if _holds_texts(type(spot.head.node), field):
            for child in spot.children(field, digests):
                yield from _quoting(child)


@cache
def _holds_texts(parent: type[Node], field: str) -> bool:
    return any(
        "text" in kind.model_fields or any(_holds_texts(kind, below) for below in child_fields(kind))
        for kind in (KINDS[name] for name in kinds_in(parent, field))
    )
