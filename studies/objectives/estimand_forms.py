"""The forms of an estimand, its intercurrent events and the analysis populations."""

from typing import Any

from django import forms

from studies.design.interventions import Intervention
from studies.design.objectives import (
    STRATEGIES,
    AnalysisPopulation,
    Endpoint,
    Estimand,
    IntercurrentEvent,
    Objectives,
)
from studies.design.text import name_of
from studies.design.tree import DesignTree
from studies.parts.fields import LineField, ProseField, RefField, RefsField
from studies.parts.forms import PartForm
from studies.store.nodes import Node, new_uid

NEW = "(new)"
# For an imported strategy that is none of the five.
OTHER = "other"
MEANINGS = {
    "treatment-policy": "the value counts, whether or not the event occurs",
    "hypothetical": "the value that there would have been without the event",
    "composite-variable": "the event is itself part of the outcome",
    "while-on-treatment": "only values from before the event count",
    "principal-stratum": "only those in whom the event would, or would not, occur",
}


class PopulationField(RefField):
    def offer(self, design: DesignTree, held: tuple[str, ...]) -> list[tuple[str, str]]:
        named = {node.uid: node.in_words for node in design.section(Objectives).analysis_populations}
        choices = [(uid, named.get(uid) or words) for uid, words in super().offer(design, held)]
        return [*choices, (NEW, "A new population…")]


class EstimandForm(PartForm[Estimand]):
    holds = Estimand
    lead = (
        "The treatment effect that is to be estimated, after ICH E9(R1). Its intercurrent events come next."
    )
    body = "studies/objectives/estimand_form.html"

    name = LineField(required=True, max_length=200)
    endpoint = RefField(
        Endpoint, label="Variable", help_text="The endpoint that is measured in each patient."
    )
    population = PopulationField(AnalysisPopulation)
    new_population_name = LineField(label="Its name", max_length=200, help_text="Such as Full analysis set.")
    new_population_text = ProseField(label="Who is in it", rows=2)
    interventions = RefsField(Intervention, label="Treatment", help_text="All that are compared.")
    summary_measure = ProseField(rows=2, help_text="Such as the difference in means, or the hazard ratio.")

    def blank(self) -> Estimand:
        count = len(self.authoring.design.section(Objectives).estimands)
        return Estimand(name=f"Estimand {count + 1}" if count else "Primary estimand")

    def prepare(self) -> None:
        self.new_uid = new_uid()

    def clean(self) -> None:
        for name in ("new_population_name", "new_population_text"):
            if self.cleaned_data.get("population") == NEW and self.cleaned_data.get(name) == "":
                self.add_error(name, "A new population needs this.")

    def changes(self) -> dict[str, Any]:
        return super().changes() | ({"population": self.new_uid} if self.companions() else {})

    def companions(self) -> list[tuple[Node, str, Node]]:
        if self.cleaned_data["population"] != NEW:
            return []
        name, text = self.cleaned_data["new_population_name"], self.cleaned_data["new_population_text"]
        return [
            (self.parent, "analysis_populations", AnalysisPopulation(uid=self.new_uid, name=name, text=text))
        ]


class AnalysisPopulationForm(PartForm[AnalysisPopulation]):
    holds = AnalysisPopulation

    name = LineField(required=True, max_length=200, help_text="Such as Full analysis set.")
    text = ProseField(required=True, label="Who is in it")

    @classmethod
    def caption_of(cls, design: DesignTree, node: Node) -> str:
        return node.caption if getattr(node, "name", "") else f"{node.kind} “{name_of(design, node, 60)}”"


class IntercurrentEventForm(PartForm[IntercurrentEvent]):
    holds = IntercurrentEvent
    lead = (
        "What may happen once treatment has begun, and changes what the variable means or whether it exists."
    )

    text = ProseField(
        required=True, is_statement=True, rows=2, label="Event", help_text="Such as: Study drug is stopped."
    )
    strategy = forms.ChoiceField(widget=forms.RadioSelect)
    details = ProseField(rows=2, label="How it is applied")

    def prepare(self) -> None:
        field = self.fields["strategy"]
        assert isinstance(field, forms.ChoiceField)
        other = [(OTHER, "None of these: only the words below")] if self.held()["strategy"] == OTHER else []
        field.choices = [*((key, f"{name}: {MEANINGS[key]}") for key, name in STRATEGIES.items()), *other]

    def held(self) -> dict[str, Any]:
        key, words = self.node.handling
        return super().held() | {"strategy": key or (OTHER if words else ""), "details": words}

    def changes(self) -> dict[str, Any]:
        changes = super().changes()
        if {"strategy", "details"} & set(self.changed_data):
            parts = STRATEGIES.get(self.cleaned_data["strategy"], ""), self.cleaned_data["details"]
            changes["strategy"] = ": ".join(filter(None, parts))
        return changes
