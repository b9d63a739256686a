"""A comparison reads only where hashes differ."""

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from benchmarks import synthetic
from benchmarks.bench import Size
from soa.schedule import Mark, Schedules
from studies.comparing.changes import changes_between
from studies.store import storage
from studies.store.editing import with_node
from studies.store.lazy import LazyTree

pytestmark = pytest.mark.django_db


def later(design):
    visit = design.by_uid["week-3"]
    return visit.replace(timing=visit.timing.replace(offset="P4W"))


def marked(design):
    return design.by_uid["week-3"].replace(
        marks=[*design.by_uid["week-3"].marks, Mark(activity="activity-7")]
    )


def renamed(design):
    return design.by_uid["activity-7"].replace(name="Pulse")


def imported(design):
    """A file's text could quote this name, so the texts are searched."""
    return renamed(design).replace(extra={"usdm": {"id": "Activity_8"}})


def cost(size, change, monkeypatch):
    old = synthetic.design(size)
    hashes = storage.save(old), storage.save(with_node(old, change(old)))
    storage.cache.clear()
    read, fetch = [], storage.fetch
    with monkeypatch.context() as patch, CaptureQueriesContext(connection) as queries:
        patch.setattr(storage, "fetch", lambda digests: read.extend(digests) or fetch(digests))
        (row,) = changes_between(*hashes)
    return row.sentence, len(read), len(queries)


@pytest.mark.parametrize(
    ("change", "sentence"),
    [
        (later, "Week 3: timing 4 weeks after Week 0, was 3 weeks after Week 0"),
        (marked, "Week 3: activity Activity 8 added"),
        (renamed, "Activity “Pulse”: renamed, was Activity 8"),
    ],
)
def test_a_design_ten_times_as_large_takes_no_more_nodes_or_queries(change, sentence, monkeypatch):
    small, *larger = (cost(size, change, monkeypatch) for size in (Size(6, 30), Size(60, 30), Size(6, 300)))
    assert larger == [small, small]
    # Both sides' paths, of at most four nodes, and the path to the one node that is named.
    assert small[0] == sentence and small[1] <= 11


def test_looking_for_quotes_reads_no_visit_or_activity(monkeypatch):
    small, *larger = (cost(size, imported, monkeypatch) for size in (Size(6, 30), Size(60, 30), Size(6, 300)))
    assert larger == [small, small]


def test_a_node_is_found_in_its_own_design_and_not_in_another_that_has_its_uid():
    old = synthetic.design(Size(4, 10))
    new = with_node(old, renamed(old))
    hashes = [storage.save(each) for each in (old, new, old.with_sections(Schedules()))]
    storage.cache.clear()
    assert [LazyTree(each).find("activity-7").name for each in hashes[:2]] == ["Activity 8", "Pulse"]
    assert LazyTree(hashes[2]).find("week-3") is None


def test_every_node_is_found_lazily():
    design = synthetic.design(Size(2, 2))
    digest = storage.save(design)
    storage.cache.clear()
    for uid, node in design.by_uid.items():
        tree = LazyTree(digest)
        assert (tree.find(uid).caption, tree.root.stored_lists is not None) == (node.caption, True)
