import pytest

from core.accounts.actors import OPERATOR
from core.accounts.services import update_user
from core.errors import Conflict, Invalid, NotAllowed
from core.models import AuditEntry, Notification, Signature
from core.verification import faults
from mdr.building.activities import Activity
from studies.authoring import authoring_of
from studies.design import checks
from studies.design.checks import Finding
from studies.models import State
from studies.roles import Role
from studies.sections.layout import Place
from studies.sections.locks import lock_section, unlock_section
from studies.services.editing import load_design, replace_design
from studies.services.starting import titled
from studies.services.team import give_role
from studies.snapshots.taking import take_snapshot
from studies.snapshots.undoing import undo
from studies.standards.moving import move_to_collection
from studies.standards.own import define_item
from studies.versions.amending import change_purpose, discard_version
from studies.versions.reviewing import approve_version, reject_version, submit_version, withdraw_version
from tests.conftest import PASSWORD
from tests.studies.versions.steps import approve, fresh, lock_all, reword, submit


def told(text):
    return set(Notification.objects.filter(text__contains=text).values_list("user__username", flat=True))


def test_a_version_goes_through_its_four_states_to_a_signature(version, designer, approver, member):
    member("nurse")
    states = [fresh(version).state]
    for step in (lock_all, submit):
        step(version, designer)
        states.append(fresh(version).state)
    signature = approve(version, approver).signature
    assert [*states, fresh(version).state] == ["in_progress", "ready_for_review", "under_review", "approved"]
    assert (signature.printed_name, signature.subject) == ("Ada Approver", "T2D-1 version 1.0")
    assert signature.binds["Design hash"] == version.design().digest and "I approve" in signature.meaning
    actions = AuditEntry.objects.filter(chain=version.study.chain).values_list("action", flat=True)
    assert list(actions[:3]) == ["Approved the version", "Signed electronically", "Submitted for review"]
    assert (told("for your review"), told("approved T2D-1")) == ({"approver"}, {"designer", "nurse"})
    assert list(faults()) == []


def test_an_open_section_is_named_and_keeps_the_version_from_review(version, designer):
    lock_all(version)
    unlock_section(actor=designer, version=version, section="exclusion")
    with pytest.raises(Conflict, match="“Exclusion criteria” is not locked"):
        submit_version(actor=designer, version=version)


def test_a_locked_section_is_checked_again_at_submission(version, designer, monkeypatch):
    lock_all(version)
    monkeypatch.setattr(checks, "_checks", [lambda _: [Finding("An arm is wrong.", "arms", blocks=True)]])
    with pytest.raises(Conflict, match="An arm is wrong"):
        submit_version(actor=designer, version=version)


def test_an_informational_section_never_blocks(version, designer, monkeypatch):
    monkeypatch.setattr(Place, "is_informational", property(lambda place: place.key == "arms"))
    monkeypatch.setattr(checks, "_checks", [lambda _: [Finding("An arm is wrong.", "arms", blocks=True)]])
    submit(version, designer)
    assert fresh(version).state == State.UNDER_REVIEW and not version.locks.filter(section="arms").exists()


def test_nobody_submits_a_design_that_changed_since_they_read_it(version, designer):
    read = version.design().digest
    reword(version, "Has an eGFR below 30.")
    lock_all(version)
    with pytest.raises(Conflict, match="has changed since you opened it"):
        submit_version(actor=designer, version=version, seen=read)


@pytest.mark.parametrize("frozen", ["submitted", "approved"])
def test_no_route_changes_a_version_under_review_or_approved(request, version, frozen, administrator):
    request.getfixturevalue(frozen)
    # Without its locks, so that the state alone must refuse. `version` itself still reads In Progress.
    version.locks.exclude(section="arms").delete()
    before, by = version.design().digest, {"actor": administrator, "version": version}
    routes = [
        lambda: reword(version, "Other", administrator),
        lambda: load_design(**by, design=titled("Other"), action="Loaded"),
        lambda: replace_design(**by, design=titled("Other"), action="Restored"),
        lambda: undo(**by, edit_id=1),
        lambda: take_snapshot(**by, name="Late"),
        lambda: lock_section(**by, section="exclusion"),
        lambda: unlock_section(**by, section="arms"),
        lambda: move_to_collection(**by, collection=None),
        lambda: define_item(**by, identifier="walk", content=Activity(name="Walk", group="conduct")),
        lambda: change_purpose(**by, kind="minor", reason="Other"),
        lambda: discard_version(**by, reason="Other"),
    ]
    for route in routes:
        with pytest.raises(Conflict, match="cannot be changed"):
            route()
    assert version.design().digest == before


def test_an_approval_is_final(approved, designer, second_approver):
    for step in (
        lambda: submit_version(actor=designer, version=approved),
        lambda: withdraw_version(actor=designer, version=approved),
        lambda: reject_version(actor=second_approver, version=approved, reason="Too late"),
        lambda: approve(approved, second_approver),
    ):
        with pytest.raises(Conflict, match="Approved"):
            step()
    assert Signature.objects.count() == 1


def test_a_withdrawn_version_keeps_its_locks_and_the_approver_hears(submitted, designer):
    assert withdraw_version(actor=designer, version=submitted).outcome == "withdrawn"
    assert (fresh(submitted).state, told("withdrew")) == (State.READY_FOR_REVIEW, {"approver"})


@pytest.mark.parametrize(
    ("sections", "titles", "state"),
    [([], [], State.READY_FOR_REVIEW), (["exclusion"], ["Exclusion criteria"], State.IN_PROGRESS)],
)
def test_a_rejection_opens_just_the_sections_that_it_names(submitted, approver, sections, titles, state):
    review = reject_version(actor=approver, version=submitted, reason="Too wide", open_sections=sections)
    locked = set(submitted.locks.values_list("section", flat=True))
    assert authoring_of(submitted).layout.places.keys() - locked == set(sections)
    assert (review.opened, fresh(submitted).state, told("rejected")) == (titles, state, {"designer"})
    assert AuditEntry.objects.get(action="Rejected the version").reason == "Too wide"


@pytest.mark.parametrize(
    "given",
    [
        {"reason": " \n"},
        {"reason": "a\0b"},
        {"reason": "\ud800"},
        {"reason": "a" * 4001},
        {"reason": "Why", "open_sections": ["exclusion", "nowhere"]},
    ],
)
def test_a_bad_rejection_changes_nothing(submitted, approver, given):
    with pytest.raises(Invalid):
        reject_version(actor=approver, version=submitted, **given)
    assert fresh(submitted).state == State.UNDER_REVIEW and submitted.locks.filter(section="exclusion")


def test_nobody_decides_on_their_own_submission(submitted, designer):
    update_user(actor=OPERATOR, user=designer, name="Dee Signer")
    give_role(actor=OPERATOR, study=submitted.study, user=designer, role=Role.APPROVER)
    with pytest.raises(NotAllowed, match="You submitted this version"):
        approve(submitted, designer)
    with pytest.raises(NotAllowed, match="You submitted this version"):
        reject_version(actor=designer, version=submitted, reason="No")


def test_an_administrator_signs_only_as_an_approver_and_the_operator_never(submitted, administrator):
    update_user(actor=OPERATOR, user=administrator, name="Al Admin")
    for actor in (administrator, OPERATOR):
        with pytest.raises(NotAllowed, match="holds the role of approver"):
            approve(submitted, actor)
    give_role(actor=OPERATOR, study=submitted.study, user=administrator, role=Role.APPROVER)
    assert approve(submitted, administrator).signature.printed_name == "Al Admin"


def test_one_signs_only_the_design_and_the_submission_that_one_read(submitted, designer, approver):
    read = submitted.reviews.get()
    withdraw_version(actor=designer, version=submitted)
    unlock_section(actor=designer, version=submitted, section="exclusion")
    reword(submitted, "Has an eGFR below 30.")
    newer = submit(submitted, designer)
    by = {"actor": approver, "version": submitted, "password": PASSWORD}
    with pytest.raises(Conflict, match="not the design that you read"):
        approve_version(**by, seen=read.design_id)
    with pytest.raises(Conflict, match="submitted again"):
        approve_version(**by, seen=newer.design_id, review_id=read.pk)
    assert not Signature.objects.exists()
