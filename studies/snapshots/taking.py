"""Taking a snapshot: a new pointer to the same nodes, whatever the size of the design."""

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from core.accounts.actors import Actor, user_of
from core.audit.trail import Change
from core.errors import Conflict, Invalid
from core.text import storable
from studies.design.codes import distinct_names
from studies.models import Design, ProtocolVersion
from studies.roles import Ability
from studies.services.drafts import hold_draft, record_for

NAME_LENGTH = 200


def snapshots_of(version: ProtocolVersion) -> QuerySet[Design]:
    """Newest first."""
    return (
        version.designs.exclude(name=Design.WORKING).select_related("taken_by", "collection").order_by("-pk")
    )


@transaction.atomic
def take_snapshot(*, actor: Actor, version: ProtocolVersion, name: str) -> Design:
    working = hold_draft(actor, version, Ability.EDIT_DESIGN).designs.get(name=Design.WORKING)
    name = " ".join(name.split())
    if not 0 < len(name) <= NAME_LENGTH or name != storable(name):
        raise Invalid(f"A snapshot needs a name of at most {NAME_LENGTH} characters.", field="name")
    if version.designs.filter(name=name).exists():
        raise Conflict(f"There is already a snapshot called “{name}”.", field="name")
    snapshot = _keep(actor, working, name)
    changes = [Change("Snapshot", "", snapshot.name), Change(Design.HASH_FIELD, "", snapshot.root_id)]
    record_for(actor, version, "Took a snapshot", changes)
    return snapshot


def keep_replaced(actor: Actor, working: Design, name: str = "") -> Design:
    """For a service that holds the version's lock, and is about to put another design in the draft."""
    taken = list(working.version.designs.values_list("name", flat=True))
    wish = name[: NAME_LENGTH - 10].strip() or f"Replaced draft {len(taken)}, {timezone.localdate()}"
    return _keep(actor, working, distinct_names([*taken, wish])[-1])


def _keep(actor: Actor, working: Design, name: str) -> Design:
    snapshot = Design(
        version=working.version,
        name=name,
        root_id=working.root_id,
        taken_by=user_of(actor),
        collection_id=working.version.collection_id,
    )
    snapshot._history_user = user_of(actor)  # type: ignore[attr-defined]
    snapshot.save()
    return snapshot
