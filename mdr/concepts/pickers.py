"""The lists from which a curator picks a concept's items, paths, units and codes."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from mdr.concepts.canonical import LEAVES, CanonicalElement, elements_in_order
from mdr.concepts.items import TemplateItem
from mdr.concepts.kinds import Concept, ConceptTemplate
from mdr.concepts.specializations import SdtmSpecialization
from mdr.content.parts import Key
from mdr.content.pickers import MAX_OPTIONS, Option, Question
from mdr.terminology.kinds import CodeList
from mdr.terminology.search import search_cdisc


def canonical_elements(question: Question) -> Iterable[Option]:
    """Rows for a template."""
    taken = _in_rows(_nearest(question, "items"), "element")
    return question.matching(
        Option({"element": identifier, "types": list(element.types)}, element.name, element.stem(identifier))
        for identifier, element in elements_in_order(question.catalogue).items()
        if identifier not in taken
    )


def template_items(question: Question) -> Iterable[Option]:
    """Rows for a concept: what its template offers and it does not have yet, the mandatory ones first."""
    template = question.catalogue.get(ConceptTemplate, question.given("template"))
    taken = _in_rows(_nearest(question, "items"), "element")
    offered = [item for item in template.items if item.element not in taken] if template else []
    offered.sort(key=lambda item: not item.mandatory)
    return question.matching(_template_item(item, question) for item in offered)


def canonical_paths(question: Question) -> Iterable[Option]:
    return question.matching(
        Option({"element": identifier, "leaf": leaf}, f"{element.stem(identifier)}.{leaf}", element.name)
        for identifier, element in elements_in_order(question.catalogue).items()
        for leaf in element.leaves()
    )


def element_leaves(question: Question) -> Iterable[Option]:
    element = question.catalogue.get(CanonicalElement, question.given("element"))
    pairs = (leaf.split(".") for leaf in (element.leaves() if element else ()))
    return question.matching(Option(f"{t}.{leaf}", f"{t}.{leaf}", LEAVES[t][leaf]) for t, leaf in pairs)


def item_units(question: Question) -> Iterable[Option]:
    return _terms_of(question, "units")


def item_terms(question: Question) -> Iterable[Option]:
    return _terms_of(question, "choices")


def domain_variables(question: Question) -> Iterable[Option]:
    names = _in_rows(_nearest(question, "variables"), "name")
    return question.matching(Option(name, name) for name in names)


def sdtm_specializations(question: Question) -> Iterable[Option]:
    concept = question.given("concept")
    found = question.catalogue.all(SdtmSpecialization).items()
    return question.matching(Option(key, each.name, key) for key, each in found if each.concept == concept)


def cdisc_properties(question: Question) -> Iterable[Option]:
    published = (c.publication for c in question.catalogue.all(Concept).values() if c.publication)
    labels = {each.identifier: each.label for publication in published for each in publication.properties}
    return question.matching(Option(code, label, code) for code, label in sorted(labels.items()))


def concept_codes(question: Question) -> Iterator[Option]:
    """CDISC's codes, from the library's concepts and then from the terminology."""
    concepts = question.catalogue.all(Concept).values()
    options = list(question.matching(Option(c.code, c.name, c.code) for c in concepts if c.code))
    if question.text.strip():
        for hit in search_cdisc(question.catalogue.releases, question.text, MAX_OPTIONS):
            options.append(Option(hit.term.code, str(hit.term), f"{hit.term.code} · {hit.list_name}"))
    seen = set()
    for option in options:
        if option.value not in seen:
            seen.add(option.value)
            yield option


def _template_item(item: TemplateItem, question: Question) -> Option:
    row: dict[str, Any] = {"element": item.element, "type": item.types[0]}
    if item.choices and item.types[0] == "coding":
        row["choices"] = item.choices.model_dump(mode="json", exclude_defaults=True)
    element = question.catalogue.get(CanonicalElement, item.element)
    if element and element.needs_terms and item.source == "collected":
        row["source"] = "fixed"
    label = item.label or question.catalogue.name_of(Key(CanonicalElement.kind, item.element))
    facts = ["mandatory" if item.mandatory else "optional", ", ".join(item.types), item.cdash_name]
    return Option(row, label, " · ".join(filter(None, facts)), item.mandatory)


def _nearest(question: Question, field: str) -> Any:
    return next((part[field] for part in question.within if field in part), None)


def _in_rows(rows: Any, field: str) -> list[str]:
    """The texts in one column of a list that is still being typed."""
    values = (row.get(field) for row in rows if isinstance(row, Mapping)) if isinstance(rows, list) else ()
    return [value for value in values if value and isinstance(value, str)]


def _terms_of(question: Question, field: str) -> Iterable[Option]:
    choices = _nearest(question, field)
    if not isinstance(choices, Mapping):
        return ()
    listed = question.catalogue.get(CodeList, str(choices.get("code_list")))
    values = _in_rows(choices.get("terms"), "value") or [
        term.value for term in (listed.terms if listed else ())
    ]
    return question.matching(Option(value, value) for value in values)
