"""ISO 8601 durations."""

import re
from dataclasses import dataclass
from decimal import Decimal

NUMBER = r"[0-9]{1,9}(?:[.,][0-9]{1,9})?"
PATTERN = re.compile(
    rf"(?P<sign>[+-])?P(?=.)(?:(?P<year>{NUMBER})Y)?(?:(?P<month>{NUMBER})M)?(?:(?P<week>{NUMBER})W)?"
    rf"(?:(?P<day>{NUMBER})D)?"
    rf"(?:T(?=.)(?:(?P<hour>{NUMBER})H)?(?:(?P<minute>{NUMBER})M)?(?:(?P<second>{NUMBER})S)?)?",
    re.IGNORECASE,
)
DAY = 86_400
SECONDS = {"week": 7 * DAY, "day": DAY, "hour": 3_600, "minute": 60, "second": 1}


@dataclass(frozen=True)
class Duration:
    # Each unit, in the singular, with its number.
    parts: tuple[tuple[str, Decimal], ...]
    negative: bool = False

    @property
    def seconds(self) -> Decimal | None:
        """The length without its sign. Months and years have none until they are put on a calendar."""
        if any(number and unit not in SECONDS for unit, number in self.parts):
            return None
        return sum((number * SECONDS.get(unit, 0) for unit, number in self.parts), Decimal(0))

    def __str__(self) -> str:
        parts = [part for part in self.parts if part[1]] or self.parts[:1]
        return " ".join(f"{number} {unit}{'' if number == 1 else 's'}" for unit, number in parts)


def parse_duration(text: str) -> Duration | None:
    match = PATTERN.fullmatch(text.strip())
    if not match:
        return None
    numbers = match.groupdict()
    negative = numbers.pop("sign") == "-"
    parts = tuple((unit, Decimal(number.replace(",", "."))) for unit, number in numbers.items() if number)
    return Duration(parts, negative)


def duration_words(text: str) -> str:
    """ "2 weeks" for P2W. What is not a duration stays as it was written."""
    return str(parse_duration(text) or text)
