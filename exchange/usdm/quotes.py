"""Fill in the values that USDM text quotes: `usdm:ref` names one, and `usdm:tag` finds it in a dictionary.

They are looked up in the design as it would be exported now, so an edit of the value shows in the text.
"""

import html
import re
from decimal import Decimal
from functools import lru_cache
from typing import Any

from exchange.usdm.ids import objects
from exchange.usdm.source import KEPT, Json, Reading, Source, kept, notes
from exchange.usdm.writer import usdm_document
from studies.design.tree import DesignTree
from studies.design.values import number_text
from studies.store.nodes import Node

QUOTE = re.compile(r"<usdm:(tag|ref)\b([^<>]*)>(?:\s*</usdm:\1\s*>)?")
ATTRIBUTE = re.compile(r"""(\w+)\s*=\s*(?:"([^"]*)"|'([^']*)')""")
# Text may quote text that quotes text. This bounds the work where that runs in a circle or multiplies.
MAX_QUOTES = 200


class _Key:
    """Lets a design be a cache key by its hash."""

    def __init__(self, design: DesignTree) -> None:
        self.design = design

    def __hash__(self) -> int:
        return hash(self.design.digest)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Key) and other.design.digest == self.design.digest


@lru_cache(maxsize=8)
def _objects_by_id(key: _Key) -> dict[str, Json]:
    document = usdm_document(key.design, number="", version="", warn=lambda text: None)
    study = document["study"]
    ours = objects(study["versions"][0]) + objects({**study, "versions": []})
    for member in ours:
        _blank_open_ends(member)
    return {str(member.get("id")): member for member in reversed(ours)}


def _blank_open_ends(member: Json) -> None:
    """What the export puts at the open end of a range is no value of the design's."""
    if member.get("instanceType") == "Range":
        source = Source(member, "", Reading(warn=lambda text: None))
        for end in source.take_extensions("open-end", "valueString", str):
            member["minValue" if end == "low" else "maxValue"] = None


class Quotes:
    def __init__(self, design: DesignTree, holder: Node | None) -> None:
        self.by_id = _objects_by_id(_Key(design))
        self.dictionary_id = _dictionary_id(holder) if holder else None
        self.unresolved: list[str] = []
        self.left = MAX_QUOTES

    def fill(self, text: str) -> str:
        return self._fill(text, self.dictionary_id, ())

    def _fill(self, text: str, dictionary_id: Any, within: tuple[str, ...]) -> str:
        def value(quote: re.Match[str]) -> str:
            self.left -= 1
            given = {name: html.unescape(one or other) for name, one, other in ATTRIBUTE.findall(quote[2])}
            if quote[1] == "tag":
                name, owner_dictionary = given.get("name", ""), dictionary_id
                words = self._dictionary_entry(dictionary_id, name)
            else:
                owner = self.by_id.get(given.get("id", ""), {})
                name, owner_dictionary = (
                    f"{given.get('id')}.{given.get('attribute')}",
                    owner.get("dictionaryId"),
                )
                words = _words(owner.get(given.get("attribute", "")))
            if words is None or name in within or self.left < 0 or len(within) > 10:
                self.unresolved.append(name)
                return f"[{html.escape(name)}]"
            return self._fill(words, owner_dictionary, (*within, name))

        return QUOTE.sub(value, text)

    def _dictionary_entry(self, dictionary_id: Any, tag: str) -> str | None:
        maps = self.by_id.get(str(dictionary_id), {}).get("parameterMaps")
        entries = objects(maps) if isinstance(maps, list) else []
        return next((_words(entry.get("reference")) for entry in entries if entry.get("tag") == tag), None)


def _dictionary_id(holder: Node) -> Any:
    item = notes(holder).get("item", {}).get("extra", {}).get(KEPT, {})
    return item.get("dictionaryId") or kept(holder).get("dictionaryId")


def _words(value: Any) -> str | None:
    match value:
        case bool():
            return "Yes" if value else "No"
        case int() | float():
            return number_text(Decimal(str(value)))
        case str():
            return value
        case list():
            return ", ".join(filter(None, map(_words, value)))
        case {"standardCode": code}:
            return _words(code)
        case {"minValue": low, "maxValue": high}:
            low, high = _words(low), _words(high)
            if low and high:
                return f"{low} to {high}"
            return f"at least {low}" if low else f"at most {high}" if high else None
        case {"value": number}:
            return " ".join(filter(None, (_words(number), _words(value.get("unit")))))
        case dict():
            return next((_words(value[n]) for n in ("decode", "text", "label", "name") if value.get(n)), None)
    return None
