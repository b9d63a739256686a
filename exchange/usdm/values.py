"""USDM's plain values, codes and quantities, and the bindings that most of its classes share."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any

from exchange.usdm.bindings import Fields, Many, Needed, One, Shape, notes_of, put
from exchange.usdm.ids import objects
from exchange.usdm.source import (
    NOTES,
    Bent,
    Json,
    Reading,
    Source,
    extend,
    extend_with,
    extended,
    is_blank,
    notes,
)
from studies.design.text import as_xhtml
from studies.design.values import CDISC, Code, Period, Quantity, Range, Rule, cdisc

DDF_RELEASE = "2025-09-26"


class Text:
    def read(self, raw: Any, place: str, reading: Reading) -> str:
        if isinstance(raw, str):
            return raw
        if isinstance(raw, bool) or not isinstance(raw, int | float):
            raise Bent("text")
        reading.warn(f"{place} should be text, and was read as “{raw}”.")
        return str(raw)

    def write(self, value: str) -> str:
        return value

    def blank(self) -> str:
        return ""


class Flag:
    def read(self, raw: Any, place: str, reading: Reading) -> bool:
        if isinstance(raw, bool):
            return raw
        if str(raw).lower() not in ("true", "false"):
            raise Bent("true or false")
        reading.warn(f"{place} should be true or false without quotes.")
        return str(raw).lower() == "true"

    def write(self, value: bool) -> bool:
        return value

    def blank(self) -> bool:
        return False


class Number:
    def read(self, raw: Any, place: str, reading: Reading) -> Decimal:
        if isinstance(raw, str) and re.fullmatch(r"-?[0-9]{1,15}(\.[0-9]{1,15})?", raw):
            reading.warn(f"{place} should be a number without quotes.")
        elif isinstance(raw, bool) or not isinstance(raw, int | float):
            raise Bent("a number")
        return Decimal(str(raw))

    def write(self, value: Decimal) -> int | float:
        return float(value) if "." in format(value, "f") else int(value)

    def blank(self) -> int:
        return 0


TEXT, FLAG, NUMBER = Text(), Flag(), Number()


class CodeCodec:
    """A Code, or an AliasCode, which wraps one. Producers mix the two up, so either is read."""

    shape = Shape(
        "Code",
        Code,
        [
            One("code", "code", TEXT, required=True),
            One("codeSystem", "system", TEXT, required=True),
            One("codeSystemVersion", "version", TEXT, required=True),
            One("decode", "decode", TEXT, required=True),
        ],
    )

    def __init__(self, *, aliased: bool) -> None:
        self.aliased = aliased

    def read(self, raw: Any, place: str, reading: Reading) -> Code | None:
        if not isinstance(raw, dict) or not isinstance(raw.get("standardCode", {}), dict):
            raise Bent("a code")
        if ("standardCode" in raw) != self.aliased:
            reading.warn(f"{place} should be {'an AliasCode' if self.aliased else 'a Code'}.")
        source = Source(raw, place, reading)
        code = self._read_aliased(source) if "standardCode" in raw else self._read_plain(source)
        is_stand_in = not (code.code or code.decode or code.system or code.aliases or code.extra.get("usdm"))
        return None if is_stand_in else code

    def _read_plain(self, source: Source) -> Code:
        raws = source.take_extensions("alias", "valueCode", dict)
        aliases = Source({"alias": raws}, source.place, source.reading).take_list("alias", CODE)
        code: Code = self.shape.build(source, self.shape.take(source) | {"aliases": aliases})
        return code

    def _read_aliased(self, wrapper: Source) -> Code:
        source = Source(wrapper.left.pop("standardCode"), wrapper.at("standardCode"), wrapper.reading)
        fields = self.shape.take(source) | {"aliases": wrapper.take_list("standardCodeAliases", CODE)}
        source.notes["alias"] = {"uid": wrapper.take_uid(), "extra": wrapper.extra()}
        code: Code = self.shape.build(source, fields)
        return code

    def write(self, value: Code) -> Json:
        out = self.shape.write_fields(value.fields() | {"decode": value.official or value.decode})
        aliases = [CODE.write(alias) for alias in value.aliases]
        if not self.aliased:
            for alias in aliases:
                extend_with(out, "alias", valueCode=alias)
            return out
        wrapper = put("AliasCode", notes(value).get("alias", {}), [])
        return wrapper | {"standardCode": out, "standardCodeAliases": aliases}

    def blank(self) -> Json:
        return self.write(Code())


CODE, ALIAS = CodeCodec(aliased=False), CodeCodec(aliased=True)


def ddf_code(code: str, decode: str) -> Json:
    return CODE.write(Code(code=code, decode=decode, system=CDISC, version=DDF_RELEASE))


class QuantityShape(Shape):
    def take(self, source: Source) -> Fields:
        NUMBER.read(source.raw.get("value"), "", Reading(warn=lambda text: None))
        return super().take(source)


QUANTITY = QuantityShape("Quantity", Quantity, [One("value", "value", NUMBER), One("unit", "unit", ALIAS)])


@dataclass(frozen=True)
class RangeShape(Shape):
    """USDM requires both ends. An open end gets a stand-in, and is named in an extension."""

    # An upper end that shuts nobody out, where there is one: its number and unit.
    ceiling: tuple[int, str, str] | None = None

    def take(self, source: Source) -> Fields:
        fields = super().take(source)
        if (end := source.take_extension("open-end")) in ENDS and end in fields:
            rest = {name: value for name, value in fields.items() if name != end}
            # Another program may have put a real limit there, and left our extension as it was.
            if str(fields[end]) == str(self._stand_in(end, rest)):
                fields = rest
        if "low" not in fields and "high" not in fields:
            raise Bent("a range with a minValue and a maxValue")
        return fields

    def write_fields(self, fields: Fields) -> Json:
        out = super().write_fields(fields)
        for end, attribute in ENDS.items():
            if fields.get(end) is None:
                extend(out, "open-end", end)
                out[attribute] = QUANTITY.write(self._stand_in(end, fields))
        return out

    def _stand_in(self, end: str, fields: Fields) -> Quantity:
        other = fields.get("low") or fields.get("high") or Quantity(value=Decimal(0))
        if end == "high" and self.ceiling:
            return Quantity(value=Decimal(self.ceiling[0]), unit=cdisc(*self.ceiling[1:]))
        return Quantity(value=other.value if end == "high" else min(other.value, 0), unit=other.unit)


ENDS = {"low": "minValue", "high": "maxValue"}
OLDEST = 120
RANGE = RangeShape(
    "Range",
    Range,
    [
        One("minValue", "low", QUANTITY),
        One("maxValue", "high", QUANTITY),
        One("isApproximate", "approximate", FLAG, required=True),
    ],
)
AGES = replace(RANGE, ceiling=(OLDEST, "C29848", "Year"))


def open_ends(written: Any) -> Iterator[str]:
    """A warning for each range whose upper end other programs will take for a real limit."""
    for holder in objects(written):
        for attribute, member in holder.items():
            if isinstance(member, dict) and "maxValue" in member and "high" in extended(member, "open-end"):
                given = f"{OLDEST} years" if attribute == "plannedAge" else "the lower one"
                owner = f" of “{holder['label']}”" if holder.get("label") else ""
                yield (
                    f"{attribute}{owner} has no upper limit, and USDM requires one. "
                    f"It is written as {given}, which other programs will take for a real limit."
                )


class AmountCodec:
    def read(self, raw: Any, place: str, reading: Reading) -> Any:
        is_range = isinstance(raw, dict) and ("minValue" in raw or "maxValue" in raw)
        if isinstance(raw, int | float) and not isinstance(raw, bool):
            reading.warn(f"{place} should be a Quantity, and was read as {raw} with no unit.")
            raw = {"value": raw}
        return (RANGE if is_range else QUANTITY).read(raw, place, reading)

    def write(self, value: Quantity | Range) -> Json:
        return (RANGE if isinstance(value, Range) else QUANTITY).write(value)

    def blank(self) -> None:
        return None


AMOUNT = AmountCodec()
PERIOD = Shape(
    "Duration",
    Period,
    [
        One("text", "text", TEXT),
        One("quantity", "amount", AMOUNT),
        One("durationWillVary", "varies", FLAG, True),
    ],
)


class Name:
    """Our name is USDM's label, or its name where it has no label. The other one is kept."""

    def read(self, source: Source, fields: Fields) -> None:
        if is_blank(source.raw.get("name")):
            source.warn("name", "is missing.")
        label, name = source.take("label", TEXT) or "", source.take("name", TEXT) or ""
        if label.strip():
            fields["name"] = label
            source.left |= {"name": name} if name else {}
        elif name:
            fields["name"] = name
            source.notes["label"] = label or None

    def write(self, fields: Fields, out: Json) -> None:
        # A name of None is filled in when the document is finished.
        name = fields.get("name") or None
        out.setdefault("name", name)
        out["label"] = notes_of(fields).get("label", name)


class Statement:
    """The text of a criterion or the like, which USDM holds as XHTML. What was typed is escaped."""

    def read(self, source: Source, fields: Fields) -> None:
        WORDING.read(source, fields)

    def write(self, fields: Fields, out: Json) -> None:
        out["text"] = as_xhtml(fields.get("text", ""), is_markup=bool(fields.get("extra")))


NAME, STATEMENT = Name(), Statement()
DESCRIPTION = One("description", "description", TEXT)
WORDING = One("text", "text", TEXT, required=True)
RULE = Shape("TransitionRule", Rule, [Needed("name", None), WORDING])
START_AND_END = [One("transitionStartRule", "start_rule", RULE), One("transitionEndRule", "end_rule", RULE)]


def codes(attribute: str, field: str) -> Many:
    return Many(attribute, field, CODE)


def references(attribute: str, field: str) -> Many:
    return Many(attribute, field, TEXT)


@dataclass(frozen=True)
class Choice:
    """A code that is a plain choice in our model. The imported code is written while the choice stands."""

    attribute: str
    field: str
    # Each choice with its code, its decode, and any other names that it goes by.
    options: Mapping[str, tuple[str, ...]]
    otherwise: str

    def choice_of(self, code: Code | None) -> str:
        by_code = [choice for choice, names in self.options.items() if code and code.code == names[0]]
        by_name = [choice for choice, names in self.options.items() if code and code.means(*names, choice)]
        return next(iter(by_code + by_name), self.otherwise)

    def read(self, source: Source, fields: Fields) -> None:
        if self.attribute not in source.left:
            source.warn(self.attribute, "is missing.")
        code = source.take(self.attribute, CODE)
        fields[self.field] = choice = self.choice_of(code)
        if code:
            source.notes[self.attribute] = [choice, CODE.write(code)]
            if not code.means(*self.options.get(choice, ()), choice):
                source.warn(
                    self.attribute, f"is “{code}”, which is not a known code. It is read as {choice}."
                )

    def write(self, fields: Fields, out: Json) -> None:
        choice = fields[self.field]
        imported_choice, imported = fields.get("extra", {}).get(NOTES, {}).get(self.attribute, (None, None))
        if choice == imported_choice:
            out[self.attribute] = imported
        else:
            out[self.attribute] = (
                ddf_code(*self.options[choice][:2]) if choice in self.options else CODE.blank()
            )


@dataclass(frozen=True)
class Stated:
    """A flag that the schema requires and a design may leave open. False stands in, and is marked as such."""

    attribute: str
    field: str

    def read(self, source: Source, fields: Fields) -> None:
        One(self.attribute, self.field, FLAG, required=True).read(source, fields)
        if source.take_extension("unstated") == self.attribute and not fields.get(self.field):
            fields.pop(self.field, None)

    def write(self, fields: Fields, out: Json) -> None:
        out[self.attribute] = bool(fields.get(self.field))
        if fields.get(self.field) is None:
            extend(out, "unstated", self.attribute)


@dataclass(frozen=True)
class Ours:
    """A text field for which USDM has no attribute. It travels as an extension attribute."""

    field: str

    def read(self, source: Source, fields: Fields) -> None:
        if value := source.take_extension(self.field):
            fields[self.field] = value

    def write(self, fields: Fields, out: Json) -> None:
        if value := fields.get(self.field):
            extend(out, self.field, value)
