"""The forms that change the library."""

from typing import Any

from django import forms
from django.db.models import Q, QuerySet
from django.urls import reverse

from core.accounts.actors import user_of
from core.forms import DateInput
from mdr.access import Library
from mdr.content.catalogue import Catalogue
from mdr.governance.catalogues import current_catalogue, request_catalogue
from mdr.governance.models import ChangeRequest, RequestState
from mdr.governance.requests import open_request
from mdr.views.editor import ContentField

NEW_REQUEST = "new"


def long_text(label: str, help_text: str = "", *, required: bool = True) -> forms.CharField:
    widget = forms.Textarea({"rows": 3})
    return forms.CharField(
        label=label, help_text=help_text, required=required, max_length=5_000, widget=widget
    )


def identifier_field() -> forms.CharField:
    return forms.CharField(max_length=80, help_text="Names the item in files and the API. It never changes.")


def own_drafts(library: Library) -> dict[str, ChangeRequest]:
    """The requests to which the user can add, newest first, by their ids as a form gives them."""
    drafts = library.requests().filter(state=RequestState.DRAFT, author=user_of(library.actor))
    return {str(request.pk): request for request in drafts}


def catalogue_of(library: Library, request: ChangeRequest | None) -> Catalogue:
    return request_catalogue(library, request) if request else current_catalogue(library)


class RequestForm(forms.Form):
    title = forms.CharField(max_length=200)
    reason = long_text(
        "Reason", "Why the change is needed. The reviewer reads it, and the audit trail keeps it."
    )


class RequestFilter(forms.Form):
    search = forms.CharField(label="Title or reason", required=False, widget=forms.SearchInput)
    state = forms.ChoiceField(choices=[("", "Any"), *RequestState.choices], required=False)

    def filtered(self, requests: QuerySet[ChangeRequest]) -> QuerySet[ChangeRequest]:
        if not self.is_valid():
            return requests.none()
        words = self.cleaned_data["search"].split()[:20]
        found = requests.filter(*(Q(title__icontains=word) | Q(reason__icontains=word) for word in words))
        return found.filter(state=state) if (state := self.cleaned_data["state"]) else found


class RequestChoiceForm(RequestForm):
    """One of the author's draft requests, or a new one. With `only`, there is no choice."""

    # The title and the reason are hidden at times, and a script says when they are required.
    use_required_attribute = False

    request = forms.ChoiceField(label="Change request", widget=forms.RadioSelect({"data-tells-picker": True}))

    def __init__(
        self, library: Library, *args: Any, only: ChangeRequest | None = None, **kwargs: Any
    ) -> None:
        super().__init__(*args, **kwargs)
        self.library, self.drafts = library, {str(only.pk): only} if only else own_drafts(library)
        choices = [(pk, request.title) for pk, request in self.drafts.items()]
        field: Any = self.fields["request"]
        field.choices = choices if only else [*choices, (NEW_REQUEST, "A new request")]
        field.error_messages["invalid_choice"] = "That request is no longer a draft of yours. Choose again."
        if self.initial.get("request") not in self.drafts:
            self.initial["request"] = field.choices[0][0]
        for name in RequestForm.base_fields:
            self.fields[name].required = self["request"].value() == NEW_REQUEST

    @property
    def chosen(self) -> ChangeRequest | None:
        return self.drafts.get(self["request"].value())

    def chosen_or_opened(self) -> ChangeRequest:
        """Call it in the transaction of the change, so that a refusal leaves no empty request behind."""
        given = self.cleaned_data
        return self.chosen or open_request(library=self.library, title=given["title"], reason=given["reason"])


class ItemForm(RequestChoiceForm):
    identifier = identifier_field()
    # The digest of the version from which the author started.
    seen = forms.CharField(required=False, widget=forms.HiddenInput)

    def __init__(self, library: Library, kind: str, *args: Any, is_new: bool, **kwargs: Any) -> None:
        super().__init__(library, *args, **kwargs)
        options_url = reverse("library-options", args=[library.organisation.pk])
        self.fields["content"] = ContentField(kind, catalogue_of(library, self.chosen), options_url)
        del self.fields["seen" if is_new else "identifier"]


class ReasonForm(forms.Form):
    reason = long_text("Reason")

    def __init__(self, *args: Any, required: bool = True, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["reason"].required = required
        self.fields["reason"].label = "Reason" if required else "Reason, if you wish to give one"


class CommentForm(forms.Form):
    text = long_text("Your comment")


class CollectionForm(forms.Form):
    name = forms.CharField(max_length=200)
    effective_date = forms.DateField(
        widget=DateInput, help_text="A study takes the latest collection dated on or before its own date."
    )
    description = long_text("Description", required=False)

    def __init__(self, library: Library, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.packages = []
        for newest in library.newest_releases():
            field = forms.ModelChoiceField(
                library.releases().filter(package=newest.package),
                label=f"{newest.package} terminology",
                initial=newest,
                required=False,
                empty_label="None",
            )
            self.packages.append(name := f"release-{newest.package}")
            self.fields[name] = field

    def arguments(self) -> dict[str, Any]:
        """For `publish_collection`."""
        given = self.cleaned_data
        releases = [given[name] for name in self.packages if given[name]]
        return {name: given[name] for name in self.base_fields} | {"releases": releases}
