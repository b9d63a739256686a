"""The schedule of activities of DEMO-T2D."""

from django.utils.text import slugify

from eztrial.demo.diabetes_arms import weeks
from soa.schedule import Activities, Activity, Footnote, Mark, PlannedVisit, Schedule, Schedules, Timing
from studies.design.values import Rule, cdisc

# Each visit's name, epoch, weeks from baseline, and days of leeway each way.
VISITS = [
    ("Screening", "screening", -4, 3),
    ("Run-in", "run-in", -2, 2),
    ("Baseline", "treatment", 0, 0),
    ("Week 2", "treatment", 2, 2),
    ("Week 4", "treatment", 4, 3),
    ("Week 8", "treatment", 8, 3),
    ("Week 12", "treatment", 12, 3),
    ("Follow-up", "follow-up", 14, 5),
]
BY_TELEPHONE = "Week 2"
# A character for each of those visits, and after the space, one for early termination.
GRID = {
    "Entry": {
        "Informed consent": "X....... .",
        "Demographics": "X....... .",
        "Medical history": "X....... .",
        "Eligibility review": "XXX..... .",
        "Randomisation": "..X..... .",
    },
    "Efficacy": {
        "HbA1c": "X.X.XXX. X",
        "Fasting plasma glucose": "X.X.XXX. X",
        "Body weight": "X.X.XXX. X",
    },
    "Safety": {
        "Height": "X....... .",
        "Vital signs": "XXX.XXXX X",
        "Physical examination": "X.....X. X",
        "12-lead ECG": "X.X...X. X",
        "Safety laboratory tests": "X.X.X.XX X",
        "Pregnancy test": "X.X...X. X",
        "Adverse events": ".XXXXXXX X",
        "Hypoglycaemia diary": "..XXXXXX X",
        "Concomitant medication": "XXXXXXXX X",
    },
    "Study drug": {
        "Dispense tablets": ".XX.XX.. .",
        "Count returned tablets": "..X.XXX. X",
    },
}
FOOTNOTES = {
    "After a fast of at least 8 hours, and before the morning's tablet.": "Fasting plasma glucose",
    "Only for those who could become pregnant.": "Pregnancy test",
    "By telephone.": BY_TELEPHONE,
}


def _uid(name: str) -> str:
    kind = "visit" if any(name == visit[0] for visit in VISITS) else "activity"
    return f"{kind}-{slugify(name)}"


def activities() -> Activities:
    listed = []
    for heading, rows in GRID.items():
        listed.append(Activity(uid=_uid(heading), name=heading, members=[_uid(name) for name in rows]))
        listed += [Activity(uid=_uid(name), name=name) for name in rows]
    return Activities(activities=listed)


def schedules(arms: list[str]) -> Schedules:
    main = Schedule(
        name="Main schedule",
        arms=arms,
        entry_condition="The patient gives informed consent",
        duration=weeks(18),
        visits=[_visit(column, *visit) for column, visit in enumerate(VISITS)],
    )
    leaving = "The patient leaves the study before Week 12"
    last_visit = PlannedVisit(
        name="Early termination",
        marks=_marks(-1),
        timing=Timing(type="anchor"),
        start_rule=Rule(text=leaving),
    )
    early = Schedule(name="Early termination", is_main=False, entry_condition=leaving, visits=[last_visit])
    footnotes = [Footnote(text=text, subjects=[_uid(name)]) for text, name in FOOTNOTES.items()]
    return Schedules(schedules=[main, early], footnotes=footnotes)


def _visit(column: int, name: str, epoch: str, week: int, leeway: int) -> PlannedVisit:
    timing = Timing(
        type="after" if week > 0 else "before",
        offset=f"P{abs(week)}W",
        relative_to=_uid("Baseline"),
        window_before=f"P{leeway}D",
        window_after=f"P{leeway}D",
    )
    remote = name == BY_TELEPHONE
    return PlannedVisit(
        uid=_uid(name),
        name=name,
        epoch=epoch,
        timing=timing if week else Timing(type="anchor"),
        marks=_marks(column),
        start_rule=Rule(text="The site reaches the patient" if remote else "The patient arrives at the site"),
        contact_modes=[cdisc("C171537", "Telephone Call") if remote else cdisc("C175574", "In Person")],
    )


def _marks(column: int) -> list[Mark]:
    rows = (row for rows in GRID.values() for row in rows.items())
    return [Mark(activity=_uid(name)) for name, cells in rows if cells[column] == "X"]
