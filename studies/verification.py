"""What `eztrial verify` checks of the design store."""

import json
from collections.abc import Iterator

from core.models import AuditEntry
from studies.models import Design, StoredNode
from studies.store.nodes import digest_of
from studies.store.storage import child_digests


def store_faults() -> Iterator[str]:
    present: set[str] = set()
    needed: set[str] = set()
    for digest, content in StoredNode.objects.values_list("digest", "content").iterator():
        present.add(digest)
        if digest_of(content) == digest:
            needed.update(child_digests(json.loads(content)))
        else:
            yield f"Design node {digest} was altered."
    needed.update(Design.objects.values_list("root_id", flat=True))
    # A design saved during the scan may have brought nodes that the scan had passed.
    for digest in sorted(needed - present):
        if not StoredNode.objects.filter(pk=digest).exists():
            yield f"Design node {digest} is missing."


def pointer_faults() -> Iterator[str]:
    """Each working design must be the one that the audit trail recorded last."""
    for design in Design.objects.filter(name=Design.WORKING).select_related("version__protocol__study"):
        version = design.version
        entries = AuditEntry.objects.filter(chain=version.study.chain, subject=str(version)).order_by(
            "-number"
        )
        changes = (
            change for changes in entries.values_list("changes", flat=True).iterator() for change in changes
        )
        recorded = next((change["new"] for change in changes if change["field"] == Design.HASH_FIELD), None)
        # Read again, in case it was edited since.
        if recorded != design.root_id and Design.objects.filter(pk=design.pk, root=design.root_id).exists():
            yield f"The design of {version} is not the one that its audit trail recorded last."
