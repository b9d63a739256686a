"""The values that many kinds of node hold."""

import re
from collections.abc import Iterator
from decimal import Decimal
from typing import Any, Self

from mdr.content.parts import Key
from mdr.terms import RELEASE, preferred_terms, term_by_code
from studies.store.nodes import Value

CDISC = "http://www.cdisc.org"
# For each unit of time: the names it goes by, its place in a duration, and its length in days, to compare by.
TIME_UNITS = [
    (("C29848", "Year", "Years"), "P{}Y", Decimal("365.25")),
    (("C29846", "Month", "Months"), "P{}M", Decimal("30.4375")),
    (("C29844", "Week", "Weeks"), "P{}W", Decimal(7)),
    (("C25301", "Day", "Days"), "P{}D", Decimal(1)),
    (("C25529", "Hour", "Hours", "h"), "PT{}H", Decimal(1) / 24),
    (("C48154", "Minute", "Minutes", "min"), "PT{}M", Decimal(1) / 1_440),
    (("C42535", "Second", "Seconds", "s"), "PT{}S", Decimal(1) / 86_400),
]
# The units of things that are counted, with their plurals.
COUNTED = {"PATCH": "patches"} | {
    unit: f"{unit.lower()}s"
    for unit in (
        "TABLET",
        "CAPSULE",
        "SACHET",
        "VIAL",
        "PUFF",
        "ACTUATION",
        "INHALATION",
        "SPRAY",
        "APPLICATION",
    )
}


class Code(Value):
    code: str = ""
    decode: str = ""
    # What CDISC's list calls it, where the decode is a label made for pages.
    official: str = ""
    system: str = ""
    version: str = ""
    aliases: tuple["Code", ...] = ()
    # The library item that it stands for, such as a therapeutic area.
    item: Key | None = None

    def __str__(self) -> str:
        return self.decode or self.code

    @property
    def term(self) -> str:
        """Its words in a file for others."""
        return self.official or str(self)

    def means(self, *names: str) -> bool:
        """Whether its code or its decode is one of these. Published files hold provisional codes."""
        own = (self.code, self.decode.strip(), self.official or self.code)
        return not set(map(str.casefold, own)).isdisjoint(map(str.casefold, names))

    def own_citations(self) -> Iterator[Key]:
        if re.fullmatch("C[0-9]{1,12}", self.code):
            yield Key("term", self.code)
        if self.item:
            yield self.item

    def in_place_of(self, old: Self) -> Self:
        # What a file said about the old code is not true of the new one.
        return self.replace(uid=old.uid)


class Quantity(Value):
    value: Decimal
    unit: Code | None = None

    def __str__(self) -> str:
        return f"{number_text(self.value)} {self._unit_words()}".strip()

    @property
    def days(self) -> Decimal | None:
        """About how long it is, to compare by. None unless its unit is one of time."""
        lengths = (days for names, _, days in TIME_UNITS if self.unit and self.unit.means(*names))
        return next((self.value * days for days in lengths), None)

    def _unit_words(self) -> str:
        """CDISC's decodes are "Week" and "Milligram", where people write "weeks" and "mg"."""
        term = self.unit and term_by_code("UNIT", self.unit.code)
        if term and term.value in ("YEARS", "MONTHS", "WEEKS", "DAYS", "HOURS"):
            return term.value.lower()[: -1 if self.value == 1 else None]
        if term and term.value in COUNTED:
            return term.value.lower() if self.value == 1 else COUNTED[term.value]
        return term.value if term else str(self.unit or "")


class Range(Value):
    low: Quantity | None = None
    high: Quantity | None = None
    approximate: bool = False

    def __str__(self) -> str:
        if self.low and self.high:
            same_unit = str(self.low.unit) == str(self.high.unit)
            text = f"{number_text(self.low.value) if same_unit else self.low} to {self.high}"
        else:
            text = f"at least {self.low}" if self.low else f"at most {self.high}" if self.high else ""
        return f"about {text}" if self.approximate else text

    @property
    def is_reversed(self) -> bool:
        """Ends in different units are compared only where both are lengths of time."""
        if not (self.low and self.high):
            return False
        if str(self.low.unit) == str(self.high.unit):
            return self.low.value > self.high.value
        low, high = self.low.days, self.high.days
        return low is not None and high is not None and low > high


Amount = Quantity | Range


class Period(Value):
    """How long something lasts."""

    amount: Amount | None = None
    text: str = ""
    varies: bool = False

    def __str__(self) -> str:
        return str(self.amount or self.text) + (" (varies)" if self.varies else "")


class Rule(Value):
    text: str = ""

    def __str__(self) -> str:
        return self.text


class Answer(Value):
    """The value of a library property that no code knows."""

    # Plain JSON, as `mdr.properties.values` has it.
    answer: Any
    # The property's name and the value as they read when given, so that what was signed reads with no list.
    question: str = ""
    words: str = ""
    # The library items and the CDISC terms among its choices.
    cites: tuple[Key, ...] = ()
    # Each person or outside entry in it: the name of its list (blank for the team), its value and its label.
    names: tuple[tuple[str, str, str], ...] = ()

    def __str__(self) -> str:
        return self.words

    def own_citations(self) -> Iterator[Key]:
        yield from self.cites


def number_text(number: Decimal) -> str:
    text = format(number, "f")
    return text.rstrip("0").rstrip(".") if "." in text else text


def cdisc(code: str, decode: str, submission_value: str = "") -> Code:
    """The submission value stands in where we do not know NCI's preferred term."""
    official, release = preferred_terms().get(code) or (submission_value, RELEASE)
    official = "" if official == decode else official
    return Code(code=code, decode=decode, official=official, system=CDISC, version=release)
