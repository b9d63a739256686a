"""Carrying a renamed or removed value into the items that name it.

Any kind of item may name a value: in a default, a condition, a score. Its field is marked `Picks`, and the
item's `faults` complain of a value that is gone. So a value is carried to just those places where that mends
a fault, and no kind needs code of its own for this.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

from core.errors import Invalid
from mdr.content.catalogue import Catalogue
from mdr.content.fields import references, slots
from mdr.content.parsing import Path
from mdr.content.parts import Content, Key
from mdr.terminology.impact.edits import DROP, edited, located
from mdr.terminology.impact.history import Moves
from mdr.terminology.kinds import Choices, CodeList, Term


class Mention(NamedTuple):
    key: Key
    value: str
    path: Path
    # What goes with the value: its place in a list, or the row that is about it. None where nothing can.
    row: Path | None


def narrowed(catalogue: Catalogue, key: Key, code_list: str, moves: Moves) -> dict[Key, Content]:
    """The item, if it narrows the code list to values that move. These need no fault to be sure of."""
    content = catalogue.find(key)
    mentions = [
        Mention(key, term.value, (*path, "terms", index, "value"), (*path, "terms", index))
        for path, part in (located(content) if content else ())
        if isinstance(part, Choices) and part.code_list == code_list
        for index, term in enumerate(part.terms)
        if term.value in moves
    ]
    return moved(catalogue, mentions, moves) or {}


def mentions_to_mend(catalogue: Catalogue, key: Key, moves: Moves) -> list[Mention]:
    """The places at which the moves mend the item's faults."""

    def faults(mentions: Sequence[Mention]) -> Counter[str]:
        changed = catalogue.with_changes(moved(catalogue, mentions, moves) or {})
        # A place may be called after the very values that move.
        return Counter(changed.faults_of(key, with_places=False))

    found = [mention for mention in _mentions(catalogue, key) if mention.value in moves]
    if not found or not (at_first := faults([])):
        return []
    possible: list[Mention] = []
    for mention in found:
        if moved(catalogue, [*possible, mention], moves) is not None:
            possible.append(mention)
    # A place answers for the faults that appear when it alone is left as it was.
    regardless = faults(possible)
    answers = {m: faults([other for other in possible if other != m]) - regardless for m in possible}
    # Mending one place may upset the next, as a term does its score.
    kept: list[Mention] = []
    left = at_first
    while more := [m for m in possible if m not in kept and answers[m] & left]:
        kept += more
        left = faults(kept)
    return kept if left.total() < at_first.total() else []


def moved(catalogue: Catalogue, mentions: Sequence[Mention], moves: Moves) -> dict[Key, Content] | None:
    """The items with these mentions changed, or None where that needs a person."""
    edits: dict[Key, dict[Path, Any]] = {}
    for key, value, path, row in mentions:
        if new := moves[value]:
            edits.setdefault(key, {})[path] = new
        elif row is None:
            return None
        else:
            edits.setdefault(key, {})[row] = DROP
    contents = {key: content for key in edits if (content := catalogue.find(key))}
    with suppress(Invalid):
        if not any(_empties_a_list(content, edits[key]) for key, content in contents.items()):
            return {key: edited(content, edits[key]) for key, content in contents.items()}
    return None


def _empties_a_list(content: Content, edits: dict[Path, Any]) -> bool:
    """An empty list of values mostly stands for all of them. A default can simply go."""
    return any(
        all(edits.get((*path, slot.name, index)) is DROP for index in range(len(rows)))
        for path, part in located(content)
        for slot in slots(type(part)).values()
        if slot.many and slot.part in (None, Term) and not slot.name.startswith("default")
        if (rows := slot.values_of(part))
    )


def _mentions(catalogue: Catalogue, key: Key) -> Iterator[Mention]:
    """In the item, and in the parents of the terms of the code lists that it uses."""
    content = catalogue.find(key)
    if content is None:
        return
    for path, part in located(content):
        if isinstance(part, Term):
            yield from _parents(key, path, part)
            if not isinstance(content, CodeList):
                yield Mention(key, part.value, (*path, "value"), path)
        for position, slot in enumerate(slots(type(part)).values()):
            for index, value in enumerate(slot.values_of(part) if slot.picks and not slot.part else ()):
                if slot.many:
                    yield Mention(key, value, (*path, slot.name, index), (*path, slot.name, index))
                else:
                    names_its_row = position == 0 and path and isinstance(path[-1], int)
                    yield Mention(key, value, (*path, slot.name), path if names_its_row else None)
    for used in references(content):
        listed = catalogue.find(used)
        for index, term in enumerate(listed.terms if isinstance(listed, CodeList) else ()):
            yield from _parents(used, ("terms", index), term)


def _parents(key: Key, path: Path, term: Term) -> Iterator[Mention]:
    for index, value in enumerate(term.parents):
        yield Mention(key, value, (*path, "parents", index), (*path, "parents", index))
