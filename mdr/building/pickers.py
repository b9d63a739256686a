"""What the editor offers for the fields of templates and activities."""

import re
from collections.abc import Iterable

from pydantic import ValidationError

from mdr.building.scope import PHASES, STUDY_TYPES, terms_of
from mdr.content.pickers import Option, Question
from mdr.terminology.kinds import Choices, Term
from mdr.views.editor.values import without_blanks

# ISO 4217.
CURRENCIES = {
    "AUD": "Australian dollar",
    "BRL": "Brazilian real",
    "CAD": "Canadian dollar",
    "CHF": "Swiss franc",
    "CNY": "Chinese yuan",
    "DKK": "Danish krone",
    "EUR": "Euro",
    "GBP": "Pound sterling",
    "INR": "Indian rupee",
    "JPY": "Japanese yen",
    "KRW": "South Korean won",
    "NOK": "Norwegian krone",
    "PLN": "Polish złoty",
    "SEK": "Swedish krona",
    "TWD": "New Taiwan dollar",
    "USD": "United States dollar",
    "ZAR": "South African rand",
}


def phases(question: Question) -> Iterable[Option]:
    return _terms(question, terms_of(question.catalogue, PHASES))


def study_types(question: Question) -> Iterable[Option]:
    return _terms(question, terms_of(question.catalogue, STUDY_TYPES))


def slot_terms(question: Question) -> Iterable[Option]:
    """Those that the slot's choices allow, once these have been given."""
    typed = question.within[0].get("choices") if question.within else None
    try:
        choices = Choices.model_validate(without_blanks(Choices, typed))
    except ValidationError:
        return []
    return _terms(question, choices.allowed(question.catalogue))


def currencies(question: Question) -> Iterable[Option]:
    """The common ones. Any other is found by its three letters."""
    found = list(question.matching(Option(code, code, name) for code, name in CURRENCIES.items()))
    typed = question.text.strip() if found else question.text.strip().upper()
    if re.fullmatch("[A-Z]{3}", typed) and typed not in CURRENCIES:
        found.append(Option(typed, typed, "Another currency"))
    return found


def _terms(question: Question, terms: Iterable[Term]) -> Iterable[Option]:
    return question.matching(
        Option(term.value, str(term), term.value if term.label else "") for term in terms
    )
