import pytest
from lxml import html

from core.accounts.actors import OPERATOR
from studies.design.population import Criterion, Inclusion
from studies.sections.links import version_url
from studies.sections.locks import lock_section
from studies.services.editing import change_node, remove_node
from studies.services.starting import start_study, titled


@pytest.fixture(autouse=True)
def designer(member, client):
    client.force_login(member("designer"))


@pytest.fixture
def criterion(version):
    return version.design().section(Inclusion).criteria[0]


@pytest.fixture
def url(version, criterion):
    return version_url(version, "study-part-edit", uid=criterion.uid)


def sent_by(reply, **typed):
    """What a browser would post from the page's form."""
    (form,) = html.fromstring(reply.text).find_class("part-form")
    sent = {}
    for name, value in form.form_values():
        sent.setdefault(name, []).append(value.removeprefix("\n"))
    return {name: values if len(values) > 1 else values[0] for name, values in sent.items()} | typed


def now(version, node):
    return version.design().by_uid[node.uid]


def other_changes(version, node, **changes):
    change_node(actor=OPERATOR, version=version, seen=now(version, node), changes=changes)


def test_saving_a_form_untouched_changes_nothing(client, version, url):
    before = version.design().digest
    assert client.post(url, sent_by(client.get(url))).status_code == 302
    assert version.design().digest == before and not version.edits.exists()


def test_two_people_who_edit_different_fields_both_succeed(client, version, criterion, url):
    opened = client.get(url)
    other_changes(version, criterion, code="THEIRS")
    client.post(url, sent_by(opened, text="Mine"))
    assert (now(version, criterion).text, now(version, criterion).code) == ("Mine", "THEIRS")


@pytest.mark.parametrize(("choice", "kept"), [("mine", "My words"), ("theirs", "Their words")])
def test_on_the_same_field_the_second_sees_both_and_chooses(client, version, criterion, url, choice, kept):
    opened = client.get(url)
    other_changes(version, criterion, text="Their words")
    refused = client.post(url, sent_by(opened, text="My words", number="1a"))
    assert "<del>Their</del> words" in refused.text and sent_by(refused)["text"] == "My words"
    assert now(version, criterion).number != "1a"

    assert client.post(url, sent_by(refused, **{"keep-text": choice})).status_code == 302
    assert (now(version, criterion).text, now(version, criterion).number) == (kept, "1a")


def test_a_choice_does_not_cover_a_value_that_came_after_it(client, version, criterion, url):
    opened = client.get(url)
    other_changes(version, criterion, text="Second")
    refused = client.post(url, sent_by(opened, text="Mine"))
    other_changes(version, criterion, text="Third")
    again = client.post(url, sent_by(refused, **{"keep-text": "mine"}))
    assert "Third" in again.text and "keep-text" not in sent_by(again)
    assert now(version, criterion).text == "Third"


def test_what_was_typed_outlasts_a_lock(client, version, url):
    opened = client.get(url)
    lock_section(actor=OPERATOR, version=version, section="inclusion")
    refused = client.post(url, sent_by(opened, text="Typed with care"))
    assert "is locked" in refused.text and sent_by(refused)["text"] == "Typed with care"
    assert "is locked" in client.get(url).text


def test_a_part_that_another_removed_can_be_put_back_with_the_changes(client, version, criterion, url):
    opened = client.get(url)
    remove_node(actor=OPERATOR, version=version, seen=criterion)
    refused = client.post(url, sent_by(opened, text="Mine"))
    assert "no longer in the design" in refused.text
    client.post(url, sent_by(refused, again="1"))
    first = version.design().section(Inclusion).criteria[0]
    assert (first.uid, first.text) == (criterion.uid, "Mine")


def test_a_part_is_not_removed_once_it_has_changed(client, version, criterion):
    url = version_url(version, "study-part-remove", uid=criterion.uid)
    other_changes(version, criterion, text="Newer")
    assert "was not removed" in client.post(url, {"seen": criterion.digest}, follow=True).text
    client.post(url, {"seen": now(version, criterion).digest})
    assert criterion.uid not in version.design().by_uid


def test_the_hash_of_another_study_opens_nothing(client, version, organisation):
    secret = titled("Other").with_sections(Inclusion(criteria=[Criterion(uid="c", text="A secret")]))
    other = start_study(actor=OPERATOR, number="OTHER", organisation=organisation, design=secret)
    reply = client.post(version_url(version, "study-part-edit", uid="c"), {"hash": other.design().digest})
    assert reply.status_code == 400 and "A secret" not in reply.text
