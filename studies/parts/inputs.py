"""A part's form as plain values under its inputs' names, which is how the API speaks of it."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from django import forms
from django.utils.choices import flatten_choices
from django.utils.datastructures import MultiValueDict

from core.errors import Invalid
from core.text import storable


@dataclass(frozen=True)
class Input:
    name: str
    label: str
    required: bool
    widget: forms.Widget
    shown: Any

    @property
    def many(self) -> bool:
        return getattr(self.widget, "allow_multiple_selected", False)

    @property
    def choices(self) -> list[dict[str, str]] | None:
        if not hasattr(self.widget, "choices"):
            return None
        offered: Iterator[tuple[Any, Any]] = flatten_choices(self.widget.choices)
        return [{"value": str(value), "label": str(label)} for value, label in offered if value != ""]

    @property
    def value(self) -> bool | str | list[str]:
        if isinstance(self.widget, forms.CheckboxInput):
            return bool(self.shown)
        if self.many:
            return [str(member) for member in self.shown or ()]
        if isinstance(self.widget, forms.NullBooleanSelect):
            return str(self.widget.format_value(self.shown))
        return "" if self.shown is None else str(self.shown)


def inputs_of(form: forms.BaseForm) -> Iterator[Input]:
    """With the values that the form starts with."""
    for field in form:
        yield from _inputs(
            Input(field.name, str(field.label), field.field.required, field.field.widget, field.initial)
        )


def _inputs(whole: Input) -> Iterator[Input]:
    if not isinstance(whole.widget, forms.MultiWidget):
        yield whole
        return
    shown = whole.shown if isinstance(whole.shown, list | tuple) else whole.widget.decompress(whole.shown)
    pieces = zip(whole.widget.widgets_names, whole.widget.widgets, strict=True)  # type: ignore[attr-defined]
    for index, (suffix, widget) in enumerate(pieces):
        value = shown[index] if shown and index < len(shown) else None
        yield from _inputs(Input(whole.name + suffix, whole.label, False, widget, value))


def as_posted(opened: forms.BaseForm, values: Mapping[str, Any]) -> MultiValueDict[str, str]:
    """What a browser would send for the form, with these values typed over the ones that it starts with."""
    typed = {each.name: each.value for each in inputs_of(opened)} | dict(values)
    return MultiValueDict({name: _texts(name, value) for name, value in typed.items()})


def require_known(form: forms.BaseForm, values: Mapping[str, Any]) -> None:
    """Or a misspelt name, or all but the last of several values, would be dropped without a word."""
    known = {each.name: each for each in inputs_of(form)}
    for name, value in values.items():
        if name not in known:
            raise Invalid(
                f"There is no input “{storable(name[:100])}”. There are: {', '.join(known)}.", field="values"
            )
        if isinstance(value, list) and not known[name].many:
            raise Invalid("This takes one value, and not a list.", field=name)


def _texts(name: str, value: Any) -> list[str]:
    members = value if isinstance(value, list) else [] if value is None else [value]
    if not all(isinstance(member, str | int) for member in members):
        raise Invalid(
            "Give text, true or false, or a list of texts. A decimal is text.", field=storable(name)
        )
    texts = [str(member).lower() if isinstance(member, bool) else str(member) for member in members]
    if any(text != storable(text) for text in texts):
        raise Invalid("This holds a character that cannot be stored.", field=storable(name))
    return texts
