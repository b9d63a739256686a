"""Submitting a version, and the three ends of a review: withdrawn, rejected, approved."""

from collections.abc import Callable, Collection

from django.db import transaction
from django.utils import timezone
from django.views.decorators.debug import sensitive_variables

from core.accounts.actors import Actor, user_of
from core.audit.trail import Change
from core.errors import Conflict
from core.signatures.signing import confirm_signer, sign
from studies.authoring import authoring_of
from studies.models import Design, Kind, ProtocolVersion, Review
from studies.roles import Ability
from studies.sections.links import version_url
from studies.sections.locks import open_locks
from studies.sections.readiness import settle_state
from studies.services.drafts import hold_version, record_for
from studies.versions.inputs import checked_text, chosen_places
from studies.versions.models import Outcome
from studies.versions.obstacles import obstacles
from studies.versions.people import approvers, holders, require_another, require_approver, tell

MEANINGS = {
    Kind.ORIGINAL: "I have reviewed this protocol, and I approve it.",
    Kind.AMENDMENT: "I have reviewed this amendment, and I approve the protocol as amended.",
    Kind.MINOR: "I have reviewed these corrections. They leave the science unchanged, and I approve them.",
}
SHOWN_OBSTACLES = 5


def design_hash(version: ProtocolVersion) -> str:
    return version.designs.get(name=Design.WORKING).root_id


def signed_facts(version: ProtocolVersion) -> dict[str, str]:
    """What an approval is bound to. Stored signatures hold these names: never change them."""
    return {
        Design.HASH_FIELD: design_hash(version),
        "Standards collection id": str(version.collection_id or ""),
        "Reason for the version": version.reason,
    }


@transaction.atomic
def submit_version(*, actor: Actor, version: ProtocolVersion, note: str = "", seen: str = "") -> Review:
    """`seen` is the design's hash as the actor read it."""
    version = hold_version(actor, version, Ability.SUBMIT_VERSION)
    if not version.is_editable:
        raise Conflict(f"{version} is already {version.get_state_display()}.")
    note, digest = checked_text(note, "note"), design_hash(version)
    if seen and seen != digest:
        raise Conflict(f"{version} has changed since you opened it. Read it again, then submit it.")
    authoring = authoring_of(version)
    if found := obstacles(authoring):
        first = " ".join(obstacle.text for obstacle in found[:SHOWN_OBSTACLES])
        more = f" And {len(found) - SHOWN_OBSTACLES} more." if len(found) > SHOWN_OBSTACLES else ""
        raise Conflict(f"{version} cannot be submitted yet. {first}{more}")
    changes = [*settle_state(actor, authoring), _move(actor, version, version.submit)]
    review = Review.objects.create(version=version, design_id=digest, submitted_by=user_of(actor), note=note)
    record_for(
        actor, version, "Submitted for review", [*changes, Change(Design.HASH_FIELD, "", digest)], note
    )
    text = f"submitted {version} for your review"
    tell(actor, approvers(version.study, actor), text, version_url(version, "study-review"))
    return review


@transaction.atomic
def withdraw_version(*, actor: Actor, version: ProtocolVersion, reason: str = "") -> Review:
    version = hold_version(actor, version, Ability.SUBMIT_VERSION)
    review = _waiting(version)
    review.reason = checked_text(reason, "reason")
    change = _move(actor, version, version.withdraw)
    _end(actor, review, Outcome.WITHDRAWN)
    record_for(actor, version, "Withdrew from review", [change], review.reason)
    _tell_those_concerned(actor, version, f"withdrew {version} from review")
    return review


@transaction.atomic
def reject_version(
    *,
    actor: Actor,
    version: ProtocolVersion,
    reason: str,
    open_sections: Collection[str] = (),
    review_id: int | None = None,
) -> Review:
    """`review_id` names the submission that the actor read, in case there has been another since."""
    require_approver(actor, version.study)
    version = hold_version(actor, version, Ability.APPROVE_VERSION)
    review = _waiting(version, review_id)
    require_another(actor, review)
    review.reason = checked_text(reason, "reason", if_blank="Say why, so that the designers can mend it.")
    authoring = authoring_of(version)
    places = chosen_places(authoring.layout, open_sections)
    opened = open_locks(actor, version, open_sections)
    review.opened = [place.title for place in places if place.key in opened]
    was = _move(actor, version, version.reject).old
    settle_state(actor, authoring)
    _end(actor, review, Outcome.REJECTED)
    changes = [Change(title, "Locked", "Open") for title in review.opened]
    changes.append(Change("State", was, version.get_state_display()))
    record_for(actor, version, "Rejected the version", changes, review.reason)
    _tell_those_concerned(actor, version, f"rejected {version}")
    return review


@sensitive_variables("password")
def approve_version(
    *, actor: Actor, version: ProtocolVersion, password: str, seen: str, review_id: int | None = None
) -> Review:
    """`seen` is the design's hash as the signer read it. Call this outside any transaction."""
    study = version.study
    require_approver(actor, study)
    signer = confirm_signer(actor=actor, password=password, subject=str(version), chain=study.chain)
    with transaction.atomic():
        version = hold_version(actor, version, Ability.APPROVE_VERSION)
        require_approver(actor, study)
        review = _waiting(version, review_id)
        require_another(actor, review)
        facts = signed_facts(version)
        if not (seen == review.design_id == facts[Design.HASH_FIELD] and signer.subject == str(version)):
            raise Conflict(f"{version} is not the design that you read. Read it again, then sign.")
        review.signature = sign(signer, meaning=MEANINGS[version.kind], binds=facts)
        change = _move(actor, version, version.approve)
        _end(actor, review, Outcome.APPROVED)
        record_for(actor, version, "Approved the version", [change])
        tell(actor, holders(study, Ability.VIEW), f"approved {version}", version.get_absolute_url())
    return review


def _waiting(version: ProtocolVersion, review_id: int | None = None) -> Review:
    review = version.reviews.filter(outcome=Outcome.WAITING).first()
    if review is None:
        raise Conflict(f"{version} is {version.get_state_display()}, and not under review.")
    if review_id not in (None, review.pk):
        raise Conflict(f"{version} has been submitted again since you opened it. Read it again.")
    return review


def _move(actor: Actor, version: ProtocolVersion, transition: Callable[[], None]) -> Change:
    was = version.get_state_display()
    transition()
    version._history_user = user_of(actor)  # type: ignore[attr-defined]
    version.save(update_fields=["state"])
    return Change("State", was, version.get_state_display())


def _end(actor: Actor, review: Review, outcome: Outcome) -> None:
    review.outcome, review.ended_by = outcome, user_of(actor)
    review.ended_at = review.signature.signed_at if review.signature else timezone.now()
    review.save()


def _tell_those_concerned(actor: Actor, version: ProtocolVersion, text: str) -> None:
    users = [*holders(version.study, Ability.SUBMIT_VERSION), *approvers(version.study, actor)]
    tell(actor, users, text, version_url(version, "study-review"))
