"""Keeping the index true. No write tells it anything: each search first renews what is out of date."""

import math
import time

from django.conf import settings
from django.db import transaction
from django.db.models import Exists, F, OuterRef, Q, QuerySet, Subquery, TextField, Value
from django.db.models.functions import Cast, Concat

from core.accounts.actors import Actor
from core.errors import Conflict
from core.text import folded, storable
from studies.authoring import authoring_of
from studies.design.tree import DesignTree
from studies.models import Design, IndexedVersion, Passage, ProtocolVersion, State
from studies.search.passages import names_of, passages_of
from studies.store import storage

# How long a search may spend on the index before it answers with what it has.
PATIENCE_SECONDS = 3
UNFINISHED = "Some studies are still being indexed, and were not searched. Search again to go on."


def newest_versions(actor: Actor) -> QuerySet[ProtocolVersion]:
    return ProtocolVersion.objects.visible_to(actor).filter(_is_newest())


def searched_versions(actor: Actor) -> QuerySet[ProtocolVersion]:
    """Of each study that the actor sees, the newest version and the one in force."""
    return ProtocolVersion.objects.visible_to(actor).filter(_is_newest() | _is_newest(state=State.APPROVED))


def refresh(versions: QuerySet[ProtocolVersion], seconds: float = math.inf) -> list[str]:
    """Index those that have changed: one query where none has. It gives warnings of those that it could not.

    These are left out of the index, so that nothing old is found.
    """
    deadline = time.monotonic() + seconds
    working = Design.objects.filter(version=OuterRef("pk"), name=Design.WORKING)
    current = IndexedVersion.objects.filter(version=OuterRef("pk"), basis=OuterRef("basis"))
    stale = versions.annotate(root=Subquery(working.values("root")), basis=_basis()).filter(~Exists(current))
    warnings: list[str] = []
    for version in stale.select_related("protocol__study", "collection").order_by("-changed_at"):
        if time.monotonic() > deadline:
            IndexedVersion.objects.filter(version__in=stale.values("pk")).delete()
            return [*warnings, UNFINISHED]
        try:
            _index(version, version.root, version.basis)
        except Conflict as refusal:
            IndexedVersion.objects.filter(version=version).delete()
            warnings.append(f"{version} was not searched. {refusal.message}")
    return warnings


def _is_newest(**among: str) -> Q:
    siblings = ProtocolVersion.objects.filter(protocol=OuterRef("protocol"), **among)
    return Q(pk=Subquery(siblings.values("pk")[:1]))


def _basis() -> Concat:
    """The whole design's hash, since a text may quote another section. The collection lays the pages out."""
    fields = ("root", "collection", "major", "minor", "protocol__study__number")
    parts = (part for name in fields for part in (Value(" "), Cast(F(name), TextField())))
    return Concat(Value(settings.VERSION), *parts, output_field=TextField())


def _index(version: ProtocolVersion, root: str, basis: str) -> None:
    design = storage.load(root)
    assert isinstance(design, DesignTree)
    # Before the transaction, which on SQLite keeps every editor waiting.
    authoring = authoring_of(version, design)
    passages, names = list(passages_of(authoring)), storable("\n".join(names_of(authoring)))
    with transaction.atomic():
        # This locks the row, so that two searches cannot mix their passages.
        indexed, _ = IndexedVersion.objects.update_or_create(
            version=version, defaults={"basis": basis, "names": names, "searchable": folded(names)}
        )
        indexed.passages.all().delete()
        for passage in passages:
            passage.indexed = indexed
        Passage.objects.bulk_create(passages)
