"""Catalogues of stored versions: the library now, as a request would leave it, or a collection."""

from collections.abc import Iterator, Mapping
from itertools import islice
from typing import NamedTuple

from mdr.access import Library
from mdr.content.catalogue import Catalogue
from mdr.content.parsing import revive
from mdr.content.parts import Content, Key
from mdr.governance.models import ChangeRequest, Collection, ItemVersion, ItemVersionQuerySet, State

CACHED_CONTENTS = 20_000
BATCH = 200

# By digest, which never changes its meaning.
_cache: dict[str, Content] = {}


class Entry(NamedTuple):
    """What is known of a version without reading its content."""

    pk: int
    is_enterprises: bool
    number: int
    name: str
    digest: str


def entries(versions: ItemVersionQuerySet) -> dict[Key, Entry]:
    columns = (
        "item__kind",
        "item__identifier",
        "pk",
        "item__organisation__is_enterprise",
        "number",
        "name",
        "digest",
    )
    return {Key(*row[:2]): Entry(*row[2:]) for row in versions.values_list(*columns)}


class StoredContents(Mapping[Key, Content]):
    """Reads an item when it is first asked for, and with it others of its kind."""

    def __init__(self, versions: ItemVersionQuerySet) -> None:
        self.entries = entries(versions)

    def __len__(self) -> int:
        return len(self.entries)

    def __iter__(self) -> Iterator[Key]:
        return iter(self.entries)

    def __contains__(self, key: object) -> bool:
        return key in self.entries

    def __getitem__(self, key: Key) -> Content:
        entry = self.entries[key]
        if content := _cache.get(entry.digest):
            return content
        others = (e.pk for k, e in self.entries.items() if k.kind == key.kind and e.digest not in _cache)
        rows = ItemVersion.objects.filter(pk__in=[entry.pk, *islice(others, BATCH)]).order_by()
        read = {
            digest: revive(key.kind, format_version, fields)
            for digest, format_version, fields in rows.values_list("digest", "format", "fields")
        }
        if len(_cache) > CACHED_CONTENTS:
            _cache.clear()
        _cache.update(read)
        return read[entry.digest]


def current_catalogue(library: Library) -> Catalogue:
    releases = [release.pk for release in library.newest_releases()]
    return Catalogue(StoredContents(library.released()), releases, owners=library.owners)


def collection_catalogue(collection: Collection | None) -> Catalogue:
    if collection is None:
        return Catalogue({})
    releases = list(collection.releases.values_list("pk", flat=True))
    return Catalogue(StoredContents(ItemVersion.objects.filter(collections=collection)), releases)


def request_changes(library: Library, request: ChangeRequest) -> dict[Key, Content | None]:
    """What each item would be after the request. Retiring a sponsor's item uncovers the enterprise's."""
    changes: dict[Key, Content | None] = {}
    inherited = (
        library.versions().filter(state=State.RELEASED).exclude(item__organisation=library.organisation)
    )
    for version in request.retirements.select_related("item"):
        uncovered = inherited.of(version.key).first()
        changes[version.key] = uncovered.content if uncovered else None
    return {**changes, **StoredContents(request.versions.all())}


def request_catalogue(library: Library, request: ChangeRequest) -> Catalogue:
    return current_catalogue(library).with_changes(request_changes(library, request))
