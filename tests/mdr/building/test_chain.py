import pytest

from core.errors import NotFound
from mdr.building.chain import walk
from mdr.building.chain_picture import picture
from mdr.content.parts import Key
from tests.mdr.building.items import activity, catalogue, endpoint, objective, slot


@pytest.fixture
def library():
    choice = slot("concept", allowed_concepts=["fev1", "fvc"])
    return catalogue(
        breathing=objective(name="Breathing", indications=["asthma", "copd"]),
        sugar=objective(name="Sugar", indications=["type-2-diabetes"]),
        safety=objective(name="Safety"),
        volume=endpoint("{x}", "Volume", slots=[choice], objectives=["breathing"], activities=["blow"]),
        control=endpoint(name="Control", concepts=["hba1c"], objectives=["sugar"]),
        findings=endpoint(name="Findings", activities=["look"], objectives=["safety"]),
        blow=activity("Blow", collections=["spirometry"]),
        look=activity("Look"),
    )


def reached(library, kind, identifier):
    return " ".join(key.identifier for key in walk(library, Key(kind, identifier)).items)


def test_an_indication_leads_to_its_own_objectives_and_the_general_ones(library):
    assert (
        reached(library, "indication", "asthma")
        == "asthma breathing safety findings volume fev1 fvc blow look"
    )
    assert reached(library, "indication", "gout") == "gout safety findings look"


def test_a_walk_goes_both_ways_and_never_turns_round(library):
    assert reached(library, "concept", "fev1") == "asthma copd breathing volume fev1 blow"
    assert reached(library, "objective-template", "sugar") == "type-2-diabetes sugar control hba1c"
    assert (
        reached(library, "activity", "blow")
        == "asthma copd breathing volume fev1 fvc peak-expiratory-flow blow"
    )
    assert reached(library, "concept", "age") == "age"


def test_a_picture_has_one_box_for_every_indication_and_a_lane_past_the_concepts(library):
    columns = picture(library, walk(library, Key("activity", "look")))
    boxes = [box for (box,) in columns.values()]
    assert [box.name for box in boxes] == ["Every indication", "Safety", "Findings", "", "Look"]
    assert [box.onward for box in boxes] == [*([box] for box in boxes[1:]), []]


def test_boxes_stand_level_with_those_that_lead_to_them(library):
    columns = picture(library, walk(library, Key("indication", "asthma")))
    assert [box.name for box in columns["Objective templates"]] == ["Breathing", "Safety"]
    assert [box.name for box in columns["Endpoint templates"]] == ["Volume", "Findings"]


def test_only_a_link_of_the_chain_starts_one(library):
    with pytest.raises(NotFound):
        walk(library, Key("code-list", "no-yes"))
