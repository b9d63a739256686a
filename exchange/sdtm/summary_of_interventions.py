"""TS parameters for what is given. TSGRPID ties a treatment to its dose, route and frequency."""

from collections.abc import Iterator

from exchange.sdtm.context import Context
from exchange.sdtm.summary_values import Parameter, coded, duration, submitted, term
from studies.design.interventions import Administration, Intervention, Interventions, Product
from studies.design.values import Code, number_text

EXPERIMENTAL = ("C41161", "Experimental Intervention")
BACKGROUND = ("C165822", "Background Treatment")
COMPARATOR = ("C68609", "Active Comparator")
PLACEBO = ("C753", "Placebo")
# The code in TCNTRL's own list for each role that is a control.
CONTROLS = {PLACEBO: "C49648", COMPARATOR: "C49649"}
ACTIVE = ("C82533", "100000072072", "Active", "Active Ingredient", "Active Substance")
INVESTIGATIONAL_PRODUCT = ("C202579", "IMP", "Investigational Medicinal Product")


def intervention_parameters(context: Context) -> Iterator[Parameter]:
    for number, intervention in enumerate(context.design.section(Interventions).interventions, 1):
        several = len(intervention.administrations) > 1
        for part, administration in enumerate(intervention.administrations or [Administration()], 1):
            # Each regimen is a group, so that a dose cannot be read with another's unit or frequency.
            group = f"TREATMENT{number}.{part}" if several else f"TREATMENT{number}"
            for name, value, _ in _regimen(context, intervention, administration):
                yield name, value, group


def _active_substances(product: Product) -> list[str]:
    active = [part for part in product.ingredients if part.role and part.role.means(*ACTIVE)]
    return [part.name for part in active if part.name]


def _regimen(context: Context, intervention: Intervention, given: Administration) -> Iterator[Parameter]:
    warn, role = context.warn, intervention.role or Code()
    product = context.design.by_uid.get(given.product)
    product = product if isinstance(product, Product) else Product()
    if role.means(*EXPERIMENTAL):
        yield "TRT", intervention.name, ""
    if role.means(*BACKGROUND):
        yield "CURTRT", intervention.name, ""
    if role.means(*COMPARATOR):
        names = _active_substances(product) or [intervention.name]
        yield from (("COMPTRT", name, "") for name in names)
    yield from (
        ("TCNTRL", term("TCNTRL", code), "") for names, code in CONTROLS.items() if role.means(*names)
    )
    yield "INTTYPE", submitted("INTTYPE", intervention.type, warn), ""
    yield "CRMDUR", duration("CRMDUR", intervention.minimum_response, warn), ""
    if given.dose:
        yield "DOSE", number_text(given.dose.value), ""
        yield "DOSU", submitted("UNIT", given.dose.unit, warn), ""
    yield "DOSFRQ", submitted("FREQ", given.frequency, warn), ""
    yield "ROUTE", submitted("ROUTE", given.route, warn), ""
    yield "DOSFRM", submitted("FRM", product.dose_form, warn), ""
    if given.duration and not given.duration.varies:
        yield "PTRTDUR", duration("PTRTDUR", given.duration.amount, warn), ""
    if (
        product.pharmacologic_class
        and product.designation
        and product.designation.means(*INVESTIGATIONAL_PRODUCT)
    ):
        yield "PCLAS", coded(product.pharmacologic_class), ""
