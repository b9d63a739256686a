"""Finding the values for a template's slots in a sentence that someone wrote freely."""

import re
from collections.abc import Iterable, Mapping
from contextlib import suppress

from core.errors import Invalid
from mdr.building.slots import TemplateSlot
from mdr.building.timepoints import ISO_FORMS, read_timepoint
from mdr.building.vocabulary import telling, words
from mdr.content.catalogue import Catalogue
from mdr.content.parts import Key
from mdr.elements.values import read_number

UNIT = "|".join(ISO_FORMS)
COUNT = r"[0-9]{1,4}\b(?![.,]?[0-9]| ?%)"
COUNTS = rf"{COUNT}(?:(?:, ?(?:and |or )?| and | or | & ){COUNT})*"
# "Weeks 2, 6 and 10", or "after 12 weeks".
TIMES = re.compile(rf"\b({UNIT})s?[ -]?(-?{COUNTS})|(?<![\w.-])({COUNTS})[ -]({UNIT})s?\b(?! before)")
MILESTONES = {
    "End of treatment": r"\bend[ -]of[ -](?:the )?treatment\b|\beot\b",
    "End of study": r"\bend[ -]of[ -](?:the )?(?:study|trial)\b|\beos\b",
}
NUMBER = re.compile(r"(?<![\w.])(?<![a-z]-)([0-9]{1,9}(?:\.[0-9]{1,9})?) ?(%|mm ?hg|ms|m?mol|mg|kg|ml)?")
AGAINST = re.compile(
    r"\b(?:versus|vs|against|than|over|with that|(?:compared|relative|superior) (?:to|with))\b"
)
BACKGROUND = re.compile(r"\b(?:added to|add-on to|on top of|in addition to|in combination with) [\w-]+")


def timepoints_in(text: str) -> list[str]:
    """`text`, here and below, is in small letters with single spaces."""
    found = [name for name, pattern in MILESTONES.items() if re.search(pattern, text)]
    for match in TIMES.finditer(text):
        for count in re.findall("-?[0-9]+", match[2] or match[3]):
            with suppress(Invalid):
                found.append(str(read_timepoint(f"{match[1] or match[4]} {count}")))
    return sorted(set(found), key=lambda name: read_timepoint(name).order)


def numbers_for(slots: list[TemplateSlot], text: str) -> dict[str, list[str]]:
    """Each slot takes the first number that it allows. One in another unit leaves the slot empty."""
    left = [(m[1], (m[2] or "").replace(" ", "")) for m in NUMBER.finditer(TIMES.sub(" ", text))]
    found: dict[str, list[str]] = {}
    for slot in slots:
        fitting = [pair for pair in left if pair[1] in ("", slot.unit.casefold()) and _allows(slot, pair[0])]
        if fitting:
            found[slot.name] = [fitting[0][0]]
            left.remove(fitting[0])
        elif any(unit for _, unit in left):
            found[slot.name] = []
    return found


def names_of(catalogue: Catalogue, key: Key) -> list[frozenset[str]]:
    """The words of each of its names. People say "systolic pressure" for "systolic blood pressure"."""
    item = catalogue.find(key)
    names = [item.name, *getattr(item, "synonyms", ())] if item else []
    short = [f"{parts[0]} {parts[2]}" for name in names[:1] if len(parts := name.split()) == 3]
    short += [parts[0] for name in names[:1] if len(parts := name.split()) == 2 and parts[0][1].isupper()]
    return [found for name in (*names, *short) if (found := telling(name))]


def items_in(catalogue: Catalogue, keys: Iterable[Key], said: frozenset[str]) -> list[str]:
    """Those that are named, but for any whose name is only a part of another's."""
    named = {
        key: max((n for n in names_of(catalogue, key) if n <= said), key=len, default=None) for key in keys
    }
    hits = {key.identifier: name for key, name in named.items() if name}
    return [identifier for identifier, name in hits.items() if not any(name < o for o in hits.values())]


def terms_in(labels: Mapping[str, str], text: str) -> list[str]:
    """The values of the terms whose labels stand in the text, word for word."""
    said = f" {' '.join(words(text))} "
    return [value for value, label in labels.items() if f" {' '.join(words(label))} " in said]


def interventions_for(slots: list[TemplateSlot], text: str, names: Mapping[str, str]) -> dict[str, list[str]]:
    """Of two slots, the first takes what stands before "versus" or the like, and the second the rest."""
    text = BACKGROUND.sub(" ", text)
    sides = [text]
    if len(slots) > 1:
        cuts = (
            m for pattern in (AGAINST, re.compile(r"\b(?:with|and|to)\b")) for m in pattern.finditer(text)
        )
        halves = ([text[: cut.start()], text[cut.end() :]] for cut in cuts)
        sides = next((pair for pair in halves if all(_interventions_in(h, names) for h in pair)), sides)
    return {slot.name: _interventions_in(side, names) for slot, side in zip(slots, sides, strict=False)}


def _interventions_in(text: str, names: Mapping[str, str]) -> list[str]:
    """A drug's name alone stands for all its doses."""
    drugs = {uid: re.split(r" [0-9(]", name.casefold())[0] for uid, name in names.items()}
    in_full = terms_in(names, text)
    settled = {drugs[uid] for uid in in_full}
    by_drug = [uid for uid in terms_in(drugs, text) if drugs[uid] not in settled]
    return [uid for uid in names if uid in in_full or uid in by_drug]


def _allows(slot: TemplateSlot, number: str) -> bool:
    try:
        read_number(number, slot.minimum, slot.maximum)
    except Invalid:
        return False
    return True
