"""The standards of one version: its collection, and the study's own items."""

from collections.abc import Iterable

from mdr.content.catalogue import Catalogue
from mdr.content.fields import references
from mdr.content.parts import Key
from mdr.governance.catalogues import Entry, collection_catalogue
from mdr.models import Collection
from studies.design.sources import OwnItems, Source
from studies.design.tree import DesignTree


def study_catalogue(collection: Collection | None, design: DesignTree) -> Catalogue:
    return collection_catalogue(collection).with_changes(design.section(OwnItems).contents())


def source_of(key: Key, entry: Entry) -> Source:
    return Source(
        **key._asdict(), version=entry.number, is_sponsors=not entry.is_enterprises, content_hash=entry.digest
    )


def reached(catalogue: Catalogue, keys: Iterable[Key]) -> set[Key]:
    """Those of these items that the catalogue has, and all that they lead to."""
    waiting = [key for key in keys if key in catalogue]
    found = set(waiting)
    for key in waiting:
        content = catalogue.find(key)
        onward = {other for other in references(content) if other in catalogue} - found if content else set()
        found |= onward
        waiting += onward
    return found
