"""The codes that criteria have, and have had. Patients' data name a criterion by its code."""

from collections.abc import Collection
from dataclasses import dataclass

from studies.design.codes import criterion_codes, reworded_code
from studies.design.population import Criteria, Criterion, Exclusion, Inclusion
from studies.design.text import one_line, plain_text
from studies.design.tree import DesignTree
from studies.models import ProtocolVersion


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
    earlier = version.approved_before()
    return {coded.code.upper(): coded for each in earlier for coded in coded_criteria(each.design())}


def taken_codes(version: ProtocolVersion, design: DesignTree) -> set[str]:
    return {coded.code.upper() for coded in coded_criteria(design)} | approved_codes(version).keys()


def is_misused(coded: Coded, approved: dict[str, Coded], version: ProtocolVersion) -> bool:
    """Whether its code was approved for other words. A minor version may correct a criterion's own."""
    earlier, uid = approved.get(coded.code.upper()), coded.criterion.uid
    if earlier is None or earlier.words == coded.words:
        return False
    # A corrected file may bring new uids, so only a known one shows that the code is another's.
    is_anothers = earlier.criterion.uid != uid and any(e.criterion.uid == uid for e in approved.values())
    return is_anothers or not version.minor


def misused_codes(version: ProtocolVersion, design: DesignTree) -> list[Coded]:
    approved = approved_codes(version)
    return [coded for coded in coded_criteria(design) if is_misused(coded, approved, version)]


def code_for_words(coded: Coded, approved: dict[str, Coded], held: Collection[str]) -> str:
    """The code under which its words were approved, or else one that never was. Others have `held`."""
    for code, earlier in approved.items():
        if earlier.criterion.uid == coded.criterion.uid and earlier.words == coded.words and code not in held:
            return earlier.code
    if coded.code.upper() not in approved:
        return coded.code
    return reworded_code(coded.section, coded.code, {*approved, *held})
