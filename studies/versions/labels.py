"""What exports call a version. Patients' data name it, so no two approved versions may share that."""

import re

from studies.design.identification import SPONSOR_VERSION
from studies.design.text import one_line, plain_text
from studies.design.tree import DesignTree
from studies.models import ProtocolVersion


def stated_label(version: ProtocolVersion, design: DesignTree) -> str:
    return one_line(plain_text(design, design.fact(SPONSOR_VERSION) or "")) or version.number


def distinct_label(version: ProtocolVersion, design: DesignTree) -> str:
    """It depends only on the approved versions before this one, so it stays once this is approved."""
    taken: set[str] = set()
    for each, its_design in [*((e, e.design()) for e in version.approved_before()), (version, design)]:
        label = stated_label(each, its_design)
        while _as_read(label) in taken:
            label = f"{label} (revision {each.number})"
        taken.add(_as_read(label))
    return label


def _as_read(label: str) -> str:
    """To a reader, and to a spreadsheet, 2 and 2.0 are one version."""
    return re.sub(r"\.0+\Z", "", label.casefold())
