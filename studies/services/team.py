"""Giving and taking roles."""

from django.contrib.auth.models import Permission
from django.db import transaction

from core.accounts.actors import Actor, user_of
from core.audit.trail import Change, record
from core.errors import Conflict, Invalid
from core.models import User
from core.notifications.services import notify
from studies.access import possible_members, require
from studies.models import Study, StudyRole
from studies.roles import Ability, Role


@transaction.atomic
def give_role(*, actor: Actor, study: Study, user: User, role: Role) -> StudyRole:
    _lock(study)
    require(actor, Ability.MANAGE_TEAM, study)
    if not user.is_active or not user.organisations.filter(pk=study.organisation_id).exists():
        message = f"{user} is not an active member of {study.organisation}. An administrator can add them."
        raise Invalid(message, field="user")
    if not possible_members(study).filter(pk=user.pk).exists():
        raise Invalid(f"{user} is limited to therapeutic areas that {study} is not in.", field="user")
    if study.roles.filter(user=user, permission__codename=role).exists():
        raise Conflict(f"{user} already has the role of {role.label.lower()}.", field="role")
    held = assign(actor, study, user, role)
    _record(actor, "Gave a role", held, Change("Role", "", role.label))
    if user != actor:
        text = f"{actor} gave you the role of {role.label.lower()} in {study}."
        notify(users=[user], text=text, link=study.get_absolute_url())
    return held


@transaction.atomic
def take_role(*, actor: Actor, held: StudyRole) -> None:
    study = held.content_object
    _lock(study)
    require(actor, Ability.MANAGE_TEAM, study)
    if not study.roles.filter(pk=held.pk).exists():
        raise Conflict("That role has already been taken away.")
    owners = study.roles.filter(permission__codename=Role.OWNER, user__in=possible_members(study))
    is_last_owner = held.user == actor and held.role == Role.OWNER and owners.count() == 1
    if is_last_owner and not actor.is_administrator:
        raise Conflict(f"{held.user} is the only owner of {study}. Make someone else an owner first.")
    revoke(actor, held)


def revoke(actor: Actor, held: StudyRole, reason: str = "") -> None:
    """For services, which have checked access."""
    _record(actor, "Took a role away", held, Change("Role", held.role.label, ""), reason)
    held._history_user = user_of(actor)  # type: ignore[attr-defined]
    held.delete()


def assign(actor: Actor, study: Study, user: User, role: Role) -> StudyRole:
    """For services, which have checked access and write the audit entry."""
    permission = Permission.objects.get(content_type__app_label="studies", codename=role)
    held = StudyRole(content_object=study, user=user, permission=permission)
    held._history_user = user_of(actor)  # type: ignore[attr-defined]
    held.save()
    return held


def _lock(study: Study) -> None:
    Study.objects.select_for_update(no_key=True).get(pk=study.pk)


def _record(actor: Actor, action: str, held: StudyRole, change: Change, reason: str = "") -> None:
    record(
        actor=actor,
        action=action,
        subject=held.user.username,
        chain=held.content_object.chain,
        changes=[change],
        reason=reason,
    )
