"""DEMO-HTN: a synthetic study in hypertension that is still being written, so that there is one to edit."""

from decimal import Decimal
from typing import Any

from eztrial.demo.diabetes import coded_criteria, diabetes_design
from studies.design import planning, population
from studies.design.identification import RATIONALE, Identification, Identifier, Title
from studies.design.objectives import Endpoint, Objective, Objectives
from studies.design.tree import DesignTree, Property
from studies.design.values import Code, Quantity

NUMBER = "DEMO-HTN"
LOCKED = {"identification", "inclusion"}
TITLE = (
    "A Synthetic Phase 2, Randomised, Double-blind, Placebo-controlled Study of EZT-202 "
    "in Adults with Uncontrolled Hypertension"
)
INCLUSION = [
    "Has given written informed consent.",
    "Is 18 to 75 years old at screening.",
    "Has a seated systolic pressure from 140 to 179 mmHg at screening.",
    "Has taken stable doses of two antihypertensive drugs for 4 weeks or more.",
]
EXCLUSION = ["Has secondary hypertension.", "Has a serum potassium above 5.0 mmol/L."]
# What the sponsor's two studies have in common.
SHARED: tuple[Property[Any], ...] = (
    planning.STUDY_TYPE,
    planning.PHASE,
    planning.BLINDING,
    planning.MODEL,
    planning.INTENTS,
    population.AGE,
    population.SEX,
    population.HEALTHY_SUBJECTS,
)


def hypertension_design() -> DesignTree:
    sibling = diabetes_design()
    hypertension = Code(code="38341003", decode="Hypertensive disorder", system="SNOMED")
    fall = Endpoint(level="primary", text="Mean fall in systolic pressure at Week 2, Week 6 and Week 10")
    aim = "To compare the effect of EZT-202 with that of placebo on systolic pressure"
    design = DesignTree().with_sections(
        _identification(sibling.section(Identification)),
        planning.Planning(indications=[planning.Indication(name="Hypertension", codes=[hypertension])]),
        Objectives(objectives=[Objective(level="primary", text=aim, endpoints=[fall])]),
        population.Inclusion(criteria=coded_criteria(INCLUSION, "INCL")),
        population.Exclusion(criteria=coded_criteria(EXCLUSION, "EXCL")),
    )
    for fact in SHARED:
        design = design.with_fact(fact, sibling.fact(fact))
    return design.with_fact(population.PLANNED_ENROLMENT, Quantity(value=Decimal(120)))


def _identification(sibling: Identification) -> Identification:
    rationale = (
        "Two drugs leave many adults above their target. The study is synthetic: EZT-202 does not exist."
    )
    return sibling.replace(
        facts={RATIONALE.key: rationale},
        titles=[
            Title(type="official", text=TITLE),
            Title(type="brief", text="EZT-202 in Uncontrolled Hypertension (Synthetic)"),
        ],
        identifiers=[Identifier(text=NUMBER, issuer=sibling.parties[0].uid)],
    )
