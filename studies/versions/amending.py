"""Starting the version that follows an approved one, and mending a start that was a mistake."""

from collections.abc import Collection

from django.db import models, transaction
from django.urls import reverse
from django.utils import timezone

from core.accounts.actors import Actor, user_of
from core.audit.trail import Change
from core.errors import Conflict, Invalid
from studies.authoring import authoring_of
from studies.models import Design, Kind, ProtocolVersion, SectionLock, State
from studies.roles import Ability
from studies.sections.readiness import settle_state
from studies.services.drafts import hold_draft, hold_version, record_for
from studies.services.editing import index_uses
from studies.versions.inputs import checked_text, chosen_places
from studies.versions.people import holders, tell
from studies.versions.reviewing import design_hash

NO_REASON = "Say why the protocol must change."


def next_number(base: ProtocolVersion, kind: str) -> tuple[int, int]:
    if kind not in (Kind.AMENDMENT, Kind.MINOR):
        raise Invalid("Choose an amendment or a minor version.", field="kind")
    return (base.major + 1, 0) if kind == Kind.AMENDMENT else (base.major, base.minor + 1)


def why_not_amendable(version: ProtocolVersion) -> str:
    newest = version.study.versions[0]
    if version.state != State.APPROVED:
        return f"{version} is not approved, so there is nothing to amend."
    if newest == version:
        return ""
    if newest.state == State.APPROVED:
        return f"Version {newest.number} has replaced version {version.number}. Amend that one."
    return f"Version {newest.number} is still a draft, and a study has one draft at a time."


@transaction.atomic
def amend_version(
    *, actor: Actor, version: ProtocolVersion, kind: str, reason: str, open_sections: Collection[str] = ()
) -> ProtocolVersion:
    """The new draft points at the approved design, so nothing is copied. Other locks stay shut."""
    base = hold_version(actor, version, Ability.SUBMIT_VERSION)
    if why := why_not_amendable(base):
        raise Conflict(why)
    major, minor = next_number(base, kind)
    approved, digest = authoring_of(base), design_hash(base)
    places = chosen_places(approved.layout, open_sections)
    draft = ProtocolVersion(
        protocol=base.protocol,
        major=major,
        minor=minor,
        based_on=base,
        reason=checked_text(reason, "reason", if_blank=NO_REASON),
        started_by=user_of(actor),
        collection=base.collection,
        title=base.title,
        phase=base.phase,
    )
    locks = [
        SectionLock(version=draft, section=lock.section, locked_by=lock.locked_by, locked_at=lock.locked_at)
        for lock in base.locks.exclude(section__in=open_sections).select_related("locked_by")
    ]
    for row in (draft, Design(version=draft, root_id=digest), *locks):
        _save(actor, row)
    index_uses(draft, approved.design)
    changes = [
        Change("Version", base.number, draft.number),
        *(Change(place.title, "Locked", "Open") for place in places),
        Change(Design.HASH_FIELD, "", digest),
        *settle_state(actor, authoring_of(draft, approved.design)),
    ]
    action = "Started an amendment" if kind == Kind.AMENDMENT else "Started a minor version"
    record_for(actor, draft, action, changes, draft.reason)
    tell(actor, holders(base.study, Ability.SUBMIT_VERSION), f"started {draft}", draft.get_absolute_url())
    return draft


@transaction.atomic
def change_purpose(*, actor: Actor, version: ProtocolVersion, kind: str, reason: str) -> ProtocolVersion:
    """Another kind gives the draft another number. Its design, locks and comments stay."""
    draft = hold_draft(actor, version, Ability.SUBMIT_VERSION)
    before = _purpose(draft)
    draft.major, draft.minor = next_number(base_of(draft), kind)
    draft.reason = checked_text(reason, "reason", if_blank=NO_REASON)
    changes = [
        Change(name, before[name], new) for name, new in _purpose(draft).items() if new != before[name]
    ]
    if changes:
        _save(actor, draft)
        # The trail knows a version by its number, so the new number must be given the design too.
        changes.append(Change(Design.HASH_FIELD, "", design_hash(draft)))
        record_for(actor, draft, "Changed the version's purpose", changes)
    return draft


@transaction.atomic
def discard_version(*, actor: Actor, version: ProtocolVersion, reason: str) -> None:
    """Its rows stay, hidden from all but the history page, and its number is free again."""
    draft = hold_draft(actor, version, Ability.SUBMIT_VERSION)
    base_of(draft)
    draft.discard_reason = checked_text(reason, "reason", if_blank="Say why the draft is not needed.")
    draft.discarded_at, draft.discarded_by = timezone.now(), user_of(actor)
    _save(actor, draft)
    draft.library_uses.all().delete()
    changes = [Change("Version", draft.number, ""), Change(Design.HASH_FIELD, design_hash(draft), "")]
    record_for(actor, draft, "Discarded the draft", changes, draft.discard_reason)
    link = reverse("study-versions", args=[draft.study.pk])
    tell(actor, holders(draft.study, Ability.SUBMIT_VERSION), f"discarded the draft of {draft}", link)


def base_of(draft: ProtocolVersion) -> ProtocolVersion:
    if draft.based_on is None:
        raise Conflict(f"{draft} is the study's first version, and not an amendment or a minor version.")
    return draft.based_on


def _purpose(draft: ProtocolVersion) -> dict[str, str]:
    return {"Version": draft.number, "Kind": draft.kind.label, "Reason for the version": draft.reason}


def _save(actor: Actor, row: models.Model) -> None:
    row._history_user = user_of(actor)  # type: ignore[attr-defined]
    row.save()
