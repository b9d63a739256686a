"""Synthetic inputs of any size. They grow from the demo's study, and the same size gives the same grid."""

import json
import random
from pathlib import Path

from benchmarks.bench import Size
from designer.design import Arms
from exchange.usdm.writer import usdm_document
from eztrial.demo.diabetes import diabetes_design
from soa.schedule import Activities, Activity, Mark, PlannedVisit, Schedule, Schedules, Timing
from studies.design.tree import DesignTree

# The share of a schedule's cells that are marked, about as in real protocols.
USUAL_FILL = 0.3


def design(size: Size, fill: float = USUAL_FILL) -> DesignTree:
    """Weekly visits, each of which has a random `fill` of the activities, and at least one."""
    demo = diabetes_design()
    activities = [Activity(uid=f"activity-{n}", name=f"Activity {n + 1}") for n in range(size.activities)]
    chance, at_each = random.Random(0), max(1, round(size.activities * fill))
    visits = [_visit(week, chance.sample(activities, at_each)) for week in range(size.visits)]
    schedule = Schedule(
        name="Main schedule", arms=[arm.uid for arm in demo.section(Arms).arms], visits=visits
    )
    return demo.with_sections(Activities(activities=activities), Schedules(schedules=[schedule]))


def usdm_file(size: Size, folder: Path) -> Path:
    document = usdm_document(design(size), number="SYNTHETIC", version="1.0", warn=print)
    path = folder / "synthetic.json"
    path.write_text(json.dumps(document, indent=2), encoding="utf-8")
    return path


def _visit(week: int, activities: list[Activity]) -> PlannedVisit:
    later = Timing(
        type="after", offset=f"P{week}W", relative_to="week-0", window_before="P2D", window_after="P2D"
    )
    return PlannedVisit(
        uid=f"week-{week}",
        name=f"Week {week}",
        epoch="treatment",
        timing=later if week else Timing(type="anchor"),
        marks=[Mark(activity=activity.uid) for activity in activities],
    )
