"""CDISC's lists, and the terms of a list, for the editor."""

from collections.abc import Iterator

from mdr.content.pickers import MAX_OPTIONS, Option, Question
from mdr.terminology.kinds import CodeList, Term
from mdr.terminology.lookup import standard_list
from mdr.terminology.published import counted
from mdr.terminology.search import matching_lists, matching_terms, search_cdisc


def cdisc_lists(question: Question) -> Iterator[Option]:
    for row in matching_lists(question.catalogue.releases, question.text, MAX_OPTIONS):
        extensible = "extensible" if row.is_extensible else "not extensible"
        facts = [row.code, row.submission_value, counted(row.term_count, "term"), extensible]
        yield Option(row.code, row.name, " · ".join(facts))


def terms(question: Question) -> list[Option]:
    """Those of the list that the part names. Where it names none, any of CDISC's can be borrowed."""
    catalogue, own = question.catalogue, Question(question.text, question.catalogue, question.within[:1])
    ours, theirs = own.given("code_list"), own.given("cdisc_list")
    if ours or theirs:
        listed = catalogue.get(CodeList, ours) if ours else standard_list(catalogue.releases, theirs)
        found = matching_terms(listed.terms if listed else (), question.text, MAX_OPTIONS)
        # The code list keeps the rest, and a copy would go stale.
        return [_option(term, {"value"} if ours else None) for term in found]
    hits = search_cdisc(catalogue.releases, question.text, MAX_OPTIONS) if question.text.strip() else []
    return [_option(hit.term, None, hit.list_name) for hit in hits]


def _option(term: Term, fields: set[str] | None, list_name: str = "") -> Option:
    facts = [term.label, term.code, "; ".join(term.synonyms), list_name]
    row = term.model_dump(mode="json", exclude_defaults=True, include=fields)
    return Option(row, term.value, " · ".join(filter(None, facts)))
