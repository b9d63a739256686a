"""Starting a study."""

from collections.abc import Sequence
from datetime import date

from django.db import IntegrityError, models, transaction
from django.utils import timezone

from core.accounts.actors import Actor, require_administrator, user_of
from core.audit.saving import update_audited, validation_refusals
from core.audit.trail import Change, record
from core.errors import Conflict, Invalid
from core.models import Organisation
from core.text import storable
from mdr.access import collection_on
from studies.access import require_may_start
from studies.design.identification import Identification, Title
from studies.design.tree import DesignTree
from studies.models import Design, Protocol, ProtocolVersion, Study
from studies.roles import Role
from studies.services.editing import check_tree, index_uses, listed_facts
from studies.services.team import assign
from studies.store import storage


def titled(title: str) -> DesignTree:
    """A design that has only its title."""
    titles = [Title(type="official", text=title)] if title else []
    return DesignTree().with_sections(Identification(titles=titles))


def check_number(number: str) -> None:
    with validation_refusals(field="number"):
        Study._meta.get_field("number").clean(number, None)
    if not number.isprintable() or number != storable(number):
        raise Invalid("The protocol number holds a character that cannot be printed.", field="number")


@transaction.atomic
def start_study(
    *,
    actor: Actor,
    number: str,
    organisation: Organisation,
    design: DesignTree,
    effective_date: date | None = None,
    is_synthetic: bool = False,
    action: str = "Started the study",
    details: Sequence[Change] = (),
) -> ProtocolVersion:
    """A study with this design as its draft 1.0, in one audit entry. A member who starts it is its owner."""
    require_may_start(actor, organisation)
    check_number(number)
    design = design.completed()
    check_tree(design)
    day = effective_date or timezone.localdate()
    if day > timezone.localdate():
        raise Invalid("The effective date is today, or earlier.", field="effective_date")
    study = Study(number=number, organisation=organisation, effective_date=day, is_synthetic=is_synthetic)
    try:
        _save(actor, study)
    except IntegrityError as error:
        raise Conflict(f"The protocol number {number} is taken.", field="number") from error
    protocol = Protocol(study=study)
    version = ProtocolVersion(
        protocol=protocol, collection=collection_on(organisation, day), **listed_facts(design)
    )
    for row in (protocol, version, Design(version=version, root_id=storage.save(design))):
        _save(actor, row)
    index_uses(version, design)

    changes = [Change("Protocol number", "", number), Change("Organisation", "", organisation.name), *details]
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
