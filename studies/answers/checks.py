"""What is doubtful in a study's answers. None of it keeps a section from being locked."""

from collections.abc import Iterator

from mdr.building.indications import Indication
from mdr.properties.kinds import Property
from mdr.properties.values import Field, each
from studies.answers.asking import hidden_values
from studies.answers.indication import INDICATION, is_same
from studies.answers.shapes import misfit
from studies.authoring import Authoring
from studies.design.checks import Finding
from studies.design.planning import Planning
from studies.design.tree import PROPERTIES


def answer_findings(authoring: Authoring) -> Iterator[Finding]:
    catalogue = authoring.catalogue
    for hidden in hidden_values(authoring.asked, authoring.layout, authoring.values).values():
        name = hidden.field.property.name
        yield Finding(f"“{name}” holds a value, but does not apply to this study.", hidden.place.key)
    for key, typed in PROPERTIES.items():
        prop, place = catalogue.get(Property, key), authoring.layout.place_of_property(key)
        if prop and place and (reason := misfit(Field(catalogue, prop), typed)):
            yield Finding(
                f"{reason} It cannot be answered until a curator mends it.", place.key, property=key
            )
    listed = authoring.design.section(Planning).indications
    for chosen in each(authoring.values.get(INDICATION)):
        item = catalogue.get(Indication, chosen) if isinstance(chosen, str) else None
        if item and not any(is_same(node, item) for node in listed):
            yield Finding(f"The list of indications lacks the study's own, “{item.name}”.", Planning.kind)
