"""How a design names the library items that it is built from, and holds those that are its own."""

import json
from collections.abc import Iterator
from functools import cached_property
from typing import Any, Self

from mdr.content.catalogue import describe
from mdr.content.comparing import summary
from mdr.content.fields import parts_of, references
from mdr.content.parsing import revive
from mdr.content.parts import Content, Key
from studies.design.tree import Section, register_section
from studies.store.nodes import Node, Value


class Source(Value):
    """One version of a library item. Its hash ties a signed design to exactly that content."""

    kind: str
    identifier: str
    # None for an item of the study's own.
    version: int | None = None
    # A sponsor numbers its versions of an item apart from the enterprise's.
    is_sponsors: bool = False
    content_hash: str = ""

    def __str__(self) -> str:
        if self.version is None:
            return f"{describe(self.key)} of this study"
        whose = "the sponsor's " if self.is_sponsors else ""
        return f"{describe(self.key)}, {whose}version {self.version}"

    @property
    def key(self) -> Key:
        return Key(self.kind, self.identifier)

    def own_citations(self) -> Iterator[Key]:
        yield self.key


class Sourced(Node):
    """A node that may have been taken from the library."""

    source: Source | None = None

    @classmethod
    def fields_from(cls, item: Any) -> dict[str, Any]:
        """What such a node copies from its item. Unless edited since, these follow a newer version."""
        return {}


class OwnItem(Node):
    """A library item that one study defines for itself. In the design, so that it is signed with it."""

    kind = "own item"

    item_kind: str
    identifier: str
    item_format: int
    # The item's fields, as JSON.
    definition: str

    @staticmethod
    def uid_of(key: Key) -> str:
        return f"own:{key.kind}:{key.identifier}"

    @classmethod
    def holding(cls, identifier: str, item: Content) -> Self:
        return cls(
            uid=cls.uid_of(Key(item.kind, identifier)),
            item_kind=item.kind,
            identifier=identifier,
            item_format=item.format_version,
            definition=json.dumps(item.stored(), sort_keys=True),
        )

    def __str__(self) -> str:
        return f"{self.item.label} ({summary(self.item)})"

    @property
    def key(self) -> Key:
        return Key(self.item_kind, self.identifier)

    @cached_property
    def item(self) -> Content:
        return revive(self.item_kind, self.item_format, json.loads(self.definition))

    @property
    def caption(self) -> str:
        return f"the study's own {describe(self.key, self.item.name)}"

    def own_citations(self) -> Iterator[Key]:
        # Imported here, so that commands start without the library's kinds.
        from mdr.terminology.kinds import Term

        yield from references(self.item)
        terms = (part for _, part in parts_of(self.item) if isinstance(part, Term))
        yield from (Key("term", term.code) for term in terms if term.code)


@register_section
class OwnItems(Section):
    kind = "own items"
    title = "The study's own standards"

    items: tuple[OwnItem, ...] = ()

    def contents(self) -> dict[Key, Content]:
        return {own.key: own.item for own in self.items}
