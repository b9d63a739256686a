"""The form of a cohort."""

from django import forms

from studies.design.population import Cohort, Criterion, Exclusion, Inclusion
from studies.design.tree import DesignTree
from studies.design.values import Code
from studies.editors.amounts import AgesField, AmountField
from studies.parts.fields import CodesField, FlagField, LineField, ProseField, RefsField
from studies.parts.forms import PartForm

BOTH = ("C49636", "Both")


class CriteriaField(RefsField):
    """Each is offered under its category and number, as its words alone do not say which way it cuts."""

    def offer(self, design: DesignTree, held: tuple[str, ...]) -> list[tuple[str, str]]:
        labels = dict(super().offer(design, held))
        numbered = [
            (criterion.uid, f"{section.kind.capitalize()} {number}: {labels.pop(criterion.uid)}")
            for section in (design.section(Inclusion), design.section(Exclusion))
            for criterion, number in zip(section.criteria, section.numbers(), strict=True)
        ]
        return [*numbered, *labels.items()]


class CohortForm(PartForm[Cohort]):
    holds = Cohort
    lead = "A group of the population with numbers, ages or criteria of its own."

    name = LineField(required=True)
    description = ProseField(rows=2)
    planned_enrolment = AmountField(ranges=True, label="Planned to enrol")
    planned_completion = AmountField(ranges=True, label="Planned to complete")
    age = AgesField()
    sex = CodesField("sex-of-participants")
    healthy_subjects = FlagField(label="Includes healthy subjects")
    criteria = CriteriaField(
        Criterion, label="Criteria of its own", help_text="One that no cohort ticks holds for everyone."
    )

    def clean_sex(self) -> tuple[Code, ...]:
        sexes: tuple[Code, ...] = self.cleaned_data["sex"]
        if "sex" in self.changed_data and len(sexes) > 1 and any(sex.means(*BOTH) for sex in sexes):
            raise forms.ValidationError("Tick “Both” alone, or not at all.")
        return sexes
