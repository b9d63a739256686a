"""Matching typed text against terms. It is done here, so that every database gives the same answers.

A term is one folded line: its code, its value and its other names, each between two tabs.
"""

import unicodedata
from collections.abc import Iterable, Sequence
from enum import IntEnum
from itertools import islice
from operator import itemgetter

from mdr.terminology.published import SYNONYM_SEPARATOR, PublishedList

MAX_WORDS = 8
# Of each way to match, this many lines are ranked. A letter or two match most of a release.
CANDIDATES = 1_000


class Match(IntEnum):
    """The best first."""

    CODE_OR_VALUE = 0
    OTHER_NAME = 1
    START_OF_VALUE = 2
    START_OF_NAME = 3
    WORDS = 4


# The way in which a line matches, and the length of its value: a short one is nearer to what was typed.
Rank = tuple[Match, int]


def fold(text: str) -> str:
    return unicodedata.normalize("NFKC", text).casefold().replace(SYNONYM_SEPARATOR, "\t")


def line_of(code: str, value: str, *names: str) -> str:
    return fold("\t".join(["", code, value, *names, ""]))


def text_of(lists: Iterable[PublishedList]) -> str:
    """The lines of a whole release. Folding a list at once is much quicker than `line_of` for each."""
    # All but the definition.
    names = itemgetter(0, 1, 2, 4)
    texts = ("\t\n\t".join(map("\t".join, map(names, listed.terms))) for listed in lists if listed.terms)
    return "\n".join(fold(f"\t{text}\t") for text in texts)


def best_lines(lines: Sequence[str], text: str, limit: int) -> list[tuple[Rank, int]]:
    """The ranks and the indexes of the lines that hold every word. With no word, the first lines."""
    wanted = fold(" ".join(text.split()))
    found: Sequence[int] = range(len(lines))
    if not wanted:
        return [((Match.WORDS, 0), index) for index in found[:limit]]
    for word in sorted(dict.fromkeys(wanted.split()), key=len, reverse=True)[:MAX_WORDS]:
        found = [index for index in found if word in lines[index]]
    start, whole = f"\t{wanted}", f"\t{wanted}\t"
    most = max(limit, CANDIDATES)
    exact = [index for index in found if whole in lines[index]]
    starting = list(islice((index for index in found if start in lines[index]), most))

    def rank(line: str) -> Rank:
        _, code, rest = line.split("\t", 2)
        if whole in line:
            is_own = code == wanted or rest.startswith(f"{wanted}\t")
            match = Match.CODE_OR_VALUE if is_own else Match.OTHER_NAME
        elif start in line:
            match = Match.START_OF_VALUE if rest.startswith(wanted) else Match.START_OF_NAME
        else:
            match = Match.WORDS
        return match, rest.index("\t")

    candidates = {*exact, *starting, *(found[:most] if len(starting) < limit else ())}
    return sorted((rank(lines[index]), index) for index in candidates)[:limit]
