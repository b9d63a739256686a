"""What can be compared or restored: a version's working design, or one of its snapshots."""

from dataclasses import dataclass
from functools import cached_property

from core.errors import Invalid
from mdr.content.catalogue import Catalogue
from mdr.governance.catalogues import collection_catalogue
from mdr.models import Collection
from studies.access import find_design, find_version
from studies.models import Design, ProtocolVersion, Study


@dataclass(frozen=True)
class Side:
    version: ProtocolVersion
    design: Design

    def __str__(self) -> str:
        version = f"version {self.version.number}"
        return f"snapshot “{self.design.name}” of {version}" if self.design.name else version

    @property
    def key(self) -> str:
        """As addresses and commands give it: "1.0", or "1.0/Before the review"."""
        return f"{self.version.number}/{self.design.name}" if self.design.name else self.version.number

    @property
    def collection(self) -> Collection | None:
        return self.design.collection if self.design.name else self.version.collection

    @cached_property
    def catalogue(self) -> Catalogue:
        return collection_catalogue(self.collection)


def side_of(version: ProtocolVersion) -> Side:
    return Side(version, version.designs.get(name=Design.WORKING))


def find_side(study: Study, key: str) -> Side:
    number, _, name = key.partition("/")
    if not number:
        raise Invalid("Name a version, such as 1.0, or a snapshot of one, such as 1.0/First draft.")
    version = find_version(study, number)
    return Side(version, find_design(version, name))


def sides_of(study: Study) -> list[Side]:
    """Newest first: each version, and then its snapshots."""
    designs = Design.objects.filter(version__in=study.versions).select_related("version", "taken_by")
    sides = (Side(design.version, design) for design in designs)
    return sorted(sides, key=lambda s: (s.version.major, s.version.minor, not s.design.name, s.design.pk))[
        ::-1
    ]


def usual_earlier_side(side: Side) -> Side | None:
    """The version before, or else the last snapshot before."""
    sides = sides_of(side.version.study)
    earlier = sides[sides.index(side) + 1 :]
    return next((each for each in earlier if not each.design.name), next(iter(earlier), None))


def earlier_side(side: Side, since: str) -> Side:
    found = find_side(side.version.study, since) if since else usual_earlier_side(side)
    if found is None:
        raise Invalid(f"{side.version} has no earlier version or snapshot to compare with.", field="since")
    return found
