"""The codes that criteria have, and have had. Patients' data name a criterion by its code."""

from dataclasses import dataclass

from studies.design.codes import criterion_codes
from studies.design.population import Criteria, Criterion, Exclusion, Inclusion
from studies.design.text import one_line, plain_text
from studies.design.tree import DesignTree
from studies.models import ProtocolVersion, State


@dataclass(frozen=True)
class Coded:
    design: DesignTree
    section: Criteria
    criterion: Criterion
    code: str

    @property
    def words(self) -> str:
        return one_line(plain_text(self.design, self.criterion.text, self.criterion))


def coded_criteria(design: DesignTree) -> list[Coded]:
    sections = [design.section(Inclusion), design.section(Exclusion)]
    codes = iter(criterion_codes(sections))
    return [Coded(design, section, each, next(codes)) for section in sections for each in section.criteria]


def approved_codes(version: ProtocolVersion) -> dict[str, Coded]:
    """Of the approved versions before this one, by code in capitals. The latest to have a code stands."""
    approved = version.protocol.versions.filter(state=State.APPROVED).order_by("major", "minor")
    earlier = (each for each in approved if (each.major, each.minor) < (version.major, version.minor))
    return {coded.code.upper(): coded for each in earlier for coded in coded_criteria(each.design())}


def taken_codes(version: ProtocolVersion, design: DesignTree) -> set[str]:
    return {coded.code.upper() for coded in coded_criteria(design)} | approved_codes(version).keys()
