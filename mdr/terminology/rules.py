"""What an item may say of CDISC's lists."""

from collections.abc import Iterator

from mdr.access import Library
from mdr.content.catalogue import Catalogue
from mdr.content.fields import parts_of
from mdr.content.parts import Content, Part
from mdr.terminology.kinds import Choices, CodeList, Term
from mdr.terminology.lookup import Standard, standard_lists
from mdr.terminology.models import CdiscTerm

Binding = CodeList | Choices


def bindings(content: Part | None) -> list[tuple[tuple[str, ...], Binding]]:
    """The parts that are drawn from one of CDISC's lists, each with the words that lead to it."""
    parts = parts_of(content) if content else ()
    return [(trail, part) for trail, part in parts if isinstance(part, Binding) and part.cdisc_list]


def cdisc_faults(library: Library, old: Content | None, new: Content) -> Iterator[str]:
    """It spares the terms that the item already had, so that a declined change never blocks a later edit."""
    had = {(part.cdisc_list, term.code, term.value) for _, part in bindings(old) for term in part.terms}
    added = [
        (trail, part, term)
        for trail, part in bindings(new)
        for term in part.terms
        # Choices may name a term by its value alone, which `choices_warnings` looks at.
        if (term.code or isinstance(part, CodeList)) and (part.cdisc_list, term.code, term.value) not in had
    ]
    if not added:
        return
    releases = [release.pk for release in library.newest_releases()]
    lists = standard_lists(releases, (part.cdisc_list for _, part, _ in added))
    for trail, part, term in added:
        fault = _fault(lists.get(part.cdisc_list), part.cdisc_list, term)
        if fault and not _was_cdiscs(library, part.cdisc_list, term):
            yield ": ".join((*trail, fault))


def choices_warnings(content: Part, catalogue: Catalogue) -> list[str]:
    """Where an item takes from CDISC's list a value that the list lacks, as some of CDISC's concepts do.

    A list that none of the catalogue's releases has gives no warning.
    """
    bound = [(trail, part) for trail, part in bindings(content) if part.terms]
    lists = standard_lists(catalogue.releases, (part.cdisc_list for _, part in bound))
    return [
        ": ".join((*trail, _lacking(listed, term)))
        for trail, part in bound
        if (listed := lists.get(part.cdisc_list))
        for term in part.terms
        if term.value not in listed.by_value and (term.code or isinstance(part, Choices))
    ]


def code_list_warnings(catalogue: Catalogue) -> list[str]:
    """Where the catalogue's code lists and its releases disagree."""
    lists = catalogue.all(CodeList).values() if catalogue.releases else ()
    return [f"{listed.name}: {text}" for listed in lists for text in choices_warnings(listed, catalogue)]


def _was_cdiscs(library: Library, cdisc_list: str, term: Term) -> bool:
    """So that a library that declined a change can be loaded elsewhere. The impact page then offers it."""
    rows = CdiscTerm.objects.filter(code_list__release__in=library.releases(), code_list__code=cdisc_list)
    return rows.filter(code=term.code, submission_value=term.value).exists()


def _lacking(listed: Standard, term: Term) -> str:
    lack = f"“{term.value}” is not in {listed}"
    if same := listed.by_code.get(term.code) or listed.same_as(term.value):
        return f"{lack}, which has “{same.value}”."
    return f"{lack}." if listed.row.is_extensible else f"{lack}, which is not extensible."


def _fault(listed: Standard | None, code: str, term: Term) -> str:
    if term.code:
        return _code_fault(listed, term) if listed else ""
    if listed is None:
        return (
            f"“{term.value}” would extend CDISC's list {code}, but no current release has that list, so it "
            "is not known to be extensible. Load a release that has it, or make this a list of your own."
        )
    if same := listed.same_as(term.value):
        return f"“{term.value}” repeats “{same.value}” ({same.code}) of {listed}. Pick that term instead."
    if not listed.row.is_extensible:
        return f"“{term.value}” cannot be added, because {listed} is not extensible."
    return ""


def _code_fault(listed: Standard, term: Term) -> str:
    theirs = listed.by_code.get(term.code)
    if theirs is None:
        return f"“{term.value}” has the code {term.code}, which is not in {listed}."
    if theirs.value != term.value:
        return f"{term.code} is “{theirs.value}”, and not “{term.value}”, in {listed}."
    return ""
