from functools import partial
from typing import Any

from django import forms
from django.contrib import admin
from django.db import transaction

from core.admin_base import ServiceAdmin
from core.errors import Invalid
from core.models import User
from mdr.properties.outside import services
from mdr.properties.outside.models import OutsideList


class OutsideListForm(forms.ModelForm):
    # Not named "secret": a form may not have a field that the model keeps from being edited.
    new_secret = forms.CharField(
        label="Secret",
        required=False,
        widget=forms.PasswordInput({"autocomplete": "new-password"}),
        help_text="The header's whole value. It is never shown again. Leave this empty to keep it.",
    )


@admin.register(OutsideList)
class OutsideListAdmin(ServiceAdmin):
    form = OutsideListForm
    fieldsets = [
        (None, {"fields": ["name", "organisation", "url"]}),
        ("In the JSON that it answers with", {"fields": ["list_path", "value_path", "label_path"]}),
        ("If the service needs a secret", {"fields": ["secret_header", "new_secret"]}),
        ("Saving reads the list again", {"fields": ["outcome", "read_at"]}),
    ]
    readonly_fields = ["outcome", "read_at"]
    list_display = ["name", "organisation", "outcome", "read_at"]
    list_filter = ["organisation"]
    search_fields = ["name"]

    @admin.display(description="Last try")
    def outcome(self, source: OutsideList) -> str:
        if source.failure or not source.entries:
            return source.failure or "Not yet read"
        return f"Entries: {source.entry_count:,}. The first is {source.entries[0][1]}."

    def create(self, actor: User, values: dict[str, Any]) -> OutsideList:
        return _save(partial(services.create_outside_list, actor=actor), values)

    def update(self, actor: User, source: OutsideList, values: dict[str, Any]) -> None:
        _save(partial(services.update_outside_list, actor=actor, source=source), values)

    def remove(self, actor: User, source: OutsideList) -> None:
        services.delete_outside_list(actor=actor, source=source)


def _save(service: partial[OutsideList], values: dict[str, Any]) -> OutsideList:
    # Imported here, because admin is loaded whenever a command starts.
    from mdr.properties.outside.listings import refresh

    try:
        source = service(secret=values.pop("new_secret", ""), **values)
    except Invalid as refusal:
        field = "new_secret" if refusal.field == "secret" else refusal.field
        raise Invalid(refusal.message, field=field) from refusal
    transaction.on_commit(partial(refresh, source))
    return source
