"""Taking out of a copied design what its file said of the original study alone."""

from exchange.usdm.source import KEPT, kept
from studies.design.tree import DesignTree, Remainder

# By the part of the file: its documents, dates and amendments, and its other versions and designs.
OF_THE_ORIGINAL = {
    "version": {
        "documentVersionIds",
        "dateValues",
        "amendments",
        "narrativeContentItems",
        "notes",
        "studyDesigns",
    },
    "design": {"documentVersionIds"},
}


def without_original(design: DesignTree) -> DesignTree:
    remainder = design.section(Remainder)
    if KEPT not in remainder.extra:
        return design
    left = {
        part: {name: value for name, value in held.items() if name not in OF_THE_ORIGINAL.get(part, ())}
        for part, held in kept(remainder).items()
        if part != "study"
    }
    return design.with_sections(remainder.replace(extra={**remainder.extra, KEPT: left}))
