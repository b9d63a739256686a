"""The lists from which an editor picks a field's value, so that nobody types a code."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from itertools import islice
from typing import Any

from django.utils.module_loading import import_string

from core.errors import NotFound
from mdr.content.catalogue import Catalogue

MAX_OPTIONS = 100


@dataclass(frozen=True)
class Option:
    # For a field that holds parts, the fields of a new row.
    value: str | Mapping[str, Any]
    label: str
    detail: str = ""
    is_mandatory: bool = False


@dataclass(frozen=True)
class Question:
    """`within` is what has been typed so far, unchecked: the field's own part first, and the item last."""

    text: str
    catalogue: Catalogue
    within: tuple[Mapping[str, Any], ...] = ()

    def given(self, field: str) -> str:
        """The text in the nearest field of this name."""
        value = next((part[field] for part in self.within if field in part), "")
        return value if isinstance(value, str) else ""

    def matching(self, options: Iterable[Option]) -> Iterable[Option]:
        wanted = self.text.casefold().split()
        return (o for o in options if all(word in f"{o.label} {o.detail}".casefold() for word in wanted))


_paths: dict[str, str] = {}


def register_picker(name: str, path: str) -> None:
    """The path names a function from a `Question` to options. It is imported on first use."""
    _paths[name] = path


def options(picker: str, question: Question) -> list[Option]:
    if picker not in _paths:
        raise NotFound(f"There is no picker “{picker}”.")
    return list(islice(import_string(_paths[picker])(question), MAX_OPTIONS))
