"""The fields in which concepts, timepoints and the other values of slots are picked."""

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from django import forms

from core.errors import Invalid
from mdr.building.filling import MAX_VALUES
from mdr.building.slots import ITEM_TYPES, TemplateSlot
from mdr.building.timepoints import read_timepoint
from mdr.content.catalogue import Catalogue
from mdr.content.parts import Key
from studies.objectives.setting import Setting
from studies.parts.fields import LineField

WEEKS = (1, 2, 4, 6, 8, 10, 12, 16, 24, 26, 52)
USUAL_TIMES = ("Screening", "Baseline", *(f"Week {n}" for n in WEEKS), "End of treatment", "End of study")
# More options than this get a box that narrows them.
SHORT_LIST = 8


class PickList(forms.CheckboxSelectMultiple):
    template_name = "studies/objectives/pick_list.html"

    def get_context(self, name: str, value: Any, attrs: dict[str, Any] | None) -> dict[str, Any]:
        return super().get_context(name, value, attrs) | {"is_long": len(list(self.choices)) > SHORT_LIST}


class TimepointList(forms.Widget):
    """A tick for each usual or chosen timepoint, and a box of the same name for others."""

    template_name = "studies/objectives/timepoint_list.html"
    allow_multiple_selected = True
    use_fieldset = True
    usual: Sequence[str] = USUAL_TIMES

    def value_from_datadict(self, data: Any, files: Any, name: str) -> list[str]:
        return split_timepoints(listed(data, name))

    def get_context(self, name: str, value: Any, attrs: dict[str, Any] | None) -> dict[str, Any]:
        chosen: list[str] = []
        unread: list[str] = []
        for text in value or ():
            try:
                chosen += in_order([text])
            except Invalid:
                unread.append(text)
        ticks = [(time, time in chosen) for time in in_order([*self.usual, *chosen])]
        return {"name": name, "ticks": ticks, "unread": ", ".join(unread)}


class TimepointBox(forms.TextInput):
    """For one timepoint. It offers the usual ones, and takes any."""

    template_name = "studies/objectives/timepoint_box.html"
    usual: Sequence[str] = USUAL_TIMES

    def get_context(self, name: str, value: Any, attrs: dict[str, Any] | None) -> dict[str, Any]:
        offers = {"list": f"usual-{name}", "autocomplete": "off"}
        return super().get_context(name, value, (attrs or {}) | offers) | {"usual": self.usual}


class TimepointsField(forms.Field):
    widget = TimepointList

    def clean(self, value: Any) -> tuple[str, ...]:
        if len(value) > MAX_VALUES:
            raise forms.ValidationError(f"The limit is {MAX_VALUES} timepoints.")
        try:
            return in_order(value)
        except Invalid as refusal:
            raise forms.ValidationError(refusal.message) from refusal

    def has_changed(self, initial: Any, data: Any) -> bool:
        return set(initial or ()) != set(data or ())


class LinesField(forms.CharField):
    """Several texts or numbers, one on each line."""

    widget = forms.Textarea({"rows": 2})


def listed(data: Mapping[str, Any], name: str) -> list[str]:
    values = data.getlist(name) if hasattr(data, "getlist") else data.get(name, [])
    return [values] if isinstance(values, str) else list(values)


def in_order(times: Iterable[str]) -> tuple[str, ...]:
    read = sorted(dict.fromkeys(map(read_timepoint, times)), key=lambda time: (time.order, time.type))
    return tuple(map(str, read))


def split_timepoints(texts: Iterable[str]) -> list[str]:
    """ "Weeks 2, 6 and 10" is three. Whatever is no timepoint stays as typed, to be refused by name."""
    found = []
    for text in texts:
        unit = ""
        for piece in filter(None, map(str.strip, re.split(r"[,;\n]|\band\b", text))):
            if numbered := re.fullmatch(r"(hour|day|week|month|year)s? ?(-?[0-9]+)", piece, re.IGNORECASE):
                unit, piece = numbered[1].capitalize(), numbered[2]
            found.append(f"{unit} {piece}".strip() if re.fullmatch("-?[0-9]+", piece) else piece)
    return found


def item_choices(catalogue: Catalogue, kind: str, first: Sequence[str] = ()) -> list[tuple[str, str]]:
    """All of the kind by name, after those that are chosen. A chosen one stays on offer if it has gone."""
    names = {key.identifier: catalogue.name_of(key) for key in catalogue if key.kind == kind}
    rest = sorted(names.items(), key=lambda choice: choice[1].casefold())
    return list(({name: names.get(name, name) for name in first} | dict(rest)).items())


def slot_field(setting: Setting, slot: TemplateSlot, start: Sequence[str]) -> forms.Field:
    """It checks little: filling the template does that."""
    field = _blank_field(setting, slot, start)
    field.label = f"{slot.title} ({slot.unit})" if slot.unit else slot.title
    is_list = getattr(field.widget, "allow_multiple_selected", False)
    field.initial = list(start) if is_list else "\n".join(start)
    if slot.source == "study":
        attribute = setting.catalogue.name_of(Key("property", slot.attribute))
        field.help_text = f"The study has no “{attribute}”. Once it has, that takes the place of this."
    elif isinstance(field, LinesField):
        field.help_text = "One on each line."
    return field


def slot_values(field: forms.Field, value: Any) -> list[str]:
    """What a slot's input holds, as a list."""
    if isinstance(value, str):
        value = value.splitlines() if isinstance(field, LinesField) else [value]
    return [" ".join(text.split()) for text in value or () if text.strip()]


def _blank_field(setting: Setting, slot: TemplateSlot, start: Sequence[str]) -> forms.Field:
    if slot.type == "timepoint":
        return forms.Field(required=False, widget=TimepointList if slot.many else TimepointBox)
    if slot.type in ("text", "number"):
        return LinesField(required=False) if slot.many else LineField()
    catalogue = setting.catalogue
    if slot.choices:
        choices = [(term.value, str(term)) for term in slot.choices.allowed(catalogue)]
    elif slot.allowed_concepts:
        choices = [(name, catalogue.name_of(Key(slot.type, name))) for name in slot.allowed_concepts]
    elif slot.type in ITEM_TYPES:
        choices = item_choices(catalogue, slot.type, [n for n in start if Key(slot.type, n) in catalogue])
    else:
        choices = list(setting.interventions.items())
    widget = PickList(choices=choices) if slot.many else forms.Select(choices=[("", ""), *choices])
    return forms.Field(required=False, widget=widget)
