"""Give every value its variable's type, once, so that all formats hold the same data."""

import math
from collections.abc import Sequence
from dataclasses import replace

from core.errors import Invalid
from exchange.datasets.dataset import Dataset, Value, Variable


def bad_value(dataset: Dataset, row: int, variable: Variable, cause: str) -> Invalid:
    return Invalid(f"{dataset.name}, row {row}, {variable.name}: {cause}")


def with_typed_values(dataset: Dataset) -> Dataset:
    """A missing text becomes "", and a missing number None."""
    names = [variable.name.upper() for variable in dataset.variables]
    if not names:
        raise Invalid(f"{dataset.name} has no variables.")
    if repeated := [name for name in names if names.count(name) > 1]:
        raise Invalid(f"{dataset.name} has the variable {repeated[0]} more than once.")
    if unknown := [key for key in dataset.keys if key.upper() not in names]:
        raise Invalid(f"{dataset.name} has the key {unknown[0]}, but no such variable.")
    return replace(dataset, rows=[_row(dataset, number, row) for number, row in enumerate(dataset.rows, 1)])


def _row(dataset: Dataset, number: int, row: Sequence[Value]) -> list[Value]:
    if len(row) != len(dataset.variables):
        cause = f"there are {len(row)} values for {len(dataset.variables)} variables."
        raise Invalid(f"{dataset.name}, row {number}: {cause}")
    values: list[Value] = []
    for variable, value in zip(dataset.variables, row, strict=True):
        try:
            values.append(_text(value) if variable.type == "text" else _number(value, variable))
        except ValueError as error:
            raise bad_value(dataset, number, variable, str(error)) from error
    return values


def _text(value: Value) -> str:
    text = "" if value is None else str(value)
    try:
        text.encode()
    except UnicodeEncodeError as error:
        raise ValueError("the text holds half a Unicode character. Type it again.") from error
    return text


def _number(value: Value, variable: Variable) -> int | float | None:
    if value is None or value == "" or (isinstance(value, float) and math.isnan(value)):
        return None
    if isinstance(value, str) or value in (math.inf, -math.inf):
        raise ValueError(f"“{value}” is not a number.")
    if value == int(value) and (variable.type == "integer" or abs(value) < 1e15):
        return int(value)
    if variable.type == "integer":
        raise ValueError(f"{value} is not a whole number.")
    return value
