from concurrent.futures import ThreadPoolExecutor

import pytest
from django.db import connection

from core.accounts.actors import OPERATOR
from core.errors import Conflict, Invalid, NotAllowed, NotFound
from core.models import AuditEntry
from core.verification import faults
from designer.design import Arms, Epoch
from soa.schedule import Activities, Mark
from studies.design.identification import Identification
from studies.design.planning import PHASE
from studies.design.population import Criterion, Inclusion
from studies.design.values import cdisc
from studies.models import ProtocolVersion, State
from studies.services.editing import add_node, change_node, remove_node, set_fact
from studies.snapshots.taking import take_snapshot


def node(version, uid):
    return version.design().by_uid[uid]


def change(version, seen, actor=OPERATOR, reason="", **changes):
    return change_node(actor=actor, version=version, seen=seen, changes=changes, reason=reason)


def last_entry(version):
    entry = AuditEntry.objects.filter(chain=version.study.chain).first()
    return entry, [(change["field"], change["old"], change["new"]) for change in entry.changes]


def test_an_edit_is_audited_with_who_what_old_new_and_why(version, member):
    designer, before = member("designer"), version.design().digest
    change(version, node(version, "run-in"), designer, "The sponsor's word", name="Lead-in")
    entry, changes = last_entry(version)
    assert (entry.user, entry.action, entry.reason) == (
        designer,
        "Changed epoch “Run-in”",
        "The sponsor's word",
    )
    assert changes == [
        ("Epoch “Lead-in”: name", "Run-in", "Lead-in"),
        ("Design hash", before, version.design().digest),
    ]


def test_the_trail_names_a_mark_by_its_activity(version):
    visit = node(version, "visit-week-2")
    change(version, visit, marks=[*visit.marks, Mark(activity="activity-hba1c")])
    assert last_entry(version)[1][0] == ("Visit “Week 2”: marks", "", "activity: activity “HbA1c”")


def test_an_edit_that_changes_nothing_leaves_no_entry(version):
    entries = AuditEntry.objects.count()
    change(version, node(version, "run-in"), name="Run-in")
    assert AuditEntry.objects.count() == entries


def test_the_second_edit_of_one_node_conflicts_and_of_another_does_not(version):
    run_in, treatment = node(version, "run-in"), node(version, "treatment")
    change(version, run_in, name="Lead-in")
    change(version, treatment, name="Dosing")
    with pytest.raises(Conflict, match="Someone else has changed “Name” of epoch “Run-in”"):
        change(version, run_in, name="Washout")
    names = [epoch.name for epoch in version.design().section(Arms).epochs]
    assert names == ["Screening", "Lead-in", "Dosing", "Follow-up"]


def test_edits_from_several_threads_are_all_kept(transactional_db, version):
    activities = version.design().section(Activities).activities[:12]

    def describe(activity):
        try:
            change(ProtocolVersion.objects.get(pk=version.pk), activity, description=activity.uid)
        finally:
            connection.close()

    with ThreadPoolExecutor(4) as pool:
        list(pool.map(describe, activities))
    assert [node(version, a.uid).description for a in activities] == [a.uid for a in activities]
    assert list(faults()) == []


def test_a_snapshot_keeps_what_is_later_edited_or_removed(version):
    original = version.design()
    snapshot = take_snapshot(actor=OPERATOR, version=version, name="First")
    first, second, *others = original.section(Inclusion).criteria
    remove_node(actor=OPERATOR, version=version, seen=first)
    changed = change(version, second, text="Is an adult.")
    assert version.design().section(Inclusion).criteria == (changed, *others)
    assert version.designs.get(pk=snapshot.pk).tree() == original
    with pytest.raises(Conflict, match="already a snapshot called “First”"):
        take_snapshot(actor=OPERATOR, version=version, name=" First ")
    with pytest.raises(NotFound, match="no longer in the design"):
        change(version, first, text="Too late")


def test_a_node_is_added_where_it_is_asked_for(version):
    washout = Epoch(name="Washout")
    add_node(actor=OPERATOR, version=version, parent=Arms(), field="epochs", node=washout, position=1)
    assert version.design().section(Arms).epochs[1] == washout


def test_what_is_in_use_cannot_be_removed(version):
    with pytest.raises(Conflict, match="Epoch “Run-in” is still used by"):
        remove_node(actor=OPERATOR, version=version, seen=node(version, "run-in"))


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"epoch": "nowhere"}, "refers to “nowhere”, which is not in the design"),
        ({"type": "picnic"}, "Type: Input should be"),
        ({"colour": "red"}, "Colour: Extra inputs"),
        ({"uid": "other"}, "A uid never changes"),
        ({"name": "Week\x002"}, "cannot be stored"),
        ({"name": "Week \ud800"}, "Name: |cannot be stored"),
    ],
)
def test_a_bad_edit_is_refused_and_stores_nothing(version, changes, message):
    before = version.design()
    with pytest.raises(Invalid, match=message):
        change(version, node(version, "visit-week-2"), **changes)
    assert version.design() == before


def test_two_nodes_cannot_share_a_uid(version):
    with pytest.raises(Invalid, match="Several parts of the design have the uid “run-in”"):
        add_node(
            actor=OPERATOR,
            version=version,
            parent=Inclusion(),
            field="criteria",
            node=Criterion(uid="run-in"),
        )


def test_lists_follow_the_title_and_the_phase(version):
    change(version, version.design().section(Identification).titles[0], text="<p>A <b>new</b> title</p>")
    set_fact(actor=OPERATOR, version=version, fact=PHASE, value=cdisc("C15602", "Phase III Trial"))
    assert ProtocolVersion.objects.values_list("title", "phase").get() == ("A new title", "Phase III Trial")
    with pytest.raises(Invalid, match="Phase cannot be three"):
        set_fact(actor=OPERATOR, version=version, fact=PHASE, value="three")


def test_only_those_who_design_may_edit(version, member, make_user):
    epoch = node(version, "run-in")
    with pytest.raises(NotAllowed, match="owner, designer"):
        change(version, epoch, member("nurse"), name="Lead-in")
    with pytest.raises(NotFound):
        change(version, epoch, make_user("stranger"), name="Lead-in")


def test_a_version_that_is_not_in_progress_refuses_edits(version):
    ProtocolVersion.objects.update(state=State.APPROVED)
    with pytest.raises(Conflict, match="is Approved, and cannot be changed"):
        change(version, node(version, "run-in"), name="Lead-in")
