"""Starting a study."""

from collections.abc import Mapping, Sequence
from datetime import date

from django.db import IntegrityError, models, transaction
from django.utils import timezone

from core.accounts.actors import Actor, require_administrator, user_of
from core.audit.saving import update_audited
from core.audit.trail import Change, record
from core.errors import Conflict, Invalid
from core.models import Organisation
from mdr.access import collection_on
from studies.access import require, require_may_start
from studies.design.identification import Identification, Title
from studies.design.tree import DesignTree
from studies.models import Design, Protocol, ProtocolVersion, Study
from studies.roles import Ability, Role
from studies.services.editing import check_tree, index_uses, listed_facts
from studies.services.team import assign
from studies.standards.catalogue import study_catalogue
from studies.starting.areas import why_outside
from studies.starting.attributes import ATTRIBUTES, checked, held_attributes, with_chosen, words
from studies.starting.authorised import authorised_attributes, claim_number
from studies.starting.fixed import NUMBER
from studies.starting.index import index_attributes
from studies.starting.models import AREA
from studies.starting.numbers import check_number, taken
from studies.store import storage


def titled(title: str) -> DesignTree:
    """A design that has only its title."""
    titles = [Title(type="official", text=title)] if title else []
    return DesignTree().with_sections(Identification(titles=titles))


@transaction.atomic
def start_study(
    *,
    actor: Actor,
    number: str,
    organisation: Organisation,
    design: DesignTree,
    effective_date: date | None = None,
    is_synthetic: bool = False,
    attributes: Mapping[str, str] | None = None,
    action: str = "Started the study",
    details: Sequence[Change] = (),
) -> ProtocolVersion:
    """A study with this design as its draft 1.0, in one audit entry. A member who starts it is its owner.

    `attributes` are those that someone chose, by name. They are written into the design, and are then fixed,
    as are those of an authorised number.
    """
    require_may_start(actor, organisation)
    check_number(number)
    day = effective_date or timezone.localdate()
    if day > timezone.localdate():
        raise Invalid("The effective date is today, or earlier.", field="effective_date")
    entry, collection = claim_number(actor, number, organisation), collection_on(organisation, day)
    catalogue = study_catalogue(collection, design)
    values = checked(catalogue, authorised_attributes(entry, attributes or {}))
    given = held_attributes(catalogue, design)
    design = with_chosen(catalogue, design, values).completed()
    check_tree(design)
    held = held_attributes(catalogue, design)
    if reason := why_outside(actor, held[AREA]):
        raise Invalid(reason, field=AREA)

    chosen = [attribute for attribute in ATTRIBUTES if attribute.key in values]
    study = Study(
        number=entry.number if entry else number,
        organisation=organisation,
        effective_date=day,
        is_synthetic=is_synthetic,
        chosen=[*([] if attributes is None else [NUMBER]), *(attribute.name for attribute in chosen)],
    )
    try:
        _save(actor, study)
    except IntegrityError as error:
        raise taken(number) from error
    protocol = Protocol(study=study)
    version = ProtocolVersion(protocol=protocol, collection=collection, **listed_facts(design))
    for row in (protocol, version, Design(version=version, root_id=storage.save(design))):
        _save(actor, row)
    index_uses(version, design)
    index_attributes(version, DesignTree(), design)

    changes = [
        Change("Protocol number", "", study.number),
        Change("Organisation", "", organisation.name),
        *details,
    ]
    if entry:
        entry.study = study
        _save(actor, entry)
        changes.append(Change("Authorised study", "", "yes"))
    changes += [Change(each.label, words(given[each.name]), words(held[each.name])) for each in chosen]
    changes.append(Change("Effective date", "", str(day)))
    if version.collection:
        changes.append(Change("Standards collection", "", version.collection.name))
    changes.append(Change(Design.HASH_FIELD, "", design.digest))
    user = user_of(actor)
    if user and user.organisations.filter(pk=organisation.pk).exists():
        assign(actor, study, user, Role.OWNER)
        changes.append(Change("Owner", "", user.username))
    record(actor=actor, action=action, subject=str(version), chain=study.chain, changes=changes)
    return version


def move_study(*, actor: Actor, study: Study, organisation: Organisation) -> Study:
    """Those who do not belong to the new organisation no longer see the study."""
    require_administrator(actor)
    require(actor, Ability.MANAGE_TEAM, study)
    private = study.versions.filter(collection__organisation__is_enterprise=False)
    if organisation != study.organisation and private.exists():
        message = f"{study} is built on the standards of {study.organisation}, which no other may see."
        raise Conflict(message, field="organisation")
    values = {"organisation": organisation}
    return update_audited(
        actor=actor, instance=study, action="Moved the study", values=values, chain=study.chain
    )


def _save(actor: Actor, row: models.Model) -> None:
    row._history_user = user_of(actor)  # type: ignore[attr-defined]
    row.save()
