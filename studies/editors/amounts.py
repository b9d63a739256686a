"""Fields of several inputs, for quantities, ranges and periods. Each input is named FIELD_PART."""

import re
from decimal import Decimal
from typing import Any

from django import forms

from studies.authoring import Authoring
from studies.design.values import Code, Period, Quantity, Range, number_text
from studies.parts.fields import CodeField, FlagField, LineField, PartField
from studies.store.nodes import Node

DOSE_UNITS, TIME_UNITS = "dosing-unit", "time-units"
# Fifteen digits, which JSON's numbers and SAS's hold exactly.
NUMBER = re.compile(r"[0-9]{1,9}|[0-9]{0,9}\.[0-9]{1,6}")
WHOLE_NUMBER = re.compile(r"[0-9]{1,9}")


class NumberField(PartField, forms.CharField):
    """A comma is refused, because 1,500 is two different doses in two countries."""

    def __init__(self, *, is_whole: bool = False, **options: Any) -> None:
        super().__init__(widget=forms.TextInput({"inputmode": "decimal"}), **options)
        self.is_whole = is_whole
        self.held: Decimal | None = None

    def show(self, authoring: Authoring, node: Node, value: Any) -> Any:
        self.held = value
        return "" if value is None else number_text(value)

    def clean(self, value: Any) -> Decimal | None:
        text = super().clean(value)
        if self.held is not None and text == number_text(self.held):
            return self.held
        if text and not (WHOLE_NUMBER if self.is_whole else NUMBER).fullmatch(text):
            wanted = "a whole number, such as 120" if self.is_whole else "a number, such as 1500 or 2.5"
            raise forms.ValidationError(f"Give {wanted}, with no comma or sign and at most 9 whole digits.")
        return Decimal(text) if text else None


class Inputs(forms.MultiWidget):
    template_name = "studies/editors/inputs.html"

    def __init__(self, parts: dict[str, PartField]) -> None:
        super().__init__({name: part.widget for name, part in parts.items()})
        self.labels = [part.label for part in parts.values()]

    def decompress(self, value: Any) -> list[Any]:
        return []

    def get_context(self, name: str, value: Any, attrs: dict[str, Any] | None) -> dict[str, Any]:
        context = super().get_context(name, value, attrs)
        for drawn, label in zip(context["widget"]["subwidgets"], self.labels, strict=True):
            kind = {"select": "form-select", "checkbox": "form-check-input"}.get(drawn.get("type", "select"))
            drawn["attrs"]["class"] = (
                drawn["attrs"].get("class", "").replace("form-control", kind or "form-control")
            )
            drawn["label"] = label
        return context


class Compound(PartField, forms.MultiValueField):
    """`split` gives each part its share of a value, and `join` makes a value of the parts."""

    def __init__(self, parts: dict[str, PartField], **options: Any) -> None:
        super().__init__(
            fields=list(parts.values()), widget=Inputs(parts), require_all_fields=False, **options
        )
        self.names = list(parts)
        self.held: Any = None

    def show(self, authoring: Authoring, node: Node, value: Any) -> Any:
        self.held, shares = value, self.split(value) if value else {}
        parts: list[Any] = list(self.fields)
        # Each form has copies of the parts, and their choices are set on those.
        self.widget.widgets = [part.widget for part in parts]
        blanks = ["" if isinstance(part, LineField) else None for part in parts]
        return [
            part.show(authoring, node, shares.get(name, blank))
            for name, part, blank in zip(self.names, parts, blanks, strict=True)
        ]

    def compress(self, data_list: Any) -> Any:
        return self.join(dict(zip(self.names, data_list, strict=True))) if data_list else None

    def split(self, value: Any) -> dict[str, Any]:
        raise NotImplementedError

    def join(self, given: dict[str, Any]) -> Any:
        raise NotImplementedError


class AmountField(Compound):
    """A number of `units`, or without those a count. With `ranges`, it may have a second number."""

    def __init__(
        self,
        units: str = "",
        *,
        ranges: bool = False,
        more: dict[str, PartField] | None = None,
        **options: Any,
    ) -> None:
        parts: dict[str, PartField] = {"value": NumberField(label="Number", is_whole=not units)}
        if ranges:
            parts["high"] = NumberField(label="Up to (optional)", is_whole=not units)
        if units:
            parts["unit"] = CodeField(units, label="Unit")
        super().__init__(parts | (more or {}), **options)
        self.unshown: Range | None = None

    def split(self, value: Any) -> dict[str, Any]:
        if isinstance(value, Quantity):
            return {"value": value.value, "unit": value.unit}
        if value.low and value.high and str(value.low.unit) == str(value.high.unit):
            return {"value": value.low.value, "high": value.high.value, "unit": value.low.unit}
        self.unshown = value
        self.help_text = f"It is {value}, and stays so unless you give a number here."
        return {}

    def join(self, given: dict[str, Any]) -> Any:
        low, high = given["value"], given.get("high")
        if low is None:
            if high is not None or given.get("unit"):
                raise forms.ValidationError("Give the number too, or leave all of this empty.")
            return self.unshown
        if "unit" in given and not given["unit"]:
            raise forms.ValidationError("Choose the unit too.")
        if high is not None and high < low:
            raise forms.ValidationError("The second number is below the first.")
        first = Quantity(value=low, unit=given.get("unit"))
        if high is None or high == low:
            return first
        held = getattr(self.held, "amount", self.held)
        is_approximate = isinstance(held, Range) and held.approximate
        return Range(low=first, high=Quantity(value=high, unit=first.unit), approximate=is_approximate)


class PeriodField(AmountField):
    def __init__(self, **options: Any) -> None:
        more: dict[str, PartField] = {
            "text": LineField(label="Or in words"),
            "varies": FlagField(label="Varies between participants"),
        }
        super().__init__(TIME_UNITS, ranges=True, more=more, **options)

    def split(self, value: Any) -> dict[str, Any]:
        amount = super().split(value.amount) if value.amount else {}
        return amount | {"text": value.text, "varies": value.varies}

    def join(self, given: dict[str, Any]) -> Any:
        period = Period(amount=super().join(given), text=given["text"], varies=given["varies"])
        return None if period == Period() else period


class AgesField(Compound):
    """Each end has a unit of its own, as in 6 months to 17 years."""

    def __init__(self, **options: Any) -> None:
        parts: dict[str, PartField] = {
            "low": NumberField(label="Youngest"),
            "low_unit": CodeField(TIME_UNITS, label="Unit of the youngest"),
            "high": NumberField(label="Oldest"),
            "high_unit": CodeField(TIME_UNITS, label="Unit of the oldest"),
        }
        super().__init__(parts, **options)

    def split(self, value: Any) -> dict[str, Any]:
        ends = {name: end for name in ("low", "high") if (end := getattr(value, name))}
        return {n: end.value for n, end in ends.items()} | {f"{n}_unit": end.unit for n, end in ends.items()}

    def join(self, given: dict[str, Any]) -> Any:
        names = [name for name in ("low", "high") if given[name] is not None]
        if not all(given[f"{name}_unit"] for name in names):
            raise forms.ValidationError("Choose a unit for each age.")
        ends: dict[str, Any] = {n: Quantity(value=given[n], unit=given[f"{n}_unit"]) for n in names}
        ages = Range(**ends, approximate=bool(self.held and self.held.approximate))
        if ages.is_reversed:
            raise forms.ValidationError(f"The lowest age, {ages.low}, is above the highest, {ages.high}.")
        return ages if ends else None


class NamedCodeField(Compound):
    """A term of a dictionary that the library does not hold."""

    def __init__(self, system: str, **options: Any) -> None:
        code = LineField(label=f"{system} code (optional)", max_length=100)
        super().__init__({"name": LineField(label="Name"), "code": code}, **options)
        self.system = system

    def split(self, value: Any) -> dict[str, Any]:
        return {"name": value.decode, "code": value.code}

    def join(self, given: dict[str, Any]) -> Any:
        if not given["name"]:
            if given["code"]:
                raise forms.ValidationError("Give the name too.")
            return None
        if self.held and self.held.code == given["code"]:
            return self.held.replace(decode=given["name"])
        return Code(code=given["code"], decode=given["name"], system=self.system if given["code"] else "")
