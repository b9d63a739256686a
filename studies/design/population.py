"""Who takes part: the population, its cohorts, and the criteria for entry."""

import re
from decimal import Decimal
from itertools import count
from typing import Any, ClassVar

from studies.design.sources import Sourced
from studies.design.tree import Property, Section, register_section
from studies.design.values import Amount, Code, Range
from studies.store.nodes import Node, Refs


def fewest(planned: Amount | None) -> Decimal:
    low = planned.low if isinstance(planned, Range) else planned
    return low.value if low else Decimal(0)


def most(planned: Amount | None) -> Decimal | None:
    high = planned.high if isinstance(planned, Range) else planned
    return high.value if high else None


class Cohort(Node):
    kind = "cohort"

    name: str = ""
    description: str = ""
    healthy_subjects: bool = False
    planned_enrolment: Amount | None = None
    planned_completion: Amount | None = None
    sex: tuple[Code, ...] = ()
    age: Range | None = None
    criteria: Refs = ()


@register_section
class Population(Section):
    kind = "population"
    title = "Population"

    cohorts: tuple[Cohort, ...] = ()

    def only_for(self, criterion: str) -> list[Cohort]:
        """The cohorts to which the criterion with this uid is limited. None, where all of several have it."""
        having = [cohort for cohort in self.cohorts if criterion in cohort.criteria]
        return [] if 1 < len(having) == len(self.cohorts) else having


POPULATION = Property[str](Population, "population_description", "Population", str)
PLANNED_ENROLMENT = Property[Amount](Population, "planned_enrolment", "Planned to enrol", Amount)
PLANNED_COMPLETION = Property[Amount](Population, "planned_completion", "Planned to complete", Amount)
AGE = Property[Range](Population, "age", "Age", Range)
SEX = Property[tuple[Code, ...]](Population, "sex", "Sex", tuple)
HEALTHY_SUBJECTS = Property[bool](Population, "healthy_subjects", "Includes healthy subjects", bool)


class Criterion(Sourced):
    kind = "criterion"

    text: str = ""
    name: str = ""
    # The protocol's own, such as "16b". Where it is blank, the criterion is counted.
    number: str = ""
    # IETESTCD. Where it is blank, one is made from the number.
    code: str = ""
    subcategory: str = ""

    @classmethod
    def fields_from(cls, item: Any) -> dict[str, Any]:
        return {"text": item.text}

    @property
    def digits(self) -> str:
        """Where its own number stands in a count: 16 for 16b."""
        found = re.search("[0-9]{1,6}", self.number)
        return found[0] if found else ""


class Criteria(Section):
    code_prefix: ClassVar[str]

    criteria: tuple[Criterion, ...] = ()

    def numbers(self) -> list[str]:
        """Each criterion's own number, or else the next one: after 16b comes 17, or 16.1 if 17 is taken."""
        taken = {criterion.number for criterion in self.criteria}
        counted = {int(criterion.digits) for criterion in self.criteria if criterion.digits}
        numbers, last = [], "0"
        for criterion in self.criteria:
            if criterion.number:
                number, last = criterion.number, criterion.digits or last
            elif int(last) + 1 in counted:
                number = next(between for n in count(1) if (between := f"{last}.{n}") not in taken)
            else:
                number = last = str(int(last) + 1).zfill(len(last))
                counted.add(int(last))
            taken.add(number)
            numbers.append(number)
        return numbers


@register_section
class Inclusion(Criteria):
    kind = "inclusion"
    title = "Inclusion criteria"
    code_prefix = "INCL"


@register_section
class Exclusion(Criteria):
    kind = "exclusion"
    title = "Exclusion criteria"
    code_prefix = "EXCL"
