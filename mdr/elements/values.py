"""Whether what someone typed belongs to a value domain."""

import re
from calendar import monthrange
from datetime import date
from decimal import Decimal

from core.errors import Invalid
from core.text import storable
from mdr.content.catalogue import Catalogue
from mdr.elements.kinds import ValueDomain
from mdr.terminology.kinds import Choices, Term

NUMBER = re.compile(r"[+-]?(?:[0-9]{1,30}(?:\.[0-9]{1,30})?|\.[0-9]{1,30})")
DATE = re.compile(r"([0-9]{4})(?:-([0-9]{2})(?:-([0-9]{2}))?)?")
BOOLEANS = dict.fromkeys(["true", "yes", "y", "1"], "true") | dict.fromkeys(
    ["false", "no", "n", "0"], "false"
)
TERMS_NAMED = 8


def check_value(domain: ValueDomain, typed: str, catalogue: Catalogue) -> str:
    """The exact text to store, or `Invalid`. A blank stays blank: whether one will do is the form's rule.

    Spaces around it go, a boolean becomes true or false, and a term its value. Nothing else is rewritten:
    098.60 and 001017 stay as they are.
    """
    text = typed.strip()
    if text != storable(text):
        raise Invalid("This holds a character that cannot be stored.")
    if not text:
        return ""
    if domain.choices:
        return read_term(domain.choices, text, catalogue).value
    if domain.type == "boolean":
        if text.casefold() not in BOOLEANS:
            raise Invalid(f"{quoted(text)} is neither yes nor no.")
        return BOOLEANS[text.casefold()]
    if domain.type == "number":
        read_number(text, domain.minimum, domain.maximum, domain.decimals)
    elif domain.type == "date":
        _check_date(domain, text)
    elif domain.max_length and len(text) > domain.max_length:
        raise Invalid(f"This has {len(text):,} characters, and the limit is {domain.max_length:,}.")
    return text


def read_number(
    text: str, minimum: Decimal | None = None, maximum: Decimal | None = None, decimals: int | None = None
) -> Decimal:
    """Both bounds are allowed values. Zeros at the end are not counted as decimal places."""
    if not NUMBER.fullmatch(text):
        # 1,500 is one and a half to some, and fifteen hundred to others.
        advice = " Use a point for decimals, and no comma for thousands." if "," in text else ""
        raise Invalid(f"{quoted(text)} is not a number.{advice}")
    number = Decimal(text)
    if decimals is not None and len(text.partition(".")[2].rstrip("0")) > decimals:
        places = f"{decimals} decimal place{'' if decimals == 1 else 's'}"
        raise Invalid(f"{text} has more than {places}." if decimals else f"{text} is not a whole number.")
    if minimum is not None and number < minimum:
        raise Invalid(f"{text} is below the minimum, {minimum:f}.")
    if maximum is not None and number > maximum:
        raise Invalid(f"{text} is above the maximum, {maximum:f}.")
    return number


def read_term(choices: Choices, text: str, catalogue: Catalogue) -> Term:
    """By its value, or else by a CDISC code or a label that only it has. Case counts: Pa is not PA."""
    terms = choices.allowed(catalogue)
    if not terms:
        raise Invalid("This cannot be checked, because the library lacks its list of terms.")
    for field in ("value", "code", "label"):
        if len(found := [term for term in terms if getattr(term, field) == text]) == 1:
            return found[0]
    listed = ", ".join(term.value for term in terms[:TERMS_NAMED])
    raise Invalid(f"{quoted(text)} is not one of: {listed}{', …' if len(terms) > TERMS_NAMED else '.'}")


def quoted(text: str) -> str:
    return f"“{storable(text[:60])}{'…' if len(text) > 60 else ''}”"


def _check_date(domain: ValueDomain, text: str) -> None:
    """A partial date is refused only if every day that it could mean is out of range."""
    if not (match := DATE.fullmatch(text)):
        forms = "YYYY-MM-DD, YYYY-MM or YYYY" if domain.may_be_partial else "YYYY-MM-DD"
        raise Invalid(f"{quoted(text)} is not a date. Write it as {forms}.")
    year, month, day = match.groups()
    try:
        first = date(int(year), int(month or 1), int(day or 1))
    except ValueError:
        raise Invalid(f"The calendar has no {text}.") from None
    if not (day or domain.may_be_partial):
        raise Invalid(f"{text} is only part of a date. Give the year, the month and the day.")
    last_month = int(month or 12)
    last = first if day else date(first.year, last_month, monthrange(first.year, last_month)[1])
    if domain.earliest and last < domain.earliest:
        raise Invalid(f"{text} is before the earliest date, {domain.earliest}.")
    if domain.latest and first > domain.latest:
        raise Invalid(f"{text} is after the latest date, {domain.latest}.")
