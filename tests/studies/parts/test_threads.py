"""Real threads, each with a connection of its own. CI runs these on PostgreSQL too."""

from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import pytest
from django.db import connection

from core.accounts.actors import OPERATOR
from core.errors import Conflict
from core.models import AuditEntry
from core.verification import faults
from studies.authoring import authoring_of
from studies.design.population import Criterion, Inclusion
from studies.sections.locks import lock_section
from studies.services.clashes import Clashes
from studies.services.editing import add_node, change_node

pytestmark = pytest.mark.django_db(transaction=True)


def together(*tasks):
    """What each gave, or the conflict that it met."""
    start = Barrier(len(tasks))

    def run(task):
        try:
            start.wait()
            return task()
        except Conflict as refusal:
            return refusal
        finally:
            connection.close()

    with ThreadPoolExecutor(len(tasks)) as pool:
        return list(pool.map(run, tasks))


def criteria(version):
    return version.design().section(Inclusion).criteria


def add(actor, version, text):
    add_node(actor=actor, version=version, parent=Inclusion(), field="criteria", node=Criterion(text=text))
    return text


def test_no_edit_is_lost_when_people_add_to_one_list_and_change_one_node(version, member):
    seen, had = criteria(version)[0], len(criteria(version))
    fields = ["text", "name", "code", "subcategory"]

    def work(user, field):
        def task():
            for number in range(5):
                add(user, version, f"{field} {number}")
            change_node(actor=user, version=version, seen=seen, changes={field: field.upper()[:8]})

        return task

    assert together(*(work(member("designer", field), field) for field in fields)) == [None] * 4
    assert sorted(c.text for c in criteria(version)[had:]) == sorted(
        f"{f} {n}" for f in fields for n in range(5)
    )
    assert [getattr(criteria(version)[0], field) for field in fields] == ["TEXT", "NAME", "CODE", "SUBCATEG"]
    assert version.edits.count() == 24 and not list(faults())


def test_of_several_who_change_one_field_one_succeeds_and_the_rest_see_that_value(version):
    seen = criteria(version)[0]
    outcomes = together(
        *(
            lambda n=n: change_node(actor=OPERATOR, version=version, seen=seen, changes={"text": n})
            for n in "ABCD"
        )
    )
    (winner,) = [outcome for outcome in outcomes if not isinstance(outcome, Clashes)]
    assert criteria(version)[0].text == winner.text
    assert {outcome.clashes[0].theirs for outcome in outcomes if outcome is not winner} == {winner.text}


def test_an_edit_that_races_a_lock_is_either_under_it_or_refused(version):
    had = len(criteria(version))
    *outcomes, _ = together(
        *(lambda n=n: add(OPERATOR, version, n) for n in "ABCD"),
        lambda: lock_section(actor=OPERATOR, version=version, section="inclusion"),
    )
    assert {c.text for c in criteria(version)[had:]} == {each for each in outcomes if isinstance(each, str)}
    locked = AuditEntry.objects.get(action="Locked a section").changes[1]["new"]
    assert locked == authoring_of(version).layout.part(version.design(), "inclusion").digest
