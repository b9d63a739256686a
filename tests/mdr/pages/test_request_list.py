import re

from mdr.governance.requests import open_request


def test_requests_are_newest_first_unless_sorted(client, library):
    for title in ("Task B", "Task A", "Task C"):
        open_request(library=library, title=title, reason="Needed")
    client.force_login(library.actor)

    def listed(sort):
        page = client.get(f"/library/{library.organisation.pk}/requests/", {"sort": sort})
        return "".join(re.findall(r"Task (\w)", page.text))

    assert [listed(sort) for sort in ("", "title", "created_at", "author__password")] == [
        "CAB",
        "ABC",
        "BAC",
        "CAB",
    ]
