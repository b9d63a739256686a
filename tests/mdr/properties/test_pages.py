from datetime import date

import pytest
from django.urls import reverse

from mdr.content.parts import Key
from mdr.content.pickers import Question, options
from mdr.governance.collections import publish_collection
from mdr.page import item_url
from tests.mdr.items import drafted, released, starter_catalogue
from tests.mdr.properties.parts import coded, group, prop, when


@pytest.fixture
def stocked(library):
    released(
        library,
        blinded=prop("boolean", "Blinded"),
        who=coded("patient", "doctor", name="Who", required=True, shown_when=when("blinded", "yes")),
        dose=prop("decimal", "Dose", default=["1.0"]),
        masking=group("who", "dose", name="Masking", is_informational=True),
        front=group(name="Front", level="page", groups=["masking"]),
    )
    return library


def check(api, library, identifier, body, query=""):
    url = reverse("api-library-check", args=[library.organisation.pk, identifier])
    return api(library.actor).post(url + query, body, format="json")


def test_the_outline_is_on_a_page_and_in_the_api(stocked, client, api):
    released(stocked, spare=group("blinded", name="Spare"))
    client.force_login(stocked.actor)
    page = client.get(reverse("library-sections", args=[stocked.organisation.pk])).text
    assert page.index("Masking") < page.index("On no page") < page.index("Spare")
    assert "Shown when “Blinded” is Yes." in page

    (front,) = api(stocked.actor).get(reverse("api-library-sections", args=[stocked.organisation.pk])).json()
    (masking,) = front["groups"]
    assert (masking["key"], masking["is_informational"]) == ("masking", True)
    assert [each["identifier"] for each in masking["properties"]] == ["who", "dose"]


def test_the_api_tells_wrong_values_from_missing_ones(stocked, api):
    answer = check(api, stocked, "masking", {"values": {"blinded": True, "dose": 1.5}}).json()
    assert (answer["is_complete"], list(answer["lacking"]), list(answer["faults"])) == (
        False,
        ["who"],
        ["dose"],
    )
    assert [choice["value"] for choice in answer["properties"]["who"]["choices"]] == ["patient", "doctor"]

    answer = check(api, stocked, "front", {"values": {"who": "doctor"}}).json()
    assert (answer["is_complete"], answer["changes"]) == (True, {})
    assert (answer["properties"]["dose"]["value"], answer["properties"]["dose"]["choices"]) == ("1.0", None)


@pytest.mark.parametrize(
    "body", [{}, {"values": []}, {"values": {"dosse": "1"}}, {"values": {}, "stored": {"blinded": "maybe"}}]
)
def test_the_api_refuses_what_it_cannot_place(stocked, api, body):
    assert check(api, stocked, "masking", body).status_code == 400


def test_a_new_section_is_in_its_request_and_not_in_an_older_collection(stocked, api):
    old = publish_collection(library=stocked, name="Old", effective_date=date(2024, 3, 1))
    request = drafted(stocked, extra=group("blinded"))
    empty = {"values": {}}
    assert check(api, stocked, "extra", empty).status_code == 404
    assert check(api, stocked, "extra", empty, f"?change_request={request.pk}").status_code == 200
    released(stocked, later=group("blinded"))
    assert check(api, stocked, "later", empty, f"?collection={old.pk}").status_code == 404
    assert check(api, stocked, "masking", empty, f"?collection={old.pk}").status_code == 200


def test_a_draft_is_tried_with_its_request_and_by_its_curators_alone(stocked, client, make_user, sponsor):
    request = drafted(
        stocked, extra=group("why"), why=prop(name="Why so", required_when=when("who", "doctor"))
    )
    client.force_login(stocked.actor)
    page = client.get(item_url(stocked.organisation.pk, Key("property-group", "extra")))
    assert all(f'name="property-{key}"' in page.text for key in ("blinded", "who", "why"))
    draft = request.versions.get(item__identifier="extra").pk
    url = reverse("library-try", args=[stocked.organisation.pk, draft])
    assert "1 of 2 required" in client.post(url, {"property-blinded": "yes", "property-who": "doctor"}).text

    client.force_login(make_user("dee"))
    assert client.post(url).status_code == 404
    client.force_login((acme := sponsor("acme")).actor)
    assert client.post(reverse("library-try", args=[acme.organisation.pk, draft])).status_code == 404


def test_a_draft_that_cannot_work_still_has_its_page(library, client):
    contents = {
        "knot": prop("compound", parts=["knot", "gone"], default=["x"], shown_when=when("knot", "y")),
        "odd": prop("integer", read_only=True, default=["x"], required_when=when("gone", "y")),
        "stray": prop("coded", item_kind="planet", depends_on="knot"),
        "loop": group("knot", "odd", "stray", "gone", groups=["loop"]),
    }
    drafted(library, **contents)
    client.force_login(library.actor)
    for identifier, content in contents.items():
        assert (
            "does not fit"
            in client.get(item_url(library.organisation.pk, Key(content.kind, identifier))).text
        )


@pytest.mark.parametrize(
    ("picker", "text", "within", "values"),
    [
        ("property-values", "observ", {"property": "study_type"}, ["OBSERVATIONAL"]),
        ("property-values", "", {"property": "healthy_subjects"}, ["yes", "no"]),
        ("property-values", "1,5", {"property": "randomisation_quotient"}, []),
        ("property-defaults", "8:30", {"type": "time"}, ["08:30"]),
        (
            "property-defaults",
            "phase 2a",
            {"type": "coded", "choices": {"code_list": "trial-phase"}},
            ["PHASE IIA TRIAL"],
        ),
        ("property-defaults", "", {"type": "coded"}, []),
        ("ts-parameters", "stop rules", {}, ["STOPRULE"]),
        ("ts-parameters", "OURS", {}, ["OURS"]),
        ("ctgov-fields", "brief summary", {}, ["brief_summary"]),
        ("item-kinds", "indications", {}, ["indication"]),
    ],
)
def test_the_editor_offers_values_to_pick(db, picker, text, within, values):
    assert [
        option.value for option in options(picker, Question(text, starter_catalogue(), (within,)))
    ] == values
