"""TV."""

from collections.abc import Iterator
from decimal import Decimal

from core.durations import parse_duration
from exchange.sdtm.context import Context
from exchange.sdtm.variables import Row
from soa.schedule import PlannedVisit, Timing
from soa.timing import timing_words
from studies.design.checks import repeated
from studies.design.values import number_text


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
    names = _names(context, visits, numbers)
    made_rules = []
    for visit in visits:
        offset = context.offsets.get(visit.uid)
        if not (start := context.text(visit.start_rule)):
            start = _rule_from_timing(context, visit, names)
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


def _names(context: Context, visits: list[PlannedVisit], numbers: dict[str, Decimal]) -> dict[str, str]:
    """VISIT by uid. Visits of several arms' schedules that agree in number and name are one visit."""
    keys = {visit.uid: (numbers[visit.uid], context.text(visit.name) or "Visit") for visit in visits}
    names = context.distinct({key: key[1] for key in keys.values()}, "VISIT")
    for number in repeated(number_text(number) for number, _ in names):
        context.warn(f"TV: VISITNUM {number} has several names.")
    return {uid: names[key] for uid, key in keys.items()}


def _rule_from_timing(context: Context, visit: PlannedVisit, names: dict[str, str]) -> str:
    timing = visit.timing
    if timing is None:
        return ""
    if timing.type == "anchor":
        return "Study day 1" if visit.uid in context.offsets else ""
    base = _base(context, timing)
    if base is None or not timing.offset:
        return ""
    # In ASCII, which is what regulators ask of datasets.
    window = timing.window.replace("±", "+/-").replace("−", "-")
    words = timing_words(timing, names.get(base.uid) or context.text(base.name))
    return f"{words} ({window})" if window else words


def _base(context: Context, timing: Timing) -> PlannedVisit | None:
    """What a timing counts from. A moment that only marks the time of a visit gives way to that visit."""
    base = context.design.by_uid.get(timing.relative_to)
    if not isinstance(base, PlannedVisit):
        return None
    if base.type != "visit" and base.timing and base.timing.type in ("before", "after"):
        gap, behind = parse_duration(base.timing.offset), context.design.by_uid.get(base.timing.relative_to)
        if gap and gap.seconds == 0 and isinstance(behind, PlannedVisit) and behind.type == "visit":
            return behind
    return base
