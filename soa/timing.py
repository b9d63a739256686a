"""Study days and windows. The anchor is day 1, the day before it is day -1, and there is no day 0."""

from dataclasses import dataclass
from decimal import Decimal

from core.durations import DAY, parse_duration
from soa.schedule import PlannedVisit, Schedules, Timing


@dataclass(frozen=True)
class Days:
    planned: int | None = None
    earliest: int | None = None
    latest: int | None = None


@dataclass(frozen=True)
class Offset:
    """Time from the anchor. No visit has a clock time, so hours move the day only as whole days of them."""

    days: int = 0
    seconds: Decimal = Decimal(0)

    def moved(self, duration: str, direction: int) -> "Offset | None":
        parsed = parse_duration(duration)
        if parsed is None or parsed.seconds is None:
            return None
        days, seconds = divmod(parsed.seconds, DAY)
        return Offset(self.days + direction * int(days), self.seconds + direction * seconds)

    @property
    def elapsed_days(self) -> int:
        return self.days + int(self.seconds / DAY)

    @property
    def study_day(self) -> int:
        return self.elapsed_days + 1 if self.elapsed_days >= 0 else self.elapsed_days


def offsets(section: Schedules) -> dict[str, Offset]:
    """The offset of each visit that hangs, through any others, on the first anchor of a main schedule."""
    known: dict[str, Offset] = {}
    for schedule in section.schedules:
        anchors = [visit for visit in schedule.visits if visit.timing and visit.timing.type == "anchor"]
        if schedule.is_main and anchors:
            known[anchors[0].uid] = Offset()
    hanging: dict[str, list[tuple[str, Timing]]] = {}
    for visit in section.columns():
        if visit.timing and visit.timing.type in ("before", "after"):
            hanging.setdefault(visit.timing.relative_to, []).append((visit.uid, visit.timing))
    waiting = list(known)
    while waiting:
        base = waiting.pop()
        for uid, timing in hanging.pop(base, []):
            if offset := known[base].moved(timing.offset, -1 if timing.is_backwards else 1):
                known[uid] = offset
                waiting.append(uid)
    return known


def study_days(section: Schedules) -> dict[str, Days]:
    known = offsets(section)
    return {visit.uid: _days(visit, known.get(visit.uid)) for visit in section.columns()}


def _days(visit: PlannedVisit, offset: Offset | None) -> Days:
    timing = visit.timing
    if offset is None or timing is None:
        return Days()
    if not timing.window_before and not timing.window_after:
        return Days(offset.study_day)
    earliest = offset.moved(timing.window_before or "P0D", -1)
    latest = offset.moved(timing.window_after or "P0D", 1)
    return Days(
        offset.study_day, earliest.study_day if earliest else None, latest.study_day if latest else None
    )


def timing_words(timing: Timing, relative_to: str) -> str:
    """Such as "2 weeks after Baseline"."""
    if timing.type == "anchor":
        return "Anchor"
    direction = "from" if timing.type == "unknown" else "before" if timing.is_backwards else "after"
    return f"{parse_duration(timing.offset) or timing.offset} {direction} {relative_to}".strip()
