"""What several of the sections' forms do alike."""

from collections.abc import Callable
from copy import deepcopy
from typing import Any, ClassVar

from django import forms

from studies.design.values import Code
from studies.parts.forms import N, PartForm


def require_if_changed(form: PartForm[Any], name: str, fault_of: Callable[[str], str]) -> str:
    """The field's text. An imported one that breaks the rule must not stop other changes."""
    text: str = form.cleaned_data[name]
    if text and name in form.changed_data and (fault := fault_of(text)):
        raise forms.ValidationError(fault)
    return text


class OutsideCodesForm(PartForm[N]):
    """A node's `codes`, as a text field for each of some dictionaries. Codes of others stay as they are."""

    # By field: the dictionary's name, and the word by which an imported code is known to be of it.
    dictionaries: ClassVar[dict[str, tuple[str, str]]]

    def held(self) -> dict[str, Any]:
        codes = {name: code.code if (code := self._code_in(name)) else "" for name in self.dictionaries}
        return super().held() | codes

    def changes(self) -> dict[str, Any]:
        changes, codes = super().changes(), list(self.node.fields()["codes"])
        for name in (edited := [name for name in self.dictionaries if name in self.changed_data]):
            old, typed = self._code_in(name), self.cleaned_data[name]
            place = codes.index(old) if old else len(codes)
            new = Code(code=typed, decode=self.cleaned_data["name"], system=self.dictionaries[name][0])
            codes[place : place + 1] = [new] if typed else []
        return changes | {"codes": tuple(codes)} if edited else changes

    def label_of(self, name: str) -> str:
        return "Codes" if name == "codes" else super().label_of(name)

    def _code_in(self, name: str) -> Code | None:
        word = self.dictionaries[name][1]
        return next((code for code in self.node.fields()["codes"] if word in code.system.lower()), None)


class WithFirstChildForm(PartForm[N]):
    """A new node's form also asks for its first child, which may be left empty. That one's form checks it."""

    body = "studies/editors/with_first_child.html"
    child_form: ClassVar[type[PartForm[Any]]]
    child_list: ClassVar[str]
    child_heading: ClassVar[str]
    # The child's fields that are asked, each under its name here.
    child_fields: ClassVar[dict[str, str]]

    def prepare(self) -> None:
        self.child: PartForm[Any] | None = None
        self.blank_child = self.child_form(authoring=self.authoring, parent=self.node)
        for name, theirs in self._asked().items():
            self.fields[name] = field = deepcopy(self.child_form.base_fields[theirs])
            field.label, field.required = self.blank_child[theirs].label, False

    def held(self) -> dict[str, Any]:
        blanks = self.blank_child.held()
        own = {name: value for name, value in super().held().items() if name not in self._asked()}
        return own | {name: blanks[theirs] for name, theirs in self._asked().items()}

    def groups(self) -> list[tuple[str, list[forms.BoundField]]]:
        own = [field for field in self if field.name not in self._asked()]
        return [("", own), (self.child_heading, [self[name] for name in self._asked()])]

    def clean(self) -> None:
        asked = self._asked()
        if asked.keys().isdisjoint(self.changed_data):
            return
        data = {theirs: self.blank_child[theirs].initial for theirs in self.blank_child.fields}
        for name, theirs in asked.items():
            for suffix in getattr(self.fields[name].widget, "widgets_names", [""]):
                data[theirs + suffix] = self.data.get(name + suffix)
        self.child = self.child_form(data, authoring=self.authoring, parent=self.node)
        ours = {theirs: name for name, theirs in asked.items()}
        for theirs, errors in self.child.errors.items():
            if ours.get(theirs) not in self.errors:
                self.add_error(ours.get(theirs), errors)

    def changes(self) -> dict[str, Any]:
        changes = {name: value for name, value in super().changes().items() if name not in self._asked()}
        if self.child:
            changes[self.child_list] = (self.child.node.replace(**self.child.changes()),)
        return changes

    def _asked(self) -> dict[str, str]:
        return self.child_fields if self.is_new else {}
