"""Real threads, each with a connection of its own. CI runs these on PostgreSQL too."""

from concurrent.futures import ThreadPoolExecutor
from threading import Barrier
from types import SimpleNamespace

import pytest
from django.db import connection

from core.accounts.actors import OPERATOR
from core.errors import Conflict, Invalid
from core.models import AuditEntry
from core.verification import faults
from designer.design import Arms
from studies.authoring import authoring_of
from studies.design.population import Criterion, Inclusion
from studies.parts.registry import form_for
from studies.parts.saving import add_part
from studies.sections.locks import lock_section
from studies.services.clashes import Clashes
from studies.services.editing import add_node, change_node

pytestmark = pytest.mark.django_db(transaction=True)


def together(*tasks):
    """What each gave, or the refusal that it met."""
    start = Barrier(len(tasks))

    def run(task):
        try:
            start.wait()
            return task()
        except (Conflict, Invalid) as refusal:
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


def adding(version, parent, field, **typed):
    """The form is checked at once, so all of a test's forms have read the same design."""
    form = form_for(parent, field)(typed, authoring=authoring_of(version), parent=parent)
    assert form.is_valid()
    return lambda: add_part(SimpleNamespace(actor=OPERATOR, version=version), form, field)


def test_parts_that_are_added_at_once_get_codes_of_their_own(version):
    had = len(criteria(version))
    added = together(*(adding(version, Inclusion(), "criteria", text=text) for text in "ABCD"))
    assert sorted(each.code for each in added) == [f"INCL{had + n:02}" for n in (1, 2, 3, 4)]
    arms = together(*(adding(version, Arms(), "arms", name=name) for name in ("New arm", "New-arm")))
    assert sorted(arm.code for arm in arms) == ["NEW_ARM", "NEW_ARM_2"]


def test_a_code_that_two_type_at_once_goes_to_one(version):
    outcomes = together(*(adding(version, Inclusion(), "criteria", text=text, code="SAME") for text in "AB"))
    (refusal,) = [outcome for outcome in outcomes if isinstance(outcome, Invalid)]
    assert (refusal.field, refusal.message) == ("code", "Another criterion has this code.")
    assert [each.code for each in criteria(version)].count("SAME") == 1
