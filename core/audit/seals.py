"""The keyed hashes that chain the trail. Stored trails depend on these layouts: never change them."""

import hashlib
import hmac
import json
from datetime import UTC

from django.conf import settings

from core.audit.models import AuditEntry, ChainHead

# Stands for the previous seal in an entry that was added to a chain whose end had been tampered with.
BROKEN = "broken"


def seal(*parts: object) -> str:
    message = json.dumps(parts, sort_keys=True, separators=(",", ":"))
    return hmac.new(settings.AUDIT_KEY.encode(), message.encode(), hashlib.sha256).hexdigest()


def entry_seal(entry: AuditEntry, previous: str) -> str:
    return seal(
        "entry",
        previous,
        entry.chain,
        entry.number,
        entry.at.astimezone(UTC).isoformat(timespec="microseconds"),
        entry.user_id,
        entry.actor,
        entry.action,
        entry.subject,
        entry.changes,
        entry.reason,
        entry.searchable,
    )


def head_seal(head: ChainHead) -> str:
    return seal("head", head.chain, head.number, head.last_seal)
