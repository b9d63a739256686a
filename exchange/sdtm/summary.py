"""TS, after the sheet "TS Parameters" of CDISC's mapping from USDM to SDTM."""

from collections import Counter
from collections.abc import Iterator

from exchange.sdtm.context import Context
from exchange.sdtm.summary_of_answers import answer_parameters
from exchange.sdtm.summary_of_design import objective_parameters, plan_parameters, population_parameters
from exchange.sdtm.summary_of_interventions import intervention_parameters
from exchange.sdtm.summary_of_parties import party_parameters
from exchange.sdtm.summary_values import Entry, Parameter
from exchange.sdtm.variables import Row, cleaned, shortened
from mdr.properties.feeds import ts_parameters
from studies.design.planning import OBSERVATIONAL, STUDY_TYPE, TIME_PERSPECTIVE

MAX_NAME_BYTES = 40
EXPECTED = [
    "TITLE",
    "SPONSOR",
    "STYPE",
    "INDIC",
    "AGEMIN",
    "AGEMAX",
    "SEXPOP",
    "PLANSUB",
    "LENGTH",
    "OBJPRIM",
    "OUTMSPRI",
]
EXPECTED_IF_INTERVENTIONAL = ["TPHASE", "TBLIND", "INTMODEL", "TTYPE", "TRT", "TCNTRL"]


def ts_rows(context: Context) -> Iterator[Row]:
    study_type = context.design.fact(STUDY_TYPE)
    # Only an observational design has a time perspective.
    observational = (
        study_type.means(*OBSERVATIONAL) if study_type else bool(context.design.fact(TIME_PERSPECTIVE))
    )
    parameters: list[Parameter] = [
        *party_parameters(context),
        *plan_parameters(context, observational),
        *population_parameters(context, observational),
        *intervention_parameters(context),
        *objective_parameters(context),
    ]
    given: dict[tuple[str, Entry, str], None] = {}
    for name, value, group in parameters:
        entry = Entry(context.text(value)) if isinstance(value, str) else value
        if entry and (cleaned(entry.value) or entry.null_flavour):
            given[name, entry, group] = None
    by_name: dict[str, list[Entry]] = {}
    for name, entry, _ in given:
        by_name.setdefault(name, []).append(entry)
    names = dict(ts_parameters())
    for answered in answer_parameters(context, by_name):
        given[answered.parameter, answered.entry, answered.group] = None
        # A sponsor's own parameter is called after its property.
        names.setdefault(answered.parameter, shortened(context.text(answered.question), MAX_NAME_BYTES))

    sequence: Counter[str] = Counter()
    for name, entry, group in sorted(given, key=lambda parameter: parameter[0]):
        sequence[name] += 1
        yield {
            "TSSEQ": sequence[name],
            "TSGRPID": group,
            "TSPARMCD": name,
            "TSPARM": names[name],
            "TSVAL": entry.value,
            "TSVALNF": entry.null_flavour,
            "TSVALCD": context.text(entry.code),
            "TSVCDREF": context.text(entry.terminology),
            "TSVCDVER": context.text(entry.version),
        }
    expected = EXPECTED + ([] if observational else EXPECTED_IF_INTERVENTIONAL)
    if missing := [f"{name} ({names[name]})" for name in expected if name not in sequence]:
        context.warn(f"TS: the design gives no value for {', '.join(missing)}.")
