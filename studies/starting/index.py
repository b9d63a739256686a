"""Keeping a study's listed attributes in step with its design."""

from studies.design.planning import Planning
from studies.design.tree import DesignTree
from studies.models import ProtocolVersion
from studies.standards.catalogue import study_catalogue
from studies.starting.attributes import ATTRIBUTES, held_attributes
from studies.starting.models import StudyAttribute


def attribute_facts(design: DesignTree) -> list[object]:
    """All in a design that its attributes are read from."""
    return [design.section(Planning).indications, *(design.facts.get(each.key) for each in ATTRIBUTES)]


def index_attributes(version: ProtocolVersion, before: DesignTree, design: DesignTree) -> None:
    if attribute_facts(before) == attribute_facts(design):
        return
    study, held = version.study, held_attributes(study_catalogue(version.collection, design), design)
    study.attributes.all().delete()
    StudyAttribute.objects.bulk_create(
        StudyAttribute(study=study, name=name, value=choice.value, label=choice.label)
        for name, choices in held.items()
        for choice in choices
    )
