from typing import Any

from django import forms

from core.api import LARGEST_ID
from studies.snapshots.restoring import Restoration
from studies.snapshots.taking import NAME_LENGTH


class SnapshotForm(forms.Form):
    name = forms.CharField(max_length=NAME_LENGTH, help_text="Such as “Sent to the steering committee”.")


class RestoreForm(forms.Form):
    sections = forms.MultipleChoiceField(
        error_messages={"required": "Choose at least one section to restore."}
    )
    seen = forms.CharField()

    def __init__(self, restoration: Restoration, data: Any) -> None:
        super().__init__(data)
        field = self.fields["sections"]
        assert isinstance(field, forms.MultipleChoiceField)
        field.choices = [(offer.key, offer.title) for offer in restoration.offers]
        field.error_messages["invalid_choice"] = "The draft has changed since you opened this. Choose again."


class UndoForm(forms.Form):
    edit = forms.IntegerField(min_value=1, max_value=LARGEST_ID)
