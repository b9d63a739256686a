"""Answers that are each valid, and contradict one another.

Only what the library asks for is looked at, so that each finding can be mended.
"""

from collections.abc import Iterator
from itertools import combinations

from mdr.content.parts import Key
from studies.authoring import Authoring
from studies.design.checks import Finding, sentence
from studies.design.identification import Identification, Site
from studies.design.planning import CHARACTERISTICS, OBSERVATIONAL, RANDOMISED, STUDY_TYPE, Planning
from studies.design.population import (
    HEALTHY_SUBJECTS,
    PLANNED_COMPLETION,
    PLANNED_ENROLMENT,
    SEX,
    Population,
    fewest,
    most,
)
from studies.design.values import Code
from studies.sections.standing import register_library_check
from studies.starting.attributes import AREA_ATTRIBUTE, HEALTHY, held_attributes, words
from studies.starting.models import AREA

ONE_CENTRE, ONE_COUNTRY = "C217004", "C217006"
SEVERAL_CENTRES, SEVERAL_COUNTRIES = "C217005", "C217007"
EXCLUSIVE = {
    (ONE_CENTRE, SEVERAL_CENTRES): "one centre and several centres",
    (ONE_COUNTRY, SEVERAL_COUNTRIES): "one country and several countries",
    (ONE_CENTRE, SEVERAL_COUNTRIES): "one centre and several countries",
}
BOTH_SEXES = ("C49636", "Both")
# In order of time.
MILESTONES = ("study_start", "primary_completion", "study_end")


@register_library_check
def contradictions(authoring: Authoring) -> Iterator[Finding]:
    for check in (_numbers, _characteristics, _sexes, _health, _dates, _areas):
        for finding in check(authoring):
            if not finding.property or finding.property in authoring.values:
                yield finding


def _numbers(authoring: Authoring) -> Iterator[Finding]:
    design = authoring.design
    enrolled, completing = design.fact(PLANNED_ENROLMENT), design.fact(PLANNED_COMPLETION)
    if (limit := most(enrolled)) is None:
        return
    if fewest(completing) > limit:
        text = f"{sentence(str(completing))} are planned to complete, and only {enrolled} to enrol."
        yield Finding(text, Population.kind, property=PLANNED_COMPLETION.key, blocks=True)
    # Only a warning, as one participant may be in several cohorts.
    if (total := sum(fewest(each.planned_enrolment) for each in design.section(Population).cohorts)) > limit:
        text = f"The cohorts are to enrol {total:f} in all, and the study only {enrolled}."
        yield Finding(text, Population.kind, property=PLANNED_ENROLMENT.key)


def _characteristics(authoring: Authoring) -> Iterator[Finding]:
    design = authoring.design

    def has(*names: str) -> bool:
        return any(code.means(*names) for code in design.fact(CHARACTERISTICS) or ())

    def found(text: str, blocks: bool = False) -> Finding:
        return Finding(text, Planning.kind, property=CHARACTERISTICS.key, blocks=blocks)

    for (one, other), both in EXCLUSIVE.items():
        if has(one) and has(other):
            yield found(f"The study cannot have both {both}.", blocks=True)
    sites = [node for node in design.section(Identification).walk() if isinstance(node, Site)]
    countries = {site.country.code or site.country.decode for site in sites if site.country}
    if has(ONE_CENTRE) and len(sites) > 1:
        yield found(f"The study is to have one centre, and lists {len(sites)} sites.")
    if has(ONE_COUNTRY) and len(countries) > 1:
        yield found(f"The study is to run in one country, and lists sites in {len(countries)}.")
    if has(*RANDOMISED) and (study_type := design.fact(STUDY_TYPE)) and study_type.means(*OBSERVATIONAL):
        yield found("The study is both observational and randomised.")


def _sexes(authoring: Authoring) -> Iterator[Finding]:
    def is_mixed(sexes: tuple[Code, ...]) -> bool:
        return len({code.means(*BOTH_SEXES) for code in sexes}) > 1

    fault = "“Both” cannot be chosen together with one sex."
    if is_mixed(authoring.design.fact(SEX) or ()):
        yield Finding(f"Sex: {fault}", Population.kind, property=SEX.key, blocks=True)
    for cohort in authoring.design.section(Population).cohorts:
        if is_mixed(cohort.sex):
            yield Finding(f"Sex in {cohort.caption}: {fault}", Population.kind, cohort.uid, blocks=True)


def _health(authoring: Authoring) -> Iterator[Finding]:
    design, key = authoring.design, HEALTHY_SUBJECTS.key
    includes = design.fact(HEALTHY_SUBJECTS)
    implied = HEALTHY.get(str(authoring.values.get("participant_type")))
    if includes is not None and implied is not None and includes != implied:
        chosen, said = design.facts["participant_type"], "includes" if includes else "has no"
        text = f"The participant type is “{chosen}”, but the study {said} healthy subjects."
        yield Finding(text, Population.kind, property=key, blocks=True)
    for cohort in design.section(Population).cohorts:
        if cohort.healthy_subjects and includes is False:
            text = f"{sentence(cohort.caption)} includes healthy subjects, but the study has none."
            yield Finding(text, Population.kind, property=key)


def _dates(authoring: Authoring) -> Iterator[Finding]:
    days = {
        key: str(value["milestone_date"])
        for key in MILESTONES
        if isinstance(value := authoring.values.get(key), dict) and value.get("milestone_date")
    }
    for (first, early), (then, late) in combinations(days.items(), 2):
        # A date may lack its day or its month, and counts only as far as both are given.
        if late[: len(early)] < early[: len(late)]:
            one, other = (authoring.catalogue.name_of(Key("property", key)) for key in (then, first))
            text = f"“{one}”, {late}, is before “{other}”, {early}."
            yield Finding(text, "", property=then, blocks=True)


def _areas(authoring: Authoring) -> Iterator[Finding]:
    held = held_attributes(authoring.catalogue, authoring.design)[AREA]
    if held and not AREA_ATTRIBUTE.is_named(authoring.catalogue, held):
        text = (
            f"None of the study's therapeutic areas ({words(held)}) is one of the library's. "
            "Nobody who is limited to some areas can see it, or hold a role in it."
        )
        yield Finding(text, Planning.kind, property=AREA_ATTRIBUTE.key)
