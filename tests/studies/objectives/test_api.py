import pytest

from studies.sections.links import version_url

PRIMARY = {"objective": "objective-primary"}
ENDPOINTS = {"parent": "objective-primary", "field": "endpoints"}


@pytest.fixture
def send(designer, api, version):
    client = api(designer)

    def request(method, path, data=None):
        options = {} if method == "get" else {"format": "json"}
        return getattr(client, method)(f"/api/v1{version.get_absolute_url()}{path}", data, **options)

    return request


def test_the_templates_that_fit_are_listed_with_their_open_slots(send):
    listed = {each["identifier"]: each for each in send("get", "objectives/templates/").json()}
    assert "lung-function" not in listed
    treatment, _ = listed["glycaemic-control"]["slots"]
    assert treatment["choices"]["low-dose"] == "EZT-101 10 mg"
    assert "hba1c-target" in [e["identifier"] for e in send("get", "objectives/templates/", PRIMARY).json()]
    assert send("get", "objectives/templates/", {"objective": "placebo"}).status_code == 400


def test_a_proposal_is_previewed_and_saved_in_one_go(send):
    text = "Patients reaching HbA1c <6.5% at weeks 8 and 12"
    (proposal,) = send("post", "objectives/proposals/", PRIMARY | {"text": text}).json()
    sentence = "Proportion of patients with HbA1c below 6.5% at Week 8 and Week 12"
    assert send("post", "objectives/preview/", PRIMARY | proposal).json()["text"] == sentence

    values = {
        "template": proposal["template"],
        "slot_target": "6.5",
        "slot_timepoints": ["Week 8", "Week 12"],
    }
    added = send("post", "parts/", ENDPOINTS | {"values": values}).json()
    assert added["values"]["text"] == sentence
    changed = send(
        "patch", f"parts/{added['uid']}/", {"values": {"slot_timepoints": ["End of study"]}}
    ).json()
    assert changed["values"]["text"] == "Proportion of patients with HbA1c below 6.5% at the end of the study"
    assert changed["values"]["timepoints"] == ["End of study"]
    assert send("patch", f"parts/{added['uid']}/", {"values": {"text": "Mine"}}).status_code == 400
    freed = send("patch", f"parts/{added['uid']}/", {"values": {"template": "", "text": "Mine"}}).json()
    assert (freed["values"]["text"], freed["values"]["concepts"]) == ("Mine", ["hba1c"])


def test_a_stale_sentence_is_renewed(send):
    values = {"template": "cardiac-safety", "slot_treatment": ["low-dose", "placebo"]}
    send("post", "parts/", {"parent": "section:objectives", "field": "objectives", "values": values})
    send("patch", "parts/low-dose/", {"values": {"name": "Zephyr"}})
    (renewed,) = send("post", "objectives/renew/").json()
    assert renewed["text"].startswith("To assess the effect of Zephyr and placebo on")
    assert send("post", "objectives/renew/").json() == []


@pytest.mark.parametrize(
    "data", [[], {"text": "\0", "template": "\0"}, {"text": True, "template": "hba1c-change", "values": [1]}]
)
def test_bad_input_is_a_400(send, data):
    for route in ("proposals", "preview"):
        assert send("post", f"objectives/{route}/", data).status_code == 400


def test_only_objectives_and_endpoints_are_previewed(designer, client, version):
    url = version_url(version, "study-statement-preview", parent="section:inclusion", field="criteria")
    assert client.post(url).status_code == 404
    odd = {
        "template": "hba1c-target",
        "drawn": "\0",
        "take": "none",
        "slot_target": "9" * 5_000,
        "text": "\0",
    }
    for verb in ("preview", "redraw"):
        assert (
            client.post(version_url(version, f"study-statement-{verb}", **ENDPOINTS), odd).status_code == 200
        )


def test_two_editors_of_one_endpoint_see_both_sentences(add, section, client, version):
    chosen = {"level": "primary", "template": "hba1c-change"}
    add("objective-primary", "endpoints", **chosen)
    url = version_url(version, "study-part-edit", uid=section().objectives[0].endpoints[-1].uid)
    opened = chosen | {"hash": version.design().digest}
    client.post(url, opened | {"slot_timepoints": "Week 4"})
    second = client.post(url, opened | {"slot_timepoints": "Week 8"})
    clashes = {clash.field: (clash.theirs, clash.mine) for clash in second.context["basis"].clashes}
    assert clashes["text"] == tuple(f"Change from baseline in HbA1c at Week {n}" for n in (4, 8))
