"""What a minor version may not do.

No program can tell a corrected word from a changed meaning, so that is left to the approver. But nobody
corrects a protocol by giving it another arm, or one criterion fewer.
"""

import re
from collections.abc import Iterator

from studies.design.checks import sentence
from studies.design.tree import DesignTree

# By the kinds that nodes are stored under, which never change.
SCIENTIFIC_KINDS = frozenset(
    {
        "arm",
        "cohort",
        "criterion",
        "endpoint",
        "epoch",
        "estimand",
        "intervention",
        "objective",
        "visit",
    }
)
FIGURE = re.compile(r"\d+(?:[.,]\d+)*|[<>≤≥]=?")


def more_than_corrections(approved: DesignTree, draft: DesignTree) -> Iterator[str]:
    for verb, one, other in (("added", draft, approved), ("removed", approved, draft)):
        for uid, node in one.by_uid.items():
            if node.kind in SCIENTIFIC_KINDS and uid not in other.by_uid:
                yield f"{sentence(node.caption)} was {verb}."


def changes_a_figure(old: str, new: str) -> bool:
    return FIGURE.findall(old) != FIGURE.findall(new)
