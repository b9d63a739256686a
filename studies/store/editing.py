"""Edits of a tree. Each makes new nodes along one path, and shares all the rest."""

from typing import TypeVar

from studies.store.nodes import Node

N = TypeVar("N", bound=Node)


def with_node(root: N, node: Node) -> N:
    """The tree with this node in place of the one that has its uid."""
    return _splice(root, node.uid, (node,))


def without_node(root: N, uid: str) -> N:
    return _splice(root, uid, ())


def place_of(root: Node, uid: str) -> tuple[Node, str]:
    """The parent of the node with this uid, and the parent's field that holds it."""
    for field, children in root.child_lists().items():
        for child in children:
            if child.uid == uid:
                return root, field
            if uid in child.by_uid:
                return place_of(child, uid)
    raise KeyError(uid)


def _splice(parent: N, uid: str, nodes: tuple[Node, ...]) -> N:
    for field, children in parent.child_lists().items():
        for index, child in enumerate(children):
            if child.uid == uid or uid in child.by_uid:
                middle = nodes if child.uid == uid else (_splice(child, uid, nodes),)
                return parent.replace(**{field: (*children[:index], *middle, *children[index + 1 :])})
    raise KeyError(uid)
