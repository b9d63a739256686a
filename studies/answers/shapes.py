"""What a library's property must be like, where code stores its value as a typed fact."""

from typing import Any

from mdr.properties.values import Field
from studies.answers.amounts import is_quantity, is_range, number_and_unit
from studies.design.tree import Property
from studies.design.values import Amount, Code, Range

SHAPES: dict[Any, str] = {
    str: "one text",
    bool: "a yes or no",
    Code: "one coded value",
    tuple: "several coded values",
    Range: "a range whose two ends are each a number and a coded unit",
    Amount: "a number, or a range of two",
}


def misfit(field: Field, typed: Property[Any]) -> str:
    """Why the fact could not hold the property's values. Blank if it can."""
    if field.property.many == (typed.holds is tuple) and _fits(field, typed.holds):
        return ""
    return f"A design holds “{field.property.name}” as {SHAPES[typed.holds]}, which this property is not."


def _fits(field: Field, holds: Any) -> bool:
    if holds is Range:
        return is_range(field) and all(map(_has_needed_number, field.parts.values()))
    if holds is Amount:
        ends = list(field.parts.values()) if is_range(field) else [field]
        return all(_has_needed_number(end) if end.parts else is_quantity(end) for end in ends)
    return field.property.type in {str: ("text", "url"), bool: ("boolean",)}.get(holds, ("coded",))


def _has_needed_number(field: Field) -> bool:
    """A unit alone is no quantity, so it would be lost."""
    keys = number_and_unit(field)
    return keys is not None and field.parts[keys[0]].property.required
