from typing import Any

from django import forms

from core.api import LARGEST_ID
from core.signatures.forms import SigningForm
from studies.authoring import Authoring
from studies.models import Kind, ProtocolVersion
from studies.sections.guards import locked_keys
from studies.versions.amending import next_number

MINOR_RULE = (
    "A minor version changes only wording, names and informational sections. Any other change, such as a "
    "dose or a criterion more, needs an amendment. A draft's kind can be changed later, and no work is lost."
)


def _text(label: str, help_text: str = "", required: bool = True) -> forms.CharField:
    widget = forms.Textarea({"rows": 3})
    return forms.CharField(label=label, help_text=help_text, required=required, widget=widget)


def _review_id() -> forms.IntegerField:
    return forms.IntegerField(min_value=1, max_value=LARGEST_ID, widget=forms.HiddenInput)


def _sections(authoring: Authoring, help_text: str) -> forms.MultipleChoiceField:
    locked = locked_keys(authoring.version)
    return forms.MultipleChoiceField(
        label="Sections to unlock",
        help_text=help_text,
        choices=[(key, place.title) for key, place in authoring.layout.places.items() if key in locked],
        required=False,
        widget=forms.CheckboxSelectMultiple,
    )


class SubmitForm(forms.Form):
    note = _text("Note to the approver (optional)", required=False)
    seen = forms.CharField(required=False, widget=forms.HiddenInput)


class WithdrawForm(forms.Form):
    reason = _text("Reason for withdrawing (optional)", required=False)


class ApproveForm(SigningForm):
    seen = forms.CharField(widget=forms.HiddenInput)
    review_id = _review_id()


class RejectForm(forms.Form):
    reason = _text("Reason for rejecting", "The designers see it, and the history keeps it.")
    review_id = _review_id()

    def __init__(self, authoring: Authoring, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["open_sections"] = _sections(authoring, "Designers can also unlock sections themselves.")


class PurposeForm(forms.Form):
    kind = forms.ChoiceField(widget=forms.RadioSelect, initial=Kind.AMENDMENT, help_text=MINOR_RULE)
    reason = _text("Reason", "Why the protocol must change. The approver reads it, and the history keeps it.")

    def __init__(self, base: ProtocolVersion, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        aims = {Kind.AMENDMENT: "changes the science", Kind.MINOR: "only corrects"}
        self.fields["kind"].choices = [  # type: ignore[attr-defined]
            (kind.value, "{} {}.{}: {}".format(kind.label, *next_number(base, kind), aim))
            for kind, aim in aims.items()
        ]


class AmendForm(PurposeForm):
    def __init__(self, authoring: Authoring, *args: Any, **kwargs: Any) -> None:
        super().__init__(authoring.version, *args, **kwargs)
        self.fields["open_sections"] = _sections(
            authoring, "The rest stay locked. You can unlock more later."
        )


class DiscardForm(forms.Form):
    reason = _text("Reason for discarding")
