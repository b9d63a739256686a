from studies.design.population import Criterion
from studies.parts.fields import LineField, ProseField
from studies.parts.forms import PartForm


class CriterionForm(PartForm[Criterion]):
    holds = Criterion

    text = ProseField(required=True, is_statement=True)
    number = LineField(max_length=20, help_text="As the protocol prints it, such as 16b.")
