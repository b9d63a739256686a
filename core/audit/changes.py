from collections.abc import Collection
from dataclasses import dataclass, replace
from enum import StrEnum

MASK = "(hidden)"


class Tag(StrEnum):
    """Why a value is hidden from most readers."""

    IDENTITY = "identity"
    TREATMENT = "treatment"


@dataclass(frozen=True)
class Change:
    field: str
    old: str
    new: str
    tag: Tag | None = None

    def seen_with(self, tags: Collection[Tag]) -> "Change":
        # Blanks are masked too: that a value is blank can itself tell the treatment.
        return self if self.tag is None or self.tag in tags else replace(self, old=MASK, new=MASK)
