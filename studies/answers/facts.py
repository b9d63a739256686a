"""Between a design's facts and the plain values of the library's properties."""

from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from mdr.building.indications import Indication as LibraryIndication
from mdr.building.indications import TherapeuticArea
from mdr.content.catalogue import Catalogue
from mdr.properties import kinds
from mdr.properties.choices import NO_SOURCES, Sources
from mdr.properties.values import Field, Value, each
from studies.design.planning import Indication, Planning
from studies.design.tree import PROPERTIES, Answers, DesignTree, Fact, Property
from studies.design.values import Answer, Code, Quantity, Range, cdisc, number_text

INDICATION = "indication"


def stored_values(catalogue: Catalogue, design: DesignTree) -> dict[str, Value]:
    asked = {key: prop for key in design.facts if (prop := catalogue.get(kinds.Property, key))}
    return {key: _value(Field(catalogue, prop), design.facts[key]) for key, prop in asked.items()}


def with_values(
    catalogue: Catalogue, design: DesignTree, changes: Mapping[str, Value], sources: Sources = NO_SOURCES
) -> DesignTree:
    """The design with these checked values. None clears one."""
    for key, value in changes.items():
        prop = catalogue.get(kinds.Property, key)
        assert prop is not None
        field = Field(catalogue, prop, sources)
        if key in PROPERTIES:
            fact = None if value is None else _fact(field, PROPERTIES[key], value, design.facts.get(key))
            design = design.with_fact(PROPERTIES[key], fact)
            continue
        facts = {name: fact for name, fact in design.section(Answers).facts.items() if name != key}
        if value is not None:
            facts[key] = Answer(answer=value, question=prop.name, words=field.words(value))
        design = design.with_sections(design.section(Answers).replace(facts=facts))
        if key == INDICATION and value:
            design = _with_indication(catalogue, design, value)
    return design


def _value(field: Field, fact: Any) -> Value:
    parts = list(field.parts.items())
    match fact:
        case Answer():
            return fact.answer
        case tuple():
            return [_value(field, member) for member in fact]
        case Code():
            choices = field.listing.choices if field.listing else ()
            return next(
                (c.value for c in choices if fact.means(*filter(None, (c.code, c.value, c.label)))), str(fact)
            )
        case Range():
            ends = zip(parts, (fact.low, fact.high), strict=False)
            return {key: _value(part, end) for (key, part), end in ends if end}
        case Quantity() if parts:
            has_unit = fact.unit and parts[-1][1].listing
            unit = {parts[-1][0]: _value(parts[-1][1], fact.unit)} if has_unit else {}
            return {parts[0][0]: number_text(fact.value), **unit}
        case Quantity():
            return number_text(fact.value)
    return fact


def _fact(field: Field, typed: Property[Any], value: Value, old: Any) -> Fact:
    if field.listing:
        # A code that was imported, and is still chosen, stays just as it came.
        kept = {_value(field, code): code for code in each(old)}
        codes = tuple(kept.get(member) or _code(field, member) for member in each(value))
        return codes if typed.holds is tuple else codes[0]
    if not field.parts:
        assert isinstance(value, str | bool)
        return value
    low, high = (_quantity(part, value[key]) if key in value else None for key, part in field.parts.items())
    return low if low and not high and typed.holds is not Range else Range(low=low, high=high)


def _quantity(field: Field, value: Value) -> Quantity:
    if not field.parts:
        return Quantity(value=Decimal(value))
    number, unit = field.parts
    return Quantity(value=Decimal(value[number]), unit=_code(field.parts[unit], value[unit]))


def _code(field: Field, value: str) -> Code:
    label = field.labels.get(value, value)
    if area := field.catalogue.get(TherapeuticArea, value) if field.property.item_kind else None:
        return next(
            (Code(code=c.code, decode=label, system=c.system) for c in area.codes), Code(decode=label)
        )
    code = next((c.code for c in field.listing.choices if c.value == value), "") if field.listing else ""
    return cdisc(code, label) if code else Code(code=value, decode=label)


def _with_indication(catalogue: Catalogue, design: DesignTree, identifier: str) -> DesignTree:
    item, planning = catalogue.get(LibraryIndication, identifier), design.section(Planning)
    if item is None or any(each.name == item.name for each in planning.indications):
        return design
    codes = tuple(Code(code=other.code, decode=item.name, system=other.system) for other in item.codes)
    indications = (*planning.indications, Indication(name=item.name, codes=codes))
    return design.with_sections(planning.replace(indications=indications))
