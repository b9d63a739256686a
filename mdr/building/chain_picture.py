"""A chain as boxes in columns. The page's script draws the lines between them."""

from dataclasses import dataclass, field
from statistics import fmean

from mdr.building.chain import ACTIVITY, CONCEPT, ENDPOINT, INDICATION, KINDS, Chain
from mdr.content.catalogue import Catalogue
from mdr.content.parts import Key

HEADINGS = ("Indications", "Objective templates", "Endpoint templates", "Concepts", "Activities")


@dataclass(eq=False)
class Box:
    """With no name it is a lane, which carries a line past the concepts."""

    id: str
    name: str = ""
    key: Key | None = None
    onward: list["Box"] = field(default_factory=list)


def picture(catalogue: Catalogue, chain: Chain) -> dict[str, list[Box]]:
    """The boxes under each heading."""
    boxes = {key: Box("/".join(key), catalogue.name_of(key), key) for key in chain.items}
    columns = {kind: [box for key, box in boxes.items() if key.kind == kind] for kind in KINDS}
    for source, target in chain.links:
        onward = boxes[target]
        if (source.kind, target.kind) == (ENDPOINT, ACTIVITY):
            onward = Box(f"{boxes[source].id}/{onward.id}", onward=[onward])
            columns[CONCEPT].append(onward)
        boxes[source].onward.append(onward)
    if chain.general and chain.start.kind != INDICATION:
        general = [box for key, box in boxes.items() if key in chain.general]
        columns[INDICATION].append(Box("every", "Every indication", onward=general))

    ordered, start = list(columns.values()), KINDS.index(chain.start.kind)
    for index in range(start + 1, len(KINDS)):
        _untangle(ordered[index], ordered[index - 1])
    for index in reversed(range(start)):
        _untangle(ordered[index], ordered[index + 1])
    return dict(zip(HEADINGS, ordered, strict=True))


def _untangle(column: list[Box], settled: list[Box]) -> None:
    """Each box goes level with its neighbours in the settled column, so that few lines cross."""

    def level(box: Box) -> float:
        rows = [row for row, other in enumerate(settled) if box in other.onward or other in box.onward]
        return fmean(rows or [len(settled)])

    column.sort(key=level)
