from typing import Any

from django.contrib import admin, messages
from django.db.models import Model
from django.forms import ModelForm
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect

from core.accounts.actors import signed_in
from core.accounts.models import User
from core.errors import NotAllowed, NotFound, Refusal
from core.refusals import add_refusal


class ServiceAdmin(admin.ModelAdmin):
    """A ModelAdmin that writes only through services, and shows their refusals on the form.

    Define the hooks that the model allows; admin offers only those:

        def create(self, actor, values) -> Model     all the form's cleaned values
        def update(self, actor, instance, values)    the stored row, and the values that were changed
        def remove(self, actor, instance)
    """

    actions = None
    create: Any = None
    update: Any = None
    remove: Any = None

    def has_add_permission(self, request: HttpRequest) -> bool:
        return self.create is not None and super().has_add_permission(request)

    def has_change_permission(self, request: HttpRequest, obj: Model | None = None) -> bool:
        return self.update is not None and super().has_change_permission(request, obj)

    def has_delete_permission(self, request: HttpRequest, obj: Model | None = None) -> bool:
        return self.remove is not None and super().has_delete_permission(request, obj)

    def save_model(self, request: HttpRequest, obj: Model, form: ModelForm, change: bool) -> None:
        actor: User = signed_in(request)
        if change:
            values = {name: form.cleaned_data[name] for name in form.changed_data}
            self.update(actor, type(obj)._base_manager.get(pk=obj.pk), values)
        else:
            obj.pk = self.create(actor, dict(form.cleaned_data)).pk
        obj.refresh_from_db()

    def save_related(self, request: HttpRequest, form: Any, formsets: Any, change: bool) -> None:
        """The service has already set what the row is related to."""

    def delete_model(self, request: HttpRequest, obj: Model) -> None:
        self.remove(signed_in(request), obj)

    def changeform_view(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        try:
            return super().changeform_view(request, *args, **kwargs)
        except (NotFound, NotAllowed):
            raise
        except Refusal as refusal:
            # That try was rolled back. In this one the form is invalid, and shows why.
            request.refusal = refusal  # type: ignore[attr-defined]
            return super().changeform_view(request, *args, **kwargs)

    def get_form(self, request: HttpRequest, obj: Any = None, change: bool = False, **kwargs: Any) -> Any:
        form_class: Any = super().get_form(request, obj, change, **kwargs)
        if not hasattr(request, "refusal"):
            return form_class
        refusal: Refusal = request.refusal

        class RefusedForm(form_class):
            def full_clean(self) -> None:
                super().full_clean()
                add_refusal(self, refusal)

        return RefusedForm

    def delete_view(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        try:
            return super().delete_view(request, *args, **kwargs)
        except (NotFound, NotAllowed):
            raise
        except Refusal as refusal:
            messages.error(request, refusal.message)
            return HttpResponseRedirect(request.path)
