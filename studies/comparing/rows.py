"""One change, as it is told."""

import re
from dataclasses import dataclass
from typing import Literal

from studies.design.checks import sentence

Verb = Literal["added", "removed", "changed", "moved"]
# Longer values, and prose, are set side by side with their words marked, and not in the sentence.
BRIEF = 40
PROSE = re.compile(r"\n|[.?!]\Z")


@dataclass(frozen=True)
class Row:
    """`old` and `new` are never equal."""

    item: str
    # What about the item, such as "window". Blank for the whole of it.
    aspect: str
    verb: Verb
    old: str
    new: str
    # The kind of the section that stores it, and for a fact, its property's key.
    stored_in: str = ""
    fact: str = ""

    @property
    def change(self) -> str:
        return sentence(f"{self.aspect} {self.verb}".strip())

    @property
    def is_whole(self) -> bool:
        """Whether the item itself came or went."""
        return self.verb in ("added", "removed") and not self.aspect

    @property
    def is_brief(self) -> bool:
        """Whether `sentence` holds both values."""
        if self.is_whole:
            return False
        if self.verb != "changed":
            return self.verb == "moved" or len(self.old + self.new) <= 2 * BRIEF
        is_prose = self.aspect in ("text", "description") or PROSE.search(self.old) or PROSE.search(self.new)
        return not is_prose and max(len(self.old), len(self.new)) <= BRIEF

    @property
    def sentence(self) -> str:
        """Such as "Week 8: window ±3 days, was ±2"."""
        if not self.is_brief:
            return f"{self.item}: {self.aspect} {self.verb}".replace(":  ", ": ")
        if self.verb in ("added", "removed"):
            value = self.old or self.new
            words = [self.aspect, "" if f"“{value}”" in self.aspect else value, self.verb]
            return f"{self.item}: {' '.join(filter(None, words))}"
        if self.aspect == "name" and self.old and self.new:
            return f"{self.item}: renamed, was {self.old}"
        now = f"{'moved to' if self.verb == 'moved' else self.aspect} {self.new or 'not given'}".strip()
        return f"{self.item}: {now}, was {self._old_less_unit() or 'not given'}"

    def _old_less_unit(self) -> str:
        old, new = (re.fullmatch(r"(\S*\d) (\S+)", words) for words in (self.old, self.new))
        return old[1] if old and new and old[2] == new[2] else self.old
