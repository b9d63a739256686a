"""Which release a file holds: as its content says, or the person who loads it, or its name."""

import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from datetime import date
from typing import NamedTuple, TypeVar

from core.errors import BadFile
from mdr.terminology.published import PACKAGE_NAME, PACKAGES, package_name

T = TypeVar("T", str, date)

# "SDTM Terminology 2025-03-28", "DDF CT 2025-09-26". Excel cuts a sheet's name at 31 characters.
TITLE = re.compile(
    r"(?:CDISC )?(?P<package>[A-Za-z][\w -]*?) (?:(?:Controlled )?Terminology|CT),?(?: (?P<date>[\d-]+))?",
    re.IGNORECASE | re.ASCII,
)
DATE = re.compile(r"(?<!\d)(20\d\d)([-_. ]?)(\d\d)\2(\d\d)(?!\d)")


class Claim(NamedTuple):
    """What one place in a file says of its release."""

    place: str
    package: str = ""
    day: date | None = None


def claim_of_title(place: str, title: str) -> Claim | None:
    found = TITLE.fullmatch(" ".join(title.split())[:200])
    return Claim(place, package_name(found["package"]), date_in(found["date"] or "")) if found else None


def date_in(text: str) -> date | None:
    """The one date that the text holds."""
    days = set()
    for year, _, month, day in DATE.findall(text):
        with suppress(ValueError):
            days.add(date(int(year), int(month), int(day)))
    return days.pop() if len(days) == 1 else None


def identify(
    name: str, claims: Sequence[Claim], package: str, day: date | None, warn: Callable[[str], None]
) -> tuple[str, date]:
    """People rename files, so a name that disagrees gets only a warning."""

    def settle(what: str, stated: list[tuple[str, T]], given: T | None, named: T | None, advice: str) -> T:
        for place, other in stated[1:]:
            if _differ(other, stated[0][1]):
                cause = f"the {what} is {other} here, but {stated[0][1]} at {stated[0][0]}."
                raise BadFile(name, place, f"{cause} A file holds one release.")
        if stated and given and _differ(stated[0][1], given):
            raise BadFile(name, stated[0][0], f"the {what} is {stated[0][1]}, but {given} was given.")
        settled = stated[0][1] if stated else given or named
        if not settled:
            raise BadFile(name, "", f"neither the file nor its name tells the {what}. {advice}")
        if named and _differ(named, settled):
            warn(f"{name}: the name suggests {named}, but the {what} was taken to be {settled}.")
        return settled

    packages = [(claim.place, claim.package) for claim in claims if claim.package]
    advice = "Give it, or put it in the name, as in “SDTM Terminology 2025-03-28.txt”."
    package = settle("package", packages, package_name(package), _package_in(name), advice)
    if not PACKAGE_NAME.fullmatch(package):
        cause = f"“{package[:80]}” cannot be a package's name. Use letters, digits and hyphens, as in SDTM."
        raise BadFile(name, "", cause)
    days = [(claim.place, claim.day) for claim in claims if claim.day]
    return package, settle("release date", days, day, date_in(name), advice)


def _differ(one: object, other: object) -> bool:
    return str(one).lower() != str(other).lower()


def _package_in(name: str) -> str:
    """CDISC Library writes "sdtmct"."""
    patterns = {known: rf"(?<![a-z]){known.lower().replace('-', '.?')}(?:ct)?(?![a-z])" for known in PACKAGES}
    words = re.sub("(?i)terminology", " ", name).lower()
    found = [known for known, pattern in patterns.items() if re.search(pattern, words)]
    return found[0] if len(found) == 1 else ""
