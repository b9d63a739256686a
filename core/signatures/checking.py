"""Finding signatures that were altered, removed or slipped in."""

from collections.abc import Iterator

from core.audit.models import AuditEntry
from core.signatures.models import Signature
from core.signatures.signing import SEAL_FIELD, SIGNED


def signature_faults() -> Iterator[str]:
    # Entries are read between two readings of the seals, so that a signature made meanwhile is no fault.
    earlier = set(Signature.objects.values_list("seal", flat=True))
    recorded = {
        change["new"]: f"The signature of {entry.actor} on {entry.subject}"
        for entry in AuditEntry.objects.filter(action=SIGNED).iterator()
        for change in entry.changes
        if change["field"] == SEAL_FIELD
    }
    for signature in Signature.objects.iterator():
        is_recorded = recorded.pop(signature.seal, None)
        if not signature.is_intact:
            yield f"{signature} was altered."
        elif not is_recorded and signature.seal in earlier:
            yield f"{signature} is not in the audit trail."
    for missing in recorded.values():
        yield f"{missing} was removed."
