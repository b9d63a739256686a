"""TS parameters from the study's answers, wherever a library property names one."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal

from exchange.sdtm.context import Context
from exchange.sdtm.summary_values import Entry, coded, duration, in_days, yes_or_no
from mdr.content.catalogue import Catalogue
from mdr.properties.sheet import State, assess
from mdr.properties.values import Field, Value, each
from mdr.terms import term_by_value
from studies.answers.amounts import NUMBERS, number_and_unit
from studies.answers.asking import as_asked
from studies.answers.codes import SPONSORS, code_of
from studies.answers.facts import stored_field, stored_values
from studies.design.tree import PROPERTIES
from studies.design.values import Quantity
from studies.sections.layout import layout_of

MOMENTS = ("date", "time", "timestamp")
# The starter's word for a date that has not come. SDTM's start and end of a study are what happened.
ANTICIPATED = "Anticipated"
# Those of the design's own parameters that may have several values, so that an answer can add one.
REPEATING = {
    *("SPONSOR", "SPREFID", "REGID", "CONNAME", "CONROLE", "FCNTRY", "THERAREA", "INDIC", "TINDTP", "TTYPE"),
    *("TRT", "CURTRT", "COMPTRT", "TCNTRL", "INTTYPE", "PCLAS", "RTSPCDES"),
    *("OBJPRIM", "OBJSEC", "OBJEXP", "OUTMSPRI", "OUTMSSEC", "OUTMSEXP"),
}


@dataclass(frozen=True)
class Answered:
    parameter: str
    entry: Entry
    group: str
    # The name of the property that gives it.
    question: str


def answer_parameters(context: Context, given: Mapping[str, list[Entry]]) -> Iterator[Answered]:
    """`given` has what the design gives by itself. That is never doubled, and never overruled."""
    if context.catalogue is None:
        return
    for answered in _answered(context, context.catalogue):
        name, entry = answered.parameter, answered.entry
        others = given.get(name, [])
        if not (entry.value or entry.null_flavour) or any(_is_same(entry, other) for other in others):
            continue
        if others and name not in REPEATING:
            context.warn(
                f"TS: the design gives {name} as “{others[0].value or others[0].null_flavour}”, "
                f"so “{entry.value}”, the answer to “{answered.question}”, is left out."
            )
        else:
            yield answered


def _is_same(entry: Entry, other: Entry) -> bool:
    return entry.value.casefold() == other.value.casefold() or (entry.code != "" and entry.code == other.code)


def _answered(context: Context, catalogue: Catalogue) -> Iterator[Answered]:
    values = stored_values(catalogue, context.design)
    asked = as_asked(catalogue, context.design, values)
    for place in layout_of(catalogue).places.values():
        for key, state in assess(asked, place.branch.property_keys, stored=values).states.items():
            # An indication that is only read from the design's list is in TS already.
            if key in context.design.facts or key not in values:
                yield from _of_property(context, key, state)


def _of_property(context: Context, key: str, state: State) -> Iterator[Answered]:
    field = stored_field(state.field, context.design.facts.get(key))
    # The design's typed facts reach CDISC's usual parameters by rules of their own.
    feeders = [
        (name, part)
        for part in _with_parts(field)
        for name in part.property.ts_parameters
        if not (key in PROPERTIES and term_by_value("TSPARMCD", name))
    ]
    if feeders and state.fault:
        context.warn(f"TS: “{field.property.name}” is left out. {state.fault}")
    for number, member in enumerate(each(state.value), 1):
        group = f"{key.upper()}{number}" if any(part is not field for _, part in feeders) else ""
        for name, part in feeders:
            if (value := _inner(member, part.within)) is not None and (
                entry := _entry(context, name, part, value)
            ):
                yield Answered(name, entry, group, part.property.name)


def _with_parts(field: Field) -> Iterator[Field]:
    yield field
    for part in field.parts.values():
        yield from _with_parts(part)


def _inner(value: Value, path: tuple[str, ...]) -> Value:
    for key in path:
        value = value and value.get(key)
    return value


def _entry(context: Context, name: str, field: Field, value: Value) -> Entry | None:
    type = field.property.type
    if type == "compound":
        return _compound(context, name, field, value)
    if type == "boolean":
        return yes_or_no(value)
    if type in MOMENTS:
        return Entry(value, terminology="ISO 8601")
    if type != "coded":
        return Entry(context.text(field.words(value)))
    code = code_of(field, value)
    text = context.text(field.words(value) if field.property.item_kind else value)
    return Entry(text) if code.system == SPONSORS else coded(code, text)


def _compound(context: Context, name: str, field: Field, value: Value) -> Entry | None:
    """Of its parts but those that feed parameters of their own."""
    if (keys := number_and_unit(field)) and len(value) == 2:
        amount = Quantity(value=Decimal(value[keys[0]]), unit=code_of(field.parts[keys[1]], value[keys[1]]))
        if in_days(amount) is not None:
            return duration(name, amount, context.warn)
    parts = {key: p for key, p in field.parts.items() if key in value and not p.property.ts_parameters}
    types = [part.property.type for part in parts.values()]
    if field.property.is_range:
        is_numbers = len(types) == 2 and set(types) <= set(NUMBERS)
        return Entry(
            "-".join(value[key] for key in parts) if is_numbers else context.text(field.words(value))
        )
    moments = [key for key, part in parts.items() if part.property.type in MOMENTS]
    if len(moments) == 1 and name.endswith("DTC"):
        if any(value[key] == ANTICIPATED for key in parts):
            context.warn(f"TS: “{field.property.name}” is only anticipated, so {name} is left out.")
            return None
        return Entry(value[moments[0]], terminology="ISO 8601")
    if len(parts) == len(value):
        return Entry(context.text(field.words(value)))
    return Entry(context.text(" ".join(part.words(value[key]) for key, part in parts.items())))
