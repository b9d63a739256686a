from collections.abc import Iterable, Mapping
from typing import Any

from django import forms

from mdr.building.filling import Filled, StudyFacts, fill
from mdr.building.indications import Indication, TherapeuticArea
from mdr.building.scope import PHASES, STUDY_TYPES, StudyKind, study_kind, terms_of
from mdr.building.slots import ITEM_TYPES, TemplateSlot
from mdr.building.templates import Template
from mdr.content.catalogue import Catalogue
from mdr.content.parts import Key

# More options than this go in a list that scrolls.
MOST_CHECKBOXES = 12
HINTS = {
    "timepoint": "Such as Baseline, Day 8, Week 12 or End of treatment.",
    "intervention": "A study offers its own interventions. Here, type any name.",
}

Options = list[tuple[str, str]]


class StudyKindForm(forms.Form):
    def __init__(self, data: Mapping[str, Any], catalogue: Catalogue) -> None:
        super().__init__(data)
        self.catalogue = catalogue
        options = {
            "therapeutic_area": _items(catalogue, TherapeuticArea.kind),
            "indication": _items(catalogue, Indication.kind),
            "phase": [(term.value, str(term)) for term in terms_of(catalogue, PHASES)],
            "study_type": [(term.value, str(term)) for term in terms_of(catalogue, STUDY_TYPES)],
        }
        for name, choices in options.items():
            self.fields[name] = forms.ChoiceField(choices=[("", "Not chosen"), *choices], required=False)

    def study(self) -> StudyKind:
        """From the fields that are valid."""
        self.is_valid()
        chosen = {name: self.cleaned_data.get(name, "") for name in self.fields}
        return study_kind(
            self.catalogue,
            therapeutic_areas=filter(None, [chosen["therapeutic_area"]]),
            indications=filter(None, [chosen["indication"]]),
            phase=chosen["phase"],
            study_type=chosen["study_type"],
        )


class PreviewForm(forms.Form):
    """A field for each slot that is not fixed. It checks nothing itself: `fill` does."""

    prefix = "slot"

    def __init__(
        self, template: Template, catalogue: Catalogue, data: Mapping[str, Any] | None = None
    ) -> None:
        super().__init__(data)
        self.template, self.catalogue = template, catalogue
        self.slots = [slot for slot in template.slots if slot.source != "fixed"]
        self.fields.update({slot.name: self._field(slot) for slot in self.slots})

    def filled(self) -> Filled:
        """The field of a slot that a study fills stands for the study's attribute."""
        given = {slot.name: self._values(slot) for slot in self.slots if slot.source == "designer"}
        attributes: dict[str, list[str]] = {}
        for slot in self.slots:
            if slot.source == "study" and not attributes.get(slot.attribute):
                attributes[slot.attribute] = self._values(slot)
        return fill(self.template, given, self.catalogue, StudyFacts(attributes))

    def _values(self, slot: TemplateSlot) -> list[str]:
        value = self[slot.name].value() or ""
        lines = value.splitlines() if isinstance(value, str) else value
        return [line for line in lines if line.strip()]

    def _field(self, slot: TemplateSlot) -> forms.Field:
        widget: forms.Widget = forms.TextInput()
        initial: str | list[str] = "\n".join(slot.defaults)
        hints = [HINTS.get(slot.type, "")]
        if slot.choices or slot.type in ITEM_TYPES:
            options, initial = self._options(slot), list(slot.defaults)
            several = forms.SelectMultiple if len(options) > MOST_CHECKBOXES else forms.CheckboxSelectMultiple
            widget = (
                several(choices=options)
                if slot.many
                else forms.Select(choices=[("", "Not chosen"), *options])
            )
        elif slot.many:
            widget = forms.Textarea({"rows": 3})
            hints.append("One on each line.")
        if slot.source == "study":
            attribute = self.catalogue.name_of(Key("property", slot.attribute))
            hints.append(f"A study fills this from its “{attribute}”.")
        label = f"{slot.title} ({slot.unit})" if slot.unit else slot.title
        help_text = " ".join(filter(None, hints))
        return forms.Field(label=label, help_text=help_text, widget=widget, initial=initial, required=False)

    def _options(self, slot: TemplateSlot) -> Options:
        if slot.choices:
            return [(term.value, str(term)) for term in slot.choices.allowed(self.catalogue)]
        return _named(self.catalogue, slot.type, slot.allowed_concepts) or _items(self.catalogue, slot.type)


def _items(catalogue: Catalogue, kind: str) -> Options:
    options = _named(catalogue, kind, [key.identifier for key in catalogue if key.kind == kind])
    return sorted(options, key=lambda option: option[1].casefold())


def _named(catalogue: Catalogue, kind: str, identifiers: Iterable[str]) -> Options:
    return [(identifier, catalogue.name_of(Key(kind, identifier))) for identifier in identifiers]
