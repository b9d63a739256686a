"""TS parameters for the plan, the population and the objectives."""

from collections.abc import Callable, Iterator
from decimal import Decimal

from exchange.sdtm.context import Context
from exchange.sdtm.summary_values import (
    Entry,
    Parameter,
    coded,
    duration,
    in_days,
    submitted,
    term,
    yes_or_no,
)
from studies.design import planning, population
from studies.design.objectives import Endpoint, Objective, Objectives
from studies.design.values import Amount, Code, Quantity, Range, number_text

INDICATORS = {
    "ADAPT": ("C98704", "Adaptive", "Adaptive Design"),
    "EXTTIND": ("C207613", "Extension", "Extension Study Design"),
    "RANDOM": ("C46079", "Randomized", "Randomised", "C147145", "Stratified Randomisation"),
}
SEXES = {"C16576": ("Female", "F"), "C20197": ("Male", "M"), "C49636": ("Both",)}
OBJECTIVES = {"primary": "OBJPRIM", "secondary": "OBJSEC", "exploratory": "OBJEXP"}
OUTCOMES = {"primary": "OUTMSPRI", "secondary": "OUTMSSEC", "exploratory": "OUTMSEXP"}


def plan_parameters(context: Context, observational: bool) -> Iterator[Parameter]:
    design, warn = context.design, context.warn
    yield "STYPE", submitted("STYPE", design.fact(planning.STUDY_TYPE), warn), ""
    yield "TPHASE", submitted("TPHASE", design.fact(planning.PHASE), warn), ""
    yield "TBLIND", submitted("TBLIND", design.fact(planning.BLINDING), warn), ""
    if observational:
        yield "OBSMODEL", submitted("OBSSMO", design.fact(planning.MODEL), warn), ""
        yield "OBSTIMP", submitted("OBSSTP", design.fact(planning.TIME_PERSPECTIVE), warn), ""
        yield "OBSTSMM", submitted("OBSSSM", design.fact(planning.SAMPLING_METHOD), warn), ""
    else:
        yield "INTMODEL", submitted("INTMODEL", design.fact(planning.MODEL), warn), ""
        yield from (("TINDTP", submitted("TINDTP", c, warn), "") for c in design.fact(planning.INTENTS) or ())
        yield from (("TTYPE", submitted("TTYPE", c, warn), "") for c in design.fact(planning.SUBTYPES) or ())
    yield from (("THERAREA", coded(code), "") for code in design.fact(planning.THERAPEUTIC_AREAS) or ())
    yield from _indicators(context)
    yield "NARMS", str(len(context.arms.arms) or ""), ""
    for schedule in context.schedules.schedules:
        if schedule.is_main and schedule.duration:
            yield "LENGTH", duration("LENGTH", schedule.duration.amount, warn), ""

    section = design.section(planning.Planning)
    for indication in section.indications:
        name = context.text(indication.name)
        yield "INDIC", coded(indication.codes[0], name) if indication.codes else Entry(name), ""
    if section.indications:
        yield "RDIND", yes_or_no(any(indication.rare for indication in section.indications)), ""
    for number, specimen in enumerate(section.biospecimens, 1):
        group = f"SPECIMEN{number}"
        yield "BRIND", yes_or_no(specimen.retained), group
        yield "BRDNAIND", yes_or_no(specimen.includes_dna) if specimen.retained else None, group
        yield "RTSPCDES", specimen.description, group


def _indicators(context: Context) -> Iterator[Parameter]:
    characteristics = context.design.fact(planning.CHARACTERISTICS) or ()
    has = {name: any(code.means(*names) for code in characteristics) for name, names in INDICATORS.items()}
    yield "ADAPT", yes_or_no(has["ADAPT"]), ""
    yield "EXTTIND", yes_or_no(has["EXTTIND"]), ""
    if has["RANDOM"] or any(arrow.ratio for arrow in context.arms.arrows):
        yield "RANDOM", yes_or_no(True), ""
    elif len(context.arms.arms) == 1:
        yield "RANDOM", yes_or_no(False), ""
    else:
        # Files often leave this out for a trial that is randomised, so "N" could be wrong.
        context.warn("TS: the design does not say whether the trial is randomised, so RANDOM is left out.")


def population_parameters(context: Context, observational: bool) -> Iterator[Parameter]:
    design = context.design
    cohorts = design.section(population.Population).cohorts
    yield from _ages(
        context, [age for age in (design.fact(population.AGE), *(c.age for c in cohorts)) if age]
    )
    sexes = design.fact(population.SEX) or tuple(code for cohort in cohorts for code in cohort.sex)
    yield "SEXPOP", _sex(context, sexes), ""
    enrolment = design.fact(population.PLANNED_ENROLMENT)
    yield (
        "PLANSUB",
        _total([enrolment] if enrolment else [cohort.planned_enrolment for cohort in cohorts]),
        "",
    )
    healthy = [design.fact(population.HEALTHY_SUBJECTS), *(cohort.healthy_subjects for cohort in cohorts)]
    yield "HLTSUBJI", yes_or_no(None if healthy == [None] else any(healthy)), ""
    yield "NCOHORT", str(len(cohorts) or ""), ""
    yield "OBSTPOPD", design.fact(population.POPULATION) if observational else None, ""


def _ages(context: Context, ages: list[Range]) -> Iterator[Parameter]:
    """The lowest and the highest age of the population and its cohorts, whatever their units."""
    lows, highs = [age.low for age in ages if age.low], [age.high for age in ages if age.high]
    if ages and len(lows) == len(ages):
        yield "AGEMIN", duration("AGEMIN", _extreme(min, lows), context.warn), ""
    if len(highs) < len(ages):
        yield "AGEMAX", Entry(null_flavour="PINF"), ""
    elif ages:
        yield "AGEMAX", duration("AGEMAX", _extreme(max, highs), context.warn), ""


def _extreme(choose: Callable[..., Quantity], ages: list[Quantity]) -> Quantity:
    """An age that is in no unit of time might be the one, so it is given, to be reported."""
    return next((age for age in ages if in_days(age) is None), None) or choose(ages, key=in_days)


def _sex(context: Context, sexes: tuple[Code, ...]) -> Entry | None:
    known = {code for code, names in SEXES.items() if any(sex.means(code, *names) for sex in sexes)}
    if not known:
        return submitted("SEXPOP", sexes[0] if sexes else None, context.warn)
    return term("SEXPOP", known.pop() if len(known) == 1 else "C49636")


def _total(amounts: list[Amount | None]) -> str:
    """A number, or a range such as 200-250. It is unknown unless every cohort has one."""
    low = high = Decimal(0)
    for amount in amounts:
        ends = (amount.low, amount.high) if isinstance(amount, Range) else (amount, amount)
        if ends[0] is None or ends[1] is None:
            return str(amount or "") if len(amounts) == 1 else ""
        low, high = low + ends[0].value, high + ends[1].value
    return "-".join(dict.fromkeys(map(number_text, (low, high)))) if amounts else ""


def objective_parameters(context: Context) -> Iterator[Parameter]:
    for number, objective in enumerate(context.design.section(Objectives).objectives, 1):
        nodes: list[Objective | Endpoint] = [objective, *objective.endpoints]
        for node in nodes:
            names = OBJECTIVES if node is objective else OUTCOMES
            if node.level in names:
                yield names[node.level], Entry(context.text(node.text, node)), f"OBJECTIVE{number}"
            else:
                context.warn(f"TS: {node.caption} is not primary, secondary or exploratory, and is left out.")
