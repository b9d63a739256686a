"""A concept narrows its template: it takes what it leaves unsaid from there, and never widens it."""

from collections import Counter
from collections.abc import Iterator
from typing import TYPE_CHECKING

from mdr.concepts.items import TWO_VALUES, ConceptItem, Datum, ExtraItem, TemplateItem
from mdr.content.catalogue import Catalogue
from mdr.content.parts import Key
from mdr.terminology.kinds import Choices, CodeList

if TYPE_CHECKING:
    from mdr.concepts.kinds import Concept, ConceptTemplate


def filled_items(
    concept: "Concept", template: "ConceptTemplate | None", catalogue: Catalogue
) -> list[ConceptItem | ExtraItem]:
    """Its items and then its extra items, each with its label, source, terms and whole CDASH names."""
    prefix = concept.cdash_prefix or (template.cdash_prefix if template else "")
    bases = {base.element: base for base in template.items} if template else {}
    own = [_filled(item, bases.get(item.element), prefix, catalogue) for item in concept.items]
    return [*own, *(_filled_extra(item, prefix) for item in concept.extra_items)]


def concept_faults(concept: "Concept", template: "ConceptTemplate", catalogue: Catalogue) -> Iterator[str]:
    for wanted in template.items:
        if wanted.mandatory and not concept.item(wanted.element):
            label = wanted.label or _element_name(wanted.element, catalogue)
            yield f"It lacks the item “{label}”, which the template “{template.name}” makes mandatory."
    items = filled_items(concept, template, catalogue)
    for item in items:
        faults = [*_term_faults(item, catalogue), *item.unit_faults(catalogue)]
        if isinstance(item, ConceptItem):
            faults += list(_widenings(item, template, catalogue)) or _name_faults(item)
        yield from (f"Item “{item.label}”: {fault}" for fault in faults)
    pairs = (item.names if isinstance(item, ExtraItem) else item.cdash_names for item in items)
    names = Counter(name for pair in pairs for name in pair if name)
    yield from (f"Two of its values have the CDASH name {name}." for name, n in names.items() if n > 1)


def is_within(narrow: Choices, wide: Choices, catalogue: Catalogue) -> bool:
    """Whichever releases are loaded, the answer is the same."""
    if wide.cdisc_list and not wide.terms:
        own = catalogue.get(CodeList, narrow.code_list)
        return wide.cdisc_list == (own.cdisc_list if own else narrow.cdisc_list)
    if narrow.cdisc_list and not narrow.terms:
        return False
    return {t.value for t in narrow.allowed(catalogue)} <= {t.value for t in wide.allowed(catalogue)}


def _filled(item: ConceptItem, base: TemplateItem | None, prefix: str, catalogue: Catalogue) -> ConceptItem:
    base = base or TemplateItem(element=item.element, types=(item.type,))
    filled = {
        "label": item.label or base.label or _element_name(item.element, catalogue),
        "question": item.question or base.question,
        "source": item.source or base.source,
        "is_identifying": item.is_identifying or base.is_identifying,
        "choices": item.choices or (base.choices if item.type == "coding" else None),
        "cdash_name": _prefixed(item.cdash_name or base.cdash_name, prefix),
        "second_cdash_name": _prefixed(item.second_cdash_name or base.second_name_of(item.type), prefix),
    }
    return item.model_copy(update=filled)


def _filled_extra(item: ExtraItem, prefix: str) -> ExtraItem:
    names = {"name": _prefixed(item.name, prefix), "second_name": _prefixed(item.second_name, prefix)}
    return item.model_copy(update={"source": item.source or "collected", **names})


def _prefixed(name: str, prefix: str) -> str:
    return name.replace("--", prefix) if prefix else name


def _element_name(element: str, catalogue: Catalogue) -> str:
    return catalogue.name_of(Key("canonical-element", element))


def _widenings(item: ConceptItem, template: "ConceptTemplate", catalogue: Catalogue) -> Iterator[str]:
    base = template.item(item.element)
    if base is None:
        yield f"The template “{template.name}” has no such item. Make it an extra item."
    elif item.type not in base.types:
        yield f"The template allows only {', '.join(base.types)}, and not {item.type}."
    elif item.choices and base.choices and not is_within(item.choices, base.choices, catalogue):
        yield "It has terms that the template does not allow."


def _name_faults(item: ConceptItem) -> Iterator[str]:
    if item.source == "collected" and not item.cdash_name:
        yield "It is collected, and needs a CDASH name."
    elif item.source == "collected" and item.type in TWO_VALUES and not item.second_cdash_name:
        yield f"A {item.type} has two values, and needs a second CDASH name."


def _term_faults(item: Datum, catalogue: Catalogue) -> Iterator[str]:
    terms = item.choices.allowed(catalogue) if item.choices and (item.choices.terms or item.scores) else ()
    if item.source == "fixed" and len(terms) != 1:
        yield "A fixed item is a coding with just one term. Choose that term."
    values = {term.value for term in terms}
    for each in item.scores if values or not item.choices else ():
        if each.value not in values:
            yield f"“{each.value}” has a score, and is not among its terms."
