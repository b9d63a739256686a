"""What differs between two releases. A term is known by its list and its code; order does not count."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from core.tables.sheet import Sheet
from mdr.terminology.matching import MAX_WORDS
from mdr.terminology.published import PublishedList, PublishedTerm, split_synonyms

CHANGES = ("added", "removed", "changed")
FIELDS = {
    "submission_value": "Submission value",
    "synonyms": "Synonyms",
    "definition": "Definition",
    "preferred_term": "Preferred term",
    "name": "Name",
    "extensible": "Extensible",
}


class Difference(NamedTuple):
    """What is added or removed has no field, and its submission value as `new` or `old`."""

    change: str
    codelist: str
    # Blank for the list itself.
    code: str
    field: str
    old: str
    new: str
    codelist_name: str
    # Of the term, or of the list itself: the newer one.
    submission_value: str

    @property
    def field_label(self) -> str:
        return FIELDS.get(self.field, "")

    @property
    def names(self) -> str:
        return f"{self.codelist} {self.code} {self.codelist_name} {self.submission_value}"

    def __str__(self) -> str:
        what = f"the list {self.codelist}"
        if self.code:
            what = f"the term {self.code} of {what}"
        if not self.field:
            return f"{what} (“{self.submission_value}”) is {self.change}"
        return f"in {what}, {self.field_label.lower()} “{self.old[:80]}” becomes “{self.new[:80]}”"


def differences(old: Iterable[PublishedList], new: Iterable[PublishedList]) -> Iterator[Difference]:
    """Each term of an added or removed list is a difference of its own."""
    old_lists, new_lists = ({listed.code: listed for listed in side} for side in (old, new))
    for code, listed in (old_lists | new_lists).items():
        sides = before, after = old_lists.get(code), new_lists.get(code)
        if before == after:
            continue
        yield from _between(listed, "", before, after)
        old_terms, new_terms = ({term.code: term for term in side.terms} if side else {} for side in sides)
        for term_code in new_terms | old_terms:
            yield from _between(listed, term_code, old_terms.get(term_code), new_terms.get(term_code))


def sifted(
    found: Iterable[Difference], *, change: str = "", field: str = "", search: str = ""
) -> list[Difference]:
    """The search looks in the codes, the list's name and the submission value."""
    kept = [each for each in found if change in ("", each.change) and field in ("", each.field)]
    for word in search.casefold().split()[:MAX_WORDS]:
        kept = [each for each in kept if word in each.names.casefold()]
    return kept


def sheet_of(found: Iterable[Difference]) -> Sheet:
    """Scripts rely on these columns."""
    columns = ("change", "codelist", "code", "field", "old", "new")
    return Sheet("Changes", columns, ([getattr(each, name) for name in columns] for each in found))


def _between(
    listed: PublishedList,
    code: str,
    old: PublishedList | PublishedTerm | None,
    new: PublishedList | PublishedTerm | None,
) -> Iterator[Difference]:
    def found(change: str, field: str, before: str, after: str, value: str) -> Difference:
        return Difference(change, listed.code, code, field, before, after, listed.name, value)

    if new and not old:
        yield found("added", "", "", new.submission_value, new.submission_value)
    elif old and not new:
        yield found("removed", "", old.submission_value, "", old.submission_value)
    elif old and new and old != new:
        for field in FIELDS:
            before, after = getattr(old, field, ""), getattr(new, field, "")
            if _meaning(field, before) != _meaning(field, after):
                yield found("changed", field, before, after, new.submission_value)


def _meaning(field: str, text: str) -> object:
    """The forms of one release may order synonyms differently, and XML has no NA."""
    if field == "synonyms":
        return set(split_synonyms(text))
    return "" if (field, text) == ("extensible", "NA") else text
