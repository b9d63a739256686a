"""What the pages and the API read from a library."""

from django.db.models import QuerySet

from core.errors import NotFound
from mdr.access import Library
from mdr.building.chain import KINDS
from mdr.building.templates import Template
from mdr.content.catalogue import Catalogue
from mdr.content.parts import Key
from mdr.governance.catalogues import current_catalogue, request_catalogue
from mdr.governance.models import OPEN, ItemVersion


def catalogue_around(library: Library, version: ItemVersion) -> Catalogue:
    """A draft is seen among the other drafts of its change request."""
    is_open = version.state in OPEN
    catalogue = request_catalogue(library, version.request) if is_open else current_catalogue(library)
    return catalogue.with_changes({version.key: version.content})


def find_template(library: Library, key: Key, version_id: int | None = None) -> tuple[Template, Catalogue]:
    """The version in force, unless another is named."""
    versions = library.versions().of(key)
    version = library.current(key) if version_id is None else versions.filter(pk=version_id).first()
    if version is None or not isinstance(version.content, Template):
        raise NotFound("There is no such objective or endpoint template.")
    return version.content, catalogue_around(library, version)


def chain_starts(library: Library, text: str) -> QuerySet[ItemVersion]:
    return library.released().filter(item__kind__in=KINDS).matching(text).defer("fields")
