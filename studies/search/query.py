"""What someone searches for, and where it stands in a text."""

from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

from django.db.models import Q

from core.errors import Invalid
from core.text import folded, storable

LONGEST_QUERY = 200
MOST_WORDS = 20
EXCERPT_LENGTH = 240
# How much of an excerpt comes before its first match.
LEAD_IN = 60
BETWEEN = " · "


class Piece(NamedTuple):
    text: str
    is_match: bool = False


@dataclass(frozen=True)
class Query:
    """A text matches if it holds each word, in any order, and even inside a longer word."""

    words: tuple[str, ...]

    def within(self, field: str) -> Q:
        """The field holds folded text."""
        return Q(*(Q(**{f"{field}__contains": word}) for word in self.words))

    def touches(self, text: str) -> bool:
        plain = folded(text)
        return any(word in plain for word in self.words)

    def not_in(self, text: str) -> "Query":
        """The words that this text does not account for."""
        return Query(tuple(word for word in self.words if word not in folded(text)))

    def marked(self, text: str) -> list[Piece]:
        return _pieces(text, self._matched(text))

    def excerpt(self, text: str) -> list[Piece]:
        """One line around the first match, cut between words where there are any."""
        text = " ".join(text.split())
        matched = self._matched(text)
        first = matched.index(True) if True in matched else 0
        start = max(0, min(first - LEAD_IN, len(text) - EXCERPT_LENGTH))
        if start and (space := text.find(" ", start - 1, first)) >= 0:
            start = space + 1
        end = start + EXCERPT_LENGTH
        if end < len(text) and (space := text.rfind(" ", max(first, end - LEAD_IN), end + 1)) >= 0:
            end = space
        before, after = [Piece("… ")] if start else [], [Piece(" …")] if end < len(text) else []
        return [*before, *_pieces(text[start:end], matched[start:end]), *after]

    def _matched(self, text: str) -> list[bool]:
        """For each character. Folding may drop one, or make several of it."""
        folds = [folded(character) for character in text]
        plain, origins = "".join(folds), [index for index, fold in enumerate(folds) for _ in fold]
        origins.append(len(text))
        matched = [False] * len(text)
        for word in self.words:
            start = plain.find(word)
            while start >= 0:
                end = start + len(word)
                # Up to the next letter, so that an accent stays with its own.
                for index in range(origins[start], max(origins[end - 1] + 1, origins[end])):
                    matched[index] = True
                start = plain.find(word, end)
        return matched


def read_query(text: str) -> Query:
    if len(text) > LONGEST_QUERY:
        raise Invalid(f"Search for at most {LONGEST_QUERY} characters.", field="q")
    if text != storable(text):
        raise Invalid("The search holds a character that is not allowed.", field="q")
    words = tuple(dict.fromkeys(folded(text).split()))
    if len(words) > MOST_WORDS:
        raise Invalid(f"Search for at most {MOST_WORDS} words.", field="q")
    return Query(words)


def _pieces(text: str, matched: list[bool]) -> list[Piece]:
    runs = groupby(zip(text, matched, strict=True), key=lambda pair: pair[1])
    return [Piece("".join(character for character, _ in run), is_match) for is_match, run in runs]
