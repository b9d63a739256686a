"""Between a design's facts and the plain values of the library's properties."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any

from core.errors import Invalid
from mdr.building.indications import Indication
from mdr.content.catalogue import Catalogue
from mdr.content.parts import Key
from mdr.properties import kinds
from mdr.properties.choices import NO_SOURCES, Choice, Listing, Sources
from mdr.properties.scalars import Wrong
from mdr.properties.values import Field, Value, each
from studies.answers.amounts import amount_of, amount_value
from studies.answers.codes import code_of, value_of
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
            facts[key] = _answer(field, value, design.facts.get(key))
        design = design.with_sections(design.section(Answers).replace(facts=facts))
        if key == INDICATION and _indication_property(catalogue):
            design = with_indications(catalogue, design, each(stored.get(key)), each(value))
    return design


def stored_field(field: Field, fact: Fact | None) -> Field:
    """It also knows the people and outside entries in the fact, whether or not they are still offered."""
    if not (isinstance(fact, Answer) and fact.names):
        return field
    named: dict[str, list[Choice]] = {}
    for source, value, label in fact.names:
        named.setdefault(source, []).append(Choice(value, label))
    roles = {role for leaf in field.leaves() for role in leaf.property.roles} or {""}
    holders = dict.fromkeys(roles, named.pop("", []))
    return replace(field, sources=Sources(holders, {name: Listing(tuple(c)) for name, c in named.items()}))


def value_words(field: Field, value: Value, fact: Fact | None = None) -> str:
    """`fact` is the one that holds the value, if it is stored."""
    field = stored_field(field, fact)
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


def _answer(field: Field, value: Value, old: Fact | None) -> Answer:
    known = {name[:2]: name[2] for name in old.names} if isinstance(old, Answer) else {}
    cites: list[Key] = []
    names = []
    for leaf, chosen in _chosen(field, value):
        prop = leaf.property
        if prop.type != "coded":
            label = leaf.labels.get(chosen) or known.get((prop.outside_list, chosen), chosen)
            names.append((prop.outside_list, chosen, label))
        else:
            cites += code_of(leaf, chosen).own_citations()
    answer = Answer(
        answer=value, question=field.property.name, cites=sorted(set(cites)), names=sorted(set(names))
    )
    return answer.replace(words=value_words(field, value, answer))


def _chosen(field: Field, value: Value) -> Iterator[tuple[Field, str]]:
    """Each choice in the value, with the property or the part that offers it."""
    for member in each(value):
        for key, part in field.parts.items():
            yield from _chosen(part, member.get(key))
        if field.listing:
            yield field, member
