"""Who gets an intervention. Arms belong to a floor above, which registers them here."""

from collections.abc import Callable, Iterable

from studies.design.tree import DesignTree
from studies.store.nodes import Node

Finder = Callable[[DesignTree, str], Iterable[Node]]
_finders: list[Finder] = []


def register_receivers(finder: Finder) -> Finder:
    _finders.append(finder)
    return finder


def receivers_of(design: DesignTree, intervention: str) -> list[Node]:
    return [node for finder in _finders for node in finder(design, intervention)]
