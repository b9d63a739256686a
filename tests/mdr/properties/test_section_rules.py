import pytest
from django.urls import reverse

from core.errors import BadFile
from mdr.governance.review import catalogue_faults
from tests.mdr.items import released
from tests.mdr.properties.parts import catalogue_of, group, prop


def arms(**fields):
    return group(name="Arms", built_in="arms", **fields)


def visits(**fields):
    return group(name="Visits", built_in="schedules", **fields)


@pytest.mark.parametrize(
    ("groups", "fault"),
    [
        ({"v": visits(edit_after=["gone"])}, "which the library lacks"),
        ({"v": visits(lock_after=["g"]), "g": group("x", level="group")}, "cannot wait for the group"),
        ({"v": visits(edit_after=["v"])}, "leads back to itself"),
        ({"v": visits(edit_after=["a"]), "a": arms(lock_after=["v"])}, "leads back to itself"),
        ({"v": visits(lock_after=["a"]), "a": arms(is_informational=True)}, "“Arms” is informational"),
    ],
)
def test_a_rule_that_could_never_be_met_or_would_block_approval_is_a_fault(groups, fault):
    found = [each.text for each in catalogue_faults(catalogue_of(x=prop(), **groups))]
    assert found
    assert all(fault in text for text in found)


def test_a_section_cannot_become_informational_while_approval_waits_for_it(library):
    released(library, a=arms(), v=visits(edit_after=["a"]))
    with pytest.raises(BadFile, match="is informational"):
        released(library, a=arms(is_informational=True))


def test_the_rules_are_in_the_outline_and_its_api(library, client, api):
    page = group(level="page", groups=["a", "v"])
    released(library, a=arms(), v=visits(edit_after=["a"], lock_after=["a"]), page=page)
    client.force_login(library.actor)
    text = client.get(reverse("library-sections", args=[library.organisation.pk])).text
    assert "Takes no edits until “Arms” is locked. Cannot be locked until “Arms” is locked." in text
    (listed,) = api(library.actor).get(reverse("api-library-sections", args=[library.organisation.pk])).json()
    assert [(each["edit_after"], each["lock_after"]) for each in listed["groups"]] == [
        ([], []),
        (["a"], ["a"]),
    ]
