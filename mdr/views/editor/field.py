"""The form field. The browser builds its controls, and posts all that they hold as one hidden value."""

import json
from collections.abc import Mapping
from typing import Any

from django import forms
from django.core.exceptions import ValidationError

from mdr.content.catalogue import Catalogue
from mdr.content.kinds import find_kind
from mdr.content.parsing import BadContent, Path, parse_content, place_of
from mdr.content.parts import Content
from mdr.views.editor.values import editable, keys_in, schema_of, type_name, without_blanks

ICONS = ["grip-vertical", "arrow-up", "arrow-down", "x", "plus", "chevron-down"]


class ContentWidget(forms.Widget):
    template_name = "mdr/editor/widget.html"
    use_fieldset = True

    class Media:
        css = {"all": ["css/library/editor.css", "css/library/editor-lists.css"]}
        js = [forms.Script("js/library/editor.js", type="module")]

    def __init__(self, cls: type[Content], catalogue: Catalogue, options_url: str) -> None:
        super().__init__()
        self.cls, self.catalogue, self.options_url = cls, catalogue, options_url
        self.faults: Mapping[Path, str] = {}

    def format_value(self, value: Any) -> str:
        if isinstance(value, str):
            return value if _read(value) is not None else "{}"
        return json.dumps(editable(value or {}))

    def get_context(self, name: str, value: Any, attrs: dict[str, Any] | None) -> dict[str, Any]:
        context = super().get_context(name, value, attrs)
        keys = dict.fromkeys(keys_in(self.cls, _read(context["widget"]["value"])))
        setup = {
            "type": type_name(self.cls),
            "schema": schema_of(self.cls),
            "optionsUrl": self.options_url,
            "names": {"/".join(key): self.catalogue.name_of(key) for key in keys if key in self.catalogue},
            "faults": [
                {"path": path, "place": place_of(self.cls, path), "text": text}
                for path, text in self.faults.items()
            ],
        }
        return context | {"setup": json.dumps(setup), "is_refused": bool(self.faults), "icons": ICONS}


class ContentField(forms.Field):
    """Cleans to content of the kind. Its initial value is content, or a mapping of some of its fields.

    The catalogue names the items that it refers to. Its pickers post to `options_url`, whose view returns
    `answer_picker`. They send with each question the form's controls that are marked `data-tells-picker`.
    """

    def __init__(
        self, kind: str | type[Content], catalogue: Catalogue, options_url: str, **kwargs: Any
    ) -> None:
        self.cls = find_kind(kind) if isinstance(kind, str) else kind
        super().__init__(widget=ContentWidget(self.cls, catalogue, options_url), **kwargs)

    def to_python(self, value: Any) -> Content | None:
        if value in self.empty_values:
            return None
        if isinstance(value, Content):
            return value
        typed = _read(value) if isinstance(value, str) else value
        if typed is None:
            raise ValidationError("The editor's content cannot be read. Reload the page.")
        try:
            return parse_content(self.cls, without_blanks(self.cls, typed))
        except BadContent as refusal:
            self.widget.faults = refusal.faults
            raise ValidationError(refusal.message) from refusal


def _read(text: str) -> dict[str, Any] | None:
    try:
        typed = json.loads(text, parse_float=str, parse_int=str, parse_constant=str)
    except (ValueError, RecursionError):
        return None
    return typed if isinstance(typed, dict) else None
