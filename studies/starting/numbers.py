from core.audit.saving import validation_refusals
from core.errors import Conflict, Invalid
from core.text import storable
from studies.models import Study


def check_number(number: str) -> None:
    with validation_refusals(field="number"):
        Study._meta.get_field("number").clean(number, None)
    if not number.isprintable() or number != storable(number):
        raise Invalid("The protocol number holds a character that cannot be printed.", field="number")


def taken(number: str) -> Conflict:
    """One wording, whoever has the number."""
    return Conflict(f"The protocol number {number} is taken.", field="number")
