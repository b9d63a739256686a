"""The list of authorised studies. Administrators keep it, and each entry starts one study."""

from collections.abc import Mapping
from typing import Any

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from core.accounts.actors import Actor, require_administrator, user_of
from core.audit.saving import save_audited
from core.audit.trail import Change, record
from core.errors import Conflict, Invalid, NotFound
from core.models import Organisation
from mdr.access import collection_on
from mdr.governance.catalogues import collection_catalogue
from studies.access import areas_of, organisations_to_start_in
from studies.models import Study
from studies.starting.attributes import ATTRIBUTES, NAMES, checked
from studies.starting.models import AuthorisedStudy
from studies.starting.numbers import check_number, taken


def authorised_for(actor: Actor) -> QuerySet[AuthorisedStudy]:
    """An administrator sees the whole list. Anyone else sees the entries that they could start."""
    if actor.is_administrator:
        return AuthorisedStudy.objects.all()
    unused = AuthorisedStudy.objects.filter(study=None, organisation__in=organisations_to_start_in(actor))
    return unused.filter(therapeutic_area__in=areas) if (areas := areas_of(actor)) else unused


def attributes_of(entry: AuthorisedStudy) -> dict[str, str]:
    return {name: getattr(entry, name) for name in NAMES if getattr(entry, name)}


@transaction.atomic
def authorise_study(*, actor: Actor, **fields: Any) -> AuthorisedStudy:
    require_administrator(actor)
    return _save(actor, AuthorisedStudy(**fields), "Authorised a study")


@transaction.atomic
def change_authorised(*, actor: Actor, entry: AuthorisedStudy, **fields: Any) -> AuthorisedStudy:
    entry = _hold_unused(actor, entry)
    for name, value in fields.items():
        setattr(entry, name, value)
    return _save(actor, entry, "Changed an authorised study")


@transaction.atomic
def withdraw_authorised(*, actor: Actor, entry: AuthorisedStudy) -> None:
    entry = _hold_unused(actor, entry)
    changes = [
        Change("Protocol number", entry.number, ""),
        Change("Organisation", entry.organisation.name, ""),
    ]
    record(
        actor=actor,
        action="Withdrew an authorised study",
        subject=f"Authorised study {entry}",
        changes=changes,
    )
    entry._history_user = user_of(actor)  # type: ignore[attr-defined]
    entry.delete()


def claim_number(actor: Actor, number: str, organisation: Organisation) -> AuthorisedStudy | None:
    """For a service that starts a study: the entry that keeps this number, if any, under a row lock."""
    entry = AuthorisedStudy.objects.select_for_update().filter(number__iexact=number).first()
    if entry is None:
        if organisation.needs_authorisation:
            message = f"{organisation} starts only authorised studies. Ask an administrator to list {number}."
            raise Invalid(message, field="number")
        return None
    if not authorised_for(actor).filter(pk=entry.pk, study=None, organisation=organisation).exists():
        raise taken(number)
    return entry


def authorised_attributes(entry: AuthorisedStudy | None, chosen: Mapping[str, str]) -> dict[str, str]:
    """The entry's attributes, and the chosen ones where it is silent."""
    listed = attributes_of(entry) if entry else {}
    for attribute in ATTRIBUTES:
        name = attribute.name
        if name in listed and chosen.get(name) and chosen[name] != listed[name]:
            message = (
                f"{attribute.label}: {entry} is an authorised study, and is listed with “{listed[name]}”."
            )
            raise Invalid(message, field=name)
    return {**chosen, **listed}


def _hold_unused(actor: Actor, entry: AuthorisedStudy) -> AuthorisedStudy:
    require_administrator(actor)
    newest = AuthorisedStudy.objects.select_for_update().filter(pk=entry.pk).first()
    if newest is None:
        raise NotFound(f"{entry} is no longer on the list.")
    if newest.study_id:
        raise Conflict(f"{newest} has been started, so its entry stays as it is.")
    return newest


def _save(actor: Actor, entry: AuthorisedStudy, action: str) -> AuthorisedStudy:
    check_number(entry.number)
    if Study.objects.filter(number__iexact=entry.number).exists():
        raise taken(entry.number)
    collection = collection_on(entry.organisation, timezone.localdate())
    checked(collection_catalogue(collection), attributes_of(entry))
    save_audited(actor=actor, instance=entry, action=action)
    return entry
