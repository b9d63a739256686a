"""Going back in part may leave one node without another that it needs."""

from studies.comparing.changes import item_of
from studies.comparing.pairing import Spot
from studies.comparing.words import Words
from studies.design.tree import DesignTree
from studies.store.editing import place_of
from studies.store.lazy import LazyTree, head_of
from studies.store.nodes import Node


def broken_reference(design: DesignTree, *origins: DesignTree) -> str:
    """The first reference that is whole where it comes from, and dangles in this design. Blank if none."""
    for uid in sorted(design.dangling()):
        for holder in (node for node in design.walk() if uid in node.own_references()):
            had = [origin for origin in origins if _refers(origin.by_uid.get(holder.uid), uid)]
            if had and all(uid in origin.by_uid for origin in had):
                return f"{_told(had[0], holder.uid)} needs {_told(had[0], uid)}, which would be gone."
    return ""


def _refers(node: Node | None, uid: str) -> bool:
    return node is not None and uid in node.own_references()


def _told(design: DesignTree, uid: str) -> str:
    section = design.section_holding(uid)
    assert section is not None
    return f"{item_of(_spot(design, uid), Words(LazyTree(design)))} (in “{section.title}”)"


def _spot(design: DesignTree, uid: str) -> Spot:
    if uid == design.uid:
        return Spot(head_of(design))
    parent, field = place_of(design, uid)
    return Spot(head_of(design.by_uid[uid]), _spot(design, parent.uid), field)
