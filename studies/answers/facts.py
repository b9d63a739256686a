"""Between a design's facts and the plain values of the library's properties."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any

from core.errors import Invalid
from mdr.building.indications import Indication
from mdr.content.catalogue import Catalogue
from mdr.content.parts import Key
from mdr.properties import kinds
from mdr.properties.choices import NO_SOURCES, Sources
from mdr.properties.scalars import Wrong
from mdr.properties.values import Field, Value, each
from studies.answers.amounts import amount_of, amount_value
from studies.answers.codes import CDISC_CODE, code_of, value_of
from studies.answers.indication import INDICATION, listed_indication, with_indications
from studies.answers.shapes import misfit
from studies.design.tree import PROPERTIES, Answers, DesignTree, Fact, Property
from studies.design.values import Answer, Code, Quantity, Range


def stored_values(catalogue: Catalogue, design: DesignTree) -> dict[str, Value]:
    """Of the properties that the catalogue has, by key."""
    values = {}
    for key, fact in design.facts.items():
        if prop := catalogue.get(kinds.Property, key):
            values[key] = _value(Field(catalogue, prop), PROPERTIES.get(key), fact)
    if INDICATION not in values and (prop := _indication_property(catalogue)):
        listed = listed_indication(catalogue, design)
        values[INDICATION] = [listed] if listed and prop.many else listed
    return {key: value for key, value in values.items() if value is not None}


def with_values(
    catalogue: Catalogue, design: DesignTree, changes: Mapping[str, Value], sources: Sources = NO_SOURCES
) -> DesignTree:
    """The design with these checked values. None clears one."""
    stored = stored_values(catalogue, design)
    for key, value in changes.items():
        prop = catalogue.get(kinds.Property, key)
        if prop is None:
            raise Invalid(f"The study's standards have no property “{key}”.", field=key)
        field = Field(catalogue, prop, sources)
        if typed := PROPERTIES.get(key):
            if value is None or value != stored.get(key):
                design = design.with_fact(typed, _fact(field, typed, value, design.facts.get(key)))
            continue
        facts = {name: fact for name, fact in design.section(Answers).facts.items() if name != key}
        if value is not None:
            cited = tuple(dict.fromkeys(_cited(field, value)))
            facts[key] = Answer(answer=value, question=prop.name, words=field.words(value), cites=cited)
        design = design.with_sections(design.section(Answers).replace(facts=facts))
        if key == INDICATION and _indication_property(catalogue):
            design = with_indications(catalogue, design, each(stored.get(key)), each(value))
    return design


def value_words(field: Field, value: Value, fact: Fact | None = None) -> str:
    """An answer keeps the names of the people and outside entries in it, so reading asks no service."""
    if isinstance(fact, Answer) and fact.answer == value:
        is_named = any(leaf.property.type in ("user", "outside-list") for leaf in field.leaves())
        if is_named:
            return fact.words
    with suppress(Wrong):
        words = field.words(field.parse(value))
        return f"about {words}" if isinstance(fact, Range) and fact.approximate and words else words
    return str(value if fact is None else fact)


def _indication_property(catalogue: Catalogue) -> kinds.Property | None:
    prop = catalogue.get(kinds.Property, INDICATION)
    return prop if prop and prop.item_kind == Indication.kind else None


def _value(field: Field, typed: Property[Any] | None, fact: Fact) -> Value:
    if isinstance(fact, Answer):
        return fact.answer
    if typed is None or misfit(field, typed):
        return "; ".join(map(str, each(fact))) or None
    match fact:
        case tuple():
            # A file may say one thing in two coding systems.
            return list(dict.fromkeys(filter(None, (value_of(field, code) for code in fact)))) or None
        case Code():
            return value_of(field, fact) or None
        case Quantity() | Range():
            return amount_value(field, fact)
    return fact


def _fact(field: Field, typed: Property[Any], value: Value, old: Any) -> Fact | None:
    if value is None:
        return None
    if reason := misfit(field, typed):
        raise Invalid(f"{reason} Ask a curator to mend it.", field=typed.key)
    if typed.holds in (str, bool):
        assert isinstance(value, str | bool)
        return value
    if typed.holds not in (Code, tuple):
        return amount_of(field, value, old, may_be_one=typed.holds is not Range)
    # A code that is still chosen stays just as it came, and where it was.
    kept = [code for code in each(old) if value_of(field, code) in each(value)]
    held = {value_of(field, code) for code in kept}
    codes = (*kept, *(code_of(field, member) for member in each(value) if member not in held))
    return codes if typed.holds is tuple else codes[0]


def _cited(field: Field, value: Value) -> Iterator[Key]:
    for member in each(value):
        for key, part in field.parts.items():
            yield from _cited(part, member.get(key))
        if field.property.item_kind:
            yield Key(field.property.item_kind, member)
        elif field.listing:
            codes = (choice.code for choice in field.listing.choices if choice.value == member)
            yield from (Key("term", code) for code in codes if CDISC_CODE.fullmatch(code))
