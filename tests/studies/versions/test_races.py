"""Real threads. On PostgreSQL the version's row lock decides; on SQLite, the immediate transaction."""

from concurrent.futures import ThreadPoolExecutor
from functools import partial
from threading import Barrier

import pytest
from django.db import connection

from core.errors import Conflict
from core.models import Signature
from core.verification import faults
from studies.models import State
from studies.sections.layout import Place
from studies.sections.locks import unlock_section
from studies.versions.amending import amend_version
from studies.versions.reviewing import reject_version, submit_version, withdraw_version
from tests.studies.versions.steps import approve, fresh, lock_all, reword

pytestmark = pytest.mark.django_db(transaction=True)
ROUNDS = 6


def race(*steps):
    """Whether each went through. Any failure but a conflict fails the test."""
    start = Barrier(len(steps))

    def run(step):
        try:
            connection.ensure_connection()
            start.wait(30)
            step()
        except Conflict:
            return False
        finally:
            connection.close()
        return True

    with ThreadPoolExecutor(len(steps)) as pool:
        return list(pool.map(run, steps))


def test_of_two_approvers_at_once_one_signs(submitted, approver, second_approver):
    won = race(lambda: approve(submitted, approver), lambda: approve(submitted, second_approver))
    assert sorted(won) == [False, True]
    assert Signature.objects.get().user == (approver if won[0] else second_approver)
    assert (fresh(submitted).state, list(faults())) == (State.APPROVED, [])


def test_an_approval_a_rejection_and_a_withdrawal_end_a_review_once(
    submitted, designer, approver, second_approver
):
    won = race(
        lambda: approve(submitted, approver),
        lambda: reject_version(actor=second_approver, version=submitted, reason="No"),
        lambda: withdraw_version(actor=designer, version=submitted),
    )
    assert won.count(True) == 1
    assert submitted.reviews.get().outcome == ["approved", "rejected", "withdrawn"][won.index(True)]
    assert (Signature.objects.exists(), list(faults())) == (won[0], [])


def test_a_submission_and_an_unlock_never_both_go_through(version, designer):
    for _ in range(ROUNDS):
        lock_all(version)
        is_submitted, is_unlocked = race(
            lambda: submit_version(actor=designer, version=version),
            lambda: unlock_section(actor=designer, version=version, section="exclusion"),
        )
        assert is_submitted != is_unlocked
        assert fresh(version).state == (State.UNDER_REVIEW if is_submitted else State.IN_PROGRESS)
        if is_submitted:
            withdraw_version(actor=designer, version=version)


def test_an_edit_that_races_a_submission_is_in_it_or_is_refused(version, designer, monkeypatch):
    monkeypatch.setattr(Place, "is_informational", property(lambda place: place.key == "exclusion"))
    lock_all(version)
    for turn in range(ROUNDS):
        text = f"Wording {turn}"
        is_submitted, is_edited = race(
            lambda: submit_version(actor=designer, version=version), partial(reword, version, text)
        )
        design = version.design()
        assert is_submitted and version.reviews.last().design_id == design.digest
        assert any(getattr(node, "text", "") == text for node in design.walk()) == is_edited
        withdraw_version(actor=designer, version=version)


def test_of_two_amendments_at_once_one_is_started(approved, designer):
    start = partial(amend_version, actor=designer, version=approved, reason="New data")
    won = race(partial(start, kind="amendment"), partial(start, kind="minor"))
    assert sorted(won) == [False, True]
    assert [each.number for each in approved.study.versions] == ["2.0" if won[0] else "1.1", "1.0"]
