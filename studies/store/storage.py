"""Nodes in the database: one row each, and one query for each level of a tree."""

import json
import threading
from collections import OrderedDict
from collections.abc import Collection, Iterator
from typing import Any
from zlib import crc32

from core.errors import Conflict
from studies.store.models import StoredNode
from studies.store.nodes import KINDS, Node, digest_of

CACHE_CHARACTERS = 50_000_000
# Below the 32,766 parameters that SQLite allows in one query.
QUERY_SIZE = 30_000


class NodeCache:
    """The nodes that were read most recently. A hash never changes its meaning, so none goes stale."""

    def __init__(self) -> None:
        self._nodes: OrderedDict[str, Node] = OrderedDict()
        self._characters = 0
        self._lock = threading.Lock()

    def get(self, digest: str) -> Node | None:
        with self._lock:
            if digest in self._nodes:
                self._nodes.move_to_end(digest)
            return self._nodes.get(digest)

    def add(self, node: Node) -> None:
        with self._lock:
            if self._nodes.setdefault(node.digest, node) is node:
                self._characters += len(node.content)
            while self._characters > CACHE_CHARACTERS:
                self._characters -= len(self._nodes.popitem(last=False)[1].content)

    def clear(self) -> None:
        with self._lock:
            self._nodes.clear()
            self._characters = 0


cache = NodeCache()


def save(root: Node) -> str:
    """Store the nodes that are new. Call this in a transaction: a stored node implies stored children."""
    new: dict[str, Node] = {}
    level = {root.digest: root}
    while level:
        stored = {digest for (digest,) in _rows(level, "digest")}
        missing = {digest: node for digest, node in level.items() if digest not in stored}
        new |= missing
        level = {child.digest: child for node in missing.values() for child in node.children()}
    # In one order, so that two writers of the same nodes cannot deadlock.
    rows = [
        StoredNode(digest=digest, content=node.content, kind=node.kind, uid_hash=_uid_hash(node.uid))
        for digest, node in sorted(new.items())
    ]
    StoredNode.objects.bulk_create(rows, ignore_conflicts=True)
    return root.digest


def load(digest: str) -> Node:
    nodes: dict[str, Node] = {}
    fetched: dict[str, tuple[str, dict[str, Any]]] = {}
    level = {digest}
    while level:
        nodes |= {wanted: node for wanted in level if (node := cache.get(wanted))}
        found = fetch(level - nodes.keys() - fetched.keys())
        fetched |= found
        level = {child for _, stored in found.values() for child in child_digests(stored)}

    def build(wanted: str) -> Node:
        if wanted not in nodes:
            content, stored = fetched[wanted]
            children = {name: tuple(map(build, digests)) for name, digests in stored["children"].items()}
            nodes[wanted] = node = _revive(stored, children)
            # An upgraded node keeps the hash that it was stored, and perhaps signed, under.
            vars(node).update(content=content, digest=wanted)
            cache.add(node)
        return nodes[wanted]

    return build(digest)


def child_digests(stored: dict[str, Any]) -> Iterator[str]:
    for digests in stored["children"].values():
        yield from digests


def _revive(stored: dict[str, Any], children: dict[str, tuple[Node, ...]]) -> Node:
    kind = KINDS.get(stored["kind"])
    if kind is None or stored["format"] > kind.format_version:
        raise Conflict("This design was saved by a newer ezTrial. Upgrade this installation to open it.")
    fields = stored["fields"] | children
    for version in range(stored["format"], kind.format_version):
        fields = kind.upgrade(fields, version)
    return kind(**fields)


def versions_of(uid: str) -> dict[str, str]:
    """The kind, by digest, of each stored node that may have this uid, in whichever design."""
    return dict(StoredNode.objects.filter(uid_hash=_uid_hash(uid)).values_list("digest", "kind"))


def kinds_of(digests: Collection[str]) -> dict[str, str]:
    return dict(_rows(digests, "digest", "kind"))


def _uid_hash(uid: str) -> int:
    # An imported uid may be longer than an index allows.
    return crc32(uid.encode(errors="replace"))


def fetch(digests: Collection[str]) -> dict[str, tuple[str, dict[str, Any]]]:
    """Each node's content, checked against its hash, as text and parsed."""
    contents = dict(_rows(digests, "digest", "content"))
    for digest in digests:
        if digest_of(contents.get(digest, "")) != digest:
            raise Conflict(
                f"The stored design is damaged: node {digest[:12]} is missing or was altered. "
                "Ask an administrator to run `eztrial verify`."
            )
    return {digest: (content, json.loads(content)) for digest, content in contents.items()}


def _rows(digests: Collection[str], *columns: str) -> Iterator[Any]:
    wanted = list(digests)
    for start in range(0, len(wanted), QUERY_SIZE):
        rows = StoredNode.objects.filter(digest__in=wanted[start : start + QUERY_SIZE])
        yield from rows.values_list(*columns)
