import json

import pytest

from studies.models import State
from tests.conftest import PASSWORD
from tests.studies.versions.steps import fresh, lock_all


def url(version, tail, number="1.0"):
    return f"/api/v1/studies/{version.study.pk}/versions/{number}/{tail}/"


def test_a_program_takes_a_version_to_approval_and_amends_it(api, version, designer, approver):
    designing, approving = api(designer), api(approver)
    assert "“Exclusion criteria” is not locked." in designing.get(url(version, "review")).data["obstacles"]
    assert designing.post(url(version, "submit")).status_code == 409
    lock_all(version)
    for client, step, outcome in ((designing, "withdraw", "withdrawn"), (approving, "reject", "rejected")):
        assert designing.post(url(version, "submit")).status_code == 201
        assert client.post(url(version, step), {"reason": "Not yet"}).data["outcome"] == outcome
    designing.post(url(version, "submit"), {"note": "Please"})

    read = approving.get(url(version, "review")).data
    given = {"design_hash": read["design_hash"], "review": read["review"]["id"]}
    for password in ({}, {"password": "not the password"}):
        refused = approving.post(url(version, "approve"), given | password)
        assert (refused.status_code, list(refused.data)) == (400, ["password"])
        assert b"not the password" not in refused.content
    signature = approving.post(url(version, "approve"), given | {"password": PASSWORD}).data["signature"]
    assert (signature["printed_name"], signature["meaning"]) == ("Ada Approver", read["meaning"])

    purpose = {"kind": "minor", "reason": "A typing error"}
    assert designing.post(url(version, "amend"), purpose).data["number"] == "1.1"
    assert (
        designing.put(url(version, "purpose", "1.1"), purpose | {"kind": "amendment"}).data["number"] == "2.0"
    )
    assert designing.post(url(version, "discard", "2.0"), {"reason": "Not needed"}).status_code == 204
    draft, first = designing.get(f"/api/v1/studies/{version.study.pk}/version-history/").data["results"]
    assert (draft["based_on"], draft["discarded_by"], first["based_on"]) == ("1.0", "designer", None)
    assert [review["outcome"] for review in first["reviews"]] == ["withdrawn", "rejected", "approved"]


@pytest.mark.parametrize(
    ("step", "body"),
    [
        ("reject", []),
        ("reject", {"reason": "\ud800"}),
        ("reject", {"reason": "No", "open_sections": "arms"}),
        ("reject", {"reason": "No", "open_sections": [{}]}),
        ("reject", {"reason": "No", "review": 10**30}),
        ("approve", {"password": ["a"], "design_hash": "a", "review": 1}),
        ("approve", {"password": PASSWORD, "design_hash": "a\0", "review": 1}),
    ],
)
def test_bad_input_is_a_400(api, submitted, approver, step, body):
    reply = api(approver).post(url(submitted, step), json.dumps(body), content_type="application/json")
    assert (reply.status_code, fresh(submitted).state) == (400, State.UNDER_REVIEW)
