"""The new-study form. What it offers follows its organisation, its date and its therapeutic area."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.urls import reverse
from django.utils import timezone
from django.utils.html import escape

from core.forms import DateInput
from core.models import User
from mdr.access import collection_on
from mdr.content.catalogue import Catalogue
from mdr.governance.catalogues import collection_catalogue
from mdr.properties.choices import Choice, choices_under
from studies.access import areas_of, find_version
from studies.forms import NumberForm
from studies.models import Study
from studies.starting.attributes import ATTRIBUTES, NAMES, Attribute
from studies.starting.authorised import attributes_of, authorised_for
from studies.starting.copying import inherited_attributes, studies_to_copy
from studies.starting.models import AREA, TITLE_LENGTH, VALUE_LENGTH, AuthorisedStudy

# When a field changes, these parts of the page are drawn again. The rest, where one may be typing, stays.
REDRAWN = {
    "organisation": "#origin,#standards,#number,#attributes",
    "effective_date": "#standards,#attributes",
    "authorised": "#names,#attributes",
    "copy_of": "#attributes",
}


class TitledStudyField(forms.ModelChoiceField):
    def label_from_instance(self, study: Any) -> str:
        title = study.title if len(study.title) <= 70 else f"{study.title[:69]}…"
        return f"{study.number}: {title}" if title else str(study.number)


def attribute_field(
    attribute: Attribute, choices: Iterable[Choice] | None, blank: str = "Not chosen"
) -> forms.Field:
    """The service checks the value, and says why one that is not offered does not fit."""
    options = [("", blank), *((choice.value, choice.label) for choice in choices or ())]
    if choices is None:
        return forms.CharField(label=attribute.label, required=False, max_length=VALUE_LENGTH)
    return forms.CharField(label=attribute.label, required=False, widget=forms.Select(choices=options))


class NewStudyForm(NumberForm):
    effective_date = forms.DateField(required=False, initial=timezone.localdate, widget=DateInput)
    authorised = TitledStudyField(
        AuthorisedStudy.objects.none(),
        label="Authorised study",
        required=False,
        empty_label="None: I choose the number",
        help_text="It gives the number and the attributes.",
    )
    copy_of = TitledStudyField(
        Study.objects.none(),
        label="Copy of",
        required=False,
        empty_label="None: start with an empty design",
        help_text="The plan is copied from its newest version. Its titles, identifiers and team are not.",
    )
    title = forms.CharField(max_length=TITLE_LENGTH, widget=forms.Textarea({"rows": 2}))
    acronym = forms.CharField(max_length=VALUE_LENGTH, required=False, help_text="Optional.")

    def __init__(self, actor: User, *args: Any, changed: str = "", **kwargs: Any) -> None:
        """`changed` names the field that was just picked, whose proposals then replace what was typed."""
        super().__init__(actor, *args, **kwargs)
        fields: Any = self.fields
        organisation = self._given("organisation") or fields["organisation"].queryset[0]
        day = self._given("effective_date") or timezone.localdate()
        self.is_future = day > timezone.localdate()
        self.collection = collection_on(organisation, min(day, timezone.localdate()))
        catalogue = collection_catalogue(self.collection)

        fields["effective_date"].widget.attrs["max"] = timezone.localdate().isoformat()
        fields["copy_of"].queryset = studies_to_copy(actor, organisation).with_newest_version()
        fields["authorised"].queryset = authorised_for(actor).filter(organisation=organisation, study=None)
        self.has_authorised = fields["authorised"].queryset.exists()
        self.only_authorised = organisation.needs_authorisation
        if self.only_authorised:
            fields["authorised"].required, fields["authorised"].empty_label = True, "Choose…"
        for name, parts in REDRAWN.items():
            _redraw(fields[name], parts)

        entry = self._given("authorised")
        source = self._given("copy_of")
        inherited = inherited_attributes(find_version(source), catalogue) if source else {}
        if changed == "copy_of" and source:
            self.initial.update(dict.fromkeys(NAMES, "") | inherited)
        if changed == "authorised" and entry and entry.title:
            self.initial["title"] = entry.title
        listed = {"number": entry.number, **attributes_of(entry)} if entry else {}
        self.initial.update(listed)
        self._add_attributes(catalogue, areas_of(actor), listed)
        for name in listed.keys() & fields.keys():
            fields[name].disabled, fields[name].help_text = True, "From the list of authorised studies."
        for name in (inherited.keys() - listed.keys()) & fields.keys():
            if self._typed(name) == inherited[name]:
                _mark_copied(fields[name], inherited[name], source)

    def attribute_fields(self) -> list[forms.BoundField]:
        return [self[name] for name in NAMES if name in self.fields]

    def clean_title(self) -> str:
        return " ".join(self.cleaned_data["title"].split())

    def arguments(self) -> dict[str, Any]:
        """For `begin_study`. An authorised study is known there by its number."""
        given = {
            name: value for name, value in self.cleaned_data.items() if name not in (*NAMES, "authorised")
        }
        return given | {"attributes": {name: self.cleaned_data.get(name, "") for name in NAMES}}

    def _given(self, name: str) -> Any:
        with suppress(ValidationError):
            return self.fields[name].clean(self._typed(name))
        return None

    def _typed(self, name: str) -> Any:
        return (self.data if self.is_bound else self.initial).get(name)

    def _add_attributes(self, catalogue: Catalogue, areas: list[str], listed: Mapping[str, str]) -> None:
        names = {attribute.key: attribute.name for attribute in ATTRIBUTES}
        for attribute in ATTRIBUTES:
            field = attribute.field(catalogue)
            if field is None or field.property.read_only:
                continue
            listing = field.listing
            if parent := names.get(field.property.depends_on):
                picked = listed.get(parent) or self._typed(parent)
                listing = choices_under(catalogue, field.property, [picked] if picked else [])
                if parent in self.fields:
                    _redraw(self.fields[parent], f"#attribute-{attribute.name}")
            choices, blank = (listing.choices if listing else None), "Not chosen"
            if attribute.name == AREA and areas:
                choices, blank = tuple(each for each in choices or () if each.value in areas), "Choose…"
            elif listing and not listing.choices:
                blank = "Choose the area first" if parent == AREA and not picked else "None to choose from"
            self.fields[attribute.name] = attribute_field(attribute, choices, blank)


def _mark_copied(field: forms.Field, value: str, source: Study) -> None:
    """The words name the value, so that they stay true when another is picked."""
    label = dict(getattr(field.widget, "choices", ())).get(value, value)
    field.help_text = escape(f"“{label}” comes from the copy of {source.number}.")
    field.widget.attrs["data-copied"] = True


def _redraw(field: forms.Field, parts: str) -> None:
    field.widget.attrs |= {
        "hx-post": reverse("study-new"),
        "hx-swap": "none",
        "hx-select-oob": parts,
        "hx-sync": "this:replace",
    }


class ReasonForm(forms.Form):
    reason = forms.CharField(max_length=2000, required=False, widget=forms.Textarea({"rows": 2}))
