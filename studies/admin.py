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
from studies.services.starting import move_study, start_study, titled
from studies.services.team import give_role, take_role


class StudyForm(forms.ModelForm):
    title = forms.CharField(max_length=1000, required=False, widget=forms.Textarea({"rows": 2, "cols": 80}))
    effective_date = forms.DateField(required=False, widget=DateInput, help_text="Leave it empty for today.")

    class Meta:
        model = Study
        fields = ["number", "organisation"]


@admin.register(Study)
class StudyAdmin(ServiceAdmin):
    form = StudyForm
    list_display = ["number", "organisation", "is_synthetic", "created_at"]
    list_filter = ["organisation"]
    search_fields = ["number"]

    def get_fields(self, request: HttpRequest, obj: Study | None = None) -> Any:
        return ["number", "organisation", "effective_date", "is_synthetic" if obj else "title"]

    def get_readonly_fields(self, request: HttpRequest, obj: Study | None = None) -> Any:
        return ["number", "effective_date", "is_synthetic"] if obj else []

    def create(self, actor: User, values: dict[str, Any]) -> Study:
        return start_study(actor=actor, design=titled(values.pop("title")), **values).study

    def update(self, actor: User, instance: Study, values: dict[str, Any]) -> None:
        if "organisation" in values:
            move_study(actor=actor, study=instance, organisation=values["organisation"])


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
