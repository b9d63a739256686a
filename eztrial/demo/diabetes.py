"""DEMO-T2D: a synthetic phase 2 study in type 2 diabetes. The drug, the sponsor and the sites are made up."""

from decimal import Decimal

from eztrial.demo.diabetes_arms import SPONSOR_UID, arms, interventions
from eztrial.demo.diabetes_objectives import objectives
from eztrial.demo.diabetes_schedule import activities, schedules
from studies.design import identification as named
from studies.design import planning, population
from studies.design.population import Criterion
from studies.design.tree import DesignTree
from studies.design.values import Code, Quantity, Range, cdisc

NUMBER = "DEMO-T2D"
SPONSOR = "Demo Pharma (synthetic)"
TITLE = (
    "A Synthetic Phase 2, Randomised, Double-blind, Placebo-controlled Study of Two Doses of EZT-101 "
    "Added to Metformin in Adults with Type 2 Diabetes"
)
INCLUSION = [
    "Has given written informed consent.",
    "Is 18 to 75 years old at screening.",
    "Has had type 2 diabetes for at least 6 months.",
    "Has taken a stable dose of at least 1500 mg of metformin a day for 12 weeks or more.",
    "Has an HbA1c from 7.0% to 10.5% at screening.",
    "Has a body mass index from 23 to 45 kg/m2.",
]
EXCLUSION = [
    "Has type 1 diabetes, or has ever had diabetic ketoacidosis.",
    "Has taken a glucose-lowering drug other than metformin in the 12 weeks before screening.",
    "Has had severe hypoglycaemia in the 6 months before screening.",
    "Has an eGFR below 45 mL/min/1.73 m2.",
    "Has an ALT or AST above 3 times the upper limit of normal.",
    "Has had a myocardial infarction, unstable angina or a stroke in the 6 months before screening.",
    "Is pregnant or breastfeeding, or plans to become pregnant during the study.",
    "Took less than 80% of the tablets during the run-in.",
]


def diabetes_design() -> DesignTree:
    schematic = arms()
    return DesignTree().with_sections(
        _identification(),
        _planning(),
        _population(),
        objectives(),
        population.Inclusion(criteria=coded_criteria(INCLUSION, "INCL")),
        population.Exclusion(criteria=coded_criteria(EXCLUSION, "EXCL")),
        interventions(),
        schematic,
        activities(),
        schedules([arm.uid for arm in schematic.arms]),
    )


def _identification() -> named.Identification:
    countries = [("GBR", "United Kingdom"), ("DNK", "Denmark")]
    sites = [
        named.Site(name=f"Demo site {n}", country=Code(code=code, decode=name, system="ISO 3166-1 alpha-3"))
        for n, (code, name) in enumerate(countries, 1)
    ]
    company = cdisc("C54149", "Pharmaceutical Company")
    sponsor = named.Party(
        uid=SPONSOR_UID, name=SPONSOR, type=company, scheme="Synthetic", identifier="DEMO", sites=sites
    )
    rationale = (
        "Many adults with type 2 diabetes stay above their HbA1c target on metformin alone. This study looks "
        "for the dose of EZT-101 to take into phase 3. It is synthetic: the drug does not exist."
    )
    return named.Identification(
        facts={named.RATIONALE.key: rationale},
        titles=[
            named.Title(type="official", text=TITLE),
            named.Title(type="brief", text="EZT-101 Added to Metformin in Type 2 Diabetes (Synthetic)"),
        ],
        identifiers=[named.Identifier(text=NUMBER, issuer=sponsor.uid)],
        parties=[sponsor],
        responsibilities=[
            named.Responsibility(name="Sponsor", role=cdisc("C70793", "Sponsor"), parties=[sponsor.uid])
        ],
    )


def _planning() -> planning.Planning:
    diabetes = Code(code="44054006", decode="Diabetes mellitus type 2", system="SNOMED")
    return planning.Planning(
        facts={
            planning.STUDY_TYPE.key: cdisc("C98388", "Interventional Study"),
            planning.PHASE.key: cdisc("C15601", "Phase II Trial"),
            planning.BLINDING.key: cdisc("C15228", "Double Blind Study"),
            planning.MODEL.key: cdisc("C82639", "Parallel Study"),
            planning.INTENTS.key: [cdisc("C49656", "Treatment Study")],
            planning.SUBTYPES.key: [cdisc("C49666", "Efficacy Study"), cdisc("C49667", "Safety Study")],
            planning.CHARACTERISTICS.key: [cdisc("C46079", "Randomized"), cdisc("C217005", "Multicentre")],
            planning.DESIGN_RATIONALE.key: (
                "A placebo run-in shows who takes the tablets reliably. Twelve weeks of treatment cover "
                "most of the life of a red cell, so that HbA1c reflects the new level of glucose."
            ),
        },
        indications=[planning.Indication(name="Type 2 diabetes mellitus", codes=[diabetes])],
    )


def _population() -> population.Population:
    youngest, oldest = (Quantity(value=Decimal(age), unit=cdisc("C29848", "Year")) for age in (18, 75))
    return population.Population(
        facts={
            population.POPULATION.key: "Adults with type 2 diabetes that metformin alone does not control",
            population.PLANNED_ENROLMENT.key: Quantity(value=Decimal(180)),
            population.PLANNED_COMPLETION.key: Quantity(value=Decimal(162)),
            population.AGE.key: Range(low=youngest, high=oldest),
            population.SEX.key: [cdisc("C49636", "Both")],
            population.HEALTHY_SUBJECTS.key: False,
        }
    )


def coded_criteria(texts: list[str], prefix: str) -> list[Criterion]:
    return [Criterion(code=f"{prefix}{number:02}", text=text) for number, text in enumerate(texts, 1)]
