from typing import Any

from django import forms

from mdr.access import Library
from mdr.governance.models import ChangeRequest
from mdr.terminology.comparing import CHANGES, FIELDS
from mdr.terminology.impact.effects import WORDS
from mdr.terminology.impact.report import STATES
from mdr.terminology.models import CdiscList, Release
from mdr.views.forms import own_drafts


def search_field(label: str, hint: str) -> forms.CharField:
    widget = forms.SearchInput({"placeholder": hint, "autocomplete": "off"})
    return forms.CharField(label=label, required=False, max_length=400, widget=widget)


def filter_field(label: str, choices: dict[str, str]) -> forms.ChoiceField:
    return forms.ChoiceField(label=label, required=False, choices={"": "Any", **choices})


class Ticks(forms.Field):
    """Ticked values. `ticks.js` sends them as one field, because Django takes only a thousand."""

    widget = forms.MultipleHiddenInput

    def to_python(self, value: Any) -> list[str]:
        return " ".join(value or ()).split()


class Filter(forms.Form):
    def chosen(self) -> dict[str, Any]:
        """A value that is refused filters nothing."""
        self.is_valid()
        return dict.fromkeys(self.fields, "") | self.cleaned_data


class ListFilter(Filter):
    search = search_field("Find a list", "Name, short name or code")


class ReleaseFilter(Filter):
    def __init__(self, library: Library, data: Any) -> None:
        super().__init__(data)
        for field in self.fields.values():
            if isinstance(field, forms.ModelChoiceField):
                field.queryset = library.releases()


class TermSearch(ReleaseFilter):
    search = search_field("Find a term", "Code, value or synonym")
    release = forms.ModelChoiceField(
        Release.objects.none(), required=False, empty_label="The newest of each package"
    )


class Comparison(ReleaseFilter):
    search = search_field("Find", "List, code or value")
    old = forms.ModelChoiceField(Release.objects.none(), label="From", empty_label=None)
    new = forms.ModelChoiceField(Release.objects.none(), label="To", empty_label=None)
    change = filter_field("Change", {change: change.capitalize() for change in CHANGES})
    field = filter_field("Field", FIELDS)


class ImpactFilter(Filter):
    search = search_field("Find", "Item, list or value")
    cause = filter_field("Change", {cause.value: words[0] for cause, words in WORDS.items()})
    state = filter_field("State", {state: state.capitalize() for state in STATES})


class IntoRequest(forms.Form):
    request = forms.ChoiceField(label="Change request", required=False)

    def __init__(self, library: Library, data: Any, **options: Any) -> None:
        super().__init__(data, **options)
        self.drafts = own_drafts(library)
        field: Any = self.fields["request"]
        field.choices = {"": "A new one", **{pk: request.title for pk, request in self.drafts.items()}}

    def clean_request(self) -> ChangeRequest | None:
        return self.drafts.get(self.cleaned_data["request"])


class Decision(IntoRequest):
    changes = Ticks(error_messages={"required": "Tick at least one change."})
    reason = forms.CharField(label="Why you decline", required=False, max_length=5_000)


class Derivation(IntoRequest):
    name = forms.CharField(max_length=400)
    identifier = forms.CharField(max_length=80, help_text="It never changes.")
    codes = Ticks(required=False)
    follows_whole_list = forms.BooleanField(
        label="Take every term", required=False, help_text="Terms that a release adds are then proposed."
    )
    added = forms.CharField(
        label="Terms of your own",
        required=False,
        widget=forms.Textarea({"rows": 3}),
        help_text="One value a line. These make it an extension.",
    )

    def __init__(self, library: Library, source: CdiscList, data: Any) -> None:
        identifier = "-".join(source.submission_value.lower().split())[:80]
        super().__init__(library, data, initial={"name": source.name, "identifier": identifier})
        if not source.is_extensible:
            del self.fields["added"]

    def clean_added(self) -> list[str]:
        return [line for line in map(str.strip, self.cleaned_data["added"].splitlines()) if line]
