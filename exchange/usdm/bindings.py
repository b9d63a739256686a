"""Two-way ties between USDM's attributes and our fields. One declaration serves the reader and the writer."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Protocol

from exchange.usdm.source import KEPT, NOTES, Codec, Json, Reading, Source, is_blank
from studies.store.nodes import Node, Value

Fields = dict[str, Any]


class Binding(Protocol):
    def read(self, source: Source, fields: Fields) -> None: ...

    def write(self, fields: Fields, out: Json) -> None: ...


@dataclass(frozen=True)
class One:
    attribute: str
    field: str
    codec: Codec
    required: bool = False

    def read(self, source: Source, fields: Fields) -> None:
        if self.required and source.raw.get(self.attribute) is None:
            source.warn(self.attribute, "is missing.")
        if (value := source.take(self.attribute, self.codec)) is not None:
            fields[self.field] = value

    def write(self, fields: Fields, out: Json) -> None:
        value = fields.get(self.field)
        if is_blank(value):
            out[self.attribute] = self.codec.blank() if self.required else None
        else:
            out[self.attribute] = self.codec.write(value)


@dataclass(frozen=True)
class Many:
    attribute: str
    field: str
    codec: Codec

    def read(self, source: Source, fields: Fields) -> None:
        if values := source.take_list(self.attribute, self.codec):
            fields[self.field] = tuple(values)

    def write(self, fields: Fields, out: Json) -> None:
        written = [self.codec.write(value) for value in fields.get(self.field, ())]
        out[self.attribute] = written + out.get(self.attribute, [])


@dataclass(frozen=True)
class Needed:
    """An attribute that the schema requires and we do not model. An imported value is kept."""

    attribute: str
    default: Any

    def read(self, source: Source, fields: Fields) -> None:
        pass

    def write(self, fields: Fields, out: Json) -> None:
        out.setdefault(self.attribute, self.default)


@dataclass(frozen=True)
class Shape:
    """A class of USDM, and the node or value that it becomes."""

    usdm_class: str
    model: type[Value]
    bindings: Sequence[Binding] = ()

    def read(self, raw: Any, place: str, reading: Reading) -> Any:
        source = Source(raw, place, reading)
        return self.build(source, self.take(source))

    def take(self, source: Source) -> Fields:
        is_node = issubclass(self.model, Node)
        return {"uid": source.take_node_uid() if is_node else source.take_uid()} | take(source, self.bindings)

    def build(self, source: Source, fields: Fields) -> Any:
        worth_keeping = source.left or source.notes or issubclass(self.model, Node)
        return self.model(**fields, extra=source.extra() if worth_keeping else {})

    def write(self, value: Value) -> Json:
        return self.write_fields(value.fields())

    def write_fields(self, fields: Fields) -> Json:
        return put(self.usdm_class, fields, self.bindings)

    def blank(self) -> Json:
        return self.write_fields({})


def take(source: Source, bindings: Sequence[Binding]) -> Fields:
    fields: Fields = {}
    for binding in bindings:
        binding.read(source, fields)
    return fields


def give(fields: Fields, out: Json, bindings: Sequence[Binding]) -> None:
    for binding in bindings:
        binding.write(fields, out)


def put(usdm_class: str, fields: Fields, bindings: Sequence[Binding]) -> Json:
    """The object for these fields. One without an id gets it when the document is finished."""
    out = {"id": fields.get("uid") or None, **fields.get("extra", {}).get(KEPT, {})}
    give(fields, out, bindings)
    return out | {"instanceType": usdm_class}


def notes_of(fields: Fields) -> Json:
    return dict(fields.get("extra", {}).get(NOTES, {}))
