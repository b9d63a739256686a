import pytest

from core.accounts.actors import OPERATOR
from core.accounts.services import update_user
from core.errors import Conflict, Invalid, NotAllowed
from core.models import AuditEntry
from core.verification import faults
from eztrial.demo.reviews import lock_sections
from soa.schedule import Activities, Activity, Mark
from studies.comparing.sides import Side, side_of, usual_earlier_side
from studies.design.population import Criterion, Exclusion, Inclusion
from studies.design.tree import Answers
from studies.design.values import Answer
from studies.models import Kind
from studies.sections.links import version_url
from studies.sections.locks import lock_section
from studies.services.editing import add_node, edit
from studies.services.starting import start_study, titled
from studies.snapshots.restoring import restore
from studies.snapshots.taking import snapshots_of, take_snapshot
from studies.versions.amending import amend_version
from studies.versions.reviewing import approve_version, submit_version
from tests.conftest import PASSWORD


@pytest.fixture
def first(ann, version):
    return Side(version, take_snapshot(actor=ann, version=version, name="First"))


@pytest.fixture
def reworded(ann, version, first, change):
    for kind in (Inclusion, Exclusion):
        change(ann, version.design().section(kind).criteria[0], text="Reworded.")
    return version.design()


def test_restoring_keeps_what_it_replaces_and_is_audited(bob, version, first, reworded):
    kept = restore(actor=bob, version=version, source=first)
    assert version.design().digest == first.design.root_id
    assert (kept.name, kept.taken_by, kept.tree()) == ("Before restoring “First”", bob, reworded)
    assert AuditEntry.objects.first().action == "Restored “First”" and not list(faults())

    with pytest.raises(Conflict, match="nothing to restore"):
        restore(actor=bob, version=version, source=first)
    restore(actor=bob, version=version, source=Side(version, kept))
    assert restore(actor=bob, version=version, source=first).name == "Before restoring “First” (2)"


def test_a_locked_section_that_differs_is_named_and_the_open_ones_can_be_restored(
    ann, version, first, reworded
):
    lock_section(actor=ann, version=version, section="inclusion")
    with pytest.raises(Conflict, match="“Inclusion criteria” is locked, and differs"):
        restore(actor=ann, version=version, source=first)
    assert (version.design(), snapshots_of(version).count()) == (reworded, 1)

    restore(actor=ann, version=version, source=first, sections=["exclusion"])
    assert version.design() == reworded.with_sections(first.design.tree().section(Exclusion))


def test_a_section_is_not_restored_without_another_that_would_dangle(ann, version, first, change):
    pulse = Activity(name="Pulse")
    add_node(actor=ann, version=version, parent=Activities(), field="activities", node=pulse)
    change(ann, "visit-week-8", marks=[Mark(activity=pulse.uid)])
    with pytest.raises(Conflict, match=r"Week 8 \(in “Schedule of activities”\) needs Activity “Pulse”"):
        restore(actor=ann, version=version, source=first, sections=["activities"])
    restore(actor=ann, version=version, source=first, sections=["activities", "schedules"])
    assert version.design().digest == first.design.root_id


def test_an_answer_is_restored_with_the_section_that_asks_for_it(starter, ann, version, first):
    answers = {key: Answer(answer="Some", words="Some") for key in ("sharing_period", "why_stopped")}
    with edit(ann, version, "Answered") as draft:
        draft.design = draft.design.with_sections(
            Answers(facts={**draft.design.section(Answers).facts, **answers})
        )
    restore(actor=ann, version=version, source=first, sections=["data-sharing"])
    assert answers.keys() & version.design().facts.keys() == {"why_stopped"}


def test_an_amendment_goes_back_to_its_approved_version(ann, member, version, first):
    lock_sections(version, ann)
    review = submit_version(actor=ann, version=version)
    approver = update_user(actor=OPERATOR, user=member("approver"), name="Synthetic Approver")
    approve_version(actor=approver, version=version, password=PASSWORD, seen=review.design_id)
    draft = amend_version(
        actor=ann, version=version, kind=Kind.AMENDMENT, reason="Safety", open_sections=["inclusion"]
    )
    add_node(
        actor=ann, version=draft, parent=Inclusion(), field="criteria", node=Criterion(text="Can swallow.")
    )
    assert usual_earlier_side(side_of(draft)) == side_of(version)
    with pytest.raises(Conflict, match="is Approved"):
        restore(actor=ann, version=version, source=side_of(draft))

    kept = restore(actor=ann, version=draft, source=side_of(version))
    assert (kept.name, draft.design()) == ("Before restoring version 1.0", version.design())


def test_what_cannot_be_restored(ann, member, organisation, version, first, reworded):
    other = start_study(actor=OPERATOR, number="OTHER", organisation=organisation, design=titled("Other"))
    for error, arguments in [
        (NotAllowed, {"actor": member("monitor")}),
        (Invalid, {"source": side_of(other)}),
        (Invalid, {"sections": []}),
        (Invalid, {"sections": ["nowhere"]}),
        (Conflict, {"seen": first.design.root_id}),
    ]:
        with pytest.raises(error):
            restore(**{"actor": ann, "version": version, "source": first} | arguments)
    assert version.design() == reworded


def test_the_page_offers_the_open_sections(client, ann, version, first, reworded):
    lock_section(actor=ann, version=version, section="inclusion")
    client.force_login(ann)
    url = version_url(version, "study-restore", source=first.key)
    assert client.get(url).context["ticked"] == ["exclusion"]
    assert b"has changed since" in client.post(url, {"sections": "exclusion", "seen": "stale"}).content
    assert client.post(url, {"sections": "exclusion", "seen": reworded.digest}).status_code == 302


def test_snapshots_are_taken_listed_and_restored_by_rest(api, ann, version, first, reworded):
    client, url = api(ann), version_url(version, "api-snapshots")
    names = ["Second", " Second ", "", "a\0b", "x" * 201, ["list"]]
    statuses = [client.post(url, {"name": name}, format="json").status_code for name in names]
    assert statuses == [201, 409, 400, 400, 400, 400]
    assert [(s["name"], s["taken_by"]) for s in client.get(url).json()] == [
        ("Second", "ann"),
        ("First", "ann"),
    ]

    url = version_url(version, "api-restore")
    preview = client.get(url, {"source": "1.0/First"}).json()
    assert [section["key"] for section in preview["sections"]] == ["inclusion", "exclusion"]
    kept = client.post(url, {"source": "1.0/First", "seen": preview["hash"]}, format="json").json()
    assert (kept["hash"], version.design().digest) == (reworded.digest, first.design.root_id)
