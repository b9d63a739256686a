"""Whose standards a user sees. Every read and write of the library starts from a `Library`."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from functools import cached_property

from django.db.models import Exists, OuterRef, Q, QuerySet

from core.accounts.actors import Actor
from core.audit.chains import Chain
from core.audit.trail import Change, record
from core.errors import NotAllowed, NotFound
from core.models import Organisation, User
from mdr.content.catalogue import describe
from mdr.content.kinds import find_kind
from mdr.content.parts import Key
from mdr.governance.models import ChangeRequest, Collection, ItemVersion, ItemVersionQuerySet, State
from mdr.terminology.models import Release

CHAIN_PREFIX = "library:"


@dataclass(frozen=True)
class Library:
    """One organisation's standards together with the enterprise's, as one actor sees them.

    Make one with `open_library`. A sponsor's item stands in for the enterprise's of the same identifier.
    """

    actor: Actor
    organisation: Organisation
    # Only `mdr.governance.offers` sets this, so that a designer's offer can become a change request.
    is_offering: bool = False

    @cached_property
    def owners(self) -> list[int]:
        """The ids of the organisations whose standards are seen."""
        enterprise = Organisation.objects.filter(is_enterprise=True).values_list("pk", flat=True)
        return list(dict.fromkeys([self.organisation.pk, *enterprise]))

    @property
    def may_curate(self) -> bool:
        return self.actor.is_curator or self.actor.is_administrator or self.is_offering

    @property
    def chain(self) -> str:
        return f"{CHAIN_PREFIX}{self.organisation.pk}"

    def require_curator(self) -> None:
        if not self.may_curate:
            raise NotAllowed("Only a standards curator may do this.")

    def lock(self) -> None:
        """Each write starts with this. The lock is the enterprise's, because every sponsor builds on it."""
        self.require_curator()
        Organisation.objects.select_for_update(no_key=True).get(is_enterprise=True)

    def record(self, action: str, subject: str, changes: Sequence[Change] = (), reason: str = "") -> None:
        subject = subject[:1].upper() + subject[1:]
        record(
            actor=self.actor, action=action, subject=subject, chain=self.chain, changes=changes, reason=reason
        )

    def versions(self) -> ItemVersionQuerySet:
        """Versions that are not yet released are seen only by their own organisation's curators."""
        seen = Q(item__organisation__in=self.owners, state__in=[State.RELEASED, State.RETIRED])
        if self.may_curate:
            seen |= Q(item__organisation=self.organisation)
        return ItemVersion.objects.filter(seen).select_related("item__organisation")

    def released(self) -> ItemVersionQuerySet:
        """The version of each item that is in force now."""
        versions = self.versions().filter(state=State.RELEASED)
        if self.organisation.is_enterprise:
            return versions
        own = ItemVersion.objects.filter(
            state=State.RELEASED,
            item__organisation=self.organisation,
            item__kind=OuterRef("item__kind"),
            item__identifier=OuterRef("item__identifier"),
        )
        return versions.filter(Q(item__organisation=self.organisation) | ~Exists(own))

    def history(self, key: Key) -> list[ItemVersion]:
        """The item's versions, newest first, and the organisation's own before the enterprise's."""
        find_kind(key.kind)
        versions = self.versions().of(key).select_related("request__author", "request__released_by")
        if found := list(versions.order_by("item__organisation__is_enterprise", "-number")):
            return found
        raise NotFound(f"The library has no {describe(key)}.")

    def current(self, key: Key) -> ItemVersion:
        """The version in force, or else the newest."""
        versions = self.history(key)
        return next((version for version in versions if version.state == State.RELEASED), versions[0])

    def requests(self) -> QuerySet[ChangeRequest]:
        self.require_curator()
        return ChangeRequest.objects.filter(organisation=self.organisation).select_related("author")

    def collections(self) -> QuerySet[Collection]:
        return Collection.objects.filter(organisation__in=self.owners).select_related("organisation")

    def releases(self) -> QuerySet[Release]:
        return Release.objects.filter(organisation__in=self.owners)

    def newest_releases(self) -> list[Release]:
        """One for each package."""
        oldest_first = self.releases().order_by("date", "-organisation__is_enterprise")
        return sorted({release.package: release for release in oldest_first}.values(), key=str)


def organisations_of(actor: Actor) -> QuerySet[Organisation]:
    if not actor.is_active:
        return Organisation.objects.none()
    return Organisation.objects.visible_to(actor) if isinstance(actor, User) else Organisation.objects.all()


def open_library(actor: Actor, organisation: Organisation | int) -> Library:
    found = organisations_of(actor).filter(pk=getattr(organisation, "pk", organisation)).first()
    if found is None:
        raise NotFound("There is no such library.")
    return Library(actor, found)


def collection_on(organisation: Organisation, day: date) -> Collection | None:
    """The latest dated on or before the day. A sponsor's own come first: the enterprise's lack its items."""
    dated = Collection.objects.filter(effective_date__lte=day)
    return (
        dated.filter(organisation=organisation).first()
        or dated.filter(organisation__is_enterprise=True).first()
    )


def curators_of(organisation: Organisation) -> QuerySet[User]:
    return User.objects.filter(is_active=True, is_curator=True, organisations=organisation)


def audit_chains(actor: Actor) -> Iterator[Chain]:
    for organisation in organisations_of(actor) if actor.is_curator or actor.is_administrator else ():
        yield Chain(Library(actor, organisation).chain, f"Library of {organisation}")


def jobs_of_visible_libraries(user: User) -> Q:
    chains = [Library(user, organisation).chain for organisation in organisations_of(user)]
    return ~Q(chain__startswith=CHAIN_PREFIX) | Q(chain__in=chains)
