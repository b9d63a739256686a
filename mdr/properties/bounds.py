"""Inclusive or exclusive bounds on a value, on its length, or on how many there are."""

from datetime import date
from typing import Self

from pydantic import Field, model_validator

from mdr.content.parts import FieldFault, Line, Part
from mdr.properties.scalars import Wrong, before, parse_scalar, scalar_words, span

# For the lowest and then the highest: when it is allowed itself, and when it is excluded.
NUMBER_WORDS = (("at least", "more than"), ("at most", "less than"))
TIME_WORDS = (("no earlier than", "after"), ("no later than", "before"))
WRITTEN = "Such as 12, 0.5, 2025-03-28, 14:30 or 2025-03-28 14:30, to suit the type."


class Bounds(Part):
    """Its methods take the type of what is bounded."""

    lowest: Line = Field("", description=WRITTEN)
    excludes_lowest: bool = Field(False, title="The lowest itself is not allowed")
    highest: Line = ""
    excludes_highest: bool = Field(False, title="The highest itself is not allowed")

    @model_validator(mode="after")
    def _check_ends(self) -> Self:
        if not (self.lowest or self.highest):
            raise FieldFault("lowest", "Give the lowest, the highest or both.")
        if self.excludes_lowest and not self.lowest:
            raise FieldFault("lowest", "Give the value that is not allowed.")
        if self.excludes_highest and not self.highest:
            raise FieldFault("highest", "Give the value that is not allowed.")
        return self

    def require_sound(self, type: str, field: str) -> None:
        """For the validator of the part that holds these in `field`."""
        for end in filter(None, (self.lowest, self.highest)):
            try:
                least, most = span(type, _read(type, end))
            except Wrong as wrong:
                raise FieldFault(field, f"“{end}” cannot be a bound. {wrong}") from None
            if least != most:
                raise FieldFault(field, f"“{end}” cannot be a bound. Give the month and the day too.")
        if self.lowest and self.highest and not self._leaves_room(type):
            raise FieldFault(field, f"Nothing is {self.words(type)}.")

    def falls_short(self, type: str, value: str) -> bool:
        """A partial date does so only if each of its days does."""
        if not self.lowest:
            return False
        bound, most = span(type, _read(type, self.lowest))[0], span(type, value)[1]
        return not before(bound, most) if self.excludes_lowest else before(most, bound)

    def exceeds(self, type: str, value: str) -> bool:
        if not self.highest:
            return False
        bound, least = span(type, _read(type, self.highest))[0], span(type, value)[0]
        return not before(least, bound) if self.excludes_highest else before(bound, least)

    def admits(self, type: str, value: str) -> bool:
        return not (self.falls_short(type, value) or self.exceeds(type, value))

    def words(self, type: str = "integer") -> str:
        """Such as: more than 0 and at most 1."""
        ends = ((self.lowest, self.excludes_lowest), (self.highest, self.excludes_highest))
        wording = NUMBER_WORDS if type in ("integer", "decimal") else TIME_WORDS
        return " and ".join(
            f"{words[excluded]} {scalar_words(type, _read(type, end))}"
            for words, (end, excluded) in zip(wording, ends, strict=True)
            if end
        )

    def _leaves_room(self, type: str) -> bool:
        low, high = (span(type, _read(type, end))[0] for end in (self.lowest, self.highest))
        excluded = self.excludes_lowest + self.excludes_highest
        if type in ("integer", "date"):
            return bool(((high - low).days if isinstance(low, date) else high - low) >= excluded)
        return before(low, high) if excluded else not before(high, low)


def _read(type: str, end: str) -> str:
    return str(parse_scalar(type, end))
