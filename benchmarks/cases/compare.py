"""Comparing two versions that differ in one node, beside the same in a design a tenth of the size."""

from collections.abc import Callable, Iterator
from itertools import count, product

from benchmarks import synthetic
from benchmarks.bench import Bench, Size
from benchmarks.report import Comparison, Figure, Within
from core.accounts.actors import OPERATOR
from core.accounts.services import default_organisation
from soa.schedule import Activities, Mark, PlannedVisit
from studies.comparing import comparison
from studies.comparing.changes import changes_between
from studies.comparing.sides import Side, side_of
from studies.models import ProtocolVersion
from studies.services.editing import replace_design
from studies.services.starting import start_study
from studies.snapshots.taking import snapshots_of
from studies.store import storage
from studies.store.editing import with_node

serial = count(1)
# A version, and its snapshot from before its one change.
Edited = tuple[ProtocolVersion, Side]


def run(bench: Bench) -> Iterator[Comparison]:
    visits, activities = bench.size.visits, bench.size.activities
    sizes = [bench.size, Size(visits * 10, activities), Size(visits, activities * 10)]
    for what, change in (("window", _widen_window), ("mark", _add_mark)):
        studies = [_edited(size, change) for size in sizes]
        for (path, way), is_cold in product(
            (("hashes", _from_hashes), ("study", _from_study)), (True, False)
        ):
            before = storage.cache.clear if is_cold else lambda: _read_all(studies)  # noqa: B023
            small, *larger = bench.medians(*map(way, studies), before=before)
            for size, seconds in zip(sizes[1:], larger, strict=True):
                label = f"a {what}, from the {path}, {'cold' if is_cold else 'warm'}, in {size}"
                yield Comparison(Figure(label, seconds), Figure(str(bench.size), small), Within(2))


def _edited(size: Size, change: Callable[[ProtocolVersion, PlannedVisit], dict[str, object]]) -> Edited:
    version = start_study(
        actor=OPERATOR,
        number=f"COMPARE-{next(serial)}",
        organisation=default_organisation(),
        design=synthetic.design(size),
    )
    visit = version.design().by_uid[f"week-{size.visits // 2}"]
    assert isinstance(visit, PlannedVisit)
    design = with_node(version.design(), visit.replace(**change(version, visit)))
    replace_design(actor=OPERATOR, version=version, design=design, action="Changed a visit")
    return version, Side(version, snapshots_of(version)[0])


def _widen_window(version: ProtocolVersion, visit: PlannedVisit) -> dict[str, object]:
    return {"timing": visit.timing and visit.timing.replace(window_before="P3D", window_after="P3D")}


def _add_mark(version: ProtocolVersion, visit: PlannedVisit) -> dict[str, object]:
    marked = {mark.activity for mark in visit.marks}
    activities = version.design().section(Activities).activities
    uid = next((each.uid for each in activities if each.uid not in marked), activities[0].uid)
    return {"marks": (*visit.marks, Mark(activity=uid))}


def _from_hashes(study: Edited) -> Callable[[], object]:
    version, earlier = study
    old, new = earlier.design.root_id, side_of(version).design.root_id
    return lambda: _only([row.sentence for row in changes_between(old, new)])


def _from_study(study: Edited) -> Callable[[], object]:
    """As the page does it: it also finds both hashes, and lays the changes out by the library's sections."""
    version, earlier = study

    def compare() -> str:
        old = Side(version, version.designs.get(name=earlier.design.name))
        sections = comparison.Comparison(old, side_of(version)).sections
        return _only([row.sentence for section in sections for row in section.rows])

    return compare


def _only(sentences: list[str]) -> str:
    (sentence,) = sentences
    return sentence


def _read_all(studies: list[Edited]) -> None:
    for version, earlier in studies:
        version.design(), earlier.design.tree()
