"""A design together with the standards that it is written to."""

from dataclasses import dataclass
from functools import cached_property

from mdr.content.catalogue import Catalogue
from mdr.models import Collection
from mdr.properties.values import Value
from studies.answers.asking import as_asked
from studies.answers.facts import stored_values
from studies.design.tree import DesignTree
from studies.models import ProtocolVersion
from studies.sections.layout import Layout, layout_of
from studies.standards.catalogue import study_catalogue
from studies.starting.fixed import with_fixed_read_only


@dataclass(frozen=True)
class Authoring:
    version: ProtocolVersion
    design: DesignTree
    collection: Collection | None

    @cached_property
    def catalogue(self) -> Catalogue:
        return with_fixed_read_only(study_catalogue(self.collection, self.design), self.version.study)

    @cached_property
    def layout(self) -> Layout:
        return layout_of(self.catalogue)

    @cached_property
    def values(self) -> dict[str, Value]:
        """The design's facts, as the library's properties see them."""
        return stored_values(self.catalogue, self.design)

    @cached_property
    def asked(self) -> Catalogue:
        """The catalogue that its answers are assessed in."""
        return as_asked(self.catalogue, self.design, self.values)


def authoring_of(version: ProtocolVersion, design: DesignTree | None = None) -> Authoring:
    """Of the working design, unless another is given."""
    return Authoring(version, (design or version.design()).completed(), version.collection)
