"""Between a coded property's choices and the codes that a design holds."""

import re
from collections.abc import Iterable

from mdr.content.parts import Key
from mdr.properties.choices import Choice
from mdr.properties.scalars import UNPRINTABLE
from mdr.properties.values import Field
from mdr.terminology.kinds import CodeList, OtherCode
from mdr.terms import RELEASE, preferred_terms
from studies.design.values import CDISC, Code

# What CDISC's example files call the system of a sponsor's own codes.
SPONSORS = "SPONSOR"
CDISC_CODE = re.compile("C[0-9]{1,12}")


def code_of(field: Field, value: str) -> Code:
    """USDM's rules want a CDISC term's preferred term or submission value as its decode, not a label."""
    choice = next((choice for choice in _choices(field) if choice.value == value), Choice(value, value))
    if kind := field.property.item_kind:
        key = Key(kind, value)
        first = next(iter(other_codes(field, value, choice.label)), None)
        return (first or Code(code=value, decode=choice.label, system=SPONSORS)).replace(item=key)
    if not CDISC_CODE.fullmatch(choice.code):
        return Code(code=choice.code or value, decode=choice.label, system=SPONSORS)
    decode, release = preferred_terms().get(choice.code) or (value, _release_of(field))
    return Code(code=choice.code, decode=decode, system=CDISC, version=release)


def other_codes(field: Field, identifier: str, name: str) -> tuple[Code, ...]:
    """What other coding systems call a library item, if it is of a kind that says."""
    item = field.catalogue.find(Key(field.property.item_kind, identifier))
    return codes_for(getattr(item, "codes", ()), name)


def codes_for(others: Iterable[OtherCode], name: str) -> tuple[Code, ...]:
    """SNOMED CT's comes first, as SDTM's trial summary takes the first and wants that system."""
    ordered = sorted(others, key=lambda other: other.system != "SNOMED CT")
    return tuple(Code(code=other.code, decode=name, system=other.system) for other in ordered)


def value_of(field: Field, code: Code) -> str:
    """The choice that it stands for. One that the list lacks goes by its own words, and stays valid."""
    if choice := _item_for(field, code) if field.property.item_kind else _term_for(field, code):
        return choice.value
    words = " ".join(UNPRINTABLE.sub(" ", str(code)).split())
    return f"{words} ({code.code})" if words in field.labels else words


def _term_for(field: Field, code: Code) -> Choice | None:
    given = {each.code for each in (code, *code.aliases)} - {""}
    choices = _choices(field)
    if found := next((c for c in choices if (c.code or c.value) in given), None):
        return found
    # Files hold provisional codes, so words count too: but never against two real codes that differ.
    if CDISC_CODE.fullmatch(code.code):
        choices = tuple(choice for choice in choices if not choice.code)
    decode, preferred = code.decode.strip(), preferred_terms()
    names = {c: (c.value, c.label, *preferred.get(c.code, ())[:1]) for c in choices}
    exact = [c for c in choices if decode in names[c]]
    # Units differ by case alone, as mg and Mg do, so a match in any case counts only if it is the only one.
    loose = [c for c in choices if decode.casefold() in map(str.casefold, names[c])]
    return exact[0] if exact else loose[0] if len(loose) == 1 else None


def _item_for(field: Field, code: Code) -> Choice | None:
    choices, kind = _choices(field), field.property.item_kind
    tests = [
        lambda choice: code.item == Key(kind, choice.value),
        lambda choice: code.means(choice.label),
        lambda choice: any(code.code == other.code for other in other_codes(field, choice.value, "")),
    ]
    return next((choice for test in tests for choice in choices if test(choice)), None)


def _choices(field: Field) -> tuple[Choice, ...]:
    return field.listing.choices if field.listing else ()


def _release_of(field: Field) -> str:
    # Imported here, because it reads the database.
    from mdr.terminology.lookup import standard_list

    choices = field.property.choices
    assert choices
    listed = field.catalogue.get(CodeList, choices.code_list) or choices
    standard = standard_list(field.catalogue.releases, listed.cdisc_list)
    return str(standard.row.release.date) if standard else RELEASE
