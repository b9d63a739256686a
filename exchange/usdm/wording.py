"""The words for what a USDM file held and we do not model, so that two loads can be compared."""

import re
from collections.abc import Iterator, Mapping
from typing import Any
from weakref import WeakKeyDictionary

from studies.comparing.imported import Trail, register_details
from studies.comparing.words import MISSING, Words, own_fields, shortened
from studies.design.codes import distinct_names
from studies.design.markup import strip_markup
from studies.design.tree import Section
from studies.store.nodes import Value, values_in

# Ids, and links that only repeat what the design's own order and timings say.
BOOKKEEPING = {
    "id",
    "uid",
    "instanceType",
    "previousId",
    "nextId",
    "relativeFromScheduledInstanceId",
    "scheduledAtId",
    "visit",
}
# The notes that hold something of the file's. The others only tell the writer how to put it back.
TELLING_NOTES = ("alias", "cells", "encounter", "instance", "item", "label", "person", "substance")
# These hold attributes, and add nothing to their labels.
WRAPPERS = {"usdm", "usdm-notes", "extra", "wrapper", "study", "version", "standardCode", "alias", "item"}
LABELS = {
    "decode": "term",
    "childIds": "parts",
    "documentedBy": "document",
    "instance": "column",
    "valueString": "value",
    "bcCategories": "concept categories",
    "bcCategoryIds": "concept categories",
    "bcSurrogates": "placeholder concepts",
    "bcSurrogateIds": "placeholder concepts",
}
CDISC_CODE = re.compile(r"(?<![A-Za-z0-9])C[0-9]{4,}\b")
_names: WeakKeyDictionary[Words, dict[str, str]] = WeakKeyDictionary()


@register_details
def details(extra: Mapping[str, Any], words: Words) -> dict[Trail, str]:
    found: dict[Trail, str] = {}
    for trail, text in _leaves(dict(extra), (), words):
        found[trail] = f"{found[trail]}; {text}" if trail in found else text
    return found


def _leaves(value: Any, trail: Trail, words: Words) -> Iterator[tuple[Trail, str]]:
    if isinstance(value, list) and any(isinstance(member, dict) for member in value):
        names = distinct_names(_name(member) or str(number) for number, member in enumerate(value, 1))
        for name, member in zip(names, value, strict=True):
            inner = (*trail[:-1], f"{''.join(trail[-1:])} “{name}”")
            yield inner, name
            yield from _leaves(member, inner, words)
    elif isinstance(value, dict):
        for name, member in value.items():
            if name not in BOOKKEEPING and member not in (None, "", []):
                yield from _attribute(value, name, trail, words)
    else:
        yield trail, strip_markup(words.value(value))


def _attribute(holder: dict[str, Any], name: str, trail: Trail, words: Words) -> Iterator[tuple[Trail, str]]:
    value = holder[name]
    if name.endswith(("Id", "Ids")):
        targets = value if isinstance(value, list) else [value]
        yield (*trail, _label(name)), "; ".join(_target(str(each), words) for each in targets)
    elif name == "usdm-notes" and isinstance(value, dict):
        yield from _leaves({note: value.get(note) for note in TELLING_NOTES}, trail, words)
    elif not (name == "code" and holder.get("decode") and CDISC_CODE.fullmatch(str(value))):
        is_wrapper = name in WRAPPERS and isinstance(value, dict)
        yield from _leaves(value, trail if is_wrapper else (*trail, _label(name)), words)


def _label(attribute: str) -> str:
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])|_", " ", re.sub(r"Id(s?)$", r"\1", attribute))
    return LABELS.get(attribute, spaced.lower())


def _name(member: Any) -> str:
    if not isinstance(member, dict):
        return ""
    names = (str(member.get(name) or "") for name in ("label", "sectionTitle", "name", "tag", "decode"))
    name = next((name for name in names if name and not CDISC_CODE.search(name)), "")
    return shortened(" ".join(strip_markup(name).split()), 40) or _name(
        member.get("code") or member.get("standardCode")
    )


def _target(uid: str, words: Words) -> str:
    if words.design.by_uid.get(uid):
        return words.named(uid)
    if words not in _names:
        _names[words] = {}
        for node in words.design.walk():
            _collect(node, _names[words])
    return _names[words].get(uid, MISSING)


def _collect(value: Any, names: dict[str, str]) -> None:
    """The name of each object that is no node, by its id."""
    members: Any = ()
    if isinstance(value, Value):
        names.setdefault(value.uid, "an unnamed part")
        fields = [getattr(value, field) for field in own_fields(value)]
        fields += value.facts.values() if isinstance(value, Section) else ()
        members = [value.extra, *(inner for field in fields for inner in values_in(field))]
    elif isinstance(value, dict):
        names[str(value.get("id") or value.get("uid"))] = _name(value) or "an unnamed part"
        members = value.values()
    elif isinstance(value, list):
        members = value
    for member in members:
        _collect(member, names)
