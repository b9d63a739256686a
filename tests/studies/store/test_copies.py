"""The store against the plainest model of it: dictionaries that are copied whole."""

import copy

import pytest
from django.db import connection, transaction
from django.test.utils import CaptureQueriesContext
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from core.accounts.actors import OPERATOR
from soa.schedule import Activities, Activity, Mark, PlannedVisit, Schedule, Schedules
from studies.design.tree import DesignTree
from studies.models import StoredNode
from studies.services.editing import change_node
from studies.services.starting import start_study
from studies.snapshots.taking import take_snapshot
from studies.store import storage
from studies.store.differences import differences
from studies.store.editing import with_node, without_node
from studies.store.nodes import Node


class Twig(Node):
    kind = "test twig"

    name: str = ""
    twigs: tuple["Twig", ...] = ()


Twig.model_rebuild()


def plain(twig):
    return {"uid": twig.uid, "name": twig.name, "twigs": [plain(child) for child in twig.twigs]}


def with_parents(tree, parent=None):
    yield tree, parent
    for child in tree["twigs"]:
        yield from with_parents(child, tree)


# Few names, so that copies often come to hold equal nodes by different ways.
NAMES = st.sampled_from(["", "a", "b", "é\n\"'"])
CHOICE = st.integers(0, 1000)
STEPS = st.tuples(st.sampled_from(["copy", "add", "add", "edit", "delete", "reverse"]), CHOICE, CHOICE, NAMES)


def apply(action, root, model, choice, name, new_uid):
    """Does the same to the stored tree, which it returns, and to the dictionaries, in place."""
    places = list(with_parents(model))
    target, parent = places[choice % len(places)]
    node = root.by_uid.get(target["uid"], root)
    if action == "delete" and parent:
        parent["twigs"].remove(target)
        return without_node(root, node.uid)
    if action == "add":
        target["twigs"].append({"uid": new_uid, "name": name, "twigs": []})
        changed = node.replace(twigs=[*node.twigs, Twig(uid=new_uid, name=name)])
    elif action == "reverse":
        target["twigs"].reverse()
        changed = node.replace(twigs=node.twigs[::-1])
    else:
        target["name"] = name
        changed = node.replace(name=name)
    return with_node(root, changed) if parent else changed


@pytest.mark.django_db
@settings(max_examples=60, deadline=None, suppress_health_check=list(HealthCheck))
@given(st.lists(STEPS, min_size=5, max_size=40))
def test_each_copy_equals_what_a_deep_copy_would_hold(steps):
    with transaction.atomic():
        pointers, models = [storage.save(Twig(uid="root"))], [{"uid": "root", "name": "", "twigs": []}]
        for number, (action, which, choice, name) in enumerate(steps):
            which %= len(pointers)
            if action == "copy":
                pointers.append(pointers[which])
                models.append(copy.deepcopy(models[which]))
            else:
                root = apply(action, storage.load(pointers[which]), models[which], choice, name, f"n{number}")
                pointers[which] = storage.save(root)

        storage.cache.clear()
        trees = [storage.load(pointer) for pointer in pointers]
        assert [plain(tree) for tree in trees] == models
        for tree, model in zip(trees, models, strict=True):
            assert (tree.digest == trees[0].digest) == (model == models[0])
            assert bool(list(differences(trees[0], tree))) == (model != models[0])
        transaction.set_rollback(True)


def full_grid(organisation, visits, activities):
    listed = [Activity(name=f"Activity {n}") for n in range(activities)]
    marks = [Mark(activity=activity.uid) for activity in listed]
    schedule = Schedule(visits=[PlannedVisit(name=f"Visit {n}", marks=marks) for n in range(visits)])
    design = DesignTree().with_sections(Activities(activities=listed), Schedules(schedules=[schedule]))
    return start_study(actor=OPERATOR, number=f"S{visits}", organisation=organisation, design=design)


@pytest.mark.parametrize(("visits", "activities"), [(1, 1), (60, 300)])
def test_a_copy_writes_the_same_few_rows_at_any_size(organisation, visits, activities):
    version = full_grid(organisation, visits, activities)
    with CaptureQueriesContext(connection) as queries:
        snapshot = take_snapshot(actor=OPERATOR, version=version, name="Before the review")
    statements = [query["sql"] for query in queries]
    written = sorted(sql.split('"')[1] for sql in statements if sql.startswith(("INSERT", "UPDATE")))
    assert written == ["core_auditentry", "core_chainhead", "studies_design", "studies_historicaldesign"]
    assert not any('FROM "studies_storednode"' in sql for sql in statements)
    assert snapshot.tree() == version.design()


@pytest.mark.parametrize(("visits", "activities"), [(1, 1), (60, 300)])
def test_an_edit_stores_only_the_nodes_on_its_path(organisation, visits, activities):
    version = full_grid(organisation, visits, activities)
    before = StoredNode.objects.count()
    visit = version.design().section(Schedules).schedules[0].visits[0]
    change_node(actor=OPERATOR, version=version, seen=visit, changes={"name": "Screening"})
    # The visit, its schedule, their section and the root.
    assert StoredNode.objects.count() == before + 4
