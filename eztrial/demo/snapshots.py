"""A draft with a snapshot to compare with and restore, and an edit to undo. All is synthetic."""

from core.models import User
from studies.design.population import Criterion, Exclusion
from studies.models import ProtocolVersion
from studies.services.editing import add_node
from studies.snapshots.taking import take_snapshot


def revise_draft(version: ProtocolVersion, designer: User) -> None:
    take_snapshot(actor=designer, version=version, name="Before the investigators' meeting")
    added = Criterion(text="Works night shifts, which would distort the blood pressure over 24 hours.")
    add_node(actor=designer, version=version, parent=Exclusion(), field="criteria", node=added)
