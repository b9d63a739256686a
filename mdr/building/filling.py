"""Filling a template's slots: the sentence that results, what is wrong, and what is still missing."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import NamedTuple

from core.errors import Invalid
from core.text import storable
from mdr.building.sentences import joined, mid_sentence, opening, read_sentence, with_unit
from mdr.building.slots import ITEM_TYPES, TemplateSlot
from mdr.building.templates import Template
from mdr.building.timepoints import read_timepoint
from mdr.content.catalogue import Catalogue
from mdr.content.parts import Key
from mdr.elements.values import quoted, read_number, read_term
from mdr.properties.choices import all_choices
from mdr.properties.kinds import Property

MAX_VALUES = 100
MAX_LENGTH = 1_000
# Any other intervention may be a brand, and keeps its capital.
COMMON_NOUN = re.compile(r"(?:Placebo|Matching|Sham|Vehicle|Standard|Usual|No)\b")

Values = Mapping[str, str | Sequence[str]]


@dataclass(frozen=True)
class StudyFacts:
    # By the property's identifier. A coded value is a term's value or an item's identifier; others are words.
    attributes: Values = field(default_factory=dict)
    # Each name, by its uid. With None there is no study, and an intervention is given by any name.
    interventions: Mapping[str, str] | None = None


class Value(NamedTuple):
    # What a design keeps: an identifier, a uid, a term's value, a number, "Week 2", or the text itself.
    stored: str
    words: str


class Piece(NamedTuple):
    """A run of the sentence, so that a page can mark the slots in it."""

    text: str
    slot: str = ""
    is_gap: bool = False


@dataclass(frozen=True)
class Filled:
    pieces: tuple[Piece, ...]
    # By slot. One that is unfilled or faulty has none.
    values: dict[str, tuple[str, ...]]
    # Why each slot's values were refused.
    faults: dict[str, str]
    unfilled: tuple[str, ...]

    @property
    def text(self) -> str:
        """A slot with no good value stands as its label, in square brackets."""
        return "".join(piece.text for piece in self.pieces)

    @property
    def is_complete(self) -> bool:
        return not (self.faults or self.unfilled)


def fill(template: Template, given: Values, catalogue: Catalogue, study: StudyFacts | None = None) -> Filled:
    """A slot that is not given takes its default; one that is given empty stays unfilled.

    The sentence is read before any value is put in, so braces in a value are only text.
    """
    slots = {slot.name: slot for slot in template.slots}
    faults = {
        storable(name): f"The template has no slot {quoted(name)}." for name in given if name not in slots
    }
    values: dict[str, list[Value]] = {}
    for name, slot in slots.items():
        try:
            values[name] = slot_values(slot, given.get(name), catalogue, study or StudyFacts())
        except Invalid as refusal:
            values[name], faults[name] = [], refusal.message

    pieces: list[Piece] = []
    for token in read_sentence(template.sentence):
        if not token.slot:
            pieces.append(Piece(token.text))
        elif token.forms:
            pieces.append(Piece(token.forms[_is_plural(slots[token.slot], values[token.slot])]))
        elif words := joined([value.words for value in values[token.slot]], slots[token.slot].conjunction):
            pieces.append(Piece(words if pieces else opening(words), token.slot))
        else:
            pieces.append(Piece(f"[{slots[token.slot].title}]", token.slot, is_gap=True))
    return Filled(
        pieces=tuple(pieces),
        values={name: tuple(value.stored for value in found) for name, found in values.items()},
        faults=faults,
        unfilled=tuple(name for name in slots if not values[name] and name not in faults),
    )


def slot_values(
    slot: TemplateSlot, given: str | Sequence[str] | None, catalogue: Catalogue, study: StudyFacts
) -> list[Value]:
    """Each once, and timepoints in order of time. Raises `Invalid` for the first that the slot refuses."""

    def read(texts: Sequence[str]) -> list[Value]:
        values = list(dict.fromkeys(_read(slot, text, catalogue, study) for text in texts))
        if slot.type == "timepoint":
            values.sort(key=lambda value: read_timepoint(value.stored).order)
        return values

    if slot.source == "designer":
        values = read(slot.defaults if given is None else _texts(given))
        if len(values) > 1 and not slot.many:
            raise Invalid("This takes one value.")
        return values
    # A study's attribute may have several values, whatever the template's author expected.
    values = read(_texts(study.attributes.get(slot.attribute, ())) or slot.defaults)
    if given and read(_texts(given)) != values:
        raise Invalid(
            "The template fixes this." if slot.source == "fixed" else "The study's attribute fills this."
        )
    return values


def _texts(given: str | Sequence[str]) -> list[str]:
    texts = [text.strip() for text in ([given] if isinstance(given, str) else given) if text.strip()]
    if len(texts) > MAX_VALUES or any(len(text) > MAX_LENGTH for text in texts):
        raise Invalid(f"The limit is {MAX_VALUES} values, each of {MAX_LENGTH:,} characters.")
    if any(text != storable(text) for text in texts):
        raise Invalid("This holds a character that cannot be stored.")
    return texts


def _read(slot: TemplateSlot, text: str, catalogue: Catalogue, study: StudyFacts) -> Value:
    if slot.type == "number":
        number = f"{read_number(text, slot.minimum, slot.maximum):f}"
        return Value(number, with_unit(number, slot.unit))
    if slot.type == "timepoint":
        timepoint = read_timepoint(text)
        return Value(str(timepoint), timepoint.in_sentence)
    if slot.type == "intervention" and study.interventions is not None:
        if text not in study.interventions:
            raise Invalid(f"The study has no intervention {quoted(text)}.")
        name = study.interventions[text]
        return Value(text, mid_sentence(name) if COMMON_NOUN.match(name) else name)
    if slot.choices:
        term = read_term(slot.choices, text, catalogue)
        return Value(term.value, _name(slot, term.label) or term.value)
    if slot.type in ITEM_TYPES:
        return _read_item(slot, text, catalogue)
    if (attribute := catalogue.get(Property, slot.attribute)) and attribute.type == "coded":
        labels = {choice.value: choice.label for choice in all_choices(catalogue, attribute).choices}
        return Value(text, labels.get(text, text))
    return Value(text, text)


def _read_item(slot: TemplateSlot, identifier: str, catalogue: Catalogue) -> Value:
    item = catalogue.find(Key(slot.type, identifier))
    if item is None and (slot.type, slot.source) == ("indication", "study"):
        # An imported study may name an indication that the library lacks.
        return Value(identifier, identifier)
    if item is None:
        raise Invalid(f"The library has no {slot.type} {quoted(identifier)}.")
    if slot.allowed_concepts and identifier not in slot.allowed_concepts:
        names = [catalogue.name_of(Key(slot.type, allowed)) for allowed in slot.allowed_concepts]
        raise Invalid(f"“{item.name}” is not allowed here. Choose {joined(names, 'or')}.")
    return Value(identifier, _name(slot, item.name))


def _name(slot: TemplateSlot, name: str) -> str:
    return name if slot.keeps_capitals else mid_sentence(name)


def _is_plural(slot: TemplateSlot, values: list[Value]) -> bool:
    if not values:
        return slot.many or slot.type == "number"
    if slot.type == "number":
        return len(values) > 1 or Decimal(values[0].stored) != 1
    return len(values) > 1 and slot.conjunction == "and"
