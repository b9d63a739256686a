"""Between a property's numbers, units and ranges, and a design's quantities."""

from decimal import Decimal

from mdr.properties.values import Field, Value
from studies.answers.codes import code_of, value_of
from studies.design.values import Amount, Quantity, Range, number_text

NUMBERS = ("integer", "decimal")


def number_and_unit(field: Field) -> tuple[str, str] | None:
    """The keys of its two parts, in whichever order it has them, if it is a number with a unit."""
    keys = {part.property.type: key for key, part in field.parts.items()}
    number = keys.get("integer") or keys.get("decimal")
    is_pair = len(field.property.parts) == 2 and not field.property.is_range
    return (number, keys["coded"]) if is_pair and number and "coded" in keys else None


def is_quantity(field: Field) -> bool:
    return field.property.type in NUMBERS or number_and_unit(field) is not None


def is_range(field: Field) -> bool:
    return field.property.is_range and len(field.parts) == 2 and all(map(is_quantity, field.parts.values()))


def amount_value(field: Field, amount: Amount) -> Value:
    if not field.property.is_range:
        # No input can hold a range here. Its words show it, and ask for one number.
        return _quantity_value(field, amount) if isinstance(amount, Quantity) else str(amount)
    if isinstance(amount, Range):
        ends = (amount.low, amount.high)
    else:
        ends = (amount, amount if field.property.reads_as == "range" else None)
    parts = zip(field.parts.items(), ends, strict=True)
    return {key: _quantity_value(part, end) for (key, part), end in parts if end} or None


def amount_of(field: Field, value: Value, old: Amount | None, *, may_be_one: bool) -> Amount | None:
    """What did not change stays just as it was, with all that a file said of it."""
    old_ends = (old.low, old.high) if isinstance(old, Range) else (old, None)
    if not field.property.is_range:
        return _quantity(field, value, old_ends[0])
    parts = zip(field.parts.items(), old_ends, strict=True)
    low, high = (_quantity(part, value.get(key), was) for (key, part), was in parts)
    if low and high and not old_ends[1] and not list(field.parts.values())[1].parts:
        # The property asks for no unit, so a new upper end takes the one that a file gave the lower.
        high = high.replace(unit=low.unit and low.unit.replace(uid=""))
    if field.property.reads_as == "range":
        is_one = isinstance(old, Quantity) and str(low) == str(high)
    else:
        is_one = high is None and not (isinstance(old, Range) and old.high is None)
    if may_be_one and is_one:
        return low
    return old.replace(low=low, high=high) if isinstance(old, Range) else Range(low=low, high=high)


def _quantity_value(field: Field, quantity: Quantity) -> Value:
    if not (keys := number_and_unit(field)):
        return number_text(quantity.value)
    unit = quantity.unit and value_of(field.parts[keys[1]], quantity.unit)
    return {keys[0]: number_text(quantity.value)} | ({keys[1]: unit} if unit else {})


def _quantity(field: Field, value: Value, old: Quantity | None) -> Quantity | None:
    number, unit = value, old.unit if old else None
    if value is not None and (keys := number_and_unit(field)):
        number, chosen, units = value.get(keys[0]), value.get(keys[1]), field.parts[keys[1]]
        if not (unit and value_of(units, unit) == chosen):
            unit = code_of(units, chosen) if chosen else None
    if number is None:
        return None
    if old is None:
        return Quantity(value=Decimal(number), unit=unit)
    return old.replace(value=old.value if old.value == Decimal(number) else Decimal(number), unit=unit)
