"""The objects of a USDM file over which one design of ours is spread."""

from dataclasses import dataclass, field

from exchange.usdm.source import Json, Source


@dataclass
class Sources:
    """What the readers of the sections take from."""

    study: Source
    version: Source
    design: Source
    population: Source
    # What the writer must know and belongs to no one node.
    notes: Json = field(default_factory=dict)


@dataclass
class Targets:
    """What the writers of the sections add to. Each starts as what the import left of it."""

    study: Json
    version: Json
    design: Json
    population: Json
    notes: Json
