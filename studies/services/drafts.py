"""What every write to a version starts and ends with."""

from collections.abc import Sequence

from core.accounts.actors import Actor
from core.audit.trail import Change, record
from core.errors import Conflict
from studies.access import require
from studies.models import ProtocolVersion
from studies.roles import Ability


def hold_version(actor: Actor, version: ProtocolVersion, needs: Ability) -> ProtocolVersion:
    """The version as it is now, under a row lock. Edits, locks and reviews all take this one lock."""
    require(actor, needs, version.study)
    newest = ProtocolVersion.objects.select_for_update(no_key=True).filter(pk=version.pk).first()
    if newest is None:
        raise Conflict(f"The draft of {version} was discarded.")
    if newest.number != version.number:
        raise Conflict(f"{version} has meanwhile become version {newest.number}.")
    newest.protocol = version.protocol
    return newest


def hold_draft(actor: Actor, version: ProtocolVersion, needs: Ability) -> ProtocolVersion:
    newest = hold_version(actor, version, needs)
    if not newest.is_editable:
        raise Conflict(f"{version} is {newest.get_state_display()}, and cannot be changed.")
    return newest


def record_for(
    actor: Actor, version: ProtocolVersion, action: str, changes: Sequence[Change], reason: str = ""
) -> None:
    chain = version.study.chain
    record(actor=actor, action=action, subject=str(version), chain=chain, changes=changes, reason=reason)
