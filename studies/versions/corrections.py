"""What a minor version may not do.

No program can tell a corrected word from a changed meaning, so that is left to the approver. But nobody
corrects a protocol by giving it another arm, or one criterion fewer.
"""

import re
from collections.abc import Iterator

from studies.comparing.pairing import paired
from studies.comparing.words import Words
from studies.design.checks import sentence
from studies.design.tree import DesignTree
from studies.store.lazy import LazyTree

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
    # Paired as a comparison pairs them, since a corrected file may bring new ids for the same things.
    pairs, _ = paired(Words(LazyTree(approved), str), Words(LazyTree(draft), str))
    for pair in pairs:
        if (spot := pair.old or pair.new) and not (pair.old and pair.new):
            for node in spot.head.whole().walk():
                if node.kind in SCIENTIFIC_KINDS:
                    yield f"{sentence(node.caption)} was {'added' if pair.new else 'removed'}."


def changes_a_figure(old: str, new: str) -> bool:
    return FIGURE.findall(old) != FIGURE.findall(new)
