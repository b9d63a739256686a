"""Going back to a time before the draft moved to a newer collection."""

from core.accounts.actors import OPERATOR
from studies.comparing.comparison import Comparison
from studies.comparing.sides import Side, side_of
from studies.design.population import Inclusion
from studies.services.editing import remove_node
from studies.snapshots.restoring import restore
from studies.snapshots.taking import take_snapshot
from studies.snapshots.undoing import last_edit, undo
from studies.standards.moving import move_to_collection
from tests.studies.standards.test_standards import june, march, version  # noqa: F401

ON_JUNE = [("Is 21 or older.", 2), ("Is 18 to 65.", 2)]


def criteria(version):  # noqa: F811
    return [(each.text, each.source.version) for each in version.design().section(Inclusion).criteria]


def test_the_move_is_told_and_what_is_restored_follows_the_newer_collection(ann, version, june):  # noqa: F811
    earlier = Side(version, take_snapshot(actor=ann, version=version, name="On March"))
    move_to_collection(actor=OPERATOR, version=version, collection=june)
    standards = Comparison(earlier, side_of(version)).sections[-1]
    assert [row.sentence for row in standards.rows] == ["Standards collection: 2025-06-01, was 2024-03-01"]

    remove_node(actor=ann, version=version, seen=version.design().by_uid["kept"])
    restore(actor=ann, version=version, source=earlier)
    assert (criteria(version), version.collection) == (ON_JUNE, june)


def test_what_an_undo_brings_back_follows_the_newer_collection(ann, version, june):  # noqa: F811
    remove_node(actor=ann, version=version, seen=version.design().by_uid["kept"])
    move_to_collection(actor=ann, version=version, collection=june)
    undo(actor=ann, version=version, edit_id=last_edit(ann, version).pk)
    assert criteria(version) == ON_JUNE
