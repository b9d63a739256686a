"""TV."""

from collections.abc import Iterator

from exchange.sdtm.context import Context
from exchange.sdtm.variables import Row
from soa.schedule import PlannedVisit
from soa.timing import timing_words


def tv_rows(context: Context) -> Iterator[Row]:
    """ARMCD is blank for a visit that every arm has."""
    section = context.schedules
    numbers = section.visit_numbers()
    visits = [visit for visit in (*section.columns(), *section.unplaced) if visit.uid in numbers]
    visits.sort(key=lambda visit: numbers[visit.uid])
    every_arm = [arm.uid for arm in context.arms.arms]
    arms_of = {
        visit.uid: [uid for uid in every_arm if schedule.is_main and uid in schedule.arms]
        for schedule in section.schedules
        for visit in schedule.visits
    }
    names = context.distinct(visits, [context.text(visit.name) or "Visit" for visit in visits], "VISIT")
    made_rules = []
    for visit in visits:
        offset = context.offsets.get(visit.uid)
        if not (start := context.text(visit.start_rule)):
            start = _rule_from_timing(context, visit)
            made_rules += [names[visit.uid]] if start else []
        if not start:
            context.warn(f"TV: {names[visit.uid]} has no start rule.")
        arms = arms_of.get(visit.uid, [])
        for arm in arms if arms and arms != every_arm else [""]:
            yield {
                "VISITNUM": float(numbers[visit.uid]),
                "VISIT": names[visit.uid],
                "VISITDY": offset.study_day if offset else None,
                "ARMCD": context.codes.get(arm, ""),
                "ARM": context.descriptions.get(arm, ""),
                "TVSTRL": start,
                "TVENRL": context.text(visit.end_rule),
            }
    if made_rules:
        context.warn(
            f"TV: TVSTRL gives the timing of these visits, which have no start rule: {', '.join(made_rules)}."
        )


def _rule_from_timing(context: Context, visit: PlannedVisit) -> str:
    timing = visit.timing
    if timing is None:
        return ""
    if timing.type == "anchor":
        return "Study day 1" if visit.uid in context.offsets else ""
    base = context.design.by_uid.get(timing.relative_to)
    if not isinstance(base, PlannedVisit):
        return ""
    # In ASCII, which is what regulators ask of datasets.
    window = timing.window.replace("±", "+/-").replace("−", "-")
    return context.text(timing_words(timing, base.name) + (f" ({window})" if window else ""))
