"""A release of terminology as plain values, whichever form it was published in."""

import hashlib
import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from itertools import chain
from typing import NamedTuple

# The packages that a file's name can tell. A release may be of any other that is named outright.
PACKAGES = ("SDTM", "SEND", "ADaM", "CDASH", "Protocol", "DDF", "Define-XML", "Glossary", "TMF", "MRCT")
PACKAGE_NAME = re.compile(r"[A-Za-z][A-Za-z0-9 -]{0,59}")
SYNONYM_SEPARATOR = "; "


def package_name(name: str) -> str:
    """In CDISC's spelling, where we know it."""
    name = " ".join(name.split())
    return next((known for known in PACKAGES if known.lower() == name.lower()), name)


def split_synonyms(synonyms: str) -> tuple[str, ...]:
    return tuple(filter(None, map(str.strip, synonyms.split(";"))))


class PublishedTerm(NamedTuple):
    """No text of a release holds a tab or a line break."""

    code: str
    submission_value: str
    synonyms: str
    definition: str
    preferred_term: str


class PublishedList(NamedTuple):
    code: str
    submission_value: str
    synonyms: str
    definition: str
    preferred_term: str
    name: str
    # Yes or No; NA or blank where CDISC does not say.
    extensible: str
    terms: Sequence[PublishedTerm]

    @property
    def is_extensible(self) -> bool:
        return self.extensible == "Yes"


@dataclass(frozen=True)
class Publication:
    package: str
    date: date
    lists: Sequence[PublishedList]

    def __str__(self) -> str:
        return f"{self.package} {self.date}"

    @property
    def term_count(self) -> int:
        return sum(len(listed.terms) for listed in self.lists)

    def summary(self) -> str:
        return f"{counted(len(self.lists), 'code list')}, {counted(self.term_count, 'term')}"

    def digest(self) -> str:
        """Stored seals depend on this layout: never change it."""
        digest = hashlib.sha256()
        for listed in self.lists:
            digest.update("\t".join(chain(listed[:-1], *listed.terms, "\n")).encode())
        return digest.hexdigest()


def counted(number: int, thing: str) -> str:
    return f"{number:,} {thing}{'' if number == 1 else 's'}"
