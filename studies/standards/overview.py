"""What the page and the API say of a version's standards."""

from dataclasses import dataclass

from django.db.models import QuerySet

from core.accounts.actors import Actor
from mdr.access import open_library
from mdr.governance.collections import versions_in
from mdr.governance.offers import offers_from
from mdr.models import ChangeRequest, Collection, ItemVersion
from studies.design.sources import OwnItem, OwnItems
from studies.models import ProtocolVersion, Study
from studies.standards.catalogue import study_catalogue
from studies.standards.moving import newer_collections, standards_doubts
from studies.standards.own import offers_url


@dataclass(frozen=True)
class Overview:
    collection: Collection | None
    newer: list[Collection]
    used: list[ItemVersion]
    own: tuple[OwnItem, ...]
    faults: list[str]


def overview_of(actor: Actor, version: ProtocolVersion) -> Overview:
    design = version.design()
    own = design.section(OwnItems)
    cited = design.citations - own.contents().keys()
    named = versions_in(version.collection).filter(item__identifier__in={key.identifier for key in cited})
    return Overview(
        collection=version.collection,
        newer=newer_collections(actor, version),
        used=[each for each in named.defer("fields").order_by("item__kind", "name") if each.key in cited],
        own=own.items,
        faults=standards_doubts(study_catalogue(version.collection, design), design),
    )


def offers_of(actor: Actor, study: Study) -> QuerySet[ChangeRequest]:
    offers = offers_from(open_library(actor, study.organisation), offers_url(study))
    return offers.select_related("released_by").prefetch_related("comments__author")
