"""How DEMO-T2D came to be approved and then amended, by the demo's own users. All is synthetic."""

from collections.abc import Collection
from decimal import Decimal

from core.models import User
from soa.schedule import PlannedVisit
from studies.authoring import authoring_of
from studies.design.population import PLANNED_COMPLETION, PLANNED_ENROLMENT, Criterion, Exclusion
from studies.design.values import Quantity
from studies.models import Kind, ProtocolVersion
from studies.sections.locks import lock_section
from studies.sections.standing import standings
from studies.services.editing import add_node, change_node, set_fact
from studies.snapshots.taking import take_snapshot
from studies.versions.amending import amend_version
from studies.versions.reviewing import approve_version, reject_version, submit_version

REASON = (
    "A synthetic study in renal impairment found a higher exposure to EZT-101, and one case of pancreatitis "
    "was reported elsewhere in the programme. More patients leave early than was assumed, and sites find the "
    "Week 8 window too narrow."
)
PANCREATITIS = "Has ever had acute or chronic pancreatitis."


def approve_and_amend(version: ProtocolVersion, designer: User, approver: User, password: str) -> None:
    lock_sections(version, designer, {"arms"})
    _set_week_8_window(version, designer, days=2)
    lock_sections(version, designer)
    review = submit_version(actor=designer, version=version, note="Ready for the ethics submission.")
    approve_version(actor=approver, version=version, password=password, seen=review.design_id)

    draft = _amended(version, designer)
    lock_sections(draft, designer)
    submit_version(actor=designer, version=draft, note="The safety physician has seen the new eGFR limit.")
    why = "The reason names pancreatitis, but no criterion excludes patients who have had it. Please add one."
    reject_version(actor=approver, version=draft, reason=why, open_sections=[Exclusion.kind])

    take_snapshot(actor=designer, version=draft, name="As first submitted")
    exclusion = draft.design().section(Exclusion)
    added = Criterion(code="EXCL09", text=PANCREATITIS)
    add_node(actor=designer, version=draft, parent=exclusion, field="criteria", node=added)
    lock_sections(draft, designer)
    review = submit_version(actor=designer, version=draft, note="Pancreatitis is now an exclusion criterion.")
    approve_version(actor=approver, version=draft, password=password, seen=review.design_id)


def lock_sections(version: ProtocolVersion, designer: User, keys: Collection[str] | None = None) -> None:
    """These, or else all that approval needs. Those that wait for others go last."""
    for key, standing in sorted(standings(authoring_of(version)).items(), key=lambda s: len(s[1].awaited)):
        is_wanted = not standing.place.is_informational if keys is None else key in keys
        if is_wanted and not standing.lock:
            lock_section(actor=designer, version=version, section=key)


def _amended(version: ProtocolVersion, designer: User) -> ProtocolVersion:
    sections = ["population", "exclusion", "schedules"]
    draft = amend_version(
        actor=designer, version=version, kind=Kind.AMENDMENT, reason=REASON, open_sections=sections
    )
    kidneys = next(each for each in draft.design().section(Exclusion).criteria if "eGFR" in each.text)
    text = "Has an eGFR below 60 mL/min/1.73 m2 at screening."
    change_node(actor=designer, version=draft, seen=kidneys, changes={"text": text, "code": "EXCL04A"})
    _set_week_8_window(draft, designer, days=3)
    for fact, patients in ((PLANNED_ENROLMENT, 210), (PLANNED_COMPLETION, 168)):
        set_fact(actor=designer, version=draft, fact=fact, value=Quantity(value=Decimal(patients)))
    return draft


def _set_week_8_window(version: ProtocolVersion, designer: User, days: int) -> None:
    visit = version.design().by_uid["visit-week-8"]
    assert isinstance(visit, PlannedVisit) and visit.timing
    timing = visit.timing.replace(window_before=f"P{days}D", window_after=f"P{days}D")
    change_node(actor=designer, version=version, seen=visit, changes={"timing": timing})
