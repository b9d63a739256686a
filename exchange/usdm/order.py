"""USDM orders some lists by links between their members. We keep the order itself."""

from collections.abc import Sequence
from typing import TypeVar

from exchange.usdm.source import Json, kept
from studies.store.nodes import Node, digest_of

N = TypeVar("N", bound=Node)


def chained(nodes: Sequence[N], following: dict[str, str], first: str | None = None) -> list[N]:
    """The nodes along their links where those take in every one, and else as the file lists them."""
    by_uid = {node.uid: node for node in nodes}
    uid = first or next(iter(by_uid.keys() - following.values()), "")
    chain = []
    while uid in by_uid:
        chain.append(by_uid.pop(uid))
        uid = following.get(uid, "")
    return list(nodes) if by_uid else chain


def in_linked_order(nodes: Sequence[N]) -> list[N]:
    following = {str(kept(node)["previousId"]): node.uid for node in nodes if "previousId" in kept(node)}
    following |= {node.uid: str(kept(node)["nextId"]) for node in nodes if "nextId" in kept(node)}
    uids = {node.uid for node in nodes}
    return chained(nodes, {uid: onward for uid, onward in following.items() if uid in uids})


def fingerprint(uids: Sequence[str]) -> str:
    return digest_of(repr(list(uids)))[:16]


def linked(objects: list[Json], imported_order: str | None) -> list[Json]:
    """The objects with links for their order. Imported links stay as they were until the order changes."""
    ids = [member["id"] for member in objects]
    if fingerprint(ids) == imported_order:
        return objects
    neighbours = zip([None, *ids], objects, [*ids[1:], None], strict=False)
    return [member | {"previousId": before, "nextId": after} for before, member, after in neighbours]
