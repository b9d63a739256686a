"""The forms of an objective and of an endpoint: a template with its slots, or the designer's own words."""

from collections.abc import Mapping
from functools import cached_property
from typing import Any, ClassVar, TypeVar

from django import forms
from django.utils.datastructures import MultiValueDict

from mdr.building.filling import Filled
from mdr.building.sentences import joined
from mdr.building.templates import EndpointTemplate, Template
from studies.design.interventions import Interventions
from studies.design.objectives import LEVELS, MEASURES, Endpoint, Objective, Statement
from studies.objectives.pickers import (
    PickList,
    TimepointsField,
    item_choices,
    listed,
    slot_field,
    slot_values,
)
from studies.objectives.setting import Setting
from studies.objectives.statements import differing, template_of, templated_fields
from studies.parts.fields import LineField, ProseField
from studies.parts.forms import PartForm
from studies.sections.links import node_url

S = TypeVar("S", bound=Statement)
Groups = dict[str, Mapping[str, Template]]

SLOT = "slot_"
# The page sends the template whose slots it shows. A browser leaves out a list with nothing ticked.
DRAWN = "drawn"


class StatementForm(PartForm[S]):
    """Each slot of the chosen template is a field, `slot_NAME`. One that is not sent takes its default."""

    body = "studies/objectives/statement_form.html"
    # The fields that a template fills.
    derived: ClassVar[tuple[str, ...]] = ("text",)

    level = forms.ChoiceField(widget=forms.RadioSelect)
    template = forms.ChoiceField(
        required=False, error_messages={"invalid_choice": "This is none of the templates that fit the study."}
    )
    text = ProseField(is_statement=True)
    name = LineField(label="Short name", max_length=200, help_text="Optional. For tables and lists.")

    def groups(self) -> Groups:
        """The templates on offer, under their headings."""
        raise NotImplementedError

    @cached_property
    def setting(self) -> Setting:
        return Setting.of(self.authoring)

    def prepare(self) -> None:
        node, groups = self.node, self.groups()
        own = template_of(self.setting, node)
        self.stored_template = node.source.identifier if own and node.source else ""
        self.templates = {name: template for group in groups.values() for name, template in group.items()}
        if own and self.stored_template not in self.templates:
            groups["No longer fits this study"] = {self.stored_template: own}
            self.templates[self.stored_template] = own
        levels = [(level, level.capitalize()) for level in dict.fromkeys([*LEVELS, node.level])]
        offered = [
            (title, [(n, t.name) for n, t in group.items()]) for title, group in groups.items() if group
        ]
        self.offer("level", levels)
        self.offer("template", [("", "None: in my own words"), *offered])
        if not self.templates:
            self.fields["template"].help_text = "The study's standards have no template that fits it."

        self.identifier = self.data.get("template", "") if self.is_bound else self.stored_template
        self.chosen = self.templates.get(self.identifier)
        self.slots = self.setting.open_slots(self.chosen) if self.chosen else []
        self.starts = {slot.name: slot.defaults for slot in self.slots}
        if self.identifier == self.stored_template:
            self.starts |= {name: values for name, values in node.given.items() if name in self.starts}
        for slot in self.slots:
            self.fields[SLOT + slot.name] = slot_field(self.setting, slot, self.starts[slot.name])
        if self.is_bound and self.data.get(DRAWN) != self.identifier:
            self._send_defaults()

    def offer(self, name: str, choices: list[Any]) -> None:
        field = self.fields[name]
        assert isinstance(field, forms.ChoiceField)
        field.choices = choices

    def held(self) -> dict[str, Any]:
        return super().held() | {"template": self.stored_template}

    def interventions_url(self) -> str:
        """Where to add them, if the template needs interventions and the study has none."""
        is_needed = any(slot.type == "intervention" for slot in self.slots) and not self.setting.interventions
        return node_url(self.authoring, Interventions().uid) if is_needed else ""

    def slot_inputs(self) -> list[forms.BoundField]:
        return [self[SLOT + slot.name] for slot in self.slots]

    @cached_property
    def given(self) -> dict[str, list[str]]:
        given = {}
        for slot, bound in zip(self.slots, self.slot_inputs(), strict=True):
            values, start = slot_values(bound.field, bound.value()), self.starts[slot.name]
            # Ticks come in the list's order, which is no reason to reword the sentence.
            is_same = isinstance(bound.field.widget, PickList) and set(values) == set(start)
            given[slot.name] = list(start) if is_same else values
        return given

    @cached_property
    def filled(self) -> Filled | None:
        return self.setting.fill(self.chosen, self.given) if self.chosen else None

    def clean(self) -> None:
        if self.filled is None:
            if not self.cleaned_data.get("text") and not {"text", "template"} & self.errors.keys():
                self.add_error("text", "Write it here, or choose a template.")
            return
        for name, fault in (
            dict.fromkeys(self.filled.unfilled, "Fill this in.") | self.filled.faults
        ).items():
            if SLOT + name not in self.errors:
                self.add_error(SLOT + name if SLOT + name in self.fields else "template", fault)
        for name in self.derived:
            if DRAWN in self.data:
                # The page keeps these out of sight, in case the template is dropped again.
                self.errors.pop(name, None)
            elif name in self.changed_data and self.cleaned_data.get(name):
                self.add_error(name, "The template gives this. Clear the template to give it yourself.")

    def changes(self) -> dict[str, Any]:
        changes = super().changes()
        if self.chosen:
            fields = templated_fields(self.setting, self.node, self.identifier, self.chosen, self.given)
            return differing(self.node, changes | fields)
        if self.stored_template or "text" in changes:
            changes |= differing(self.node, {"source": None, "slots": ()})
        return changes

    def tied(self) -> tuple[str, ...]:
        newest = self.authoring.design.by_uid.get(self.node.uid)
        is_templated = self.chosen or self.node.source or getattr(newest, "source", None)
        return (*self.derived, "source", "slots") if is_templated else ()

    def _send_defaults(self) -> None:
        sent = {name: listed(self.data, name) for name in self.data}
        starts = {bound.name: bound.field.initial for bound in self.slot_inputs()}
        self.data = MultiValueDict({name: listed(starts, name) for name in starts} | sent)


class ObjectiveForm(StatementForm[Objective]):
    holds = Objective
    lead = "What the study sets out to learn."

    def blank(self) -> Objective:
        has_primary = any(each.level == "primary" for each in getattr(self.parent, "objectives", ()))
        return Objective(level="secondary" if has_primary else "primary")

    def groups(self) -> Groups:
        groups: dict[str, dict[str, Template]] = {}
        for identifier, template in self.setting.objective_templates().items():
            levels = joined(template.levels, "or")
            groups.setdefault(f"Usually {levels}" if levels else "At any level", {})[identifier] = template
        return dict(groups)


class EndpointForm(StatementForm[Endpoint]):
    holds = Endpoint
    lead = "How an objective is measured. The schedule is built from its concepts and timepoints."
    derived = ("text", "measure", "concepts", "activities", "timepoints")

    purpose = LineField(max_length=200, help_text="Such as Efficacy or Safety.")
    measure = forms.ChoiceField(
        label="Sort of measure", required=False, choices=[("", "Not stated"), *MEASURES.items()]
    )
    concepts = forms.MultipleChoiceField(required=False, widget=PickList, help_text="What is recorded.")
    activities = forms.MultipleChoiceField(
        required=False, widget=PickList, help_text="What is done to get it."
    )
    timepoints = TimepointsField(required=False)

    @property
    def objective(self) -> Objective:
        assert isinstance(self.parent, Objective)
        return self.parent

    def blank(self) -> Endpoint:
        purpose = getattr(template_of(self.setting, self.objective), "purpose", "other")
        level = self.objective.level if self.objective.level in LEVELS else "secondary"
        return Endpoint(level=level, purpose="" if purpose == "other" else purpose.capitalize())

    def groups(self) -> Groups:
        templates = self.setting.endpoint_templates(self.objective)
        own = self.objective.source.identifier if self.objective.source else ""
        serving: dict[str, EndpointTemplate] = {n: t for n, t in templates.items() if own in t.objectives}
        others = {name: template for name, template in templates.items() if name not in serving}
        return {"For this objective": serving, "For this study": others}

    def prepare(self) -> None:
        super().prepare()
        for name, kind in (("concepts", "concept"), ("activities", "activity")):
            # What is ticked comes first, where it is in sight.
            held, catalogue = getattr(self.node, name), self.setting.catalogue
            known = dict(item_choices(catalogue, kind, held))
            ticked = [identifier for identifier in listed(self.data, name) if identifier in known]
            self.offer(name, item_choices(catalogue, kind, [*held, *ticked]))

    def changes(self) -> dict[str, Any]:
        changes = super().changes()
        return changes | {
            n: tuple(dict.fromkeys(changes[n])) for n in ("concepts", "activities") if n in changes
        }
