"""An object of a USDM file, from which attributes are taken. What is left is kept for the export."""

import json
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any, Protocol, TypeVar

from studies.store.nodes import Value, new_uid

Json = dict[str, Any]
T = TypeVar("T")

# Keys of `extra`: the attributes that we do not model, and what the writer must know to put them back.
KEPT, NOTES = "usdm", "usdm-notes"
OUR_URL = "urn:eztrial:"


class Bent(Exception):
    """A value that is not what the schema asks for. The message says what it asks for."""


@dataclass
class Reading:
    warn: Callable[[str], None]
    uids: set[str] = field(default_factory=set)


class Codec(Protocol):
    def read(self, raw: Any, place: str, reading: Reading) -> Any: ...

    def write(self, value: Any) -> Any: ...

    def blank(self) -> Any:
        """What stands in for a value that the schema requires and the design lacks."""


def is_blank(raw: Any) -> bool:
    return raw is None or raw == "" or raw == []


def extend(out: Json, name: str, value: Any) -> None:
    """Write something of ours for which USDM has no attribute."""
    text = value if isinstance(value, str) else json.dumps(value, ensure_ascii=False)
    extend_with(out, name, valueString=text)


def extend_with(out: Json, name: str, **value: Any) -> None:
    extension = {"id": None, "url": OUR_URL + name, **value, "instanceType": "ExtensionAttribute"}
    out["extensionAttributes"] = [*out.get("extensionAttributes", []), extension]


def extension_text(member: Any, name: str) -> str | None:
    """What an extension attribute says, if it is ours of that name."""
    is_ours = isinstance(member, dict) and member.get("url") == OUR_URL + name
    return member["valueString"] if is_ours and isinstance(member.get("valueString"), str) else None


def extended(out: Json, name: str) -> list[str]:
    listed = out.get("extensionAttributes")
    texts = (extension_text(member, name) for member in (listed if isinstance(listed, list) else []))
    return [text for text in texts if text is not None]


def stand_in_name(usdm_class: str, number: int) -> str:
    """USDM requires a name of most objects, and one that no other of the class has."""
    return f"Unnamed {usdm_class} {number}"


def _has_stand_in_name(raw: Json) -> bool:
    name = raw.get("name")
    start, _, number = name.rpartition(" ") if isinstance(name, str) else ("", "", "")
    return number.isdecimal() and start == f"Unnamed {raw.get('instanceType')}" and not raw.get("label")


def kept(value: Value) -> Json:
    return dict(value.extra.get(KEPT, {}))


def notes(value: Value) -> Json:
    return dict(value.extra.get(NOTES, {}))


def is_imported(value: Value) -> bool:
    return KEPT in value.extra


class Source:
    def __init__(self, raw: Any, place: str, reading: Reading) -> None:
        if not isinstance(raw, dict):
            raise Bent("an object")
        self.raw: Json = raw
        self.place = place
        self.reading = reading
        self.left = {name: value for name, value in raw.items() if not is_blank(value)}
        self.left.pop("instanceType", None)
        if _has_stand_in_name(raw):
            del self.left["name"]
        self.notes: Json = {}
        if not isinstance(self.left.get("extensionAttributes", []), list):
            self.set_aside("extensionAttributes", self.left.pop("extensionAttributes"), "a list")

    def warn(self, attribute: str, text: str) -> None:
        self.reading.warn(f"{self.at(attribute)} {text}")

    def at(self, attribute: str) -> str:
        return f"{self.place}.{attribute}" if self.place else attribute

    def take(self, attribute: str, codec: Codec) -> Any:
        """The attribute's value, or None where it is blank or unreadable."""
        if attribute not in self.left:
            return None
        raw = self.left.pop(attribute)
        try:
            return codec.read(raw, self.at(attribute), self.reading)
        except Bent as bent:
            self.set_aside(attribute, raw, str(bent))
            return None

    def take_list(self, attribute: str, codec: Codec) -> list[Any]:
        raws = self.left.pop(attribute, [])
        if not isinstance(raws, list):
            self.warn(attribute, "should be a list, and was read as a list of one.")
            raws = [raws]
        values = []
        for index, raw in enumerate(raws):
            try:
                value = (
                    None if is_blank(raw) else codec.read(raw, self.at(f"{attribute}[{index}]"), self.reading)
                )
            except Bent as bent:
                self.set_aside(f"{attribute}[{index}]", raw, str(bent))
            else:
                values += [] if value is None else [value]
        return values

    def take_uid(self) -> str:
        """The object's id, or "" where it has none that is its own."""
        uid = self.left.pop("id", "")
        if not isinstance(uid, str | int) or str(uid).startswith("section:"):
            self.set_aside("id", uid, "text")
            return ""
        if str(uid) in self.reading.uids:
            self.warn("id", f"repeats “{uid}”. References to it are taken to mean the first.")
            return ""
        if uid != "":
            self.reading.uids.add(str(uid))
        return str(uid)

    def take_node_uid(self) -> str:
        if "id" not in self.left:
            self.warn("id", "is missing.")
        return self.take_uid() or new_uid()

    def take_extension(self, name: str) -> str | None:
        return next(iter(self.take_extensions(name, "valueString", str)), None)

    def take_extensions(self, name: str, attribute: str, holds: type[T]) -> list[T]:
        values, others = [], []
        for member in self.left.get("extensionAttributes", []):
            is_ours = isinstance(member, dict) and member.get("url") == OUR_URL + name
            if is_ours and isinstance(member.get(attribute), holds):
                values.append(member[attribute])
            else:
                others.append(member)
        self.leave("extensionAttributes", others)
        return values

    def leave(self, attribute: str, raws: list[Any]) -> None:
        """Keep these members of a list as they came."""
        self.left.pop(attribute, None)
        if raws:
            self.left[attribute] = raws

    def set_aside(self, attribute: str, raw: Any, wanted: str) -> None:
        """Keep an unreadable value where it does not spoil the export."""
        self.warn(attribute, f"should be {wanted}. It is kept as an extension attribute.")
        extend(self.left, f"unreadable:{attribute}", raw)

    def extra(self) -> Json:
        return {KEPT: self.left, NOTES: self.notes} if self.notes else {KEPT: self.left}


class Opened:
    """Gives the objects of a list unread, where reading one needs more than a shape."""

    def read(self, raw: Any, place: str, reading: Reading) -> Source:
        return Source(raw, place, reading)

    def write(self, value: Source) -> Json:
        return value.raw

    def blank(self) -> None:
        return None


SOURCES = Opened()


def members(imported_ids: Any, nodes: Sequence[Value]) -> list[Any]:
    """A list of ids that we do not model: as it was imported, with the nodes that were added since."""
    ids = imported_ids if isinstance(imported_ids, list) else [imported_ids] if imported_ids else []
    return [*ids, *(node.uid for node in nodes if not is_imported(node) and node.uid not in ids)]
