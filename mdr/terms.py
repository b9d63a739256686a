"""What exports call CDISC's terms: SDTM's submission values, and NCI's preferred terms."""

import csv
from dataclasses import dataclass
from functools import cache
from importlib.resources import files

RELEASE = "2025-03-28"


@dataclass(frozen=True)
class Term:
    code: str
    value: str


def term_by_code(code_list: str, code: str) -> Term | None:
    return _code_lists()[code_list].get(code)


def term_by_value(code_list: str, value: str) -> Term | None:
    """Letter case counts: Pa is not PA."""
    return next((term for term in _code_lists()[code_list].values() if term.value == value), None)


@cache
def preferred_terms() -> dict[str, tuple[str, str]]:
    """NCI's preferred term for each code that the starter offers a design, and the release it was read in."""
    with files("mdr").joinpath("data/preferred-terms.csv").open(encoding="utf-8") as file:
        return {row["code"]: (row["name"], row["release"]) for row in csv.DictReader(file)}


@cache
def _code_lists() -> dict[str, dict[str, Term]]:
    lists: dict[str, dict[str, Term]] = {}
    with files("mdr").joinpath("data/submission-values.csv").open(encoding="utf-8") as file:
        for row in csv.DictReader(file):
            lists.setdefault(row["list"], {})[row["code"]] = Term(row["code"], row["value"])
    return lists
