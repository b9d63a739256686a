import json

import pytest
from django.urls import reverse

from core.accounts.actors import OPERATOR
from exchange.concepts.reader import read_concepts
from mdr.access import open_library
from mdr.concepts.canonical import CanonicalElement
from mdr.concepts.kinds import Concept
from mdr.content.fields import references
from mdr.content.parts import Key
from mdr.governance.catalogues import current_catalogue
from mdr.governance.loading import Proposal, load_items
from mdr.page import item_url
from mdr.views.editor.picking import answer_picker
from tests.exchange.concepts.samples import ALL
from tests.mdr.items import drafted, released, starter_catalogue


@pytest.fixture
def stocked(library, client):
    """The library with the temperature, its domain, the sample files, and all that these refer to."""
    starter = starter_catalogue()
    loaded = read_concepts(ALL, catalogue=starter, warn=print)
    catalogue = starter.with_changes({key: proposal.content for key, proposal in loaded.items()})
    keys = [Key("concept", "body-temperature"), *loaded]
    for key in keys:
        keys += [each for each in references(catalogue.find(key)) if each not in keys]
    proposals = {key: Proposal(catalogue.find(key), "test", "") for key in keys}
    load_items(library=open_library(OPERATOR, library.organisation), proposals=proposals, title="Test")
    client.force_login(library.actor)
    return library.organisation.pk


def test_each_kind_has_its_panel(stocked, client):
    for key, shown in {
        ("concept", "body-temperature"): ["result.quantity.unit", "VS.VSORRESU", "C = (F × 5 − 160) ÷ 9"],
        ("concept", "X1"): ["GRIP_SEATED", "SUPPVS.X90"],
        ("concept", "X3"): ["CDISC has retired this concept", "It has no items"],
        ("concept-template", "vital-sign"): ["Mandatory", "qualifier.position", "--POS"],
        ("canonical-element", "position"): ["qualifier.position.coding.code", "--POS", "Vital sign"],
        ("sdtm-class", "findings"): ["--ORRES", "result.quantity.value"],
        ("sdtm-domain", "VS"): ["VSPOS", "qualifier.position.coding.code"],
        ("sdtm-specialization", "GRIP"): ["VSPOS", "Posture", "SITTING"],
        ("crf-specialization", "GRIP_FORM"): ["How strong was the grip?"],
    }.items():
        page = client.get(item_url(stocked, Key(*key))).text
        assert [text for text in shown if text not in page] == []


def test_the_model_is_searched_by_an_sdtm_variable(stocked, client):
    page = client.get(reverse("library-canonical-model", args=[stocked]), {"q": "--pos"}).text
    assert "qualifier.position.coding.code" in page
    assert "result.quantity.value" not in page


def test_the_api_gives_the_tree(stocked, client):
    parts = client.get(reverse("api-library-canonical-model", args=[stocked])).json()
    paths = {
        path["path"]: path for part in parts for element in part["elements"] for path in element["paths"]
    }
    assert paths["result.null-flavour.code"]["variables"] == [
        {"name": "--STAT", "kind": "sdtm-class", "identifier": "findings", "written_as": "NOT DONE"}
    ]
    vital_sign = {"identifier": "vital-sign", "name": "Vital sign", "mandatory": True}
    assert vital_sign in paths["result.quantity.value"]["templates"]
    assert vital_sign not in paths["result.duration.value"]["templates"]


def test_the_api_gives_a_concepts_leaves_in_its_own_domain_or_another(stocked, client):
    url = reverse("api-library-concept-leaves", args=[stocked, "body-temperature"])
    assert client.get(url).json()[2] == {
        "path": "result.quantity.value",
        "item": "Result",
        "type": "quantity",
        "origin": "collected",
        "cdash_name": "VSORRES",
        "place": "variable",
        "dataset": "VS",
        "variable": "VSORRES",
        "written_as": "",
    }
    assert client.get(url, {"domain": "MK"}).json()[2]["variable"] == "MKORRES"
    assert client.get(url, {"domain": "ZZ"}).status_code == 400


def test_a_draft_that_fits_nothing_still_has_a_page(library, client):
    items = [{"element": "gone", "type": "text"}]
    drafted(library, lost=Concept(name="Lost", template="gone", items=items))
    client.force_login(library.actor)
    assert "No home" in client.get(item_url(library.organisation.pk, Key("concept", "lost"))).text


def test_one_sponsors_element_is_not_in_anothers_model(sponsor, client):
    acme, zenith = sponsor("acme"), sponsor("zenith")
    released(acme, secret=CanonicalElement(name="Secret", part="qualifier", types=["text"]))
    for library, sees in ((acme, True), (zenith, False)):
        client.force_login(library.actor)
        for name in ("library-canonical-model", "api-library-canonical-model"):
            page = client.get(reverse(name, args=[library.organisation.pk])).text
            assert ("qualifier.secret" in page) is sees


def test_concepts_of_one_code_are_linked_and_told_apart(stocked, library, client, rf):
    ours = Concept(name="Grip Strength", template="general", code="X1")
    released(library, grip=ours, other=ours.replace(code="X10"))
    urls = {each: item_url(stocked, Key("concept", each)) for each in ("grip", "X1", "other")}
    curated, published = client.get(urls["grip"]).text, client.get(urls["X1"]).text
    assert f'href="{urls["X1"]}"' in curated
    assert "GRIP_SEATED" in curated
    assert f'href="{urls["grip"]}"' in published
    assert urls["other"] not in curated + published

    request = rf.post("/", {"refers": "concept", "text": "grip"})
    offered = json.loads(answer_picker(request, current_catalogue(library)).content)["options"]
    assert [each["value"] for each in offered if "Published by CDISC" in each["detail"]] == ["X1"]


def test_a_published_concepts_gaps_are_warnings_on_its_page(stocked, client):
    assert "A quantity needs its units" in client.get(item_url(stocked, Key("concept", "X4"))).text
    assert "to be mended" not in client.get(item_url(stocked, Key("concept", "X1"))).text
