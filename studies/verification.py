"""What `eztrial verify` checks of the design store and of approvals."""

import json
from collections.abc import Iterator

from django.db.models import OuterRef, Subquery

from core.models import AuditEntry, Signature
from studies.models import Design, ProtocolVersion, Review, State, StoredNode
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
    working = Design.objects.filter(name=Design.WORKING, version__discarded_at=None)
    for design in working.select_related("version__protocol__study"):
        version = design.version
        entries = AuditEntry.objects.filter(chain=version.study.chain, subject=str(version)).order_by(
            "-number"
        )
        changes = (
            change for changes in entries.values_list("changes", flat=True).iterator() for change in changes
        )
        recorded = next((change["new"] for change in changes if change["field"] == Design.HASH_FIELD), None)
        # Read again, in case it was edited since.
        if recorded != design.root_id and working.filter(pk=design.pk, root=design.root_id).exists():
            yield f"The design of {version} is not the one that its audit trail recorded last."


def approval_faults() -> Iterator[str]:
    """An approved version has a signature, and is still what was signed. A signed one is still approved."""
    # Imported here, so that commands start without the review and the comparison.
    from studies.versions.reviewing import signed_facts

    signed = Review.objects.filter(version=OuterRef("pk"), signature__isnull=False)
    # One query, so that an approval made meanwhile is seen whole or not at all.
    versions = ProtocolVersion.with_discarded.annotate(signed_with=Subquery(signed.values("signature")[:1]))
    for version in versions.select_related("protocol__study"):
        is_approved = version.state == State.APPROVED and not version.discarded_at
        signature = Signature.objects.filter(pk=version.signed_with).first()
        if signature is None:
            if is_approved:
                yield f"{version} is approved, and has no signature."
        elif (signature.chain, signature.subject) != (version.study.chain, str(version)):
            yield f"The signature on {version} was made for {signature.subject}."
        elif not is_approved:
            yield f"{version} was signed, and is no longer approved."
        else:
            for name, value in signed_facts(version).items():
                if signature.binds.get(name) != value:
                    yield f"{version}: the {name.lower()} is not the one that was signed."
