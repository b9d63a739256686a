from collections.abc import Iterator

from studies.design.checks import Finding, register_check
from studies.design.objectives import Objectives
from studies.design.tree import DesignTree


@register_check
def _objectives(design: DesignTree) -> Iterator[Finding]:
    if not design.section(Objectives).objectives:
        yield Finding("The study has no objectives.", Objectives.kind, blocks=True)
