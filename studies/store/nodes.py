"""Immutable nodes, each known by the hash of its content and its children."""

import hashlib
import json
import secrets
from collections.abc import Iterator, Mapping
from functools import cache, cached_property
from typing import Annotated, Any, ClassVar, Self, get_args

from pydantic import BaseModel, ConfigDict, Field

from mdr.content.parts import Key

REFERENCE = "refers to a node by its uid"
Ref = Annotated[str, REFERENCE]
OptionalRef = Annotated[str | None, REFERENCE]
Refs = Annotated[tuple[str, ...], REFERENCE]

KINDS: dict[str, type["Node"]] = {}


def new_uid() -> str:
    return secrets.token_hex(8)


def digest_of(content: str) -> str:
    return hashlib.sha256(content.encode()).hexdigest()


class Value(BaseModel):
    """A frozen value that is stored inside its node."""

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)

    # Imported text can quote a value, such as the lowest age, by its uid.
    uid: str = ""
    # What an imported file held here and we do not model, under the name of its format.
    extra: Mapping[str, Any] = Field(default_factory=dict, repr=False)

    def replace(self, **changes: Any) -> Self:
        fields = self.fields()
        for name, value in changes.items():
            fields[name] = succeeding(fields.get(name), value)
        return type(self)(**fields)

    def model_copy(self, *, update: Mapping[str, Any] | None = None, deep: bool = False) -> Self:
        # Pydantic's own copy would skip validation and carry a cached hash over to the changed node.
        return self.replace(**(update or {}))

    def fields(self) -> dict[str, Any]:
        return {name: getattr(self, name) for name in type(self).model_fields}

    def in_place_of(self, old: Self) -> Self:
        """This value, keeping the identity and the imported remainder of the one that it replaces."""
        return old.replace(**self.fields() | {"uid": old.uid, "extra": old.extra})

    def own_references(self) -> Iterator[str]:
        for name in reference_fields(type(self)):
            value = getattr(self, name)
            yield from filter(None, value if isinstance(value, tuple) else [value])
        for member in self._inner_values():
            yield from member.own_references()

    def own_citations(self) -> Iterator[Key]:
        """The library items and the terms that it names."""
        for member in self._inner_values():
            yield from member.own_citations()

    def _inner_values(self) -> Iterator["Value"]:
        for name in value_fields(type(self)):
            yield from values_in(getattr(self, name))


def values_in(field: Any) -> Iterator[Value]:
    return (
        member for member in (field if isinstance(field, tuple) else [field]) if isinstance(member, Value)
    )


def succeeding(old: Any, new: Any) -> Any:
    is_fresh_value = isinstance(new, Value) and not new.uid and not new.extra
    if is_fresh_value and type(old) is type(new):
        return new.in_place_of(old)
    return new


class Node(Value):
    """A stored part of a design. A field of type `tuple[SomeNode, ...]` holds its children."""

    kind: ClassVar[str]
    format_version: ClassVar[int] = 1

    uid: str = Field(default_factory=new_uid, min_length=1)

    def __init_subclass__(cls, **kwargs: Any) -> None:
        super().__init_subclass__(**kwargs)
        if "kind" in vars(cls):
            KINDS[cls.kind] = cls

    @classmethod
    def upgrade(cls, fields: dict[str, Any], version: int) -> dict[str, Any]:
        """Turn fields stored in format `version` into those of the next format."""
        raise NotImplementedError(f"{cls.kind} has no upgrade from format {version}.")

    @property
    def caption(self) -> str:
        """What people call this node."""
        words = next(filter(None, (getattr(self, name, "") for name in ("name", "text"))), "")
        words = words if len(words) <= 60 else f"{words[:59]}…"
        return f"{self.kind} “{words}”" if words else self.kind

    def child_lists(self) -> dict[str, tuple["Node", ...]]:
        return {name: getattr(self, name) for name in child_fields(type(self))}

    def children(self) -> Iterator["Node"]:
        for nodes in self.child_lists().values():
            yield from nodes

    def walk(self) -> Iterator["Node"]:
        yield self
        for child in self.children():
            yield from child.walk()

    @cached_property
    def content(self) -> str:
        """The stored form. Defaults are left out, so that adding a field changes no hash."""
        lists = self.child_lists()
        fields = self.model_dump(mode="json", exclude=set(lists), exclude_defaults=True)
        stored = {
            "kind": self.kind,
            "format": self.format_version,
            "fields": fields | {"uid": self.uid},
            "children": {name: [node.digest for node in nodes] for name, nodes in lists.items() if nodes},
        }
        return json.dumps(stored, sort_keys=True, separators=(",", ":"), allow_nan=False)

    @cached_property
    def digest(self) -> str:
        return digest_of(self.content)

    @cached_property
    def by_uid(self) -> Mapping[str, "Node"]:
        """Every node below this one."""
        found: dict[str, Node] = {}
        for child in self.children():
            found[child.uid] = child
            found.update(child.by_uid)
        return found

    @cached_property
    def size(self) -> int:
        return sum(1 + child.size for child in self.children())

    @cached_property
    def references(self) -> frozenset[str]:
        """The uids that this node and those below it refer to."""
        return frozenset(self.own_references()).union(*(child.references for child in self.children()))

    @cached_property
    def citations(self) -> frozenset[Key]:
        """What this node and those below it take from the library."""
        return frozenset(self.own_citations()).union(*(child.citations for child in self.children()))


def _holds(annotation: Any, base: type) -> bool:
    if arguments := get_args(annotation):
        return any(_holds(argument, base) for argument in arguments)
    return isinstance(annotation, type) and issubclass(annotation, base)


@cache
def child_fields(cls: type[Value]) -> tuple[str, ...]:
    return tuple(name for name, field in cls.model_fields.items() if _holds(field.annotation, Node))


@cache
def value_fields(cls: type[Value]) -> tuple[str, ...]:
    fields = cls.model_fields.items()
    return tuple(n for n, field in fields if _holds(field.annotation, Value) and n not in child_fields(cls))


@cache
def reference_fields(cls: type[Value]) -> tuple[str, ...]:
    return tuple(name for name, field in cls.model_fields.items() if REFERENCE in field.metadata)
