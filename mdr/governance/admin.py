"""Administrators find and delete every organisation's items here. They write them in the one editor."""

from typing import Any

from django import forms
from django.contrib import admin
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.html import format_html
from django.utils.text import capfirst

from core.admin_base import ServiceAdmin
from core.models import Organisation, User
from mdr.access import open_library
from mdr.content.comparing import summary
from mdr.content.kinds import kinds
from mdr.governance.drafts import delete_item
from mdr.governance.models import Item, ItemVersion, ItemVersionQuerySet


def kind_choices() -> list[tuple[str, str]]:
    return sorted((kind, str(capfirst(cls.label))) for kind, cls in kinds().items())


class NewItemForm(forms.Form):
    organisation = forms.ModelChoiceField(Organisation.objects.all(), empty_label=None)
    kind = forms.ChoiceField(choices=kind_choices)


class KindFilter(admin.SimpleListFilter):
    title = parameter_name = "kind"

    def lookups(self, request: HttpRequest, model_admin: Any) -> Any:
        return kind_choices()

    def queryset(self, request: HttpRequest, queryset: Any) -> Any:
        return queryset.filter(item__kind=self.value()) if self.value() else queryset


@admin.register(ItemVersion)
class ItemAdmin(ServiceAdmin):
    list_display = ["name", "kind", "identifier", "owner", "number", "state"]
    list_filter = [KindFilter, "state", "item__organisation"]
    list_select_related = ["item__organisation"]
    search_fields = ["searchable"]
    fields = ["name", "kind", "identifier", "owner", "number", "state", "holds", "in_the_library"]

    def get_search_results(self, request: HttpRequest, queryset: Any, search_term: str) -> Any:
        versions: ItemVersionQuerySet = queryset
        return versions.matching(search_term), False

    def kind(self, version: ItemVersion) -> str:
        return version.item.content_class.label

    def identifier(self, version: ItemVersion) -> str:
        return version.item.identifier

    def owner(self, version: ItemVersion) -> Organisation:
        return version.item.organisation

    def holds(self, version: ItemVersion) -> str:
        return summary(version.content)

    def in_the_library(self, version: ItemVersion) -> str:
        url = reverse("library-item-edit", args=[version.item.organisation_id, *version.key])
        return format_html('<a href="{}">Edit it, in a change request</a>', url)

    def has_add_permission(self, request: HttpRequest) -> bool:
        return True

    def add_view(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        form = NewItemForm(request.POST or None)
        if form.is_valid():
            return redirect(
                "library-item-new", form.cleaned_data["organisation"].pk, form.cleaned_data["kind"]
            )
        context = self.admin_site.each_context(request) | {"form": form, "title": "Add a library item"}
        return render(request, "admin/new_library_item.html", context)

    def get_deleted_objects(self, objs: Any, request: HttpRequest) -> Any:
        """The whole item goes, and the service says whether it may."""
        item: Item = objs[0].item
        return [str(version) for version in item.versions.all()], {}, set(), []

    def remove(self, actor: User, instance: ItemVersion) -> None:
        delete_item(library=open_library(actor, instance.item.organisation), key=instance.key)
