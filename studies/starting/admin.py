"""Authorised studies and area limits, in Django admin."""

from typing import Any

from django import forms
from django.contrib import admin
from django.http import HttpRequest
from django.utils import timezone

from core.admin import UserAdmin, UserForm
from core.admin_base import ServiceAdmin
from core.models import Organisation, User
from mdr.access import collection_on
from mdr.governance.catalogues import collection_catalogue
from mdr.properties.choices import Choice
from studies.starting import authorised
from studies.starting.areas import known_areas, limit_areas, limits_of
from studies.starting.attributes import ATTRIBUTES, NAMES
from studies.starting.forms import attribute_field
from studies.starting.models import AuthorisedStudy


def offer_attributes(form: forms.BaseForm) -> None:
    """Offer what any organisation could choose today. The service holds each to its own organisation's."""
    collections = dict.fromkeys(
        collection_on(each, timezone.localdate()) for each in Organisation.objects.all()
    )
    catalogues = [collection_catalogue(collection) for collection in collections]
    for attribute in (each for each in ATTRIBUTES if each.name in form.fields):
        fields = [field for catalogue in catalogues if (field := attribute.field(catalogue))]
        if fields and all(field.listing for field in fields):
            labels = {value: label for field in fields for value, label in field.labels.items()}
            if stored := form.initial.get(attribute.name):
                labels.setdefault(stored, stored)
            form.fields[attribute.name] = attribute_field(
                attribute, [Choice(*pair) for pair in labels.items()]
            )


class AuthorisedStudyForm(forms.ModelForm):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        offer_attributes(self)


@admin.register(AuthorisedStudy)
class AuthorisedStudyAdmin(ServiceAdmin):
    form = AuthorisedStudyForm
    fields = ["organisation", "number", "title", *NAMES]
    list_display = ["number", "organisation", "title", "compound", "is_started"]
    list_filter = ["organisation"]
    list_select_related = ["organisation"]
    search_fields = ["number", "title", "programme", "compound"]

    @admin.display(description="Started", boolean=True, ordering="study")
    def is_started(self, entry: AuthorisedStudy) -> bool:
        return entry.study_id is not None

    def has_change_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return not (obj and obj.study_id) and super().has_change_permission(request, obj)

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return not (obj and obj.study_id) and super().has_delete_permission(request, obj)

    def create(self, actor: User, values: dict[str, Any]) -> AuthorisedStudy:
        return authorised.authorise_study(actor=actor, **values)

    def update(self, actor: User, entry: AuthorisedStudy, values: dict[str, Any]) -> None:
        authorised.change_authorised(actor=actor, entry=entry, **values)

    def remove(self, actor: User, entry: AuthorisedStudy) -> None:
        authorised.withdraw_authorised(actor=actor, entry=entry)


class LimitedUserForm(UserForm):
    therapeutic_areas = forms.MultipleChoiceField(
        choices=lambda: list(known_areas().items()),
        required=False,
        widget=forms.CheckboxSelectMultiple,
        help_text="Tick none for no limit. A limit takes away the user's roles in studies of other areas.",
    )

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if self.instance.pk:
            self.initial["therapeutic_areas"] = limits_of(self.instance)


admin.site.unregister(User)


@admin.register(User)
class LimitedUserAdmin(UserAdmin):
    form = LimitedUserForm
    fieldsets = [*UserAdmin.fieldsets, ("Limit", {"fields": ["therapeutic_areas"]})]

    def create(self, actor: User, values: dict[str, Any]) -> User:
        areas = values.pop("therapeutic_areas")
        user = super().create(actor, values)
        limit_areas(actor=actor, user=user, areas=areas)
        return user

    def update(self, actor: User, user: User, values: dict[str, Any]) -> None:
        areas = values.pop("therapeutic_areas", None)
        super().update(actor, user, values)
        if areas is not None:
            limit_areas(actor=actor, user=user, areas=areas)
