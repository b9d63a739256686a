"""Appending to the audit trail."""

from collections.abc import Sequence

from django.db import transaction
from django.db.models import Max
from django.utils import timezone

from core.accounts.actors import Actor, Visitor, user_of
from core.audit.chains import SYSTEM
from core.audit.changes import Change, Tag
from core.audit.models import AuditEntry, ChainHead
from core.audit.seals import BROKEN, entry_seal, head_seal
from core.text import storable

__all__ = ["SYSTEM", "Change", "Tag", "record"]

# The system chain notes the start of every other, so that none can vanish whole.
BEGAN_CHAIN = "Began an audit chain"


@transaction.atomic
def record(
    *,
    actor: Actor | Visitor,
    action: str,
    subject: str,
    chain: str = SYSTEM,
    changes: Sequence[Change] = (),
    reason: str = "",
) -> AuditEntry:
    """Call this in the transaction that makes the change. Only tagged changes are ever masked."""
    head = _locked_head(chain) or _begin(actor, chain)
    number, previous = head.number, head.last_seal
    last = AuditEntry.objects.filter(chain=chain).aggregate(last=Max("number"))["last"] or 0
    if head.seal != head_seal(head) or last > number:
        # Work goes on, but the break stays in the chain for `eztrial verify` to find.
        number, previous = last, BROKEN

    user = user_of(actor)
    words = [action, subject, reason]
    for change in changes:
        words += [change.field] if change.tag else [change.field, change.old, change.new]
    entry = AuditEntry(
        chain=chain,
        number=number + 1,
        at=timezone.now(),
        user_id=user.pk if user else None,
        actor=f"{user.name} ({user.username})" if user and user.name else str(actor),
        action=storable(action),
        subject=storable(subject),
        changes=[_stored(change) for change in changes],
        reason=storable(reason),
        searchable=storable("\n".join(words)).casefold(),
    )
    entry.seal = entry_seal(entry, previous)
    entry.save()

    head.number, head.last_seal = entry.number, entry.seal
    head.seal = head_seal(head)
    head.save()
    return entry


def _stored(change: Change) -> dict[str, str | None]:
    return {
        "field": storable(change.field),
        "old": storable(change.old),
        "new": storable(change.new),
        "tag": Tag(change.tag).value if change.tag else None,
    }


def _locked_head(chain: str) -> ChainHead | None:
    return ChainHead.objects.select_for_update().filter(chain=chain).first()


def _begin(actor: Actor | Visitor, chain: str) -> ChainHead:
    seal = head_seal(ChainHead(chain=chain))
    head, created = ChainHead.objects.select_for_update().get_or_create(chain=chain, defaults={"seal": seal})
    if not created:
        return head
    if chain == SYSTEM:
        existed = AuditEntry.objects.exists()
    else:
        existed = AuditEntry.objects.filter(chain=SYSTEM, action=BEGAN_CHAIN, subject=chain).exists()
    if existed:
        head.seal = BROKEN
    elif chain != SYSTEM:
        record(actor=actor, action=BEGAN_CHAIN, subject=chain)
    return head
