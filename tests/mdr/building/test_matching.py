"""The matcher was tuned on these phrases. `benchmarks/matching.py` measures it on others."""

import pytest

from mdr.building.filling import StudyFacts, fill
from mdr.building.matching import propose
from mdr.building.scope import study_kind
from mdr.building.templates import endpoints_in_turn, objectives_for
from tests.mdr.items import starter_catalogue

DRUGS = {"low": "EZT-101 10 mg", "high": "EZT-101 25 mg", "pbo": "Placebo", "met": "Metformin"}
T2D, BP, ASTHMA = "type-2-diabetes", "hypertension", "asthma"


@pytest.fixture(scope="module")
def catalogue():
    return starter_catalogue()


def templates(catalogue, indication, kind):
    objectives = objectives_for(catalogue, study_kind(catalogue, indications=[indication]))
    return objectives if kind == "objective" else endpoints_in_turn(catalogue, *objectives)


def best(catalogue, indication, text, kind="endpoint"):
    return next(iter(propose(text, templates(catalogue, indication, kind), catalogue, DRUGS)), None)


@pytest.mark.parametrize(
    ("indication", "text", "identifier", "values"),
    [
        (
            BP,
            "Mean fall in systolic pressure at Week 2, Week 6 and Week 10",
            "blood-pressure-fall",
            {"measure": ["systolic-blood-pressure"], "timepoints": ["Week 2", "Week 6", "Week 10"]},
        ),
        (
            BP,
            "Reduction in systolic and diastolic BP after 12 weeks",
            "blood-pressure-fall",
            {"measure": ["systolic-blood-pressure", "diastolic-blood-pressure"], "timepoints": ["Week 12"]},
        ),
        (
            BP,
            "Percentage of subjects with blood pressure under 130/80 mmHg at weeks 4 and 8",
            "blood-pressure-target",
            {"systolic": ["130"], "diastolic": ["80"], "timepoints": ["Week 4", "Week 8"]},
        ),
        (T2D, "Change in HbA1c from baseline to Week 26", "hba1c-change", {"timepoints": ["Week 26"]}),
        (T2D, "Patients achieving hemoglobin A1c <6.5%", "hba1c-target", {"target": ["6.5"]}),
        (T2D, "Proportion with HbA1c below 53 mmol/mol", "hba1c-target", {"target": []}),
        (
            T2D,
            "Change in LDL and triglycerides",
            "lipid-change",
            {"measure": ["ldl-cholesterol", "triglycerides"]},
        ),
        (T2D, "Number of level 3 hypoglycemic events", "hypoglycaemia-count", {"severity": ["LEVEL 3"]}),
        (
            T2D,
            "Time to rescue therapy, to the end of the study",
            "time-to-rescue",
            {"until": ["End of study"]},
        ),
        (T2D, "Incidence of SAEs", "adverse-event-incidence", {"events": ["SERIOUS"]}),
        (T2D, "Discontinuations due to adverse events", "stopping-for-adverse-events", {}),
        (
            ASTHMA,
            "Annualized rate of asthma exacerbations over 24 weeks",
            "exacerbation-rate",
            {"until": ["Week 24"]},
        ),
        (
            ASTHMA,
            "Change in post-bronchodilator FEV1 at Day 8",
            "spirometry-change",
            {"timing": ["POST"], "measure": ["fev1"], "timepoints": ["Day 8"]},
        ),
    ],
)
def test_an_endpoint_is_matched_with_the_values_that_it_gives(
    catalogue, indication, text, identifier, values
):
    proposal = best(catalogue, indication, text)
    assert (proposal.identifier, proposal.values) == (identifier, values)


@pytest.mark.parametrize(
    ("text", "treatment"),
    [
        ("To compare EZT-101 with placebo on HbA1c in type 2 diabetes", ["low", "high"]),
        (
            "To show that EZT-101 25 mg added to metformin gives better glycemic control than placebo",
            ["high"],
        ),
    ],
)
def test_an_objective_takes_the_interventions_on_each_side(catalogue, text, treatment):
    proposal = best(catalogue, T2D, text, "objective")
    assert proposal.identifier == "glycaemic-control"
    assert proposal.values == {"treatment": treatment, "comparator": ["pbo"]}


@pytest.mark.parametrize(
    "text",
    [
        "",
        "Change from baseline at Week 12",
        "Change in quality of life at Week 12",
        "Time to the first HbA1c below 7%",
        "Correlation of plasma drug exposure, genotype and liver fat content with weight",
        "{measure} " * 5_000,
        "week " + "1, " * 5_000,
    ],
    ids=lambda text: text[:30],
)
def test_nothing_is_proposed_when_nothing_is_near(catalogue, text):
    assert best(catalogue, T2D, text) is None


@pytest.mark.parametrize("indication", [T2D, BP, ASTHMA])
def test_each_endpoint_template_is_found_from_its_own_sentence(catalogue, indication):
    offered = templates(catalogue, indication, "endpoint")
    for identifier, template in offered.items():
        sentence = fill(template, {}, catalogue, StudyFacts()).text
        found = {p.identifier: p.values for p in propose(sentence, offered, catalogue, {})}
        assert identifier in found, sentence
        assert fill(template, found[identifier], catalogue).text == sentence
