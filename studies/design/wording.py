"""A design's values and changes, in words."""

from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import Any

from core.audit.changes import Change
from mdr.content.comparing import compare
from studies.design.checks import sentence
from studies.design.sources import OwnItem
from studies.design.tree import PROPERTIES, DesignTree
from studies.design.values import Answer, Code, number_text
from studies.store.differences import differences
from studies.store.nodes import Node, Value, reference_fields

# Where the pages call a thing otherwise than it is stored.
NOUNS = {"administration": "regimen", "ingredient": "substance", "reference": "related document"}


def noun_of(node: Node) -> str:
    return NOUNS.get(node.kind, node.kind)


def in_words(value: Any) -> str:
    match value:
        case None:
            return ""
        case bool():
            return "Yes" if value else "No"
        case Decimal():
            return number_text(value)
        case tuple():
            return "; ".join(map(in_words, value))
    return str(value)


def field_label(field: str) -> str:
    return PROPERTIES[field].label.lower() if field in PROPERTIES else _spelt_out(field)


def _spelt_out(field: str) -> str:
    for kind, noun in NOUNS.items():
        field = field.replace(f"{kind}s", f"{noun}s")
    return field.replace("_", " ")


def audit_changes(old: DesignTree, new: DesignTree) -> Iterator[Change]:
    for change in differences(old, new):
        if isinstance(own := change.node, OwnItem):
            earlier = old.by_uid[own.uid]
            assert isinstance(earlier, OwnItem)
            if change.field == "definition":
                yield from compare(earlier.item, own.item, f"{sentence(own.caption)}: ")
            continue
        before, after = change.old, change.new
        if (
            isinstance(before, tuple)
            and isinstance(after, tuple)
            and set(map(repr, before)) != set(map(repr, after))
        ):
            before, after = _without(before, after), _without(after, before)
        answer = next((side for side in (after, before) if isinstance(side, Answer)), None)
        yield Change(
            answer.question if answer else f"{sentence(change.node.caption)}: {field_label(change.field)}",
            describe(change.node, change.field, before, old.by_uid),
            describe(change.node, change.field, after, new.by_uid),
        )


def _without(values: tuple[Any, ...], others: tuple[Any, ...]) -> tuple[Any, ...]:
    present = set(map(repr, others))
    return tuple(value for value in values if repr(value) not in present)


def describe(holder: Value, field: str, value: Any, nodes: Mapping[str, Node]) -> str:
    """All of a value, with the names of the nodes that it refers to."""
    if isinstance(value, tuple):
        return "; ".join(describe(holder, field, member, nodes) for member in value)
    if field in reference_fields(type(holder)) and value in nodes:
        return nodes[value].caption
    if isinstance(value, Code):
        return f"{value.decode} ({value.code})" if value.code and value.decode else str(value)
    if not isinstance(value, Value) or type(value).__str__ is not Value.__str__:
        return in_words(value)
    given = value.model_dump(exclude_defaults=True, exclude={"uid", "extra"})
    parts = [f"{_spelt_out(name)}: {describe(value, name, getattr(value, name), nodes)}" for name in given]
    return f"{noun_of(value)} ({', '.join(parts)})" if isinstance(value, Node) else ", ".join(parts)
