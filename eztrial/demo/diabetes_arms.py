"""The treatments and arms of DEMO-T2D."""

from decimal import Decimal

from designer.design import Arm, Arms, Element, Epoch
from designer.drawing import Placement, drawn
from studies.design.idmp import MPID, PHPID, UNII
from studies.design.interventions import (
    Administration,
    Ingredient,
    Intervention,
    Interventions,
    Product,
    ProductIdentifier,
)
from studies.design.values import Code, Period, Quantity, Rule, cdisc

SPONSOR_UID = "demo-pharma"
# Each treatment's uid, code, name and milligrams a day.
TREATMENTS = [
    ("placebo", "PBO", "Placebo", None),
    ("low-dose", "EZT10", "EZT-101 10 mg", 10),
    ("high-dose", "EZT25", "EZT-101 25 mg", 25),
]


def weeks(number: int) -> Period:
    return Period(amount=Quantity(value=Decimal(number), unit=cdisc("C29844", "Week")))


def interventions() -> Interventions:
    products, given = [], []
    for uid, _, name, milligrams in TREATMENTS:
        products.append(_tablet(milligrams))
        daily = Administration(
            name="One tablet each morning",
            product=products[-1].uid,
            dose=_milligrams(milligrams) if milligrams else None,
            route=cdisc("C38288", "Oral"),
            frequency=cdisc("C25473", "Daily"),
            duration=weeks(12),
        )
        role = cdisc("C41161", "Experimental Intervention") if milligrams else cdisc("C753", "Placebo")
        given.append(_drug(uid, name, role, [daily]))
    given.append(_drug("metformin", "Metformin", cdisc("C165822", "Background Treatment"), []))
    return Interventions(products=products, interventions=given)


def _milligrams(number: int) -> Quantity:
    return Quantity(value=Decimal(number), unit=cdisc("C28253", "Milligram"))


def _tablet(milligrams: int | None) -> Product:
    tablet = Product(
        name="Matching placebo tablet",
        dose_form=cdisc("C42998", "Tablet"),
        designation=cdisc("C202579", "IMP"),
    )
    if milligrams is None:
        return tablet
    active = Ingredient(
        name="EZT-101",
        role=cdisc("C82533", "Active"),
        strength=_milligrams(milligrams),
        codes=[Code(code="DEMOEZT108", decode="EZT-101", system=UNII)],
    )
    # ISO 3166 leaves ZZ to its users, so no real product has this MPID.
    schemes = {MPID: f"ZZ-DEMO-EZT101{milligrams}", PHPID: f"{milligrams:032}"}
    return tablet.replace(
        name=f"EZT-101 {milligrams} mg tablet",
        description="Synthetic, as are its identifiers.",
        ingredients=[active],
        identifiers=[
            ProductIdentifier(scheme=scheme, text=text, issuer=SPONSOR_UID)
            for scheme, text in schemes.items()
        ],
    )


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
