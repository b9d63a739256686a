"""The blocks of time from which arms are drawn."""

from collections.abc import Iterator
from typing import Literal, Self

from pydantic import Field, model_validator

from core.durations import duration_words
from mdr.content.parts import Content, FieldFault, Line, Name, Part

CODE_LENGTH = 8
ISO_FORMS = {
    "minutes": "PT{}M",
    "hours": "PT{}H",
    "days": "P{}D",
    "weeks": "P{}W",
    "months": "P{}M",
    "years": "P{}Y",
}


class PlannedDuration(Part):
    number: int = Field(ge=1, le=100_000)
    unit: Literal["minutes", "hours", "days", "weeks", "months", "years"]

    def __str__(self) -> str:
        return duration_words(self.iso)

    @property
    def caption(self) -> str:
        return str(self)

    @property
    def iso(self) -> str:
        """In ISO 8601, such as P2W."""
        return ISO_FORMS[self.unit].format(self.number)


class TrialElement(Content):
    kind = "trial-element"
    label = "trial element"
    plural = "trial elements"
    about = "A block of time from which arms are drawn, such as screening or washout."
    shown_by_panel = ("code", "start_rule", "end_rule", "duration", "colour")

    code: Name = Field(description=f"SDTM's ETCD: at most {CODE_LENGTH} characters.")
    start_rule: Name = Field(description="What begins it, such as: First dose of study drug.")
    end_rule: Line = Field("", description="Give this, a planned duration, or both.")
    duration: PlannedDuration | None = Field(None, title="Planned duration")
    colour: Literal["grey", "blue", "teal", "green", "yellow", "orange", "red", "purple"] = "grey"

    @model_validator(mode="after")
    def _check_element(self) -> Self:
        if len(self.code) > CODE_LENGTH:
            raise FieldFault("code", f"This has {len(self.code)} characters, and the limit is {CODE_LENGTH}.")
        if not (self.code.isascii() and self.code.isprintable()):
            raise FieldFault("code", "Use only ASCII characters, as SDTM's transport files do.")
        if not (self.end_rule or self.duration):
            raise FieldFault("end_rule", "Give an end rule, a planned duration, or both.")
        return self

    def search_words(self) -> Iterator[str]:
        yield self.code
