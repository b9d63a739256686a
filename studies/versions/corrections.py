"""What a minor version may not do.

No program can tell a corrected word from a changed meaning, so texts are left to the approver. But nobody
corrects a protocol by giving it another dose, or one criterion fewer. Whatever is not a text counts as
science unless it is named here, so a new field or kind of node is guarded from the start.
"""

import re
from collections.abc import Hashable, Iterator
from typing import Any, Literal, get_origin

from core.durations import parse_duration
from mdr.content.catalogue import Catalogue
from mdr.properties.kinds import Property
from mdr.properties.values import Field, each
from studies.comparing.changes import item_of
from studies.comparing.fields import FieldTeller, Told, unequal
from studies.comparing.pairing import Pair, paired
from studies.comparing.rows import Row
from studies.comparing.words import Words, own_fields
from studies.design.identification import Identification
from studies.design.objectives import IntercurrentEvent, Statement
from studies.design.sources import OwnItems
from studies.design.tree import PROPERTIES, DesignTree
from studies.design.values import Answer, Code, Period, Rule
from studies.sections.layout import layout_of
from studies.store.lazy import LazyTree
from studies.store.nodes import Node, Value, reference_fields

# By the kinds and the fields that nodes are stored under, which never change.
FREE_SECTIONS = (Identification.kind, OwnItems.kind)
FREE_KINDS = ("footnote", "product identifier")
FREE_FIELDS = ("source", "codes", "number", "members", "pharmacologic_class")
ORDERED_KINDS = ("epoch", "visit")
# Fields that are stored as texts, and are data.
DURATIONS = ("duration", "offset", "window_before", "window_after")
CHOSEN = ("concepts", "activities", "timepoints", "values")

FIGURE = re.compile(r"\d+(?:[.,]\d+)*|[<>≤≥]=?")
CODE_NAME = re.compile(r"\b([A-Z]{2,})-?\d+\b")


def more_than_corrections(approved: DesignTree, draft: DesignTree, catalogue: Catalogue) -> Iterator[str]:
    # Paired as a comparison pairs them, since a corrected file may bring new ids for the same things.
    later = Words(LazyTree(draft), catalogue.name_of)
    pairs, earlier = paired(Words(LazyTree(approved), catalogue.name_of), later)
    teller = FieldTeller(earlier, later, bool(earlier.renumbered))
    yield from _changed_facts(approved, draft, catalogue, teller)
    for pair in pairs:
        yield from _changed_node(pair, catalogue, teller)


def changes_a_figure(old: str, new: str) -> bool:
    return _figures(old, new) != _figures(new, old)


def _figures(text: str, other: str) -> list[str]:
    """The 1 of "ZT-1" is a figure beside "ZT-2", and none beside "Zetapril"."""
    stems = CODE_NAME.findall(other)
    return FIGURE.findall(CODE_NAME.sub(lambda name: name[0] if name[1] in stems else "", text))


def _changed_node(pair: Pair, catalogue: Catalogue, teller: FieldTeller) -> Iterator[str]:
    spot, words = (pair.new, teller.new) if pair.new else (pair.old, teller.old)
    if spot is None or spot.section in FREE_SECTIONS or spot.node.kind in FREE_KINDS:
        return
    if not (pair.old and pair.new):
        yield f"{item_of(spot, words)} was {'added' if pair.new else 'removed'}."
    elif not pair.has_moved:
        old, new = _less_worded_slots(pair.old.node, pair.new.node, catalogue)
        for field in own_fields(new):
            if _field_science(old, field, teller.old) != _field_science(new, field, teller.new):
                yield from (_sentence(item_of(spot, words), told) for told in teller.tell(old, new, field))
    elif spot.node.kind in ORDERED_KINDS:
        yield f"{item_of(spot, words)} was moved."


def _less_worded_slots(old: Node, new: Node, catalogue: Catalogue) -> list[Node]:
    """A slot of free text is wording, and so is all of a statement that is not from a template."""
    if not (isinstance(old, Statement) and isinstance(new, Statement)):
        return [old, new]
    template = catalogue.find(new.source.key) if new.source else None
    texts = {slot.name for slot in getattr(template, "slots", ()) if slot.type == "text"}
    return [
        node.replace(
            slots=[slot for slot in node.slots if old.slots and new.slots and slot.slot not in texts]
        )
        for node in (old, new)
    ]


def _changed_facts(
    approved: DesignTree, draft: DesignTree, catalogue: Catalogue, teller: FieldTeller
) -> Iterator[str]:
    layout = layout_of(catalogue)
    for key in dict.fromkeys([*draft.facts, *approved.facts]):
        old, new, place = approved.facts.get(key), draft.facts.get(key), layout.place_of_property(key)
        if old == new or not place or place.is_informational or place.key in FREE_SECTIONS:
            continue
        prop = catalogue.get(Property, key)
        before, after = (
            _answer_science(Field(catalogue, prop), fact.answer)
            if prop and isinstance(fact, Answer)
            else _science(fact, teller.new)
            for fact in (old, new)
        )
        if before != after:
            told = unequal("", teller.old.value(old), teller.new.value(new), new)
            yield _sentence(prop.name if prop else PROPERTIES[key].label, told)


def _sentence(item: str, told: Told) -> str:
    return f"{Row(item, *told).sentence}."


def _field_science(holder: Value, field: str, words: Words) -> Hashable:
    value = getattr(holder, field)
    if field in reference_fields(type(holder)):
        if not isinstance(value, tuple):
            return value and words.lasting_uid(value)
        uids = map(words.lasting_uid, value)
        return None if field in FREE_FIELDS else tuple(uids) if field == "path" else frozenset(uids)
    if field in FREE_FIELDS:
        return None
    if isinstance(holder, IntercurrentEvent) and field == "strategy":
        return holder.handling[0]
    if field in DURATIONS and isinstance(value, str):
        length = parse_duration(value)
        return (length.negative, length.seconds) if length and length.seconds is not None else value
    if field == "slot":
        return str(value)
    if field in CHOSEN:
        return frozenset(value)
    is_choice = get_origin(type(holder).model_fields[field].annotation) is Literal
    return value if is_choice else _science(value, words)


def _science(value: Any, words: Words) -> Hashable:
    """What a value says apart from its wording. None, if that is nothing."""
    match value:
        case str() | Rule():
            return None
        case Code():
            return value.item or value.code or value.decode.casefold()
        case Value():
            fields = tuple(_field_science(value, field, words) for field in own_fields(value))
            # A period may be given in words alone.
            return None if isinstance(value, Period) and not any(fields) else fields
        case tuple():
            return frozenset(_science(member, words) for member in value) or None
    return value


def _answer_science(field: Field, answer: Any) -> Hashable:
    if field.property.type in ("text", "user"):
        return None
    if not field.parts:
        return frozenset(map(str, each(answer))) or None
    rows = (
        tuple(_answer_science(part, row.get(key)) for key, part in field.parts.items())
        for row in each(answer)
    )
    return frozenset(row for row in rows if any(row)) or None
