from typing import get_args

import pytest

from eztrial.demo.diabetes import diabetes_design
from mdr.building.templates import Measure
from studies.design.checks import findings
from studies.design.objectives import MEASURES, Endpoint, Objective, Objectives
from studies.design.planning import PHASE, STUDY_TYPE
from studies.design.tree import Answers
from studies.design.values import Answer, Code, cdisc
from studies.objectives.confirmatory import is_confirmatory
from studies.store.editing import with_node

PHASE_1, PHASE_2, PHASE_3 = (cdisc(code, "") for code in ("C15600", "C15601", "C15602"))


def study(phase=PHASE_3, says=None, **fields):
    design = diabetes_design().with_fact(PHASE, phase)
    answers = Answers(facts={} if says is None else {"is_confirmatory": Answer(answer=says)})
    return design.with_sections(answers, design.section(Objectives).replace(**fields))


def found(design, blocks=True):
    return {f.uid: f.text for f in findings(design) if f.section == "objectives" and f.blocks == blocks}


@pytest.mark.parametrize(
    ("phase", "says", "expected"),
    [
        (PHASE_3, None, True),
        (cdisc("C15694", "Phase II/III Trial"), None, True),
        (Code(code="P3", decode="Phase 3b"), None, True),
        (PHASE_3, False, False),
        (PHASE_2, None, False),
        (PHASE_2, True, True),
        (None, True, True),
        (PHASE_1, True, False),
    ],
)
def test_which_studies_are_confirmatory(phase, says, expected):
    assert is_confirmatory(study(phase, says)) is expected


def test_an_observational_study_is_not_confirmatory_by_its_phase():
    assert not is_confirmatory(study().with_fact(STUDY_TYPE, cdisc("C16084", "Observational Study")))


def test_only_the_primary_objectives_of_a_confirmatory_study_need_an_estimand():
    assert found(study()) == {}
    assert list(found(study(estimands=[]))) == ["objective-primary"]
    assert found(study(PHASE_2, estimands=[])) == {}


@pytest.mark.parametrize(
    ("blank", "words"),
    [
        ({"population": ""}, "a population"),
        ({"interventions": []}, "a treatment"),
        ({"events": []}, "intercurrent events"),
        ({"summary_measure": " "}, "a summary measure"),
    ],
)
def test_an_incomplete_estimand_blocks_only_where_it_is_needed(blank, words):
    design = study()
    section = design.section(Objectives)
    (whole,) = section.estimands
    part = whole.replace(uid="part", **blank)
    alone = with_node(design, section.replace(estimands=[part]))
    expected = {"part": f"Estimand “Primary estimand” lacks {words}."}
    assert found(alone) == expected
    assert found(alone.with_fact(PHASE, PHASE_2), blocks=False) == expected
    assert found(with_node(design, section.replace(estimands=[whole, part]))) == {}


def test_a_study_needs_a_primary_objective_with_a_primary_endpoint():
    def only(level, *endpoints):
        listed = [Endpoint(uid=each, level=each, text="Weight") for each in endpoints]
        objective = Objective(uid="aim", level=level, text="To learn", endpoints=listed)
        return study(PHASE_2, objectives=[objective], estimands=[])

    assert found(only("exploratory")) == {"aim": "The study has no primary objective."}
    assert found(only("primary")) == {"aim": "Objective “To learn” is primary, and has no endpoint."}
    assert "no primary endpoint" in found(only("primary", "secondary"))["aim"]
    assert found(only("primary", "primary")) == {}
    assert "its objective is secondary" in found(only("secondary", "primary"), blocks=False)["primary"]


def test_an_endpoint_can_hold_every_sort_of_measure_that_a_template_has():
    assert [Endpoint(measure=measure).measure for measure in get_args(Measure)] == list(MEASURES)
