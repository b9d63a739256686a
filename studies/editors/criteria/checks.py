from collections.abc import Iterator
from itertools import pairwise

from studies.authoring import Authoring
from studies.design.checks import Finding, register_check, repeats, sentence
from studies.design.codes import CRITERION_CODE
from studies.design.population import Criteria, Exclusion, Inclusion
from studies.design.tree import DesignTree
from studies.editors.criteria.codes import coded_criteria, misused_codes
from studies.sections.standing import register_library_check


@register_check
def _criteria(design: DesignTree) -> Iterator[Finding]:
    sections = (design.section(Inclusion), design.section(Exclusion))
    if not any(section.criteria for section in sections):
        yield Finding("The study has no eligibility criteria.", Inclusion.kind, blocks=True)
    for section in sections:
        yield from _of_section(section)
    everything = coded_criteria(design)
    for coded in repeats(everything, lambda coded: coded.code.upper()):
        text = f"Several criteria have the code {coded.code}."
        yield Finding(text, coded.section.kind, coded.criterion.uid, blocks=True)
    for coded in everything:
        if not CRITERION_CODE.fullmatch(coded.code):
            text = f"The code {coded.code} should have up to 8 letters, digits and _, and no digit first."
            yield Finding(text, coded.section.kind, coded.criterion.uid)


def _of_section(section: Criteria) -> Iterator[Finding]:
    plural = section.title.lower()
    for criterion in repeats(section.criteria, lambda criterion: criterion.number):
        text = f"Several {plural} have the number {criterion.number}."
        yield Finding(text, section.kind, criterion.uid, blocks=True)
    for criterion in section.criteria:
        if not criterion.text.strip():
            text = f"{sentence(criterion.caption)} has no text."
            yield Finding(text, section.kind, criterion.uid, blocks=True)
    numbers = dict(zip((criterion.uid for criterion in section.criteria), section.numbers(), strict=True))
    for criterion in repeats(section.criteria, lambda criterion: criterion.text.casefold()):
        text = f"Among the {plural}, {numbers[criterion.uid]} repeats the words of an earlier one."
        yield Finding(text, section.kind, criterion.uid)
    counted = [each.replace(number=numbers[each.uid]) for each in section.criteria]
    for earlier, later in pairwise(each for each in counted if each.digits):
        if int(later.digits) < int(earlier.digits):
            text = f"The {plural} are numbered out of order: {later.number} follows {earlier.number}."
            yield Finding(text, section.kind)


@register_library_check
def _codes_keep_their_meaning(authoring: Authoring) -> Iterator[Finding]:
    """A criterion's words can also change through a quoted value, a restored snapshot or a loaded file."""
    for coded in misused_codes(authoring.version, authoring.design):
        text = (
            f"The code {coded.code} has other words in an approved version. Give this criterion a new code."
        )
        yield Finding(text, coded.section.kind, coded.criterion.uid, blocks=True)
