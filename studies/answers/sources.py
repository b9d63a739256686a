"""The choices that come from outside the library: the study's team, and outside lists."""

from collections import Counter
from collections.abc import Sequence

from django.db.models import F

from core.accounts.actors import Actor
from mdr.access import Library
from mdr.content.catalogue import Catalogue
from mdr.properties.choices import Choice, Sources
from mdr.properties.outside.listings import outside_listings
from studies.models import Study, StudyRole


def sources_for(actor: Actor, study: Study, catalogue: Catalogue, keys: Sequence[str]) -> Sources:
    """It may wait for a service, so call it outside a transaction."""
    return Sources(_holders(study), outside_listings(Library(actor, study.organisation), catalogue, keys))


def _holders(study: Study) -> dict[str, list[Choice]]:
    counting = StudyRole.rows.filter(
        content_object=study, user__is_active=True, user__organisations=F("content_object__organisation")
    )
    roles = list(counting.select_related("user", "permission"))
    namesakes = Counter(str(user) for user in {held.user for held in roles})
    holders: dict[str, list[Choice]] = {}
    for held in roles:
        user = held.user
        label = f"{user} ({user.username})" if namesakes[str(user)] > 1 else str(user)
        holders.setdefault(held.role.value, []).append(Choice(user.username, label))
    return holders
