"""The values of TS: submission values, ISO 8601 durations and null flavours."""

from dataclasses import dataclass
from decimal import Decimal

from exchange.formats import Warn
from mdr.terms import RELEASE, term_by_code, term_by_value
from studies.design.values import TIME_UNITS, Amount, Code, Quantity, Range, number_text

CDISC_CT = "CDISC CT"
# A word in a code system's name, and what SDTM calls that terminology.
TERMINOLOGIES = {
    "cdisc": CDISC_CT,
    "snomed": "SNOMED",
    "3166": "ISO 3166",
    "med-rt": "MED-RT",
    "unii": "UNII",
}


@dataclass(frozen=True)
class Entry:
    """One value of a parameter."""

    value: str = ""
    code: str = ""
    terminology: str = ""
    version: str = ""
    null_flavour: str = ""


def term(code_list: str, code: str, version: str = RELEASE) -> Entry:
    found = term_by_code(code_list, code)
    assert found
    return Entry(found.value, found.code, CDISC_CT, version)


def yes_or_no(yes: bool | None) -> Entry | None:
    return None if yes is None else term("NY", "C49488" if yes else "C49487")


def coded(code: Code, value: str = "") -> Entry:
    """A term of some other dictionary, as it was given."""
    known = (name for word, name in TERMINOLOGIES.items() if word in code.system.lower())
    return Entry(value or code.term, code.code, next(known, code.system), code.version)


def submitted(code_list: str, code: Code | None, warn: Warn) -> Entry | None:
    """TS takes a term's submission value, and not its decode: PHASE II TRIAL, not Phase II Trial."""
    if code is None:
        return None
    by_code = (term_by_code(code_list, each.code) for each in (code, *code.aliases))
    # Units differ by case alone, as mg and Mg do.
    spellings = [code.decode] if code_list == "UNIT" else [code.decode, code.decode.upper()]
    by_value = (term_by_value(code_list, spelling) for spelling in spellings)
    if found := next(filter(None, (*by_code, *by_value)), None):
        return term(code_list, found.code)
    warn(
        f"TS: “{code}” is not in CDISC's code list {code_list} of {RELEASE}, and is written as it was given."
    )
    return coded(code)


def in_days(quantity: Quantity) -> Decimal | None:
    return quantity.days


def duration(parameter: str, amount: Amount | None, warn: Warn) -> Entry | None:
    if amount is None:
        return None
    if isinstance(amount, Range) and amount.low and amount.high and str(amount.low) == str(amount.high):
        amount = amount.low
    for names, pattern, _ in TIME_UNITS:
        if isinstance(amount, Quantity) and _is_in(amount, names) and amount.value >= 0:
            return Entry(pattern.format(number_text(amount.value)), terminology="ISO 8601")
    warn(f"TS: {parameter} is “{amount}”, which is not one length of time. It has the null flavour OTH.")
    return Entry(null_flavour="OTH")


def _is_in(quantity: Quantity, names: tuple[str, ...]) -> bool:
    return quantity.unit is not None and quantity.unit.means(*names)


# TSPARMCD, its value if it has one, and TSGRPID. A text is the design's own, markup and all.
Parameter = tuple[str, Entry | str | None, str]
