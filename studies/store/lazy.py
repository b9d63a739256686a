"""A stored tree that is read only where it is asked about."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any, get_args

from studies.store import storage
from studies.store.nodes import KINDS, Node, child_fields

# A search costs a few queries. After this many, reading the whole tree is cheaper.
SEARCHES = 12


@dataclass(frozen=True, eq=False)
class Head:
    """A node's own fields, and its children's hashes."""

    digest: str
    node: Node
    # None where `node` is whole. Otherwise it lacks its children, and its own `digest` means nothing.
    stored_lists: Mapping[str, Sequence[str]] | None = None

    @cached_property
    def lists(self) -> dict[str, Sequence[str]]:
        if self.stored_lists is None:
            return {
                name: [child.digest for child in nodes] for name, nodes in self.node.child_lists().items()
            }
        return {name: self.stored_lists.get(name, []) for name in child_fields(type(self.node))}

    def children(self, field: str, digests: Collection[str]) -> list["Head"]:
        if self.stored_lists is not None:
            return read_heads(digests)
        nodes, places = getattr(self.node, field), self.lists[field]
        if len(digests) == len(nodes):
            return [head_of(node) for node in nodes]
        return [head_of(nodes[places.index(digest)]) for digest in digests]

    def whole(self) -> Node:
        return self.node if self.stored_lists is None else storage.load(self.digest)


def head_of(node: Node) -> Head:
    return Head(node.digest, node)


def read_heads(digests: Collection[str]) -> list[Head]:
    heads = {digest: head_of(node) for digest in digests if (node := storage.cache.get(digest))}
    for digest, (_, stored) in storage.fetch([each for each in digests if each not in heads]).items():
        heads[digest] = _revived(digest, stored)
    return [heads[digest] for digest in digests]


def _revived(digest: str, stored: dict[str, Any]) -> Head:
    kind = KINDS.get(stored["kind"])
    if kind is None or stored["format"] != kind.format_version:
        # An upgrade may need the children.
        return head_of(storage.load(digest))
    return Head(digest, kind(**stored["fields"]), stored["children"])


class LazyTree:
    def __init__(self, root: str | Node) -> None:
        self.root = read_heads([root])[0] if isinstance(root, str) else head_of(root)
        self._found: dict[str, Node | None] = {}

    def whole(self) -> Node:
        self.root = head_of(self.root.whole())
        return self.root.node

    def find(self, uid: str) -> Node | None:
        """The node with this uid. It may lack its children."""
        if uid not in self._found:
            if self.root.stored_lists is None or len(self._found) >= SEARCHES:
                return self.whole().by_uid.get(uid)
            matches = _search(self.root, storage.versions_of(uid))
            self._found[uid] = next((head.node for head in matches if head.node.uid == uid), None)
        return self._found[uid]


def _search(head: Head, wanted: Mapping[str, str]) -> Iterator[Head]:
    """Those of these nodes that are below the head. It opens only what can hold one of their kinds."""
    kinds = set(wanted.values())
    for field, digests in head.lists.items():
        held = kinds_in(type(head.node), field)
        if kinds & held:
            yield from head.children(field, wanted.keys() & digests)
        if holders := {kind for kind in held if kinds & _kinds_below(kind)}:
            if holders != held:
                digests = [digest for digest, kind in storage.kinds_of(digests).items() if kind in holders]
            for child in head.children(field, digests):
                yield from _search(child, wanted)


@cache
def kinds_in(parent: type[Node], field: str) -> frozenset[str]:
    member = get_args(parent.model_fields[field].annotation)[0]
    return frozenset(kind for kind, cls in KINDS.items() if issubclass(cls, member))


@cache
def _kinds_below(kind: str) -> frozenset[str]:
    found: list[str] = []
    waiting = [kind]
    for parent in waiting:
        for field in child_fields(KINDS[parent]):
            new = kinds_in(KINDS[parent], field).difference(found)
            found += new
            waiting += new
    return frozenset(found)
