"""Submission values of the CDISC SDTM code lists that the trial design datasets use."""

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
def _code_lists() -> dict[str, dict[str, Term]]:
    lists: dict[str, dict[str, Term]] = {}
    with files("mdr").joinpath("data/submission-values.csv").open(encoding="utf-8") as file:
        for row in csv.DictReader(file):
            lists.setdefault(row["list"], {})[row["code"]] = Term(row["code"], row["value"])
    return lists
