import hashlib
import json

import pytest

from core.accounts.actors import OPERATOR
from core.errors import Conflict
from core.verification import faults
from designer.design import Arms, Epoch
from studies.design.objectives import Endpoint, Objective, Objectives
from studies.design.tree import DesignTree
from studies.models import Design, StoredNode
from studies.services.editing import change_node
from studies.snapshots.taking import take_snapshot
from studies.store import storage
from studies.store.nodes import Node

pytestmark = pytest.mark.django_db


class Dose(Node):
    """Its first format had `milligrams`, and its second `amount` in milligrams."""

    kind = "test dose"
    format_version = 3

    amount: int = 0
    unit: str = ""

    @classmethod
    def upgrade(cls, fields, version):
        if version == 1:
            return {"uid": fields["uid"], "amount": fields["milligrams"]}
        return fields | {"unit": "mg"}


def stored(kind, version, **fields):
    content = json.dumps({"kind": kind, "format": version, "fields": fields, "children": {}})
    return StoredNode.objects.create(digest=hashlib.sha256(content.encode()).hexdigest(), content=content)


def test_the_stored_form_and_its_hash_are_fixed():
    content = '{"children":{},"fields":{"name":"Run-in","uid":"e1"},"format":1,"kind":"epoch"}'
    digest = storage.save(Epoch(uid="e1", name="Run-in"))
    assert digest == hashlib.sha256(content.encode()).hexdigest()
    assert StoredNode.objects.get().content == content


def test_a_tree_takes_one_query_a_level_and_then_none(django_assert_num_queries):
    objectives = [Objective(endpoints=[Endpoint(), Endpoint()]) for _ in range(50)]
    design = DesignTree().with_sections(Objectives(objectives=objectives))
    digest = storage.save(design)
    # The root, its sections, their objectives and their endpoints.
    with django_assert_num_queries(4):
        assert storage.load(digest) == design
    with django_assert_num_queries(0):
        storage.load(digest)


def test_an_old_node_is_upgraded_as_it_is_read_and_never_rewritten():
    row = stored("test dose", 1, uid="d", milligrams=25)
    dose = storage.load(row.digest)
    assert (dose.amount, dose.unit, dose.digest) == (25, "mg", row.digest)
    storage.save(dose)
    assert list(StoredNode.objects.values_list("content", flat=True)) == [row.content]


@pytest.mark.parametrize(("kind", "version"), [("test dose", 4), ("hologram", 1)])
def test_a_node_from_a_later_release_is_refused(kind, version):
    with pytest.raises(Conflict, match="saved by a newer ezTrial"):
        storage.load(stored(kind, version, uid="d").digest)


def test_the_cache_drops_what_was_read_longest_ago(monkeypatch, django_assert_num_queries):
    first, second, third = (Epoch(uid=uid) for uid in "abc")
    monkeypatch.setattr(storage, "CACHE_CHARACTERS", 2 * len(first.content))
    for epoch in (first, second, first, third):
        storage.load(storage.save(epoch))
    with django_assert_num_queries(0):
        storage.load(first.digest)
    with django_assert_num_queries(1):
        storage.load(second.digest)


@pytest.mark.parametrize("damage", ["altered", "missing"])
def test_a_damaged_node_is_never_shown_and_verify_names_it(version, damage):
    assert list(faults()) == []
    epoch = version.design().section(Arms).epochs[0]
    row = StoredNode.objects.filter(pk=epoch.digest)
    if damage == "altered":
        row.update(content=epoch.content.replace("Screening", "Washout"))
    else:
        row.delete()
    storage.cache.clear()
    with pytest.raises(Conflict, match="damaged"):
        version.design()
    (fault,) = faults()
    assert epoch.digest in fault and damage in fault


def test_verify_finds_a_design_put_back_around_the_services(version):
    earlier = take_snapshot(actor=OPERATOR, version=version, name="Earlier")
    epoch = version.design().section(Arms).epochs[0]
    change_node(actor=OPERATOR, version=version, seen=epoch, changes={"name": "Washout"})
    assert list(faults()) == []
    version.designs.filter(name=Design.WORKING).update(root=earlier.root_id)
    assert list(faults()) == [
        "The design of T2D-1 version 1.0 is not the one that its audit trail recorded last."
    ]
