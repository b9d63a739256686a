"""The attributes that classify a study. Each is a property of the library, and its value is in the design."""

from collections.abc import Mapping
from dataclasses import dataclass

from core.errors import Invalid
from mdr.content.catalogue import Catalogue
from mdr.properties.choices import Choice
from mdr.properties.kinds import Property
from mdr.properties.sheet import assess
from mdr.properties.values import Field, Value, each
from studies.answers.facts import stored_values, with_values
from studies.design.tree import DesignTree
from studies.starting.models import AREA, VALUE_LENGTH

# Whether a study of each participant type includes healthy subjects.
HEALTHY = {"PATIENTS": False, "HEALTHY VOLUNTEERS": True, "PATIENTS AND HEALTHY VOLUNTEERS": True}
HEALTHY_SUBJECTS = "healthy_subjects"


@dataclass(frozen=True)
class Attribute:
    # In forms, filters and the API.
    name: str
    label: str
    # The property's.
    key: str

    def field(self, catalogue: Catalogue) -> Field | None:
        """None where the library does not ask for it as a text or a choice."""
        prop = catalogue.get(Property, self.key)
        return Field(catalogue, prop) if prop and prop.type in ("text", "coded") else None

    def is_named(self, catalogue: Catalogue, held: list[Choice]) -> bool:
        """Whether any of these values is one that the library knows. Files have vocabularies of their own."""
        field = self.field(catalogue)
        return any(not (field and field.listing) or choice.value in field.labels for choice in held)


AREA_ATTRIBUTE = Attribute(AREA, "Therapeutic area", "therapeutic_areas")
ATTRIBUTES = (
    Attribute("programme", "Programme", "programme"),
    Attribute("compound", "Compound", "compound"),
    AREA_ATTRIBUTE,
    Attribute("indication", "Indication", "indication"),
    Attribute("study_type", "Study type", "study_type"),
    Attribute("phase", "Phase", "phase"),
    Attribute("participant_type", "Participant type", "participant_type"),
)
NAMES = [attribute.name for attribute in ATTRIBUTES]


def held_attributes(catalogue: Catalogue, design: DesignTree) -> dict[str, list[Choice]]:
    """What the design holds, by name. A value that the library does not know stands as its words."""
    values, held = stored_values(catalogue, design), {}
    for attribute in ATTRIBUTES:
        if field := attribute.field(catalogue):
            members = map(str, each(values.get(attribute.key)))
            choices = [Choice(member, field.labels.get(member, member)) for member in members]
        else:
            choices = [Choice(str(fact), str(fact)) for fact in each(design.facts.get(attribute.key))]
        held[attribute.name] = list(dict.fromkeys(choices))
    return held


def values_of(choices: list[Choice]) -> set[str]:
    return {choice.value for choice in choices}


def words(choices: list[Choice]) -> str:
    return ", ".join(choice.label for choice in choices)


def checked(catalogue: Catalogue, chosen: Mapping[str, str]) -> dict[str, Value]:
    """The chosen attributes as values of their properties, by key. Each is held to its property's rules."""
    given = {attribute: chosen[attribute.name] for attribute in ATTRIBUTES if chosen.get(attribute.name)}
    entered = {attribute.key: text for attribute, text in given.items()}
    sheet = assess(catalogue, entered, stored={}, entered=entered)
    for attribute, text in given.items():
        if attribute.field(catalogue) is None or not sheet.states[attribute.key].editable:
            fault = "The standards in effect on that date do not ask for this."
        elif len(text) > VALUE_LENGTH:
            fault = f"This must have at most {VALUE_LENGTH} characters."
        else:
            fault = sheet.states[attribute.key].fault
        if fault:
            raise Invalid(f"{attribute.label}: {fault}", field=attribute.name)
    return dict(sheet.changes)


def with_chosen(catalogue: Catalogue, design: DesignTree, values: Mapping[str, Value]) -> DesignTree:
    """The design with these checked values, unless it says otherwise, as a file may."""
    if not values:
        return design
    held = held_attributes(catalogue, design)
    for attribute in ATTRIBUTES:
        own, wanted = held[attribute.name], set(each(values.get(attribute.key)))
        if wanted and attribute.is_named(catalogue, own) and not wanted <= values_of(own):
            raise Invalid(f"{attribute.label}: “{words(own)}” is not what was authorised for this number.")
    is_healthy, asked = (
        HEALTHY.get(str(values.get("participant_type"))),
        catalogue.get(Property, HEALTHY_SUBJECTS),
    )
    if is_healthy is not None and asked and asked.type == "boolean":
        values = {**values, HEALTHY_SUBJECTS: is_healthy}
    return with_values(catalogue, design, values)
