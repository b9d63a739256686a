"""Which attributes of a study are fixed: those chosen at its start, and all from its first approval."""

from mdr.content.catalogue import Catalogue
from mdr.content.parts import Content, Key
from mdr.properties.kinds import Property
from studies.models import Study
from studies.starting.attributes import ATTRIBUTES, NAMES

# Among the names: the protocol number, as the sponsor's identifier in the design.
NUMBER = "number"


def fixed_names(study: Study) -> list[str]:
    return [NUMBER, *NAMES] if study.has_approval else list(study.chosen)


def since_when(study: Study, name: str) -> str:
    return "when the study was started" if name in study.chosen else "by the study's first approval"


def with_fixed_read_only(catalogue: Catalogue, study: Study) -> Catalogue:
    """So that every form shows them as fixed. One that was fixed blank can no longer be required."""
    asked = {each: prop for each in ATTRIBUTES if (prop := catalogue.get(Property, each.key))}
    fixed = fixed_names(study) if asked else []
    changes: dict[Key, Content] = {}
    for attribute, prop in asked.items():
        if attribute.name in fixed:
            rules = {} if attribute.name in study.chosen else {"required": False, "required_when": None}
            changes[Key(Property.kind, attribute.key)] = prop.replace(
                read_only=True,
                editable_when=None,
                default=(),
                description=f"Fixed {since_when(study, attribute.name)}.",
                **rules,
            )
    return catalogue.with_changes(changes)
