"""The words for what a USDM file held and we do not model, so that two loads can be compared."""

import re
from collections.abc import Iterator, Mapping
from typing import Any
from weakref import WeakKeyDictionary

from studies.comparing.imported import register_details
from studies.comparing.words import MISSING, Words, own_fields, shortened
from studies.design.codes import distinct_names
from studies.design.markup import strip_markup
from studies.design.tree import Section
from studies.store.nodes import Value, values_in

# Ids, and what only repeats the order of nodes or tells the writer how to put them back.
BOOKKEEPING = {
    "id",
    "uid",
    "instanceType",
    "previousId",
    "nextId",
    "dangling",
    "has_design",
    "order",
    "visit",
}
BOOKKEEPING |= {"relativeFromScheduledInstanceId", "scheduledAtId"}
# These hold attributes, and add nothing to their labels.
WRAPPERS = {"usdm", "usdm-notes", "extra", "wrapper", "version", "standardCode"}
FINGERPRINT = re.compile("[0-9a-f]{8,64}")
_names: WeakKeyDictionary[Words, dict[str, str]] = WeakKeyDictionary()


@register_details
def details(extra: Mapping[str, Any], words: Words) -> dict[str, str]:
    notes = extra.get("usdm-notes", {})
    notes = {name: note for name, note in notes.items() if not FINGERPRINT.fullmatch(str(note))}
    found = list(_leaves({**extra, "usdm-notes": notes}, (), words))
    labels = distinct_names(", ".join(trail) for trail, _ in found)
    return {label: text for label, (_, text) in zip(labels, found, strict=True)}


def _leaves(value: Any, trail: tuple[str, ...], words: Words) -> Iterator[tuple[tuple[str, ...], str]]:
    if isinstance(value, list) and any(isinstance(member, dict) for member in value):
        names = distinct_names(_name(member) or str(number) for number, member in enumerate(value, 1))
        for name, member in zip(names, value, strict=True):
            yield from _leaves(member, (*trail[:-1], f"{''.join(trail[-1:])} “{name}”"), words)
    elif isinstance(value, dict):
        for name, member in value.items():
            if name in BOOKKEEPING or member in (None, "", []):
                continue
            if name.endswith(("Id", "Ids")):
                targets = member if isinstance(member, list) else [member]
                yield (*trail, _label(name)), "; ".join(_target(str(each), words) for each in targets)
            elif name == "code" and re.fullmatch("C[0-9]+", str(member)) and value.get("decode"):
                continue
            else:
                is_wrapper = name in WRAPPERS and isinstance(member, dict)
                yield from _leaves(member, trail if is_wrapper else (*trail, _label(name)), words)
    else:
        yield trail, words.value(_unquoted(value, words) if isinstance(value, str) else value)


def _unquoted(text: str, words: Words) -> str:
    return strip_markup(words.text(text))


def _label(attribute: str) -> str:
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])|_", " ", re.sub(r"Id(s?)$", r"\1", attribute)).lower()
    return {"decode": "term", "value string": "value"}.get(spaced, spaced)


def _name(member: Any) -> str:
    names = (member.get(name) for name in ("label", "name", "tag", "decode") if isinstance(member, dict))
    return shortened(" ".join(strip_markup(str(next(filter(None, names), ""))).split()), 40)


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
