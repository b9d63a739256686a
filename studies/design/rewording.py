"""Changing some words of imported XHTML, and keeping its lists, emphasis and quoted values."""

import html
import re
from collections.abc import Callable
from difflib import SequenceMatcher

from studies.design.markup import ENTITY, TAG

WORD = re.compile(r"\w+|\S")
PIECE = re.compile(rf"(?P<tag>{TAG.pattern})|{ENTITY.pattern}|{WORD.pattern}", re.IGNORECASE)
# Matching takes time by the square of this.
MOST_WORDS = 2_000


def reworded(markup: str, typed: str, read: Callable[[str], str]) -> str | None:
    """Markup that `read` gives as `typed`. None where the change touches more than words between two tags."""
    shown, wanted = list(WORD.finditer(read(markup))), list(WORD.finditer(typed))
    stored = [piece for piece in PIECE.finditer(markup) if not piece["tag"]]
    if max(len(shown), len(wanted), len(stored)) > MOST_WORDS:
        return None
    # A list's numbers and a quoted value are shown, and have no word of their own in the markup.
    blocks = _matcher(
        [word[0] for word in shown], [html.unescape(word[0]) for word in stored]
    ).get_matching_blocks()
    source = {block.a + n: stored[block.b + n] for block in blocks for n in range(block.size)}

    steps = _matcher([word[0] for word in shown], [word[0] for word in wanted]).get_opcodes()
    result = markup
    for step, first, end, new_first, new_end in reversed(steps):
        if step == "equal":
            continue
        if any(index not in source for index in range(first, end)):
            return None
        old, new = [source[index] for index in range(first, end)], wanted[new_first:new_end]
        words = typed[new[0].start() : new[-1].end()] if new else ""
        if old:
            start, stop = old[0].start(), old[-1].end()
            start = start if new else len(markup[:start].rstrip())
        elif first - 1 in source:
            start = stop = source[first - 1].end()
            words = typed[wanted[new_first - 1].end() : new[-1].end()]
        elif first in source:
            start = stop = source[first].start()
            words = typed[new[0].start() : wanted[new_end].start()]
        else:
            return None
        if TAG.search(markup, start, stop):
            return None
        result = result[:start] + html.escape(words, quote=False) + result[stop:]
    return result if _lines(read(result)) == _lines(typed) else None


def _matcher(first: list[str], second: list[str]) -> SequenceMatcher[str]:
    return SequenceMatcher(None, first, second, autojunk=False)


def _lines(text: str) -> list[list[str]]:
    return [line.split() for line in text.splitlines() if line.strip()]
