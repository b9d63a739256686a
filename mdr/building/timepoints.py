"""When an endpoint is measured, before the study has any visits."""

import re
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from core.errors import Invalid
from mdr.content.fields import in_words
from mdr.content.parts import FieldFault, Part, When
from mdr.elements.values import quoted

ISO_FORMS = {"hour": "PT{}H", "day": "P{}D", "week": "P{}W", "month": "P{}M", "year": "P{}Y"}
# Only for putting timepoints in order.
HOURS = {"hour": 1, "day": 24, "week": 168, "month": 730.5, "year": 8_766}
MILESTONES = {"screening": -1, "baseline": 0, "end-of-treatment": 1, "end-of-study": 2}
ENDS = {"end-of-treatment": "the end of treatment", "end-of-study": "the end of the study"}
NUMBERED = re.compile(rf"({'|'.join(ISO_FORMS)}) ?(-?[0-9]{{1,4}})")


class Timepoint(Part):
    """Numbers count from the study's anchor, which is Week 0 and Day 1."""

    type: Literal[
        "screening", "baseline", "hour", "day", "week", "month", "year", "end-of-treatment", "end-of-study"
    ]
    number: Annotated[int | None, When("type", *ISO_FORMS)] = Field(None, ge=-9_999, le=9_999)

    @model_validator(mode="after")
    def _check_number(self) -> Self:
        if self.type in ISO_FORMS and self.number is None:
            raise FieldFault("number", "This is required.")
        if (self.type, self.number) == ("day", 0):
            raise FieldFault("number", "There is no Day 0: the day before Day 1 is Day -1.")
        return self

    def __str__(self) -> str:
        return in_words(self.type) if self.number is None else f"{in_words(self.type)} {self.number}"

    @property
    def caption(self) -> str:
        return str(self)

    @property
    def in_sentence(self) -> str:
        return ENDS.get(self.type, str(self))

    @property
    def offset(self) -> str:
        """From the anchor, in ISO 8601. It is blank where only the study's schedule can say."""
        if self.number is None:
            return "P0D" if self.type == "baseline" else ""
        return ("-" if self._elapsed < 0 else "") + ISO_FORMS[self.type].format(abs(self._elapsed))

    @property
    def order(self) -> tuple[int, float, bool]:
        hours = self._elapsed * HOURS.get(self.type, 0)
        return MILESTONES.get(self.type, 0), hours, self.number is not None

    @property
    def _elapsed(self) -> int:
        number = self.number or 0
        return number - 1 if self.type == "day" and number > 0 else number


def read_timepoint(text: str) -> Timepoint:
    """Reads what `str` writes, in any letter case."""
    words = " ".join(text.casefold().replace("\N{MINUS SIGN}", "-").split())
    if (milestone := words.replace(" ", "-")) in MILESTONES:
        return Timepoint(type=milestone)
    if not (match := NUMBERED.fullmatch(words)):
        raise Invalid(
            f"{quoted(text)} is not a timepoint. Write Screening, Baseline, End of treatment, End of study, "
            "or a number after Hour, Day, Week, Month or Year."
        )
    if (match[1], int(match[2])) == ("day", 0):
        raise Invalid("There is no Day 0: the day before Day 1 is Day -1.")
    return Timepoint(type=match[1], number=int(match[2]))
