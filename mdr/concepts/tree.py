"""The canonical model as a tree: parts, elements and paths, each with what is tied to it."""

from collections import defaultdict
from dataclasses import dataclass

from mdr.concepts.canonical import LEAVES, NULL_FLAVOUR, PARTS, Address, elements_in_order
from mdr.concepts.kinds import ConceptTemplate
from mdr.concepts.sdtm import SdtmClass, SdtmDomain
from mdr.content.catalogue import Catalogue
from mdr.content.parts import Key


@dataclass(frozen=True)
class TiedVariable:
    name: str
    # The class or the domain that has it.
    owner: Key
    owner_name: str
    written_as: str


@dataclass(frozen=True)
class TiedTemplate:
    identifier: str
    name: str
    mandatory: bool


@dataclass(frozen=True)
class PathNode:
    path: str
    about: str
    templates: list[TiedTemplate]
    variables: list[TiedVariable]


@dataclass(frozen=True)
class ElementNode:
    identifier: str
    name: str
    stem: str
    paths: list[PathNode]

    @property
    def variable_names(self) -> list[str]:
        return list(dict.fromkeys(variable.name for path in self.paths for variable in path.variables))


@dataclass(frozen=True)
class PartNode:
    name: str
    about: str
    elements: list[ElementNode]


def model_tree(catalogue: Catalogue) -> list[PartNode]:
    parts = {name: PartNode(name, about, []) for name, about in PARTS.items()}
    variables = _tied_variables(catalogue)
    templates = sorted(catalogue.all(ConceptTemplate).items(), key=lambda pair: pair[1].name.casefold())
    for identifier, element in elements_in_order(catalogue).items():
        items = [(key, each.name, item) for key, each in templates if (item := each.item(identifier))]
        node = ElementNode(identifier, element.name, element.stem(identifier), [])
        for leaf in element.leaves():
            type_, name = leaf.split(".")
            tied = [
                TiedTemplate(key, label, item.mandatory)
                for key, label, item in items
                if type_ in (*item.types, NULL_FLAVOUR)
            ]
            path = f"{node.stem}.{leaf}"
            node.paths.append(PathNode(path, LEAVES[type_][name], tied, variables[Address(identifier, leaf)]))
        parts[element.part].elements.append(node)
    return list(parts.values())


def _tied_variables(catalogue: Catalogue) -> dict[Address, list[TiedVariable]]:
    tied: dict[Address, list[TiedVariable]] = defaultdict(list)
    owners: list[tuple[str, SdtmClass | SdtmDomain]] = [
        *sorted(catalogue.all(SdtmClass).items()),
        *sorted(catalogue.all(SdtmDomain).items()),
    ]
    for identifier, owner in owners:
        for variable in owner.variables:
            for tie in variable.ties:
                key = Key(owner.kind, identifier)
                tied[tie.address].append(TiedVariable(variable.name, key, owner.name, tie.written_as))
    return tied
