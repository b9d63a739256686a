from typing import Any

from django import forms
from django.contrib import admin
from django.http import HttpRequest

from core.accounts import services
from core.accounts.models import Institution, Organisation, User
from core.admin_base import ServiceAdmin
from core.errors import Invalid


class UserForm(forms.ModelForm):
    # Not named "password", or the form would show and overwrite the model's hash.
    new_password = forms.CharField(
        required=False,
        strip=False,
        widget=forms.PasswordInput({"autocomplete": "new-password"}),
        help_text="Leave this empty to change nothing. People can also set their own, by e-mail.",
    )


@admin.register(User)
class UserAdmin(ServiceAdmin):
    form = UserForm
    fieldsets = [
        (None, {"fields": ["username", "new_password"]}),
        ("Details", {"fields": services.PROFILE_FIELDS}),
        ("Access", {"fields": ["organisations", "is_active", "is_administrator", "is_curator"]}),
    ]
    filter_horizontal = ["organisations"]
    list_display = ["username", "name", "job_title", "institution", "is_administrator", "is_active"]
    list_filter = ["is_active", "is_administrator", "is_curator", "organisations", "institution"]
    list_select_related = ["institution"]
    search_fields = ["username", "name", "email"]

    def get_changeform_initial_data(self, request: HttpRequest) -> dict[str, Any]:
        return {"organisations": [services.default_organisation()]}

    def create(self, actor: User, values: dict[str, Any]) -> User:
        password = values.pop("new_password")
        user = services.create_user(actor=actor, **values)
        _set_password(actor, user, password)
        return user

    def update(self, actor: User, user: User, values: dict[str, Any]) -> None:
        password = values.pop("new_password", "")
        _set_password(actor, services.update_user(actor=actor, user=user, **values), password)


def _set_password(actor: User, user: User, password: str) -> None:
    try:
        if password:
            services.set_password(actor=actor, user=user, password=password)
    except Invalid as refusal:
        raise Invalid(refusal.message, field="new_password") from refusal


@admin.register(Organisation)
class OrganisationAdmin(ServiceAdmin):
    list_display = ["name", "is_enterprise"]
    search_fields = ["name"]

    def create(self, actor: User, values: dict[str, Any]) -> Organisation:
        return services.create_organisation(actor=actor, **values)

    def update(self, actor: User, organisation: Organisation, values: dict[str, Any]) -> None:
        services.update_organisation(actor=actor, organisation=organisation, **values)


@admin.register(Institution)
class InstitutionAdmin(ServiceAdmin):
    list_display = ["name", "city", "country"]
    search_fields = ["name", "city", "country"]

    def create(self, actor: User, values: dict[str, Any]) -> Institution:
        return services.create_institution(actor=actor, **values)

    def update(self, actor: User, institution: Institution, values: dict[str, Any]) -> None:
        services.update_institution(actor=actor, institution=institution, **values)
