"""The forms of products, their substances and their identifiers."""

from functools import partial

from django import forms

from mdr.building.scope import terms_of
from studies.design import idmp
from studies.design.identification import Party
from studies.design.interventions import Ingredient, Product, ProductIdentifier
from studies.editors.amounts import DOSE_UNITS, AmountField, NamedCodeField
from studies.editors.forms import OutsideCodesForm, WithFirstChildForm, require_if_changed
from studies.editors.identification import ISSUER_HELP
from studies.parts.fields import CodeField, LineField, ProseField, RefField, code_of
from studies.parts.forms import PartForm

ROLES, ROLES_SYSTEM = "ingredient-role", "Sponsor"


class IngredientForm(OutsideCodesForm[Ingredient]):
    holds = Ingredient
    noun = "substance"
    dictionaries = {"unii": (idmp.UNII, "unii"), "sms_id": (idmp.SMS, "sms")}

    name = LineField(required=True, label="Substance")
    role = CodeField(ROLES, system=ROLES_SYSTEM)
    strength = AmountField(DOSE_UNITS, ranges=True)
    per = AmountField(DOSE_UNITS, help_text="For a concentration: the 1 mL of 10 mg per 1 mL.")
    unii = LineField(label="UNII", max_length=50, help_text="The substance's identifier at the FDA.")
    sms_id = LineField(label="SMS identifier", max_length=50, help_text="Its identifier at the EMA.")

    def blank(self) -> Ingredient:
        roles = [code_of(term, ROLES_SYSTEM) for term in terms_of(self.authoring.catalogue, ROLES)]
        return Ingredient(role=next((role for role in roles if role.means("Active")), None))

    def clean_unii(self) -> str:
        return require_if_changed(self, "unii", partial(idmp.format_fault, idmp.UNII))

    def clean_sms_id(self) -> str:
        return require_if_changed(self, "sms_id", partial(idmp.format_fault, idmp.SMS))

    def clean(self) -> None:
        per = self.cleaned_data.get("per")
        if per and not self.cleaned_data.get("strength") and "strength" not in self.errors:
            self.add_error("strength", "Give the strength too, or leave “Per” empty.")
        if per and per.value == 0 and "per" in self.changed_data:
            self.add_error("per", "This must be above 0.")


class ProductForm(WithFirstChildForm[Product]):
    holds = Product
    lead = "A medicine in one form and strength. Interventions say how it is given."
    child_form, child_list = IngredientForm, "ingredients"
    child_heading = "Its active substance, unless it is a placebo"
    child_fields = {"substance": "name", **{name: name for name in ("strength", "per", "unii", "sms_id")}}

    name = LineField(required=True, help_text="Such as Metformin 500 mg tablet.")
    dose_form = CodeField("product-form")
    designation = CodeField("product-designation")
    pharmacologic_class = NamedCodeField("MED-RT")
    description = ProseField(rows=2)


class ProductIdentifierForm(PartForm[ProductIdentifier]):
    holds = ProductIdentifier

    scheme = forms.ChoiceField(required=False, label="Kind")
    text = LineField(required=True, label="Identifier", max_length=200)
    issuer = RefField(Party, label="Issued by", help_text=ISSUER_HELP)

    def blank(self) -> ProductIdentifier:
        assert isinstance(self.parent, Product)
        used = {identifier.scheme for identifier in self.parent.identifiers}
        return ProductIdentifier(scheme=next((scheme for scheme in idmp.SCHEMES if scheme not in used), ""))

    def prepare(self) -> None:
        picker = self.fields["scheme"]
        assert isinstance(picker, forms.ChoiceField)
        schemes = idmp.SCHEMES | {"": "Another identifier"}
        picker.choices = schemes | {self.node.scheme: schemes.get(self.node.scheme, self.node.scheme)}

    def clean(self) -> None:
        if self.errors or {"scheme", "text"}.isdisjoint(self.changed_data):
            return
        if fault := idmp.format_fault(self.cleaned_data["scheme"], self.cleaned_data["text"]):
            self.add_error("text", fault)
