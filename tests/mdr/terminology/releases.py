"""Two small releases. Their codes and texts are made up."""

from datetime import date

from mdr.elements.kinds import ValueDomain
from mdr.terminology.kinds import CodeList
from mdr.terminology.published import Publication, PublishedList, PublishedTerm
from mdr.terminology.services import load_release

MARCH, JUNE = date(2025, 3, 28), date(2025, 6, 27)
REASON, UNIT, ROUTE, GRADE, COLOUR = "C100", "C200", "C300", "C400", "C500"


def term(code, value, synonyms="", definition="", preferred_term=""):
    return PublishedTerm(code, value, synonyms, definition, preferred_term)


def listed(code, name, extensible, *terms):
    return PublishedList(code, name.upper(), "", "", "", name, extensible, list(terms))


UNITS = [
    term("C201", "Pa", "Pascal"),
    term("C202", "PA", "Per Year"),
    term("C203", "ug", "mcg; µg; Mikrogramm groß"),
]
SPRING = Publication(
    "SDTM",
    MARCH,
    [
        listed(REASON, "Reason", "Yes", term("C101", "DEATH"), term("C102", "LOST"), term("C103", "OTHER")),
        listed(UNIT, "Unit", "Yes", *UNITS),
        listed(ROUTE, "Route", "Yes", term("C301", "ORAL", "By Mouth")),
        listed(GRADE, "Grade", "No", term("C401", "MILD"), term("C402", "SEVERE")),
    ],
)
# Reason renames LOST, loses OTHER and gains MOVED. Route stops being extensible. Grade goes, Colour comes.
SUMMER = Publication(
    "SDTM",
    JUNE,
    [
        listed(
            REASON,
            "Reason",
            "Yes",
            term("C101", "DEATH"),
            term("C102", "LOST TO FOLLOW-UP"),
            term("C104", "MOVED", "Relocated", "The subject moved away.", "Moved Away"),
        ),
        listed(UNIT, "Unit", "Yes", *UNITS),
        listed(ROUTE, "Route", "No", term("C301", "ORAL", "By Mouth; PO")),
        listed(COLOUR, "Colour", "No", term("C501", "RED")),
    ],
)


def load(library, publication):
    return load_release(library=library, read=publication)[0]


def drawn_from(code, *terms, name="Ours", **fields):
    """A code list. A term is "VALUE", or "VALUE=code"."""
    return CodeList(name=name, cdisc_list=code, terms=_terms(terms), **fields)


def bound_to(code, *terms, name="Domain"):
    """A value domain whose choices are of CDISC's list."""
    return ValueDomain(name=name, type="coded", choices={"cdisc_list": code, "terms": _terms(terms)})


def _terms(terms):
    return [dict(zip(("value", "code"), term.split("="), strict=False)) for term in terms]
