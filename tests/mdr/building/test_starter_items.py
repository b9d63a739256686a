import pytest
from django.utils.text import slugify

from eztrial.demo.diabetes_schedule import GRID
from mdr.building.activities import Activity
from mdr.building.criteria import criteria_for
from mdr.building.endpoint_data import endpoint_data
from mdr.building.filling import StudyFacts, fill
from mdr.building.indications import Indication
from mdr.building.needs import collectors
from mdr.building.scope import study_kind
from mdr.building.templates import EndpointTemplate, endpoints_for, objectives_for
from mdr.concepts.kinds import Concept
from tests.mdr.items import starter_catalogue


def test_every_concept_and_every_row_of_the_demo_has_an_activity():
    catalogue = starter_catalogue()
    activities = catalogue.all(Activity)
    assert collectors(catalogue).keys() == catalogue.all(Concept).keys()
    assert {slugify(row) for rows in GRID.values() for row in rows} <= activities.keys()
    assert all(activity.figures_are_illustrative for activity in activities.values())


@pytest.mark.parametrize("indication", ["type-2-diabetes", "hypertension", "asthma"])
def test_a_study_of_each_indication_can_be_designed_at_once(indication):
    catalogue = starter_catalogue()
    study = study_kind(catalogue, indications=[indication])
    facts = StudyFacts({"indication": indication, "compound": "EZT-101"})
    objectives = objectives_for(catalogue, study)
    assert {"efficacy", "safety"} <= {objective.purpose for objective in objectives.values()}
    for name, objective in objectives.items():
        given = {slot.name: "A drug" for slot in objective.slots if slot.type == "intervention"}
        assert fill(objective, given, catalogue, facts).is_complete
        assert endpoints_for(catalogue, name)
    for template in endpoints_for(catalogue, *objectives).values():
        filled = fill(template, {}, catalogue, facts)
        data = endpoint_data(template, filled, catalogue)
        assert filled.is_complete and data.activities and data.timepoints and not data.uncollected

    criteria = criteria_for(catalogue, study).values()
    assert {criterion.category for criterion in criteria if criterion.indications} == {
        "inclusion",
        "exclusion",
    }
    assert len({criterion.code for criterion in criteria}) == len(criteria)


def test_the_fall_in_blood_pressure_reads_as_a_protocol_would_put_it():
    catalogue = starter_catalogue()
    template = catalogue.get(EndpointTemplate, "blood-pressure-fall")
    filled = fill(template, {"timepoints": ["Week 2", "Week 6", "Week 10"]}, catalogue)
    assert filled.text == "Mean fall in systolic blood pressure at Week 2, Week 6 and Week 10"
    assert endpoint_data(template, filled, catalogue).activities == ("office-blood-pressure",)


def test_no_two_indications_share_a_code():
    codes = [code for indication in starter_catalogue().all(Indication).values() for code in indication.codes]
    assert len(set(codes)) == len(codes)
