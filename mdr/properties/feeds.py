"""What a property can feed: the parameters of SDTM's trial summary, and ClinicalTrials.gov's fields."""

import csv
from collections.abc import Iterable, Iterator
from functools import cache
from importlib.resources import files


def ts_parameters() -> dict[str, str]:
    """TSPARM by TSPARMCD, from CDISC's terminology of 2025-03-28. A sponsor may add its own."""
    return _names("ts-parameters.csv")


def ctgov_fields() -> dict[str, str]:
    """A name for each path below `clinical_study` in the upload schema of 2018-05-08."""
    return _names("ctgov-fields.csv")


def ctgov_faults(paths: Iterable[str]) -> Iterator[str]:
    return (f"ClinicalTrials.gov has no field “{path}”." for path in paths if path not in ctgov_fields())


@cache
def _names(file_name: str) -> dict[str, str]:
    with files("mdr").joinpath("data", file_name).open(encoding="utf-8") as file:
        return {row["key"]: row["name"] for row in csv.DictReader(file)}
