"""The `indication` property and the design's list of indications, kept in step both ways."""

from core.errors import Invalid
from mdr.building import indications as library
from mdr.content.catalogue import Catalogue
from studies.answers.codes import codes_for
from studies.design.planning import Indication, Planning
from studies.design.tree import DesignTree

INDICATION = "indication"


def listed_indication(catalogue: Catalogue, design: DesignTree) -> str | None:
    """The library's item for the first of the design's indications that it knows."""
    nodes = design.section(Planning).indications
    items = catalogue.all(library.Indication).items() if nodes else ()
    return next((identifier for node in nodes for identifier, item in items if is_same(node, item)), None)


def is_same(node: Indication, item: library.Indication) -> bool:
    return any(_agreement(node, item))


def entry_for(item: library.Indication, design: DesignTree) -> Indication | None:
    """Of the design's indications that stand for the item, the one that agrees with it best."""
    nodes = (node for node in design.section(Planning).indications if is_same(node, item))
    return max(nodes, key=lambda node: _agreement(node, item), default=None)


def _agreement(node: Indication, item: library.Indication) -> tuple[bool, int]:
    names = {name.casefold() for name in (item.name, *item.synonyms)}
    codes = {other.code for other in item.codes} & {code.code for code in node.codes}
    return node.name.strip().casefold() in names, len(codes)


def with_indications(catalogue: Catalogue, design: DesignTree, old: list[str], new: list[str]) -> DesignTree:
    """One that is no longer chosen leaves the list only while nobody has added to it, or refers to it."""
    planning = design.section(Planning)
    nodes = list(planning.indications)
    for item in _items(catalogue, [identifier for identifier in old if identifier not in new]):
        plain = [node for node in nodes if node.digest == _node(item, uid=node.uid).digest]
        nodes = [node for node in nodes if node not in plain or node.uid in design.references]
    lacking = [item for item in _items(catalogue, new) if not any(is_same(node, item) for node in nodes)]
    design = design.with_sections(planning.replace(indications=[*map(_node, lacking), *nodes]))
    if not new and (left := listed_indication(catalogue, design)):
        name = _items(catalogue, [left])[0].name
        raise Invalid(
            f"The study's list of indications has “{name}”. Remove it there first.", field=INDICATION
        )
    return design


def _items(catalogue: Catalogue, identifiers: list[str]) -> list[library.Indication]:
    return [item for each in identifiers if (item := catalogue.get(library.Indication, each))]


def _node(item: library.Indication, **uid: str) -> Indication:
    return Indication(name=item.name, codes=codes_for(item.codes, item.name), **uid)
