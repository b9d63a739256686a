"""Telling sponsors what a change in the enterprise's library has done to theirs."""

from collections.abc import Collection

from core.accounts.actors import OPERATOR
from core.models import Organisation
from core.notifications.services import notify
from mdr.access import Library, curators_of
from mdr.content.parts import Key
from mdr.governance.catalogues import current_catalogue
from mdr.governance.models import Item
from mdr.governance.uses import dependants
from mdr.page import item_url


def warn_sponsors(changed: Collection[Key]) -> None:
    """The enterprise's curators cannot see these items, so their request could not be held up by them."""
    for sponsor in Organisation.objects.filter(
        is_enterprise=False, pk__in=Item.objects.values("organisation")
    ):
        library = Library(OPERATOR, sponsor)
        catalogue = current_catalogue(library)
        if unfit := [user for user in dependants(library, changed) if catalogue.faults_of(user.key)]:
            others = f" and {len(unfit) - 1} more" if unfit[1:] else ""
            text = f"After a change by the enterprise, {sponsor}'s “{unfit[0].name}”{others} must be mended."
            notify(users=curators_of(sponsor), text=text, link=item_url(sponsor.pk, unfit[0].key))
