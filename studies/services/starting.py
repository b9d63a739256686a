"""Starting a study."""

from collections.abc import Sequence

from django.db import IntegrityError, models, transaction

from core.accounts.actors import Actor, require_administrator, user_of
from core.audit.saving import update_audited, validation_refusals
from core.audit.trail import Change, record
from core.errors import Conflict, Invalid
from core.models import Organisation
from core.text import storable
from studies.access import require_may_start
from studies.design.identification import Identification, Title
from studies.design.tree import DesignTree
from studies.models import Design, Protocol, ProtocolVersion, Study
from studies.roles import Role
from studies.services.editing import check_tree, listed_facts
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
    is_synthetic: bool = False,
    action: str = "Started the study",
    details: Sequence[Change] = (),
) -> ProtocolVersion:
    """A study with this design as its draft 1.0, in one audit entry. A member who starts it is its owner."""
    require_may_start(actor, organisation)
    check_number(number)
    design = design.completed()
    check_tree(design)
    study = Study(number=number, organisation=organisation, is_synthetic=is_synthetic)
    try:
        _save(actor, study)
    except IntegrityError as error:
        raise Conflict(f"The protocol number {number} is taken.", field="number") from error
    protocol = Protocol(study=study)
    version = ProtocolVersion(protocol=protocol, **listed_facts(design))
    for row in (protocol, version, Design(version=version, root_id=storage.save(design))):
        _save(actor, row)

    changes = [Change("Protocol number", "", number), Change("Organisation", "", organisation.name), *details]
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
    values = {"organisation": organisation}
    return update_audited(
        actor=actor, instance=study, action="Moved the study", values=values, chain=study.chain
    )


def _save(actor: Actor, row: models.Model) -> None:
    row._history_user = user_of(actor)  # type: ignore[attr-defined]
    row.save()
