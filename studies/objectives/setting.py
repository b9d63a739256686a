"""A study as templates see it: which of them fit, and what it puts in their slots."""

import re
from dataclasses import dataclass
from functools import cached_property
from typing import Self

from mdr.building.filling import Filled, StudyFacts, Values, fill
from mdr.building.indications import Indication, TherapeuticArea
from mdr.building.scope import StudyKind, study_kind
from mdr.building.slots import TemplateSlot
from mdr.building.templates import (
    EndpointTemplate,
    ObjectiveTemplate,
    Template,
    endpoints_in_turn,
    objectives_for,
)
from mdr.content.catalogue import Catalogue
from mdr.content.parts import Key
from mdr.governance.catalogues import entries
from mdr.governance.collections import versions_in
from mdr.models import Collection
from mdr.properties.kinds import Property
from mdr.properties.values import Field, Value, each
from studies.answers.facts import INDICATION, stored_values
from studies.authoring import Authoring
from studies.design.interventions import Interventions
from studies.design.objectives import Objective
from studies.design.planning import PHASE, STUDY_TYPE, THERAPEUTIC_AREAS, Planning
from studies.design.sources import OwnItems, Source
from studies.design.text import one_line, plain_text
from studies.design.tree import DesignTree
from studies.design.values import Code
from studies.standards.catalogue import source_of


@dataclass(frozen=True)
class Setting:
    catalogue: Catalogue
    design: DesignTree
    collection: Collection | None = None

    @classmethod
    def of(cls, authoring: Authoring) -> Self:
        return cls(authoring.catalogue, authoring.design, authoring.collection)

    @cached_property
    def kind(self) -> StudyKind:
        """An imported study names its diseases in its own way, and may list them as its areas."""
        areas = self.design.fact(THERAPEUTIC_AREAS) or ()
        diseases = [self._library_indication(area.decode, (area,)) for area in areas]
        named = [
            identifier
            for identifier, item in self.catalogue.all(TherapeuticArea).items()
            if any(area.means(identifier, item.name, *(c.code for c in item.codes)) for area in areas)
        ]
        return study_kind(
            self.catalogue,
            therapeutic_areas=named,
            indications=filter(None, [*self.attribute(INDICATION), *self._planned_indications, *diseases]),
            phase=next(iter(self.attribute(PHASE.key)), ""),
            study_type=next(iter(self.attribute(STUDY_TYPE.key)), ""),
        )

    @cached_property
    def interventions(self) -> dict[str, str]:
        """Each name, by its uid."""
        listed = self.design.section(Interventions).interventions
        return {node.uid: self._words(node.name) or "Unnamed intervention" for node in listed}

    def attribute(self, key: str) -> list[str]:
        prop, value = self.catalogue.get(Property, key), self._values.get(key)
        if prop is None or value is None:
            return self._planned_indications if key == INDICATION else []
        if prop.type == "coded":
            return list(each(value))
        return [Field(self.catalogue, prop).words([one] if prop.many else one) for one in each(value)]

    def objective_templates(self) -> dict[str, ObjectiveTemplate]:
        return objectives_for(self.catalogue, self.kind)

    def endpoint_templates(self, objective: Objective | None = None) -> dict[str, EndpointTemplate]:
        """Those of the objective's template first, and then those of any other that fits the study."""
        own = [objective.source.identifier] if objective and objective.source else []
        return endpoints_in_turn(self.catalogue, *own, *self.objective_templates())

    def open_slots(self, template: Template) -> list[TemplateSlot]:
        """Those that a designer fills. They include any that wants an attribute which this study lacks."""
        return [
            slot
            for slot in template.slots
            if slot.source == "designer" or (slot.source == "study" and not self.attribute(slot.attribute))
        ]

    def fill(self, template: Template, given: Values) -> Filled:
        from_study = {slot.name: slot.attribute for slot in template.slots if slot.source == "study"}
        attributes = {key: self.attribute(key) or given.get(name, ()) for name, key in from_study.items()}
        chosen = {name: values for name, values in given.items() if name not in from_study}
        return fill(template, chosen, self.catalogue, StudyFacts(attributes, self.interventions))

    def source(self, key: Key) -> Source:
        if key in self.design.section(OwnItems).contents():
            return Source(**key._asdict())
        return source_of(key, entries(versions_in(self.collection).of(key))[key])

    @cached_property
    def _values(self) -> dict[str, Value]:
        return stored_values(self.catalogue, self.design)

    @cached_property
    def _planned_indications(self) -> list[str]:
        """Each by the library's identifier, or else by its own name."""
        planned = [(self._words(node.name), node.codes) for node in self.design.section(Planning).indications]
        found = (self._library_indication(name, codes) or name for name, codes in planned)
        return list(dict.fromkeys(filter(None, found)))

    def _library_indication(self, name: str, codes: tuple[Code, ...]) -> str:
        # E11.9 lies within ICD-10's E11.
        known = {code.code.partition(".")[0] for code in codes} | {code.code for code in codes}
        for identifier, item in self.catalogue.all(Indication).items():
            names = {_plain(each) for each in (identifier, item.name, *item.synonyms)} - {""}
            if _plain(name) in names or any(other.code in known for other in item.codes):
                return identifier
        return ""

    def _words(self, text: str) -> str:
        return one_line(plain_text(self.design, text))


def _plain(name: str) -> str:
    return re.sub(r"\W", "", name.casefold())
