import pytest

from studies.design.population import Inclusion
from studies.parts.registry import has_form
from studies.store.editing import place_of

LIST = {"parent": "section:inclusion", "field": "criteria"}


@pytest.fixture
def client(member, api):
    return api(member("designer"))


@pytest.fixture
def url(version):
    return f"/api/v1{version.get_absolute_url()}parts/"


def texts(version):
    return [criterion.text for criterion in version.design().section(Inclusion).criteria]


def test_a_part_is_added_changed_moved_and_removed(client, version, url):
    before = texts(version)
    added = client.post(url, LIST | {"values": {"text": "New"}, "position": 1}, format="json").json()
    assert texts(version)[1] == added["values"]["text"] == "New"
    assert client.get(url, LIST).json()["parts"][1]["uid"] == added["uid"]

    client.patch(f"{url}{added['uid']}/", {"values": {"text": "Newer"}, "position": 0}, format="json")
    assert texts(version) == ["Newer", *before]
    assert client.delete(f"{url}{added['uid']}/?hash={added['hash']}").status_code == 409
    assert client.delete(f"{url}{added['uid']}/").status_code == 204
    assert texts(version) == before


def test_a_clash_gives_both_values(client, version, url):
    read = client.get(f"{url}{version.design().section(Inclusion).criteria[0].uid}/").json()
    for text in ("First", "Second"):
        reply = client.patch(
            f"{url}{read['uid']}/", {"hash": read["hash"], "values": {"text": text}}, format="json"
        )
    (clash,) = reply.json()["clashes"]
    assert (reply.status_code, clash["field"], clash["mine"], clash["theirs"]) == (
        409,
        "text",
        "Second",
        "First",
    )


@pytest.mark.parametrize(
    ("values", "at"),
    [
        ({}, "text"),
        ({"text": ["A", "B"]}, "text"),
        ({"text": 1.5}, "text"),
        ({"text": {"a": 1}}, "text"),
        ({"text": "A\0"}, "text"),
        ({"text": "A" * 20_001}, "text"),
        ({"text": "A", "txet": "B"}, "values"),
    ],
)
def test_bad_values_are_refused_by_name(client, version, url, values, at):
    before = version.design().digest
    reply = client.post(url, LIST | {"values": values}, format="json")
    assert (reply.status_code, list(reply.json())) == (400, [at])
    assert version.design().digest == before


def test_every_part_takes_back_the_values_that_it_gives(starter, client, version, url):
    design = version.design()
    parts = [uid for uid in design.by_uid if has_form(*place_of(design, uid))]
    for uid in parts:
        values = client.get(f"{url}{uid}/").json()["values"]
        reply = client.patch(f"{url}{uid}/", {"values": values}, format="json")
        assert reply.status_code == 200, reply.json()
    assert parts and version.design().digest == design.digest
