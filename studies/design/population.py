"""Who takes part: the population, its cohorts, and the criteria for entry."""

from typing import Any, ClassVar

from studies.design.sources import Sourced
from studies.design.tree import Property, Section, register_section
from studies.design.values import Amount, Code, Range
from studies.store.nodes import Node, Refs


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
    # As the protocol prints it, such as "16b".
    number: str = ""
    # IETESTCD. Where it is blank, one is made from the number.
    code: str = ""
    subcategory: str = ""

    @classmethod
    def fields_from(cls, item: Any) -> dict[str, Any]:
        return {"text": item.text}


class Criteria(Section):
    code_prefix: ClassVar[str]

    criteria: tuple[Criterion, ...] = ()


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
