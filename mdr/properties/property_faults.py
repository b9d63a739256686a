"""The ways in which a property cannot work with the others."""

from collections.abc import Iterator
from contextlib import suppress

from mdr.content.catalogue import Catalogue
from mdr.content.fields import slots
from mdr.content.kinds import kinds
from mdr.content.parts import Part
from mdr.properties.feeds import ctgov_faults
from mdr.properties.kinds import Clause, Condition, Property
from mdr.properties.scalars import Wrong
from mdr.properties.values import Field, Value, each

# A part is filled in with its compound, whose own settings decide these.
NOT_FOR_PARTS = ("many", "read_only", "default", "depends_on", "shown_when", "editable_when", "required_when")


def property_faults(catalogue: Catalogue, prop: Property) -> Iterator[str]:
    if prop.item_kind and prop.item_kind not in kinds():
        yield f"There is no kind of item “{prop.item_kind}”."
        return
    if prop.read_only and (prop.required or prop.required_when) and not prop.default:
        yield "It is required and read-only, so it needs a default."
    if circle := _circle(catalogue, prop):
        yield f"Its state rests on its own value, and cannot be settled: {' → '.join(circle)}."
    field = Field(catalogue, prop)
    yield from _part_faults(field)
    yield from _default_faults(field)
    yield from _dependency_faults(catalogue, prop)
    for effect, condition in prop.conditions.items():
        yield from (f"When it is {effect}: {fault}" for fault in _condition_faults(catalogue, condition))
    yield from ctgov_faults(prop.ctgov_fields)


def _circle(catalogue: Catalogue, start: Property) -> list[str]:
    """Being required changes no value, so such a condition closes no circle."""
    seen: set[str] = set()
    paths = [[start]]
    for path in paths:
        for key in path[-1].relies_on("shown", "editable"):
            onward = catalogue.get(Property, key)
            if onward == start:
                return [prop.name for prop in (*path, start)]
            if onward and key not in seen:
                seen.add(key)
                paths.append([*path, onward])
    return []


def _part_faults(field: Field) -> Iterator[str]:
    parts = [part.property for part in field.parts.values()]
    for part in parts:
        for name in NOT_FOR_PARTS:
            if getattr(part, name):
                yield f"“{part.name}” cannot be a part while it has “{slots(Property)[name].label}” set."
    if field.property.is_range and len({part.type for part in parts}) > 1:
        yield "The two ends of a range must be of one type."


def _default_faults(field: Field) -> Iterator[str]:
    prop = field.property
    if prop.parts and len(prop.default) > len(list(field.leaves())):
        yield "The default has more values than there are parts."
    elif prop.default:
        try:
            value = field.default()
            field.check(value, value if _is_open(field) else None)
        except Wrong as wrong:
            yield f"The default cannot be used. {wrong}"


def _is_open(field: Field) -> bool:
    """Whether its choices come from elsewhere, so that the library cannot tell what they are."""
    unlisted = (leaf.property for leaf in field.leaves() if leaf.listing and not leaf.labels)
    return any(not prop.item_kind for prop in unlisted)


def _dependency_faults(catalogue: Catalogue, prop: Property) -> Iterator[str]:
    parent = catalogue.get(Property, prop.depends_on)
    if parent is None:
        return
    if parent.type != "coded":
        yield f"Its choices depend on “{parent.name}”, which is not coded."
    elif prop.item_kind and not _may_refer(kinds()[prop.item_kind], parent.item_kind):
        yield f"No {kinds()[prop.item_kind].label} can refer to an answer to “{parent.name}”."
    elif prop.choices:
        parents = dict.fromkeys(value for term in prop.choices.allowed(catalogue) for value in term.parents)
        if not parents:
            yield f"Its choices depend on “{parent.name}”, but no term says what it is offered under."
        for value in parents:
            if not _can_have(Field(catalogue, parent), value):
                yield f"Some of its terms are offered under “{value}”, which “{parent.name}” never has."


def _may_refer(cls: type[Part], kind: str) -> bool:
    return any(
        (slot.refers and slot.refers.kind == kind) or (slot.part and _may_refer(slot.part, kind))
        for slot in slots(cls).values()
    )


def _condition_faults(catalogue: Catalogue, condition: Condition) -> Iterator[str]:
    for key in dict.fromkeys(clause.property for clause in condition.clauses):
        if other := catalogue.get(Property, key):
            field = Field(catalogue, other)
            clauses = [clause for clause in condition.clauses if clause.property == key]
            never = [text for clause in clauses for text in clause.values if not _can_have(field, text)]
            yield from (f"“{other.name}” never has the value “{text}”." for text in never)
            if condition.match == "all" and not never and _contradict(field, clauses):
                yield f"The clauses on “{other.name}” cannot all be true."


def _can_have(field: Field, text: str) -> bool:
    with suppress(Wrong):
        value = field.parse_one(text)
        field.check_one(value, each(value) if _is_open(field) else [])
        return True
    return False


def _contradict(field: Field, clauses: list[Clause]) -> bool:
    def among(value: Value, clause: Clause) -> bool:
        return any(field.same(value, field.parse_one(text)) for text in clause.values)

    tests = {clause.test for clause in clauses}
    if "has-no-value" in tests:
        return bool(tests & {"has-any-value", "has-one-of"})
    wanted = [clause for clause in clauses if clause.test == "has-one-of"]
    barred = [clause for clause in clauses if clause.test == "has-none-of"]
    for clause in wanted:
        # Several values can each meet a clause of their own. One value must meet them all.
        others = [] if field.property.many else wanted
        if not any(
            all(among(value, other) for other in others) and not any(among(value, bar) for bar in barred)
            for value in map(field.parse_one, clause.values)
        ):
            return True
    return False
