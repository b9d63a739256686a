"""The refusal of an edit whose very values someone else has changed meanwhile."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass

from core.errors import Conflict
from mdr.building.sentences import joined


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
