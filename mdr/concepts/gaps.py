"""What a concept leaves unbound, or binds to terms that do not suit, though its template allows it."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from mdr.concepts.canonical import CanonicalElement
from mdr.concepts.items import ConceptItem, ExtraItem, TemplateItem, is_short_name
from mdr.concepts.narrowing import filled_items
from mdr.content.catalogue import Catalogue
from mdr.terminology.kinds import Choices, Term

if TYPE_CHECKING:
    from mdr.concepts.kinds import Concept, ConceptTemplate


def concept_gaps(concept: "Concept", template: "ConceptTemplate", catalogue: Catalogue) -> Iterator[str]:
    items = filled_items(concept, template, catalogue)
    by_element = {item.element: item for item in items if isinstance(item, ConceptItem)}
    for item in items:
        element = catalogue.get(CanonicalElement, item.element) if isinstance(item, ConceptItem) else None
        gaps = list(_unbound(item, element))
        if element and isinstance(item, ConceptItem):
            gaps += _unfit_terms(item, element, template.item(item.element), catalogue)
            if partner := by_element.get(element.same_codes_as):
                gaps += _mismatches(item, partner, catalogue)
        yield from (f"Item “{item.label}”: {gap}" for gap in gaps)


def _unbound(item: ConceptItem | ExtraItem, element: CanonicalElement | None) -> Iterator[str]:
    if item.type == "quantity" and not item.units:
        yield "A quantity needs its units. What has no unit, such as a score, is a number."
    if item.type != "coding" or item.source != "collected":
        return
    if element and element.needs_terms and not _names_terms(item.choices):
        yield "It tells this concept from others, so its term must be chosen."
    # A code that is recorded with its words comes from a dictionary.
    elif not item.choices and not item.cdash_names[1]:
        yield "It is collected as a coding, and needs a list or some terms."


def _unfit_terms(
    item: ConceptItem, element: CanonicalElement, base: TemplateItem | None, catalogue: Catalogue
) -> Iterator[str]:
    longest = (base and base.longest_term) or element.longest_term
    for term in _named_terms(item.choices, catalogue):
        if element.takes_short_names and not is_short_name(term.value):
            yield (
                f"“{term.value}” is not a short name. "
                "Use up to 8 capital letters, digits and underscores, and begin with a letter."
            )
        if longest and len(term.value) > longest:
            yield f"“{term.value}” has more than {longest} characters."


def _mismatches(item: ConceptItem, partner: ConceptItem, catalogue: Catalogue) -> Iterator[str]:
    own, theirs = _coded(item.choices, catalogue), _coded(partner.choices, catalogue)
    if own and theirs and own.keys() != theirs.keys():
        yield (
            f"{_listed(own)} and {_listed(theirs)}, of “{partner.label}”, mean different things. "
            "Their CDISC codes must be the same."
        )


def _names_terms(choices: Choices | None) -> bool:
    return bool(choices and (choices.terms or choices.code_list))


def _named_terms(choices: Choices | None, catalogue: Catalogue) -> tuple[Term, ...]:
    return choices.allowed(catalogue) if choices and _names_terms(choices) else ()


def _coded(choices: Choices | None, catalogue: Catalogue) -> dict[str, str]:
    """Values by their CDISC codes. A term typed without its code is looked up in the loaded terminology."""
    terms = _named_terms(choices, catalogue)
    known = {}
    if choices and choices.cdisc_list and not all(term.code for term in terms):
        known = {term.value: term.code for term in Choices(cdisc_list=choices.cdisc_list).allowed(catalogue)}
    return {code: term.value for term in terms if (code := term.code or known.get(term.value))}


def _listed(values: dict[str, str]) -> str:
    return ", ".join(f"“{value}” ({code})" for code, value in values.items())
