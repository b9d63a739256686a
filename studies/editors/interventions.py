"""The forms of interventions and their regimens."""

from studies.design.interventions import Administration, Intervention, Product
from studies.design.tree import DesignTree
from studies.editors.amounts import DOSE_UNITS, TIME_UNITS, AmountField, PeriodField
from studies.editors.forms import WithFirstChildForm
from studies.parts.fields import CodeField, LineField, ProseField, RefField
from studies.parts.forms import PartForm
from studies.store.nodes import Node


class AdministrationForm(PartForm[Administration]):
    holds = Administration
    noun = "regimen"
    lead = "One way in which the intervention is given. A change of dose is another regimen."

    product = RefField(Product, help_text="Add the product first, if it is not here.")
    dose = AmountField(DOSE_UNITS, help_text="At each administration.")
    route = CodeField("dosing-route")
    frequency = CodeField("dosing-frequency")
    duration = PeriodField()
    name = LineField(help_text="Such as loading dose.")
    description = ProseField(rows=2)

    def clean(self) -> None:
        if not self.errors and not any(self.cleaned_data.values()):
            self.add_error(None, "Say something of the regimen, such as its dose.")

    @classmethod
    def caption_of(cls, design: DesignTree, node: Node) -> str:
        assert isinstance(node, Administration)
        return super().caption_of(design, node.replace(name=node.name or node.summary))


class InterventionForm(WithFirstChildForm[Intervention]):
    holds = Intervention
    lead = "A treatment as participants get it. Each arm then chooses its interventions."
    child_form, child_list = AdministrationForm, "administrations"
    child_heading = "How it is given"
    child_fields = {name: name for name in ("product", "dose", "route", "frequency", "duration")}

    name = LineField(required=True)
    role = CodeField("intervention-role")
    type = CodeField("intervention-type")
    description = ProseField(rows=2)
    minimum_response = AmountField(
        TIME_UNITS, label="Shortest response", help_text="How long a response must last, to count as one."
    )
