import pytest

from studies.sections.links import version_url
from tests.studies.parts.test_pages import sent_by


@pytest.mark.parametrize(("choice", "week"), [("mine", "Week 24"), ("theirs", "Week 4")])
def test_a_templated_endpoint_clashes_as_one_sentence(starter, version, member, api, client, choice, week):
    owner, parts = api(member("owner")), f"/api/v1{version.get_absolute_url()}parts/"
    objective = next(node for node in version.design().walk() if node.kind == "objective")
    values = {"template": "hba1c-change", "slot_timepoints": ["Week 8"]}
    added = owner.post(
        parts, {"parent": objective.uid, "field": "endpoints", "values": values}, format="json"
    )
    uid = added.json()["uid"]
    url = version_url(version, "study-part-edit", uid=uid)
    client.force_login(member("designer"))
    opened = client.get(url)
    owner.patch(f"{parts}{uid}/", {"values": {"slot_timepoints": ["Week 4"]}}, format="json")

    refused = client.post(url, sent_by(opened, slot_timepoints="Week 24"))
    (clash,) = refused.context["basis"].clashes
    assert clash.mine.endswith("Week 24") and clash.theirs.endswith("Week 4")
    assert "owner saved changes" in refused.text
    assert client.post(url, sent_by(refused, **{"keep-text": choice})).status_code == 302
    endpoint = version.design().by_uid[uid]
    assert endpoint.text.endswith(week) and endpoint.timepoints == ("Baseline", week)
    assert endpoint.given["timepoints"] == (week,)
