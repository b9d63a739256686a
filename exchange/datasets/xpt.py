"""A dataset as a SAS transport file, version 5, in UTF-8.

pyreadstat cuts or lets through what the format cannot hold, so the limits are checked here first.
"""

import re
from pathlib import Path
from tempfile import TemporaryDirectory

from core.errors import Invalid
from exchange.datasets.dataset import Dataset, Value
from exchange.datasets.values import bad_value

MAX_NAME_LENGTH = 8
MAX_LABEL_BYTES = 40
MAX_VALUE_BYTES = 200
NAME = re.compile(r"[A-Za-z_][A-Za-z0-9_]*")
# Within the range of IBM's floating point, with room for the conversion.
SMALLEST_NUMBER, LARGEST_NUMBER = 1e-78, 1e74


def write_xpt(dataset: Dataset) -> bytes:
    _check(dataset)
    # Imported here, because they are slow to load.
    import polars
    import pyreadstat

    columns = [
        polars.Series(
            variable.name,
            [row[index] for row in dataset.rows],
            polars.String if variable.type == "text" else polars.Float64,
        )
        for index, variable in enumerate(dataset.variables)
    ]
    with TemporaryDirectory() as folder:
        path = Path(folder, "dataset.xpt")
        pyreadstat.write_xport(
            polars.DataFrame(columns),
            str(path),
            file_label=dataset.label,
            column_labels=[variable.label for variable in dataset.variables],
            table_name=dataset.name,
            file_format_version=5,
        )
        return path.read_bytes()


def _check(dataset: Dataset) -> None:
    _check_name_and_label(dataset.name, dataset.name, dataset.label)
    for variable in dataset.variables:
        _check_name_and_label(f"{dataset.name}, {variable.name}", variable.name, variable.label)
    for number, row in enumerate(dataset.rows, 1):
        for variable, value in zip(dataset.variables, row, strict=True):
            if cause := _fault(value):
                raise bad_value(dataset, number, variable, cause)
    if dataset.rows and all(isinstance(value, str) and not value.strip(" ") for value in dataset.rows[-1]):
        cause = "the last row is blank, which XPT cannot tell from the end of the file."
        raise Invalid(f"{dataset.name}, row {len(dataset.rows)}: {cause}")


def _check_name_and_label(place: str, name: str, label: str) -> None:
    if len(name) > MAX_NAME_LENGTH:
        raise Invalid(f"{place}: the name has {len(name)} characters, and XPT holds {MAX_NAME_LENGTH}.")
    if not NAME.fullmatch(name):
        raise Invalid(f"{place}: a name in XPT has only A to Z, digits and _, and no digit first.")
    if (size := len(label.encode())) > MAX_LABEL_BYTES:
        raise Invalid(f"{place}: the label takes {size} bytes, and XPT holds {MAX_LABEL_BYTES}.")


def _fault(value: Value) -> str | None:
    if isinstance(value, str):
        if (size := len(value.encode())) > MAX_VALUE_BYTES:
            return f"the value takes {size} bytes, and XPT holds {MAX_VALUE_BYTES}."
        if "\0" in value:
            return "the value has a zero byte, at which XPT would cut it."
    elif value and not (SMALLEST_NUMBER <= abs(value) <= LARGEST_NUMBER and float(value) == value):
        return f"XPT cannot hold the number {value} exactly."
    return None
