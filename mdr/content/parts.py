"""What a library item holds: frozen values whose fields say enough for pages to show and edit them."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING, Annotated, Any, ClassVar, NamedTuple, Self

from pydantic import BaseModel, ConfigDict, StringConstraints, model_validator

if TYPE_CHECKING:
    from mdr.content.catalogue import Catalogue

IDENTIFIER = r"[A-Za-z0-9][A-Za-z0-9_.-]{0,79}"


class Key(NamedTuple):
    """Names an item through all its versions."""

    kind: str
    identifier: str


@dataclass(frozen=True)
class Refers:
    """The field holds the identifier of an item of this kind. `acyclic` ones may not lead back."""

    kind: str
    acyclic: bool = False


@dataclass(frozen=True)
class Picks:
    """The field's values come from the picker of this name, in `mdr.content.pickers`.

    A list that `follows` a reference takes its picker's mandatory rows, if it is empty when that is chosen.
    """

    picker: str
    follows: str = ""


class When:
    """The field applies only while another field of the same part has one of these values."""

    def __init__(self, field: str, *values: object) -> None:
        self.field = field
        self.values = values


class Long:
    """The field's text may have several lines."""


Line = Annotated[str, StringConstraints(max_length=1_000)]
Name = Annotated[str, StringConstraints(min_length=1, max_length=400)]
Prose = Annotated[str, StringConstraints(max_length=20_000), Long()]


class FieldFault(ValueError):
    """For a part's validators: the page shows it beside this field."""

    def __init__(self, field: str, message: str) -> None:
        super().__init__(message)
        self.field = field


class Part(BaseModel):
    """A field is text, a number, a flag, a date, a `Literal`, another part, or a tuple of one of these."""

    model_config = ConfigDict(
        frozen=True, extra="forbid", str_strip_whitespace=True, allow_inf_nan=False, defer_build=True
    )

    @model_validator(mode="after")
    def _check_conditions(self) -> Self:
        for name, when, default in _conditions(type(self)):
            if getattr(self, when.field) not in when.values and getattr(self, name) != default:
                raise FieldFault(
                    name, f"This does not apply where {when.field} is {getattr(self, when.field)}."
                )
        return self

    @property
    def caption(self) -> str:
        """What people call this row."""
        return str(getattr(self, next(iter(type(self).model_fields))))

    @property
    def identity(self) -> str:
        """What tells this row from the others of its list. Comparisons match rows by it."""
        return self.caption

    def replace(self, **changes: Any) -> Self:
        return type(self)(**dict(self) | changes)

    def faults(self, catalogue: "Catalogue") -> Iterator[str]:
        """A sentence for each way in which this does not fit the items that it refers to.

        A missing item is reported by the caller. A rule that needs no other item belongs in a validator.
        """
        yield from ()

    def implied_references(self) -> Iterator[Key]:
        """Items that it relies on and no field names, such as the code list that its values come from."""
        yield from ()

    def search_words(self) -> Iterator[str]:
        """What finds the item, besides its name and its identifier."""
        yield from ()


class Content(Part):
    """One kind of library item. `mdr.content.kinds` lists them."""

    kind: ClassVar[str]
    label: ClassVar[str]
    plural: ClassVar[str]
    # One sentence, for the library's pages.
    about: ClassVar[str]
    # The fields that the kind's own panel shows, in `templates/mdr/kinds/`.
    shown_by_panel: ClassVar[tuple[str, ...]] = ()
    format_version: ClassVar[int] = 1

    name: Name
    description: Prose = ""

    @classmethod
    def upgrade(cls, fields: dict[str, Any], version: int) -> dict[str, Any]:
        """Turn fields stored in format `version` into those of the next format."""
        raise NotImplementedError(f"{cls.kind} has no upgrade from format {version}.")

    @property
    def remark(self) -> str:
        """A few words that tell it from others of the same name, where items are picked."""
        return ""

    def stored(self) -> dict[str, Any]:
        """As JSON, without its defaults: so a default never changes."""
        return self.model_dump(mode="json", exclude_defaults=True)


@cache
def _conditions(cls: type[Part]) -> list[tuple[str, When, Any]]:
    fields = cls.model_fields.items()
    return [(name, mark, f.default) for name, f in fields for mark in f.metadata if isinstance(mark, When)]


def require_distinct(field: str, values: Iterable[str]) -> None:
    """For validators."""
    seen: set[str] = set()
    for value in filter(None, values):
        if value in seen:
            raise FieldFault(field, f"“{value}” is listed twice.")
        seen.add(value)
