"""Locking and unlocking sections."""

from collections.abc import Collection

from django.db import transaction
from django.utils import timezone

from core.accounts.actors import Actor, user_of
from core.audit.trail import Change
from core.errors import Conflict, Invalid
from studies.authoring import authoring_of
from studies.models import ProtocolVersion, SectionLock
from studies.roles import Ability
from studies.sections.layout import Place
from studies.sections.readiness import settle_state
from studies.sections.standing import standings
from studies.services.drafts import hold_draft, record_for


@transaction.atomic
def lock_section(*, actor: Actor, version: ProtocolVersion, section: str, seen: str = "") -> SectionLock:
    """`seen` is the section's hash as the actor read it, so that nobody locks what they have not seen."""
    authoring = authoring_of(hold_draft(actor, version, Ability.LOCK_SECTION))
    place = authoring.layout.find(section)
    standing = standings(authoring)[section]
    if standing.lock:
        raise Conflict(f"“{place.title}” is already locked.")
    if seen and seen != standing.digest:
        raise Conflict(f"“{place.title}” has changed since you opened it. Read it again, then lock it.")
    if standing.why_not_lockable:
        raise (Invalid if standing.blockers else Conflict)(standing.why_not_lockable)
    lock = SectionLock(version=version, section=section, locked_by=user_of(actor), locked_at=timezone.now())
    lock._history_user = user_of(actor)  # type: ignore[attr-defined]
    lock.save()
    changes = [Change(place.title, "Open", "Locked"), Change("Section hash", "", standing.digest)]
    record_for(actor, version, "Locked a section", [*changes, *settle_state(actor, authoring)])
    return lock


@transaction.atomic
def lock_complete_sections(*, actor: Actor, version: ProtocolVersion, seen: str = "") -> list[Place]:
    """Each that approval needs and that can be locked, in turn. `seen` is the design's hash."""
    newest = hold_draft(actor, version, Ability.LOCK_SECTION)
    if seen and seen != newest.design().digest:
        raise Conflict("The design has changed since you opened this page. Read it again, then lock it.")
    authoring, locked = authoring_of(newest), []
    # One lock may be what another waits for.
    while ready := [each.place for each in standings(authoring).values() if each.is_ready_to_lock]:
        for place in ready:
            lock_section(actor=actor, version=version, section=place.key)
        locked += ready
    return locked


@transaction.atomic
def unlock_section(*, actor: Actor, version: ProtocolVersion, section: str, reason: str = "") -> None:
    authoring = authoring_of(hold_draft(actor, version, Ability.LOCK_SECTION))
    place = authoring.layout.find(section)
    if not open_locks(actor, version, [section]):
        raise Conflict(f"“{place.title}” is not locked.")
    changes = [Change(place.title, "Locked", "Open"), *settle_state(actor, authoring)]
    record_for(actor, version, "Unlocked a section", changes, reason)


def open_locks(actor: Actor, version: ProtocolVersion, sections: Collection[str]) -> list[str]:
    """For services, which have checked access and write the audit entry. It gives the keys that it opened."""
    locks = list(version.locks.filter(section__in=sections))
    for lock in locks:
        lock._history_user = user_of(actor)  # type: ignore[attr-defined]
        lock.delete()
    return [lock.section for lock in locks]
