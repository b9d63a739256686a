"""What a copy takes from another study: its plan, and nothing that says which study that was."""

import json
from collections.abc import Callable
from contextlib import suppress

from core.accounts.actors import Actor
from core.errors import Invalid
from core.models import Organisation
from mdr.content.catalogue import Catalogue
from mdr.models import Collection
from mdr.properties.kinds import Property
from mdr.properties.values import Field
from studies.access import require
from studies.design.identification import SPONSOR, SPONSOR_VERSION, STUDY_NAME, Identification
from studies.design.planning import Planning
from studies.design.tree import PROPERTIES, Answers, DesignTree, Remainder
from studies.models import ProtocolVersion, Study, StudyQuerySet
from studies.roles import Ability
from studies.sections.layout import layout_of
from studies.standards.catalogue import study_catalogue
from studies.standards.moving import moved_design
from studies.starting.attributes import ATTRIBUTES, checked, held_attributes
from studies.starting.sponsor import with_sponsor

Cleaner = Callable[[DesignTree], DesignTree]
_cleaners: list[Cleaner] = []


def register_copy_cleaner(cleaner: Cleaner) -> None:
    """For a format whose imports keep, in `extra`, what is true only of the study that they came from."""
    _cleaners.append(cleaner)


def studies_to_copy(actor: Actor, organisation: Organisation) -> StudyQuerySet:
    """A sponsor's work, and the standards in it, stay with that sponsor."""
    owners = Organisation.objects.filter(pk=organisation.pk) | Organisation.objects.filter(is_enterprise=True)
    return Study.objects.allowing(actor, Ability.EXPORT_DESIGN).filter(organisation__in=owners)


def require_may_copy(actor: Actor, source: Study, organisation: Organisation) -> None:
    # Its owner could export the copy.
    require(actor, Ability.EXPORT_DESIGN, source)
    if not studies_to_copy(actor, organisation).filter(pk=source.pk).exists():
        message = f"{source} belongs to {source.organisation}, and can be copied only there."
        raise Invalid(message, field="copy_of")


def inherited_attributes(source: ProtocolVersion, catalogue: Catalogue) -> dict[str, str]:
    """Those of its attributes that a study on this catalogue could choose."""
    inherited: dict[str, str] = {}
    for name, choices in held_attributes(catalogue, source.design()).items():
        for choice in choices:
            with suppress(Invalid):
                checked(catalogue, inherited | {name: choice.value})
                inherited.setdefault(name, choice.value)
    return inherited


def copied_design(
    source: ProtocolVersion, organisation: Organisation, collection: Collection | None, indication: str
) -> DesignTree:
    """With no titles, identifiers or attributes. It shares every other node with its source."""
    design = source.design().completed()
    if collection and collection != source.collection:
        design = moved_design(design, source.collection, collection)
    catalogue = study_catalogue(collection, design)
    if indication != inherited_attributes(source, catalogue).get("indication", ""):
        planning = design.section(Planning)
        used = [each for each in planning.indications if each.uid in design.references]
        design = design.with_sections(planning.replace(indications=used))
    for key in (STUDY_NAME.key, SPONSOR_VERSION.key, *(attribute.key for attribute in ATTRIBUTES)):
        if key in PROPERTIES:
            design = design.with_fact(PROPERTIES[key], None)
    for cleaner in _cleaners:
        design = cleaner(design)
    return _without_identity(_without_records(catalogue, design), organisation)


def _without_records(catalogue: Catalogue, design: DesignTree) -> DesignTree:
    """Informational sections record one study's course, and an answer that names a user, its team."""
    layout, answers = layout_of(catalogue), design.section(Answers)

    def is_kept(key: str) -> bool:
        prop, place = catalogue.get(Property, key), layout.place_of_property(key)
        if not prop or not place or place.is_informational or any(key == each.key for each in ATTRIBUTES):
            return False
        return all(leaf.property.type != "user" for leaf in Field(catalogue, prop).leaves())

    facts = {key: fact for key, fact in answers.facts.items() if is_kept(key)}
    return design.with_sections(answers.replace(facts=facts))


def _without_identity(design: DesignTree, organisation: Organisation) -> DesignTree:
    old = design.section(Identification)
    issuers = {party.uid for party in old.sponsors()} | {each.issuer for each in old.identifiers}
    duties = [duty.replace(contacts=()) for duty in old.responsibilities if duty not in old.in_role(*SPONSOR)]
    section = old.replace(titles=(), identifiers=(), responsibilities=[d for d in duties if d.parties])
    section = with_sponsor(section, organisation)
    # What a file said and we do not model may name one too, such as a device's maker.
    imported = design.section(Remainder).content
    idle = {
        uid for uid in issuers - design.with_sections(section).references if json.dumps(uid) not in imported
    }
    return design.with_sections(section.replace(parties=[p for p in section.parties if p.uid not in idle]))
