"""Publishing standards collections, and comparing them."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

from django.db import transaction
from django.db.models import ProtectedError

from core.audit.saving import save_audited
from core.audit.trail import Change
from core.errors import Conflict, Invalid, NotFound
from mdr.access import Library
from mdr.content.catalogue import Catalogue
from mdr.content.comparing import compare
from mdr.content.parts import Key
from mdr.governance.catalogues import Entry, StoredContents
from mdr.governance.models import Collection, ItemVersion, ItemVersionQuerySet
from mdr.governance.review import catalogue_faults, first_few
from mdr.terminology.models import Release


@dataclass(frozen=True)
class Difference:
    """One item in two sets of versions. It is absent from a side that is None."""

    key: Key
    old: Entry | None
    new: Entry | None
    sides: tuple[StoredContents, StoredContents]

    @property
    def name(self) -> str:
        return next(entry.name for entry in (self.new, self.old) if entry)

    @property
    def change(self) -> str:
        return "changed" if self.old and self.new else "added" if self.new else "removed"

    def changes(self) -> list[Change]:
        return list(compare(self.sides[0].get(self.key), self.sides[1].get(self.key)))


def find_collection(library: Library, pk: int) -> Collection:
    if collection := library.collections().filter(pk=pk).first():
        return collection
    raise NotFound("There is no such collection.")


def versions_in(collection: Collection | None) -> ItemVersionQuerySet:
    versions = ItemVersion.objects.select_related("item__organisation")
    return versions.filter(collections=collection) if collection else versions.none()


def differences(old: ItemVersionQuerySet, new: ItemVersionQuerySet) -> list[Difference]:
    sides = before, after = StoredContents(old), StoredContents(new)
    found = [Difference(k, before.entries.get(k), after.entries.get(k), sides) for k in {*before, *after}]
    return sorted((d for d in found if d.old != d.new), key=lambda d: (d.key.kind, d.name, d.key))


@transaction.atomic
def publish_collection(
    *,
    library: Library,
    name: str,
    effective_date: date,
    description: str = "",
    releases: Sequence[Release] | None = None,
) -> Collection:
    """Bundle every version that is in force, with these releases, or else the newest of each package."""
    library.lock()
    releases = library.newest_releases() if releases is None else releases
    if not set(releases) <= set(library.releases()):
        raise Invalid("There is no such release.", field="releases")
    if len({release.package for release in releases}) < len(releases):
        raise Invalid("Choose one release of each package at most.", field="releases")
    if library.collections().filter(organisation=library.organisation, name__iexact=name.strip()).exists():
        raise Conflict(f"There is already a collection called “{name.strip()}”.", field="name")
    contents, release_ids = StoredContents(library.released()), [release.pk for release in releases]
    if not contents:
        raise Invalid("The library has no released item yet.")
    if faults := catalogue_faults(Catalogue(contents, release_ids)):
        raise Invalid(f"The released items do not fit together. {first_few(faults)}")

    version_ids = [entry.pk for entry in contents.entries.values()]
    collection = Collection(
        organisation=library.organisation,
        name=name.strip(),
        description=description,
        effective_date=effective_date,
    )
    collection.seal = collection.seal_over(version_ids, release_ids)
    save_audited(
        actor=library.actor,
        instance=collection,
        action="Published a collection",
        chain=library.chain,
        many={"releases": releases},
    )
    collection.versions.add(*version_ids)
    return collection


@transaction.atomic
def delete_collection(*, library: Library, collection: Collection) -> None:
    library.lock()
    collection = find_collection(library, collection.pk)
    if collection.organisation != library.organisation:
        raise Conflict(f"The collection “{collection}” is the enterprise's, and can be deleted only there.")
    changes = [Change("Effective date", str(collection.effective_date), "")]
    library.record("Deleted a collection", f"Standards collection {collection}", changes)
    try:
        collection.delete()
    except ProtectedError as error:
        raise Conflict(f"The collection “{collection}” is in use, and cannot be deleted.") from error
