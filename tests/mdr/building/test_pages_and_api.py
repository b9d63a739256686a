import pytest
from django.urls import reverse

from exchange.library.starter import install_starter_library
from mdr.access import open_library
from mdr.building.activities import ActivityGroup
from mdr.building.indications import Indication, TherapeuticArea
from mdr.content.parts import Key
from mdr.page import item_url
from tests.mdr.building.items import activity, endpoint, objective, slot
from tests.mdr.items import code_list, drafted, released

RESULT = Key("endpoint-template", "result")


@pytest.fixture
def library(library, client):
    rule = {"therapeutic_areas": ["lungs"], "phases": ["I"], "need": "mandatory", "reason": "It is new."}
    slots = [slot("text"), slot("timepoint", "t", many=True, default_timepoints=[{"type": "baseline"}])]
    released(
        library,
        lungs=TherapeuticArea(name="Lungs"),
        asthma=Indication(name="Asthma", therapeutic_area="lungs"),
        aim=objective(name="Aim", indications=["asthma"]),
        result=endpoint("Rate of {x} at {t}", "Result", slots=slots, activities=["blow"]),
        entry=ActivityGroup(name="Entry"),
        blow=activity("Blow <hard>", cost="0.10", currency="EUR", burden=0, rules=[rule]),
        **{"trial-phase": code_list("I", "II")},
    )
    client.force_login(library.actor)
    return library


def url(name, library, *args):
    return reverse(name, args=[library.organisation.pk, *args])


def test_the_api_lists_activities_with_exact_figures_and_their_need(library, api):
    client, address = api(library.actor), url("api-library-activities", library)
    (group,) = client.get(address, {"indication": "asthma", "phase": "I"}).json()
    expected = {"need": "mandatory", "reason": "It is new.", "cost": "0.10", "burden": 0, "minutes": None}
    assert group["activities"][0].items() >= expected.items()
    (usual,) = client.get(address, {"indication": "asthma"}).json()[0]["activities"]
    assert (usual["need"], usual["reason"]) == ("optional", "")


@pytest.mark.parametrize("field", ["therapeutic_area", "indication", "phase", "study_type"])
def test_a_misspelt_attribute_is_refused(library, api, field):
    reply = api(library.actor).get(url("api-library-activities", library), {field: "asma"})
    assert (reply.status_code, list(reply.json())) == (400, [field])


def test_the_activities_page_shows_the_need_in_the_chosen_study(library, client):
    page = client.get(url("library-activities", library), {"indication": "asthma", "phase": "I"}).text
    assert all(words in page for words in ["Blow &lt;hard&gt;", "0.10 EUR", "1 mandatory", "Lungs; I"])
    assert "Select a valid choice" in client.get(url("library-activities", library), {"phase": "IX"}).text


def test_the_api_says_what_suits_a_study(library, api):
    client, address = api(library.actor), url("api-library-suited", library)
    suited = client.get(address, {"indication": "asthma"}).json()
    assert suited["objective_templates"] == [{"identifier": "aim", "endpoint_templates": ["result"]}]
    assert client.get(address).json() == {"objective_templates": [], "criteria": []}


def test_the_api_walks_the_chain(library, api):
    items = api(library.actor).get(url("api-library-chain", library, "activity", "blow")).json()
    links = [(item["identifier"], [key["identifier"] for key in item["leads_to"]]) for item in items]
    assert links == [("asthma", ["aim"]), ("aim", ["result"]), ("result", ["blow"]), ("blow", [])]


def test_the_api_previews_a_template(library, api):
    client, address = api(library.actor), url("api-library-template-preview", library, *RESULT)
    reply = client.post(address, {"values": {"t": ["Day 8", "Week 0"]}}, format="json").json()
    assert (reply["text"], reply["unfilled"]) == ("Rate of [X] at Week 0 and Day 8", ["x"])
    assert reply["endpoint"]["activities"] == ["blow"]
    assert reply["endpoint"]["timepoints"][1] == {"name": "Day 8", "offset": "P7D"}
    assert (
        "no Day 0" in client.post(address, {"values": {"t": ["Day 0"]}}, format="json").json()["faults"]["t"]
    )
    assert client.post(address, {"values": {"t": 7}}, format="json").status_code == 400
    assert client.post(url("api-library-template-preview", library, "activity", "blow")).status_code == 404


def test_the_preview_keeps_text_as_text(library, client):
    address = url("library-template-preview", library, *RESULT, library.current(RESULT).pk)
    page = client.get(address, {"slot-x": "<script>{t}", "slot-t": "Week 2\r\n\r\nSoon"}).text
    assert "&lt;script&gt;{t}" in page
    assert "“Soon” is not a timepoint" in page


def test_only_a_curator_previews_a_draft(library, client, api, make_user):
    draft = drafted(library, result=endpoint("A secret")).versions.get()
    page, route = url("library-template-preview", library, *RESULT, draft.pk), "api-library-template-preview"
    assert "A secret" in client.get(page).text
    assert "A secret" in api(library.actor).post(url(route, library, *RESULT), {"draft": True}, "json").text
    client.force_login(designer := make_user("designer"))
    assert client.get(page).status_code == 404
    assert "A secret" not in api(designer).post(url(route, library, *RESULT), {"draft": True}, "json").text


def test_a_sponsors_items_are_in_no_other_sponsors_chain_or_lists(library, sponsor, client):
    acme, zenith = sponsor("acme"), sponsor("zenith")
    released(
        acme, own=objective(name="Acme's secret", indications=["asthma"]), test=activity("Acme's secret")
    )
    for viewer, sees in [
        (acme, True),
        (zenith, False),
        (open_library(library.actor, library.organisation), False),
    ]:
        client.force_login(viewer.actor)
        pages = [
            url("library-chain", viewer, "indication", "asthma"),
            url("library-chain-search", viewer) + "?start=acme",
            url("library-activities", viewer),
            url("api-library-chain", viewer, "indication", "asthma"),
            url("api-library-activities", viewer),
        ]
        assert ["secret" in client.get(page).text for page in pages] == [sees] * 5


def test_a_draft_that_names_missing_items_still_has_its_page(library, client):
    slots = [slot("concept", default_concepts=["lost"]), slot("text", "y", source="study", attribute="lost")]
    drafted(library, new=endpoint("{x} {y}", slots=slots, objectives=["lost"], activities=["lost"]))
    page = client.get(item_url(library.organisation.pk, Key("endpoint-template", "new"))).text
    assert "The library has no concept “lost”" in page


def test_each_kind_has_its_panel(reviewer, client):
    install_starter_library()
    client.force_login(reviewer.actor)
    for kind, identifier, words in [
        ("indication", "asthma", "Lung function"),
        ("objective-template", "safety-and-tolerability", "Every indication"),
        ("endpoint-template", "hba1c-target", "7.0%"),
        ("activity", "12-lead-ecg", "Cardiology; Interventional"),
        ("trial-element", "run-in", "P2W"),
        ("criterion", "pregnancy", "breastfeeding"),
    ]:
        assert words in client.get(item_url(reviewer.organisation.pk, Key(kind, identifier))).text
