"""Limiting a user to some therapeutic areas."""

from collections.abc import Iterable

from django.db import transaction

from core.accounts.actors import Actor, require_administrator
from core.audit.trail import Change, record
from core.errors import Invalid
from core.models import User
from mdr.building.indications import TherapeuticArea
from mdr.governance.models import ItemVersion, State
from mdr.properties.choices import Choice
from studies.access import areas_of
from studies.models import StudyRole
from studies.services.team import revoke
from studies.starting.attributes import values_of, words
from studies.starting.models import AreaLimit, in_areas_of


def known_areas() -> dict[str, str]:
    """The name of each area that any library has released, by its identifier."""
    versions = ItemVersion.objects.filter(
        item__kind=TherapeuticArea.kind, state__in=[State.RELEASED, State.RETIRED]
    )
    newest_last = versions.order_by("item__organisation__is_enterprise", "number")
    names = dict(newest_last.values_list("item__identifier", "name"))
    return dict(sorted(names.items(), key=lambda pair: pair[1]))


def limits_of(user: User) -> list[str]:
    return list(user.area_limits.values_list("area", flat=True))


def why_outside(actor: Actor, held: list[Choice]) -> str:
    """Why the actor may not start a study in these areas. Blank if they may."""
    limits = areas_of(actor)
    if not limits or not values_of(held).isdisjoint(limits):
        return ""
    known = known_areas()
    own = " and ".join(sorted(known.get(area, area) for area in limits))
    if not held:
        return f"You are limited to {own}, and this study has no therapeutic area."
    unknown = ", which the library does not list as an area" if values_of(held).isdisjoint(known) else ""
    return f"You are limited to {own}, and this study is in “{words(held)}”{unknown}."


@transaction.atomic
def limit_areas(*, actor: Actor, user: User, areas: Iterable[str]) -> None:
    """No areas lift the limit. The user's roles in studies of other areas are taken away."""
    require_administrator(actor)
    user = User.objects.select_for_update(no_key=True).get(pk=user.pk)
    known, old, new = known_areas(), set(limits_of(user)), set(areas)
    if old == new:
        return
    if unknown := sorted(new - known.keys()):
        raise Invalid(f"No library has the therapeutic area “{unknown[0]}”.", field="therapeutic_areas")
    if new and user.is_administrator:
        raise Invalid("An administrator sees every study, and cannot be limited.", field="therapeutic_areas")
    user.area_limits.all().delete()
    AreaLimit.objects.bulk_create(AreaLimit(user=user, area=area) for area in sorted(new))
    if new:
        for held in (
            StudyRole.rows.filter(user=user)
            .exclude(in_areas_of(user, "content_object"))
            .order_by("content_object")
        ):
            revoke(actor, held, reason="The user is now limited to other therapeutic areas.")
    was, now = (", ".join(sorted(known.get(area, area) for area in each)) or "All" for each in (old, new))
    record(
        actor=actor,
        action="Changed a user's therapeutic areas",
        subject=f"User {user.username}",
        changes=[Change("Therapeutic areas", was, now)],
    )
