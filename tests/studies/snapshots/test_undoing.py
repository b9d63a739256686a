import pytest

from core.errors import Conflict
from core.models import AuditEntry
from core.verification import faults
from soa.schedule import Activities, Activity, Mark
from studies.comparing.sides import Side
from studies.design.population import Inclusion
from studies.sections.links import version_url
from studies.sections.locks import lock_section
from studies.services.editing import add_node, remove_node
from studies.snapshots.restoring import restore
from studies.snapshots.taking import take_snapshot
from studies.snapshots.undoing import last_edit, undo

VISIT = "visit-week-8"


def undo_last(actor, version):
    return undo(actor=actor, version=version, edit_id=last_edit(actor, version).pk)


def test_undoing_goes_back_edit_by_edit_and_keeps_others_work(ann, bob, version, change):
    start = version.design()
    remove_node(actor=ann, version=version, seen=start.section(Inclusion).criteria[1])
    change(ann, VISIT, name="Month 2")
    change(bob, VISIT, description="Fasting")

    undo_last(ann, version)
    visit = version.design().by_uid[VISIT]
    assert (visit.name, visit.description) == ("Week 8", "Fasting")
    assert AuditEntry.objects.first().action == "Undid an edit" and not list(faults())
    undo_last(ann, version)
    assert version.design().section(Inclusion) == start.section(Inclusion)
    assert last_edit(ann, version) is None and last_edit(bob, version)


def test_only_ones_own_last_edit_is_undone_and_only_once(ann, bob, version, change):
    edits = []
    for actor, name in ((bob, "One"), (ann, "Two"), (ann, "Three")):
        change(actor, VISIT, name=name)
        edits.append(last_edit(actor, version).pk)
    for other in edits[:2]:
        with pytest.raises(Conflict, match="only your own last"):
            undo(actor=ann, version=version, edit_id=other)
    undo(actor=ann, version=version, edit_id=edits[2])
    with pytest.raises(Conflict, match="already undone"):
        undo(actor=ann, version=version, edit_id=edits[2])
    assert version.design().by_uid[VISIT].name == "Two"


def test_what_another_has_since_changed_is_not_undone_until_they_undo_theirs(ann, bob, version, change):
    change(ann, VISIT, description="Mine")
    change(bob, VISIT, description="Theirs")
    with pytest.raises(Conflict, match="Week 8 has changed again since"):
        undo_last(ann, version)
    undo_last(bob, version)
    undo_last(ann, version)
    assert version.design().by_uid[VISIT].description == ""


def test_what_another_now_uses_is_not_undone(ann, bob, version, change):
    pulse = Activity(name="Pulse")
    add_node(actor=ann, version=version, parent=Activities(), field="activities", node=pulse)
    change(bob, VISIT, marks=[Mark(activity=pulse.uid)])
    with pytest.raises(Conflict, match=r"Week 8 .* needs Activity “Pulse”"):
        undo_last(ann, version)


def test_a_locked_section_refuses_and_the_edit_stays_to_be_undone(api, ann, version, change):
    change(ann, version.design().section(Inclusion).criteria[0], text="Has consented.")
    lock_section(actor=ann, version=version, section="inclusion")
    client, url = api(ann), version_url(version, "api-undo")
    offered = client.get(url).json()["edit"]
    assert offered["why_not"] == "“Inclusion criteria” is locked. Unlock it first."
    assert offered["sections"][0]["changes"][0]["new"] == "Has consented."
    assert client.post(url, {"edit": offered["id"]}).status_code == 409
    assert last_edit(ann, version).pk == offered["id"]
    for bad in (None, "last", 10**30):
        assert client.post(url, {"edit": bad}, format="json").status_code == 400


def test_a_restore_is_undone_as_an_edit_is(ann, version, change):
    first = Side(version, take_snapshot(actor=ann, version=version, name="First"))
    change(ann, VISIT, name="Month 2")
    restore(actor=ann, version=version, source=first)
    assert undo_last(ann, version).action == "Restored “First”"
    assert version.design().by_uid[VISIT].name == "Month 2"


def test_a_double_click_undoes_one_edit_and_leads_back_only_within_the_site(client, ann, version, change):
    change(ann, VISIT, name="One")
    change(ann, VISIT, name="Two")
    client.force_login(ann)
    sent = {"edit": last_edit(ann, version).pk}
    replies = [
        client.post(version_url(version, "study-undo", next=to), sent) for to in ("/jobs/", "//example.org")
    ]
    assert [reply.url for reply in replies] == ["/jobs/", version.get_absolute_url()]
    assert version.design().by_uid[VISIT].name == "One"
