"""One item of a concept, from what all of the concept's specializations say of it."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from mdr.concepts.canonical import DataType
from mdr.concepts.items import TWO_VALUES, ConceptItem, ExtraItem, TemplateItem
from mdr.concepts.kinds import PublishedProperty
from mdr.concepts.narrowing import is_within
from mdr.concepts.specializations import SpecializedVariable
from mdr.content.catalogue import Catalogue
from mdr.terminology.kinds import Choices

# Our types for each of CDISC's, the best first.
TYPES: dict[str, tuple[DataType, ...]] = {
    "integer": ("number", "quantity"),
    "decimal": ("number", "quantity"),
    "float": ("number", "quantity"),
    "boolean": ("boolean",),
    "datetime": ("date-time", "date"),
    "date": ("date", "date-time"),
    "duration": ("duration",),
}
NO_OR_YES = {"N", "Y"}


@dataclass
class Evidence:
    """What is said of one item. `uses` is the number of specializations that could have said something."""

    uses: int
    data_type: str = ""
    has_unit: bool = False
    values: list[SpecializedVariable] = field(default_factory=list)
    units: list[SpecializedVariable] = field(default_factory=list)
    standard_units: set[str] = field(default_factory=set)

    @property
    def is_fixed(self) -> bool:
        fixed = {variable.fixed_value for variable in self.values}
        return len(self.values) == self.uses and len(fixed) == 1 and "" not in fixed

    @property
    def choices(self) -> Choices | None:
        """Terms that only some specializations name may not suit the others: then only the list is kept."""
        united = _united(self.values)
        if united is None or len(self.values) == self.uses:
            return united
        return Choices(cdisc_list=united.cdisc_list) if united.cdisc_list else None

    @property
    def is_required(self) -> bool:
        return 0 < sum(variable.needs_value for variable in self.values) == self.uses


def bound_item(base: TemplateItem, evidence: Evidence, catalogue: Catalogue) -> ConceptItem:
    choices = _narrowed(evidence.choices, base, catalogue)
    allowed = [each for each in base.types if each not in TWO_VALUES or base.second_name_of(each)]
    return ConceptItem(element=base.element, **_datum(allowed or base.types, choices, evidence))


def extra_item(name: str, published: PublishedProperty, evidence: Evidence) -> ExtraItem:
    allowed: list[DataType] = ["text", "coding", "number", "boolean", "date", "duration"]
    return ExtraItem(name=name, label=published.label, **_datum(allowed, evidence.choices, evidence))


def _datum(allowed: Sequence[DataType], choices: Choices | None, evidence: Evidence) -> dict[str, Any]:
    type_ = next(each for each in [*_preferred(choices, evidence), "text", *allowed] if each in allowed)
    fields: dict[str, Any] = {"type": type_, "required": evidence.is_required}
    if type_ == "coding" and choices:
        fields["choices"] = choices
        if evidence.is_fixed and len(choices.terms) == 1:
            fields |= {"source": "fixed", "required": False}
    elif type_ == "quantity" and (units := _united(evidence.units)):
        fields["units"] = units
        # CDISC gives no conversions, so only a sole unit can be the standard one.
        if len(units.terms) == 1 and evidence.standard_units <= {units.terms[0].value}:
            fields["standard_unit"] = units.terms[0].value
    return fields


def _preferred(choices: Choices | None, evidence: Evidence) -> list[str]:
    published = TYPES.get(evidence.data_type.casefold(), ())
    preferred = []
    if evidence.has_unit and ("number" in published or 2 * len(evidence.units) >= evidence.uses):
        preferred.append("quantity")
    if choices and {term.value for term in choices.terms} == NO_OR_YES:
        preferred.append("boolean")
    if choices:
        preferred.append("coding")
    return [*preferred, *published]


def _united(variables: Sequence[SpecializedVariable]) -> Choices | None:
    """What any of them allows. None if one allows anything, or if they name different lists."""
    each = [variable.choices for variable in variables if variable.choices]
    lists = {choices.cdisc_list for choices in each} - {""}
    if not each or len(each) < len(variables) or len(lists) > 1:
        return None
    terms = {term.value: term for choices in each for term in choices.terms}
    is_whole = not all(choices.terms for choices in each)
    return Choices(cdisc_list="".join(lists), terms=() if is_whole else tuple(terms.values()))


def _narrowed(choices: Choices | None, base: TemplateItem, catalogue: Catalogue) -> Choices | None:
    """None for terms that would widen the template."""
    if choices is None or base.choices is None:
        return choices
    if not choices.cdisc_list:
        choices = choices.replace(cdisc_list=base.choices.cdisc_list)
    return choices if is_within(choices, base.choices, catalogue) else None
