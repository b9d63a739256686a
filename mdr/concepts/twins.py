"""Concepts that share a CDISC code, as a curated one does with the one that CDISC published."""

from typing import cast

from mdr.access import Library
from mdr.concepts.kinds import Concept


def twins_of(library: Library, identifier: str, concept: Concept) -> dict[str, Concept]:
    """The other released concepts with its code, by identifier."""
    if not concept.code:
        return {}
    near = library.released().filter(item__kind=Concept.kind).matching(concept.code)
    found = {each.key.identifier: cast(Concept, each.content) for each in near.select_related("item")}
    return {key: found[key] for key in sorted(found) if key != identifier and found[key].code == concept.code}
