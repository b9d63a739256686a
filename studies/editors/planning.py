"""The forms of indications and biospecimens."""

import re
from typing import Any

from django import forms

from mdr.building.indications import Indication as LibraryIndication
from studies.design.planning import Biospecimen, Indication
from studies.design.values import Code
from studies.editors.forms import OutsideCodesForm, require_if_changed
from studies.parts.fields import FlagField, LineField, ProseField, YesNoField
from studies.parts.forms import PartForm


class IndicationForm(OutsideCodesForm[Indication]):
    holds = Indication
    dictionaries = {"snomed": ("SNOMED CT", "snomed"), "icd10": ("ICD-10", "icd-10")}

    item = forms.ChoiceField(
        required=False, label="From the library", help_text="It brings its name and its codes."
    )
    name = LineField(required=True)
    description = ProseField(rows=2)
    rare = FlagField(label="Is a rare disease")
    snomed = LineField(label="SNOMED CT code", max_length=50)
    icd10 = LineField(label="ICD-10 code", max_length=50)

    def prepare(self) -> None:
        self.items = self.authoring.catalogue.all(LibraryIndication) if self.is_new else {}
        if not self.items:
            del self.fields["item"]
            return
        picker = self.fields["item"]
        assert isinstance(picker, forms.ChoiceField)
        names = sorted((item.name, identifier) for identifier, item in self.items.items())
        picker.choices = [("", "None: write it below"), *((identifier, name) for name, identifier in names)]
        self.fields["name"].required = False

    def clean_snomed(self) -> str:
        fault = "A SNOMED CT code has 6 to 18 digits."
        return require_if_changed(self, "snomed", lambda c: "" if re.fullmatch("[0-9]{6,18}", c) else fault)

    def clean_icd10(self) -> str:
        pattern, fault = r"[A-Z][0-9][0-9A-Z](\.[0-9A-Z]{1,4})?", "An ICD-10 code looks like E11 or G30.9."
        return require_if_changed(self, "icd10", lambda code: "" if re.fullmatch(pattern, code) else fault)

    def clean(self) -> None:
        if item := self.items.get(self.cleaned_data.get("item", "")):
            self.cleaned_data["name"] = self.cleaned_data.get("name") or item.name
        elif self.cleaned_data.get("name") == "":
            self.add_error("name", "Give a name, or choose an indication from the library.")

    def changes(self) -> dict[str, Any]:
        changes = super().changes()
        if item := self.items.get(self.cleaned_data.get("item", "")):
            typed = changes.get("codes", ())
            listed = [other for other in item.codes if other.system not in {code.system for code in typed}]
            codes = (Code(code=other.code, decode=item.name, system=other.system) for other in listed)
            changes |= {"name": self.cleaned_data["name"], "codes": (*codes, *typed)}
        return changes


class BiospecimenForm(PartForm[Biospecimen]):
    holds = Biospecimen

    name = LineField(required=True, help_text="Such as whole blood.")
    description = ProseField(rows=2)
    retained = FlagField(label="Is kept for later research")
    includes_dna = YesNoField(label="Includes DNA")
