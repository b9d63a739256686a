"""A CDISC dataset, ready to be written in any format."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

Value = str | int | float | None


@dataclass(frozen=True)
class Variable:
    name: str
    label: str
    type: Literal["text", "integer", "float"] = "text"


@dataclass(frozen=True)
class Dataset:
    name: str
    label: str
    variables: Sequence[Variable]
    rows: Sequence[Sequence[Value]]
    keys: Sequence[str] = ()
