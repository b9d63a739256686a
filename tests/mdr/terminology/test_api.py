import pytest

from mdr.governance.models import ItemVersion
from tests.mdr.items import released
from tests.mdr.terminology.releases import GRADE, REASON, SPRING, SUMMER, drawn_from, load


@pytest.fixture
def client(api, library):
    return api(library.actor)


@pytest.fixture
def base(library):
    return f"/api/v1/libraries/{library.organisation.pk}/terminology"


@pytest.fixture
def spring(library, base):
    return f"{base}/releases/{load(library, SPRING).pk}"


def column(response, name):
    return [row[name] for row in response.json()["results"]]


def test_releases_lists_and_terms_are_read(client, base, spring):
    assert column(client.get(f"{base}/releases/"), "term_count") == [9]
    assert column(client.get(f"{spring}/lists/?search=gra"), "code") == [GRADE]
    assert client.get(f"{spring}/lists/{GRADE}/").json()["is_extensible"] is False
    assert column(client.get(f"{spring}/lists/C200/terms/?search=pascal"), "synonyms") == [["Pascal"]]
    assert client.get(f"{spring}/lists/C999/").status_code == 404
    assert client.delete(f"{spring}/").status_code == 204
    assert client.get(f"{spring}/").status_code == 404


def test_terms_are_searched_in_cdiscs_lists_and_ours(client, library, base):
    release = load(library, SPRING)
    released(library, grades=drawn_from(GRADE, "MILD=C401"))
    found = client.get(f"{base}/terms/?search=mild").json()
    assert [(hit["code_list"], hit["release"]) for hit in found] == [("grades", None), (GRADE, release.pk)]
    assert client.get(f"{base}/terms/").status_code == 400


def test_any_two_releases_are_compared(client, library, base):
    old, new = load(library, SPRING), load(library, SUMMER)
    assert column(client.get(f"{base}/releases/{new.pk}/changes/?field=submission_value"), "old") == ["LOST"]
    backwards = client.get(f"{base}/releases/{old.pk}/changes/?since={new.pk}&change=added&search=reason")
    assert column(backwards, "new") == ["OTHER"]
    assert "comes before" in client.get(f"{base}/releases/{old.pk}/changes/").json()["since"][0]


def test_another_sponsors_release_is_not_found(client, library, base, spring, sponsor):
    theirs = load(sponsor("acme"), SUMMER).pk
    paths = [
        f"{base}/releases/{theirs}/{rest}" for rest in ("", "lists/", "impact/", f"lists/{REASON}/terms/")
    ]
    paths += [f"{spring}/changes/?since={theirs}", f"{base}/terms/?search=a&release={theirs}"]
    assert {client.get(path).status_code for path in paths} == {404}


def test_an_extension_is_drafted_from_a_list(client, library, spring):
    def derive(code, **given):
        return client.post(
            f"{spring}/lists/{code}/derive/", {"identifier": "a", "name": "A", **given}, "json"
        )

    assert "is not extensible" in derive(GRADE, codes=["C401"], added=["FATAL"]).json()["detail"]
    assert "is not a code of" in derive(GRADE, codes=["C101"]).json()["codes"][0]
    assert "listed twice" in derive(REASON, codes=["C101"], added=["DEATH"]).json()["added"][0]
    assert not library.requests()
    draft = ItemVersion.objects.get(pk=derive(REASON, codes=["C102"], added=["BORED"]).json()["version"])
    assert (draft.state, draft.content) == ("draft", drawn_from(REASON, "LOST=C102", "BORED", name="A"))


def test_changes_are_adopted_declined_and_reopened(client, library, base, spring):
    released(library, reasons=drawn_from(REASON, "LOST=C102", "OTHER=C103"))
    impact = f"{base}/releases/{load(library, SUMMER).pk}/impact"

    def changes(field):
        return [change[field] for change in client.get(f"{impact}/").json()["changes"]]

    renamed, removed = changes("id")
    adopted = client.post(f"{impact}/adopt/", {"changes": [renamed]}, "json").json()
    client.post(f"{impact}/decline/", {"changes": [removed], "reason": "In use"}, "json")
    assert changes("state") == ["adopted", "declined"]
    assert (changes("request")[0], changes("declined")[1]["reason"]) == (adopted["request"], "In use")
    client.post(f"{impact}/reopen/", {"changes": [removed]}, "json")
    assert changes("state") == ["adopted", "open"]
    assert client.post(f"{impact}/adopt/", {"changes": ["stale"]}, "json").status_code == 409
