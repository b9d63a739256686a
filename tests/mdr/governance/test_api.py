import pytest

from mdr.content.kinds import kinds
from tests.mdr.items import code_list, coded_domain, drafted, released


@pytest.fixture
def base(library):
    return f"/api/v1/libraries/{library.organisation.pk}"


def ok(response):
    assert response.status_code < 300, response.content
    return response.json() if response.content else None


def names(response):
    return [row["name"] for row in ok(response)["results"]]


def test_a_change_is_drafted_discussed_and_released(api, base, library, reviewer):
    ada, ben = api(library.actor), api(reviewer.actor)
    released(library, severity=code_list("MILD"), grade=coded_domain("severity"))
    content = ok(ada.get(f"{base}/items/code-list/severity/"))["content"]
    content["terms"].append({"value": "SEVERE"})

    opened = ok(ada.post(f"{base}/change-requests/", {"title": "Add a grade", "reason": "It is missing"}))
    url = f"{base}/change-requests/{opened['id']}"
    draft = ok(ada.put(f"{url}/items/code-list/severity/", {"content": content}, format="json"))
    assert (draft["number"], draft["state"]) == (2, "draft")
    submission = ok(ada.post(f"{url}/submit/"))["submission"]
    ok(ben.post(f"{url}/comments/", {"text": "Agreed"}))

    detail = ok(ben.get(f"{url}/"))
    assert (detail["faults"], detail["comments"][0]["author"]) == ([], "ben")
    assert [item["name"] for item in detail["affected"]["items"]] == ["Grade"]
    added = [{"field": "Terms", "old": "", "new": "Value: SEVERE"}]
    assert ok(ben.get(f"{url}/items/"))["results"][0]["changes"] == added

    assert ada.post(f"{url}/release/", {"submission": submission}).status_code == 403
    assert ok(ben.post(f"{url}/release/", {"submission": submission}))["released_by"] == "ben"
    versions = ok(ben.get(f"{base}/versions/?identifier=severity"))["results"]
    assert [(v["number"], v["state"]) for v in versions] == [(2, "released"), (1, "retired")]
    assert ok(ben.get(f"{base}/versions/{draft['id']}/changes/?since={versions[1]['id']}")) == added


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ({"name": "N", "terms": [{"value": "A"}, {}]}, "Terms, row 2, Value: This is required."),
        ({"name": "N", "terms": "A"}, "Terms: This should be a list."),
        ({"name": "N\0", "terms": [{"value": "A"}]}, "Name: This holds a character that cannot be stored."),
    ],
)
def test_bad_content_is_refused_with_its_place(api, base, library, content, message):
    url = f"{base}/change-requests/{drafted(library).pk}/items/code-list/x/"
    response = api(library.actor).put(url, {"content": content}, format="json")
    assert (response.status_code, response.json()) == (400, {"content": [message]})


def test_no_route_gives_another_sponsors_item(api, library, sponsor):
    acme, zenith = sponsor("acme"), sponsor("zenith")
    released(library, severity=code_list("MILD", name="Shared"))
    request = released(acme, grade=coded_domain("severity", name="Secret"))
    client, base = api(zenith.actor), f"/api/v1/libraries/{zenith.organisation.pk}"
    for path in ("items/", "versions/"):
        assert names(client.get(f"{base}/{path}")) == ["Shared"]
        assert ok(client.get(f"{base}/{path}?search=secret"))["count"] == 0
    assert ok(client.get(f"{base}/items/code-list/severity/uses/")) == {"items": [], "studies": []}
    theirs, shared = request.versions.get().pk, library.versions().get().pk
    for url in (
        f"{base}/items/value-domain/grade/",
        f"{base}/versions/{theirs}/",
        f"{base}/versions/{shared}/changes/?since={theirs}",
        f"{base}/change-requests/{request.pk}/",
        f"/api/v1/libraries/{acme.organisation.pk}/items/",
    ):
        assert client.get(url).status_code == 404, url


def test_collections_are_published_found_by_date_and_compared(api, base, library):
    client = api(library.actor)
    published = []
    for day, values in [("2024-03-01", ["MILD"]), ("2025-06-01", ["MILD", "SEVERE"])]:
        released(library, severity=code_list(*values))
        published.append(ok(client.post(f"{base}/collections/", {"name": day, "effective_date": day}))["id"])
    assert ok(client.get(f"{base}/collections/on/?date=2025-05-01"))["name"] == "2024-03-01"
    assert ok(client.get(f"{base}/collections/{published[0]}/items/"))["results"][0]["number"] == 1
    (difference,) = ok(client.get(f"{base}/collections/{published[1]}/changes/"))["results"]
    assert (difference["change"], difference["changes"][0]["new"]) == ("changed", "Value: SEVERE")
    assert client.delete(f"{base}/items/code-list/severity/").status_code == 409
    for pk in published:
        ok(client.delete(f"{base}/collections/{pk}/"))
    ok(client.delete(f"{base}/items/code-list/severity/"))


def test_each_kind_gives_the_schema_of_its_content(api, library):
    listed = ok(api(library.actor).get("/api/v1/library-kinds/"))
    assert [row["kind"] for row in listed] == list(kinds())
    assert all("name" in row["content_schema"]["required"] for row in listed)
