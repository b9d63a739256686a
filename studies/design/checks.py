"""What is missing or doubtful in a design. Each app adds the checks of its own sections."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator

from studies.design.identification import Identification
from studies.design.objectives import Objectives
from studies.design.population import AGE, Exclusion, Inclusion, Population
from studies.design.tree import DesignTree

Check = Callable[[DesignTree], Iterable[str]]
_checks: list[Check] = []


def register_check(check: Check) -> Check:
    _checks.append(check)
    return check


def findings(design: DesignTree) -> list[str]:
    return list(dict.fromkeys(finding for check in _checks for finding in check(design)))


def repeated(values: Iterable[str]) -> list[str]:
    return [value for value, times in Counter(values).items() if value and times > 1]


def sentence(text: str) -> str:
    return text[:1].upper() + text[1:]


@register_check
def _essentials(design: DesignTree) -> Iterator[str]:
    if not any(title.text for title in design.section(Identification).titles):
        yield "The study has no title."
    if not design.section(Objectives).objectives:
        yield "The study has no objectives."
    if not design.section(Inclusion).criteria and not design.section(Exclusion).criteria:
        yield "The study has no eligibility criteria."


@register_check
def _criteria(design: DesignTree) -> Iterator[str]:
    for section in (design.section(Inclusion), design.section(Exclusion)):
        for number in repeated(criterion.number for criterion in section.criteria):
            yield f"Several {section.title.lower()} have the number {number}."
        for criterion in section.criteria:
            if not criterion.text.strip():
                yield f"{sentence(criterion.caption)} has no text."


@register_check
def _ages(design: DesignTree) -> Iterator[str]:
    for age in (design.fact(AGE), *(cohort.age for cohort in design.section(Population).cohorts)):
        if (
            age
            and age.low
            and age.high
            and str(age.low.unit) == str(age.high.unit)
            and age.low.value > age.high.value
        ):
            yield f"The lowest age, {age.low}, is above the highest, {age.high}."
