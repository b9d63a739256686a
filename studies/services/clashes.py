"""The refusal of an edit whose very values someone else has changed meanwhile."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass

from core.errors import Conflict
from mdr.building.sentences import joined
from studies.design.checks import sentence
from studies.design.text import plain_text
from studies.design.tree import DesignTree
from studies.design.wording import describe, field_label
from studies.store.merging import Overlap


@dataclass(frozen=True)
class Clash:
    """Both values of one field or property, in words."""

    field: str
    label: str
    mine: str
    theirs: str


class Clashes(Conflict):
    def __init__(self, what: str, clashes: Sequence[Clash]) -> None:
        labels = joined([f"“{clash.label}”" for clash in clashes], "and")
        super().__init__(f"Someone else has changed {labels} of {what} since you opened it.")
        self.clashes = clashes
        self.details = {"clashes": [asdict(clash) for clash in clashes]}


def clash_of(design: DesignTree, overlap: Overlap) -> Clash:
    def words(value: object) -> str:
        text = describe(overlap.node, overlap.field, value, design.by_uid)
        return plain_text(design, text, overlap.node if overlap.field == "text" else None)

    return Clash(
        overlap.field, sentence(field_label(overlap.field)), words(overlap.mine), words(overlap.theirs)
    )
