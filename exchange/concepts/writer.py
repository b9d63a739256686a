"""The library's concepts as a table."""

from collections.abc import Iterator

from core.tables.writing import Cell, Sheet, write_csv
from mdr.access import Library
from mdr.concepts.homes import domain_among
from mdr.concepts.kinds import Concept
from mdr.concepts.leaves import items_of
from mdr.concepts.sdtm import SdtmDomain
from mdr.governance.catalogues import current_catalogue
from mdr.governance.models import ItemVersion, State

COLUMNS = (
    "id",
    "name",
    "state",
    "version",
    "retired_by_cdisc",
    "code",
    "template",
    "parent",
    "domain",
    "categories",
    "synonyms",
    "other_codes",
    "items",
    "definition",
)


def write_concepts(library: Library) -> bytes:
    """A row for each concept: the version in force, or else the last that was. Drafts are left out."""
    return write_csv(Sheet("Concepts", COLUMNS, _rows(library)))


def _rows(library: Library) -> Iterator[list[Cell]]:
    catalogue = current_catalogue(library)
    domains = list(catalogue.all(SdtmDomain).values())
    for identifier, version in sorted(_versions(library).items()):
        concept = version.content
        assert isinstance(concept, Concept)
        domain = domain_among(domains, identifier, concept)
        yield [
            identifier,
            concept.name,
            version.state,
            version.number,
            "Y" if concept.publication and concept.publication.is_retired else "N",
            concept.code,
            concept.template,
            concept.parent,
            domain.code if domain else "",
            ";".join(concept.categories),
            ";".join(concept.synonyms),
            ";".join(f"{other.system}:{other.code}" for other in concept.other_codes),
            ";".join(item.label for item in items_of(concept, catalogue)),
            concept.description,
        ]


def _versions(library: Library) -> dict[str, ItemVersion]:
    retired = library.versions().filter(item__kind=Concept.kind, state=State.RETIRED)
    in_rising_precedence = [
        *retired.order_by("-item__organisation__is_enterprise", "number"),
        *library.released().filter(item__kind=Concept.kind),
    ]
    return {version.item.identifier: version for version in in_rising_precedence}
