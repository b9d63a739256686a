"""What a version's record says of it and of those that it follows, which its design does not."""

from dataclasses import dataclass
from datetime import UTC, date

from django.utils import timezone

from studies.models import Kind, ProtocolVersion, Review
from studies.versions.models import Outcome


@dataclass(frozen=True)
class Revision:
    key: str
    number: str
    kind: Kind
    reason: str
    approved_on: date | None


def key_of(version: ProtocolVersion) -> str:
    """Unlike its number or its row's id, no version on another server has it."""
    return f"{version.started_at.astimezone(UTC):%Y%m%dT%H%M%S%f}"


def revisions_to(version: ProtocolVersion, design_hash: str) -> list[Revision]:
    """Oldest first. Its own approval counts only for the design that was signed, and not for a snapshot."""
    approvals = Review.objects.filter(version__protocol=version.protocol_id, outcome=Outcome.APPROVED)
    days = {
        review.version_id: timezone.localdate(review.ended_at)
        for review in approvals
        if review.version_id != version.pk or review.design_id == design_hash
    }
    revisions: list[Revision] = []
    each: ProtocolVersion | None = version
    while each:
        revisions.insert(0, Revision(key_of(each), each.number, each.kind, each.reason, days.get(each.pk)))
        each = each.based_on
    return revisions
