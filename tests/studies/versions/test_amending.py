import pytest

from core.errors import Conflict, Invalid, NotFound
from core.verification import faults
from studies.access import find_version
from studies.authoring import authoring_of
from studies.comparing.sides import sides_of
from studies.design.population import Criterion, Exclusion
from studies.models import State, StoredNode
from studies.services.editing import add_node, change_node, remove_node
from studies.versions.amending import amend_version, change_purpose, discard_version
from studies.versions.history import all_versions
from tests.studies.versions.steps import approve, fresh, reword, submit


@pytest.fixture
def amend(designer):
    def start(version, kind="amendment", reason="New safety data"):
        return amend_version(
            actor=designer, version=version, kind=kind, reason=reason, open_sections=["exclusion"]
        )

    return start


def test_an_amendment_copies_no_node_and_opens_only_the_chosen_locks(approved, amend):
    nodes, signed = StoredNode.objects.count(), approved.design().digest
    draft = amend(approved)
    assert (draft.number, draft.state, draft.title) == ("2.0", State.IN_PROGRESS, approved.title)
    assert (StoredNode.objects.count(), draft.design().digest) == (nodes, signed)
    locked = set(draft.locks.values_list("section", flat=True))
    assert authoring_of(draft).layout.places.keys() - locked == {"exclusion"}
    assert draft.library_uses.count() == approved.library_uses.count() > 0
    assert list(faults()) == []
    reword(draft, "Has an eGFR below 30.")
    assert approved.design().digest == signed and approved.locks.filter(section="exclusion").exists()


def test_minor_versions_count_within_their_amendment(approved, amend, designer, approver):
    numbers, version = [], approved
    for kind in ("minor", "minor", "amendment", "minor"):
        version = amend(version, kind)
        criterion = version.design().section(Exclusion).criteria[0]
        change_node(actor=designer, version=version, seen=criterion, changes={"name": version.number})
        submit(version)
        approve(version, approver)
        numbers.append(version.number)
    assert numbers == ["1.1", "1.2", "2.0", "2.1"] and list(faults()) == []
    with pytest.raises(Conflict, match=r"2\.1 has replaced version 1\.0"):
        amend(approved)


def test_a_study_has_one_draft_at_a_time(approved, amend):
    draft = amend(approved)
    with pytest.raises(Conflict, match="one draft at a time"):
        amend(approved, "minor")
    with pytest.raises(Conflict, match="is not approved"):
        amend(draft)


@pytest.mark.parametrize("given", [{"reason": " "}, {"kind": "original"}])
def test_an_amendment_needs_a_reason_and_a_kind(approved, amend, given):
    with pytest.raises(Invalid):
        amend(approved, **given)
    assert approved.study.versions.count() == 1


def test_an_amendment_that_changes_nothing_is_not_submitted(approved, amend):
    with pytest.raises(Conflict, match=r"Nothing has changed since version 1\.0"):
        submit(amend(approved))


def test_a_minor_version_that_adds_or_removes_science_must_become_an_amendment(approved, amend, designer):
    draft = amend(approved, "minor")
    by = {"actor": designer, "version": draft}
    remove_node(**by, seen=draft.design().section(Exclusion).criteria[0])
    add_node(**by, parent=Exclusion(), field="criteria", node=Criterion(number="9", text="Smokes."))
    with pytest.raises(Conflict, match=r"was added\. That needs an amendment.* was removed\."):
        submit(draft)
    work = draft.design().digest
    renamed = change_purpose(**by, kind="amendment", reason="It is more than a correction")
    assert (renamed.number, renamed.design().digest, list(faults())) == ("2.0", work, [])
    with pytest.raises(Conflict, match=r"has meanwhile become version 2\.0"):
        reword(draft, "From a request that began before")
    assert submit(renamed).outcome == "waiting"


def test_a_discarded_draft_frees_its_number_and_stays_in_the_history(approved, amend, designer):
    mistake, study = amend(approved), approved.study
    reword(mistake, "A mistake")
    discard_version(actor=designer, version=mistake, reason="Wrong study")
    assert find_version(study) == approved and [side.key for side in sides_of(study)] == ["1.0"]
    with pytest.raises(NotFound):
        fresh(mistake)
    with pytest.raises(Conflict, match="was discarded"):
        reword(mistake, "From a page that was still open")
    again = amend(approved)
    assert (again.number, again.design().digest) == ("2.0", approved.design().digest)
    history = [(each.number, each.discard_reason) for each in all_versions(study)]
    assert history == [("2.0", ""), ("2.0", "Wrong study"), ("1.0", "")] and list(faults()) == []


def test_the_first_version_is_never_discarded(version, designer):
    with pytest.raises(Conflict, match="first version"):
        discard_version(actor=designer, version=version, reason="No")
