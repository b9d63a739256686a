"""A designer's snapshot, audited and committed, beside each usual way of copying the marks as rows."""

from collections.abc import Callable, Iterator
from itertools import count

from benchmarks import synthetic
from benchmarks.bench import Bench
from benchmarks.mark_rows import WAYS_TO_COPY, marks_as_rows
from benchmarks.report import Comparison, Faster, Figure
from core.accounts.actors import OPERATOR
from core.accounts.services import create_user, default_organisation
from studies.design.tree import DesignTree
from studies.roles import Role
from studies.services.starting import start_study
from studies.services.team import give_role
from studies.snapshots.taking import take_snapshot

serial = count(1)


def run(bench: Bench) -> Iterator[Comparison]:
    # Copying rows costs more the more cells are marked, so the size of the grid alone settles nothing.
    for fill in (synthetic.USUAL_FILL, 1):
        design = synthetic.design(bench.size, fill)
        with marks_as_rows(design) as marks:
            ours, *copies = bench.medians(_snapshot(design), *map(_copy, WAYS_TO_COPY.values()))
        snapshot = Figure(f"snapshot of {bench.size}, {marks:,} marks", ours)
        for way, seconds in zip(WAYS_TO_COPY, copies, strict=True):
            yield Comparison(snapshot, Figure(way, seconds), Faster(100))


def _snapshot(design: DesignTree) -> Callable[[], object]:
    number, organisation = f"SNAPSHOT-{next(serial)}", default_organisation()
    version = start_study(actor=OPERATOR, number=number, organisation=organisation, design=design)
    designer = create_user(actor=OPERATOR, username=number.lower(), organisations=[organisation])
    give_role(actor=OPERATOR, study=version.study, user=designer, role=Role.DESIGNER)
    return lambda: take_snapshot(actor=designer, version=version, name=f"Snapshot {next(serial)}")


def _copy(way: Callable[[int], None]) -> Callable[[], object]:
    return lambda: way(next(serial))
