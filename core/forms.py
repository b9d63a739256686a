"""Makes `{{ form }}` render in Bootstrap's style, with the templates in `templates/forms/`."""

from typing import Any

from django import forms
from django.forms.renderers import TemplatesSetting
from django.utils.safestring import SafeString


class BoundField(forms.BoundField):
    @property
    def is_checkbox(self) -> bool:
        return isinstance(self.field.widget, forms.CheckboxInput)

    @property
    def is_choice_list(self) -> bool:
        return isinstance(self.field.widget, forms.RadioSelect)

    def as_control(self) -> SafeString:
        """The widget with Bootstrap's classes. `{{ field }}` stays bare, for Django admin."""
        widget = self.field.widget
        if self.is_checkbox or self.is_choice_list:
            kind = "" if self.is_choice_list else "form-check-input"
        else:
            kind = "form-select" if isinstance(widget, forms.Select) else "form-control"
        classes = [widget.attrs.get("class", ""), kind, "is-invalid" if self.errors else ""]
        return self.as_widget(attrs={"class": " ".join(filter(None, classes))})


class FormRenderer(TemplatesSetting):
    form_template_name = "forms/form.html"
    field_template_name = "forms/field.html"
    bound_field_class = BoundField


class DateInput(forms.DateInput):
    """The browser's own date picker."""

    input_type = "date"

    def __init__(self, attrs: dict[str, Any] | None = None) -> None:
        super().__init__(attrs, format="%Y-%m-%d")
