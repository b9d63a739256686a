"""The treatments and arms of DEMO-T2D."""

from decimal import Decimal

from designer.design import Arm, Arms, Element, Epoch
from designer.drawing import Placement, drawn
from studies.design.interventions import Administration, Ingredient, Intervention, Interventions, Product
from studies.design.values import Code, Period, Quantity, Rule, cdisc

# Each treatment's uid, code, name and milligrams a day.
TREATMENTS = [
    ("placebo", "PBO", "Placebo", None),
    ("low-dose", "EZT10", "EZT-101 10 mg", 10),
    ("high-dose", "EZT25", "EZT-101 25 mg", 25),
]


def weeks(number: int) -> Period:
    return Period(amount=Quantity(value=Decimal(number), unit=cdisc("C29844", "Week")))


def interventions() -> Interventions:
    tablet, investigational = cdisc("C42998", "Tablet Dosage Form"), cdisc("C202579", "IMP")
    active = Ingredient(name="EZT-101", role=cdisc("C82533", "Active Ingredient"))
    drug = Product(name="EZT-101 tablet", dose_form=tablet, designation=investigational, ingredients=[active])
    dummy = Product(name="Matching placebo tablet", dose_form=tablet, designation=investigational)
    given = []
    for uid, _, name, milligrams in TREATMENTS:
        daily = Administration(
            name="One tablet each morning",
            product=(drug if milligrams else dummy).uid,
            dose=Quantity(value=Decimal(milligrams), unit=cdisc("C28253", "Milligram"))
            if milligrams
            else None,
            route=cdisc("C38288", "Oral Route of Administration"),
            frequency=cdisc("C25473", "Daily"),
            duration=weeks(12),
        )
        role = cdisc("C41161", "Experimental Intervention") if milligrams else cdisc("C753", "Placebo")
        given.append(_drug(uid, name, role, [daily]))
    given.append(_drug("metformin", "Metformin", cdisc("C165822", "Background Treatment"), []))
    return Interventions(products=[drug, dummy], interventions=given)


def _drug(uid: str, name: str, role: Code, administrations: list[Administration]) -> Intervention:
    kind = cdisc("C1909", "Pharmacologic Substance")
    return Intervention(uid=uid, name=name, role=role, type=kind, administrations=administrations)


def arms() -> Arms:
    epochs = [
        Epoch(uid="screening", name="Screening", type=cdisc("C202487", "Screening Epoch")),
        Epoch(uid="run-in", name="Run-in", type=cdisc("C98779", "Run-in Period")),
        Epoch(uid="treatment", name="Treatment", type=cdisc("C101526", "Treatment Epoch")),
        Epoch(uid="follow-up", name="Follow-up", type=cdisc("C202578", "Follow-Up Epoch")),
    ]
    screening = _element("SCRN", "Screening", "Informed consent", "P2W")
    run_in = _element("RUNIN", "Placebo run-in", "First run-in tablet", "P2W", "placebo")
    follow_up = _element("FU", "Follow-up", "The day after the last dose", "P2W")
    elements, paths = [screening, run_in], []
    for uid, code, name, milligrams in TREATMENTS:
        elements.append(_element(code, name, "First dose after randomisation", "P12W", uid))
        kind = (
            cdisc("C174266", "Investigational Arm") if milligrams else cdisc("C174268", "Placebo Control Arm")
        )
        path = [
            Placement("screening", screening.uid),
            Placement("run-in", run_in.uid, branch=f"Randomised to {name}", ratio=1),
            Placement("treatment", elements[-1].uid),
            Placement("follow-up", follow_up.uid),
        ]
        paths.append((Arm(code=code, name=name, type=kind), path))
    return drawn(Arms(epochs=epochs, elements=[*elements, follow_up]), paths)


def _element(code: str, name: str, start: str, duration: str, *given: str) -> Element:
    rule = Rule(text=start)
    return Element(
        code=code, name=name, start_rule=rule, duration=duration, interventions=[*given, "metformin"]
    )
