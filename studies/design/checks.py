"""What is missing or doubtful in a design. Each app adds the checks of its own sections."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

from studies.design.identification import Identification
from studies.design.population import AGE, Exclusion, Inclusion, Population
from studies.design.tree import DesignTree


@dataclass(frozen=True)
class Finding:
    text: str
    # The key of the section that mends it, and in it the node's uid or the property's key, if there is one.
    section: str
    uid: str = ""
    property: str = ""
    # Whether it keeps its section from being locked. Any other finding is a warning.
    blocks: bool = False


Check = Callable[[DesignTree], Iterable[Finding]]
_checks: list[Check] = []


def register_check(check: Check) -> Check:
    _checks.append(check)
    return check


def findings(design: DesignTree) -> list[Finding]:
    return list(dict.fromkeys(finding for check in _checks for finding in check(design)))


def finding_texts(design: DesignTree) -> list[str]:
    return list(dict.fromkeys(finding.text for finding in findings(design)))


def repeated(values: Iterable[str]) -> list[str]:
    return [value for value, times in Counter(values).items() if value and times > 1]


def sentence(text: str) -> str:
    return text[:1].upper() + text[1:]


@register_check
def _essentials(design: DesignTree) -> Iterator[Finding]:
    if not any(title.text for title in design.section(Identification).titles):
        yield Finding("The study has no title.", Identification.kind, blocks=True)
    if not design.section(Inclusion).criteria and not design.section(Exclusion).criteria:
        yield Finding("The study has no eligibility criteria.", Inclusion.kind, blocks=True)


@register_check
def _criteria(design: DesignTree) -> Iterator[Finding]:
    for section in (design.section(Inclusion), design.section(Exclusion)):
        for number in repeated(criterion.number for criterion in section.criteria):
            yield Finding(
                f"Several {section.title.lower()} have the number {number}.", section.kind, blocks=True
            )
        for criterion in section.criteria:
            if not criterion.text.strip():
                text = f"{sentence(criterion.caption)} has no text."
                yield Finding(text, section.kind, criterion.uid, blocks=True)


@register_check
def _ages(design: DesignTree) -> Iterator[Finding]:
    cohorts = design.section(Population).cohorts
    for uid, age in {"": design.fact(AGE), **{cohort.uid: cohort.age for cohort in cohorts}}.items():
        low, high = (age.low, age.high) if age else (None, None)
        if low and high and str(low.unit) == str(high.unit) and low.value > high.value:
            text = f"The lowest age, {low}, is above the highest, {high}."
            yield Finding(text, Population.kind, uid, "" if uid else AGE.key, blocks=True)
