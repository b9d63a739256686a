"""Single values, read exactly. Each is kept as text, so nothing is rounded or moved to another zone."""

import re
from calendar import monthrange
from collections.abc import Callable
from datetime import date, datetime, time
from decimal import Decimal
from typing import Any

from django.core.exceptions import ValidationError
from django.core.validators import URLValidator
from django.utils.dates import MONTHS_3

MAX_CHARACTERS = 20_000
MAX_DIGITS = 40
ORDERED = ("integer", "decimal", "date", "time", "timestamp")
FLAGS = {"yes": True, "true": True, "no": False, "false": False}

UNPRINTABLE = re.compile("[\0-\x08\x0b-\x1f\x7f\ud800-\udfff]")
DAY = r"[0-9]{4}-[0-9]{2}-[0-9]{2}"
CLOCK = r"[0-9]{2}:[0-9]{2}(:[0-9]{2}(\.[0-9]{1,6})?)?"
OFFSET = r"Z|[+-][0-9]{2}:[0-5][0-9]"


class Wrong(ValueError):
    """A value that a property cannot take. The message is for the user."""


def parse_scalar(type: str, given: object) -> str | bool:
    """A boolean gives a bool, and every other type its one way of being written. A date may be partial."""
    if type == "boolean":
        flag = FLAGS.get(str(given).strip().lower()) if isinstance(given, str | bool) else None
        if flag is None:
            raise Wrong("Answer yes or no.")
        return flag
    return PARSERS.get(type, str)(_as_text(given))


def span(type: str, text: str) -> tuple[Any, Any]:
    """The least and the most that a value of an ordered type stands for. They differ for a partial date."""
    if type == "date":
        year, month, day = [*map(int, text.split("-")), None, None][:3]
        assert year is not None
        first = date(year, 1 if month is None else month, 1 if day is None else day)
        return first, date(year, month or 12, day or monthrange(year, month or 12)[1])
    readers: dict[str, Callable[[str], Any]] = {
        "time": time.fromisoformat,
        "timestamp": datetime.fromisoformat,
    }
    point = readers.get(type, Decimal)(text)
    return point, point


def before(first: Any, second: Any) -> bool:
    """Timestamps are compared as instants where both have an offset, and otherwise as the clock shows."""
    if isinstance(first, datetime) and not (first.tzinfo and second.tzinfo):
        first, second = first.replace(tzinfo=None), second.replace(tzinfo=None)
    return bool(first < second)


def scalar_words(type: str, value: str | bool) -> str:
    if isinstance(value, bool):
        return "Yes" if value else "No"
    if type == "date":
        year, month, day = [*value.split("-"), "", ""][:3]
        return f"{day.lstrip('0')} {month and MONTHS_3[int(month)].title()} {year}".strip()
    if type == "timestamp":
        day, clock = value.split("T")
        return f"{scalar_words('date', day)}, {re.sub('(?=[+-])|Z', ' UTC', clock)}"
    return value


def _as_text(given: object) -> str:
    if isinstance(given, float):
        raise Wrong('Send a decimal as text, such as "1.50", so that no digit is lost.')
    if isinstance(given, bool) or not isinstance(given, str | int):
        raise Wrong("This should be one value, as text.")
    text = re.sub("\r\n?", "\n", str(given)).strip()
    if UNPRINTABLE.search(text):
        raise Wrong("This holds a character that cannot be stored.")
    if len(text) > MAX_CHARACTERS:
        raise Wrong(f"This is longer than {MAX_CHARACTERS:,} characters.")
    return text


def _number(text: str, pattern: str, advice: str) -> str:
    # A word processor writes its own minus sign.
    text = text.replace("\N{MINUS SIGN}", "-")
    if not re.fullmatch(pattern, text):
        raise Wrong(advice)
    if len(text) > MAX_DIGITS:
        raise Wrong(f"This has more than {MAX_DIGITS} digits.")
    number = Decimal(text)
    return format(number or number.copy_abs(), "f")


def _integer(text: str) -> str:
    return _number(text, "[+-]?[0-9]+", "Give a whole number in digits alone, such as 1200.")


def _decimal(text: str) -> str:
    advice = "Give a number with a point for decimals and no commas, such as 1200.5."
    return _number(text, r"[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)", advice)


def _moment(type: str, text: str, pattern: str, advice: str) -> str:
    if not re.fullmatch(pattern, text):
        raise Wrong(advice)
    try:
        span(type, text)
    except ValueError:
        raise Wrong(f"There is no such {'date and time' if type == 'timestamp' else type}.") from None
    return text


def _date(text: str) -> str:
    advice = "Give the year, the month and the day, such as 2025-03-28."
    return _moment("date", text, "[0-9]{4}(-[0-9]{2}){0,2}", advice)


def _time(text: str) -> str:
    padded = re.sub("^(?=[0-9]:)", "0", text)
    return _moment("time", padded, CLOCK, "Give a time on the 24-hour clock, such as 14:30.")


def _timestamp(text: str) -> str:
    advice = "Give a date and a time, such as 2025-03-28 14:30."
    return _moment("timestamp", text.replace(" ", "T", 1), f"{DAY}T{CLOCK}({OFFSET})?", advice)


def _url(text: str) -> str:
    try:
        URLValidator(schemes=["http", "https"])(text)
    except ValidationError:
        raise Wrong("Give a whole web address, which starts with https:// or http://.") from None
    return text


PARSERS: dict[str, Callable[[str], str]] = {
    "integer": _integer,
    "decimal": _decimal,
    "date": _date,
    "time": _time,
    "timestamp": _timestamp,
    "url": _url,
}
