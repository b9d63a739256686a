"""A concept as forms and datasets see it: its items in full, and each value that a record of it holds."""

from dataclasses import dataclass

from mdr.concepts.canonical import NULL_FLAVOUR, Address, CanonicalElement, leaves_of_type, path_of
from mdr.concepts.items import ConceptItem, ExtraItem
from mdr.concepts.kinds import Concept, ConceptTemplate
from mdr.concepts.narrowing import filled_items
from mdr.content.catalogue import Catalogue

NULL_FLAVOUR_NAMES = ("STAT", "REASND")


@dataclass(frozen=True)
class Leaf:
    item: ConceptItem | ExtraItem
    # Such as quantity.unit.
    name: str
    # Within one concept, no two are the same. An extra item's is extra.NAME.text.value, or the like.
    path: str
    cdash_name: str

    @property
    def address(self) -> Address | None:
        return Address(self.item.element, self.name) if isinstance(self.item, ConceptItem) else None

    @property
    def short_name(self) -> str:
        """Its CDASH name, or the name of an extra item that has none."""
        return self.cdash_name or (self.item.name if isinstance(self.item, ExtraItem) else "")

    @property
    def is_null_flavour(self) -> bool:
        return self.name.startswith(NULL_FLAVOUR)


def items_of(concept: Concept, catalogue: Catalogue) -> list[ConceptItem | ExtraItem]:
    """With all that they take from the template."""
    return filled_items(concept, catalogue.get(ConceptTemplate, concept.template), catalogue)


def leaves_of(concept: Concept, catalogue: Catalogue) -> list[Leaf]:
    template = catalogue.get(ConceptTemplate, concept.template)
    prefix = concept.cdash_prefix or (template and template.cdash_prefix) or "--"
    leaves: list[Leaf] = []
    for item in filled_items(concept, template, catalogue):
        names = dict(zip(leaves_of_type(item.type), item.cdash_names, strict=False))
        # A term's words follow from its value. They are a value of their own only where they have a name.
        if names.get("coding.display") == "":
            del names["coding.display"]
        if _has_null_flavour(item, catalogue) and not any(leaf.is_null_flavour for leaf in leaves):
            flavour = zip(leaves_of_type(NULL_FLAVOUR), NULL_FLAVOUR_NAMES, strict=True)
            names |= {leaf: prefix + name for leaf, name in flavour}
        leaves += [Leaf(item, leaf, _path(item, leaf, catalogue), name) for leaf, name in names.items()]
    return leaves


def _has_null_flavour(item: ConceptItem | ExtraItem, catalogue: Catalogue) -> bool:
    element = catalogue.get(CanonicalElement, item.element) if isinstance(item, ConceptItem) else None
    return bool(element and element.has_null_flavour and item.source != "fixed")


def _path(item: ConceptItem | ExtraItem, leaf: str, catalogue: Catalogue) -> str:
    if isinstance(item, ExtraItem):
        return f"extra.{item.name}.{leaf}"
    return path_of(Address(item.element, leaf), catalogue)
