from typing import Any

from django import forms
from django.contrib import admin
from django.http import HttpRequest

from core.admin_base import ServiceAdmin
from core.forms import DateInput
from core.models import User
from studies.forms import PersonField, role_field
from studies.models import Study, StudyRole
from studies.roles import Role
from studies.services.starting import move_study
from studies.services.team import give_role, take_role
from studies.starting.admin import offer_attributes
from studies.starting.attributes import NAMES
from studies.starting.disabling import disable_study, enable_study
from studies.starting.services import begin_study


class StudyForm(forms.ModelForm):
    title = forms.CharField(max_length=1000, required=False, widget=forms.Textarea({"rows": 2, "cols": 80}))
    acronym = forms.CharField(max_length=200, required=False)
    effective_date = forms.DateField(required=False, widget=DateInput, help_text="Leave it empty for today.")
    copy_of = forms.ModelChoiceField(Study.objects.all(), required=False)
    programme = forms.CharField(required=False)
    compound = forms.CharField(required=False)
    therapeutic_area = forms.CharField(required=False)
    indication = forms.CharField(required=False)
    study_type = forms.CharField(required=False)
    phase = forms.CharField(required=False)
    participant_type = forms.CharField(required=False)

    class Meta:
        model = Study
        fields = ["number", "organisation"]

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if not self.instance.pk:
            offer_attributes(self)


@admin.register(Study)
class StudyAdmin(ServiceAdmin):
    form = StudyForm
    list_display = ["number", "organisation", "is_synthetic", "is_disabled", "created_at"]
    list_filter = ["organisation", "is_disabled"]
    search_fields = ["number"]

    def get_fields(self, request: HttpRequest, obj: Study | None = None) -> Any:
        later = ["attribute_words", "is_synthetic", "is_disabled", "disabled_reason"]
        return [
            "number",
            "organisation",
            "effective_date",
            *(later if obj else ["title", "acronym", "copy_of", *NAMES]),
        ]

    def get_readonly_fields(self, request: HttpRequest, obj: Study | None = None) -> Any:
        fixed = ["number", "effective_date", "attribute_words", "is_synthetic"]
        return [*fixed, *(["disabled_reason"] if obj.is_disabled else [])] if obj else []

    @admin.display(description="Attributes")
    def attribute_words(self, study: Study) -> str:
        return " · ".join(map(str, study.attributes.all()))

    def create(self, actor: User, values: dict[str, Any]) -> Study:
        attributes = {name: value for name in NAMES if (value := values.pop(name))}
        return begin_study(actor=actor, attributes=attributes, **values).study

    def update(self, actor: User, instance: Study, values: dict[str, Any]) -> None:
        if values.get("is_disabled") is False:
            enable_study(actor=actor, study=instance)
        if "organisation" in values:
            move_study(actor=actor, study=instance, organisation=values["organisation"])
        if values.get("is_disabled"):
            disable_study(actor=actor, study=instance, reason=values.get("disabled_reason", ""))


class StudyRoleForm(forms.ModelForm):
    role_name = role_field()

    class Meta:
        model = StudyRole
        fields = ["content_object", "user"]
        field_classes = {"user": PersonField}


class RoleFilter(admin.SimpleListFilter):
    title = parameter_name = "role"

    def lookups(self, request: HttpRequest, model_admin: Any) -> Any:
        return Role.choices

    def queryset(self, request: HttpRequest, queryset: Any) -> Any:
        return queryset.filter(permission__codename=self.value()) if self.value() else queryset


@admin.register(StudyRole)
class StudyRoleAdmin(ServiceAdmin):
    form = StudyRoleForm
    list_display = ["user", "content_object", "role_label"]
    list_filter = [RoleFilter, "content_object"]
    list_select_related = ["user", "content_object", "permission"]
    search_fields = ["user__username", "user__name", "content_object__number"]

    def get_fields(self, request: HttpRequest, obj: StudyRole | None = None) -> Any:
        return ["content_object", "user", "role_label" if obj else "role_name"]

    def get_readonly_fields(self, request: HttpRequest, obj: StudyRole | None = None) -> Any:
        return ["role_label"] if obj else []

    @admin.display(description="Role", ordering="permission__codename")
    def role_label(self, held: StudyRole) -> str:
        return str(held.role.label)

    def create(self, actor: User, values: dict[str, Any]) -> StudyRole:
        return give_role(
            actor=actor, study=values["content_object"], user=values["user"], role=values["role_name"]
        )

    def remove(self, actor: User, instance: StudyRole) -> None:
        take_role(actor=actor, held=instance)
