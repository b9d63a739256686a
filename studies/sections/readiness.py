"""A draft is Ready for Review exactly while every section that approval needs is locked."""

from core.accounts.actors import Actor, user_of
from core.audit.trail import Change
from studies.authoring import Authoring
from studies.models import State
from studies.sections.guards import locked_keys
from studies.sections.layout import Place


def open_sections(authoring: Authoring) -> list[Place]:
    """Those that approval waits for. An informational section is never one."""
    locked = locked_keys(authoring.version)
    return [p for p in authoring.layout.places.values() if not p.is_informational and p.key not in locked]


def settle_state(actor: Actor, authoring: Authoring) -> list[Change]:
    """For a service that holds the version's row lock. It gives the change, if any, for the audit entry."""
    version = authoring.version
    was, is_ready = version.get_state_display(), not open_sections(authoring)
    if is_ready and version.state == State.IN_PROGRESS:
        version.become_ready()
    elif not is_ready and version.state == State.READY_FOR_REVIEW:
        version.reopen()
    else:
        return []
    version._history_user = user_of(actor)  # type: ignore[attr-defined]
    version.save(update_fields=["state"])
    return [Change("State", was, version.get_state_display())]
