"""Short codes and distinct names, as datasets need them."""

import re
import unicodedata
from collections.abc import Callable, Collection, Iterable, Sequence
from itertools import count
from string import ascii_uppercase

from studies.design.population import Criteria

CRITERION_CODE = re.compile(r"[A-Za-z_][A-Za-z0-9_]{0,7}")
SHORT_NAME = re.compile(r"[A-Za-z][A-Za-z0-9_]{0,7}")


def short_codes(given: Sequence[str], names: Sequence[str], length: int, fallback: str) -> list[str]:
    """The given codes, with a distinct one made from the name wherever none was given."""
    wishes = [code or _abbreviate(name, length) or fallback for code, name in zip(given, names, strict=True)]
    return _settle(wishes, given, length)


def criterion_codes(sections: Iterable[Criteria]) -> list[str]:
    """IETESTCD for each criterion. It starts with a letter, so the number 1 becomes INCL01."""
    given, wishes = [], []
    for section in sections:
        numbered = zip(section.criteria, section.numbers(), strict=True)
        for position, (criterion, printed) in enumerate(numbered, 1):
            number = "".join(_words(printed)) if criterion.number else printed.replace(".", "_")
            if SHORT_NAME.fullmatch(criterion.number) and len(criterion.number) > 1:
                made = criterion.number.upper()
            else:
                made = section.code_prefix + (number if 0 < len(number) <= 4 else str(position)).zfill(2)
            given.append(criterion.code)
            wishes.append(criterion.code or made)
    return _settle(wishes, given, 8)


def unused_code(section: Criteria, taken: Collection[str]) -> str:
    """IETESTCD for a criterion that is added at the end of the section. `taken` is in capitals."""
    digits = (re.match(rf"{section.code_prefix}([0-9]{{1,3}})", code) for code in taken)
    highest = max([len(section.criteria), *(int(found[1]) for found in digits if found)])
    return next(code for n in count(highest + 1) if (code := f"{section.code_prefix}{n:02}") not in taken)


def reworded_code(section: Criteria, code: str, taken: Collection[str]) -> str:
    """SDTM takes a changed criterion for a new one: INCL03 becomes INCL03A, and that INCL03B."""
    lettered = re.fullmatch("(.*[0-9])([A-Z])", code.upper())
    stem, last = lettered.groups() if lettered else (code.upper()[:7], "")
    wishes = (stem + letter for letter in ascii_uppercase if letter > last)
    return next((wish for wish in wishes if wish not in taken), "") or unused_code(section, taken)


def codes_to_state(codes: Sequence[str], make: Callable[[list[str]], list[str]]) -> list[str]:
    """The codes, with a blank for each that `make` would fill in just as it is."""
    made = make([""] * len(codes))
    fewest = [code if code != other else "" for code, other in zip(codes, made, strict=True)]
    return fewest if make(fewest) == make(list(codes)) else list(codes)


def distinct_names(names: Iterable[str]) -> list[str]:
    """The names, with " (2)" after one that came before."""
    wishes = list(names)
    reserved, used, result = set(wishes), set(), []
    for name in wishes:
        if name in used:
            name = next(numbered for n in count(2) if (numbered := f"{name} ({n})") not in reserved)
            reserved.add(name)
        used.add(name)
        result.append(name)
    return result


def _settle(wishes: Sequence[str], given: Sequence[str], length: int) -> list[str]:
    reserved, used, codes = set(wishes), set(filter(None, given)), []
    for code, fixed in zip(wishes, given, strict=True):
        if not fixed and code in used:
            numbered = (f"{code[: length - len(str(n)) - 1]}_{n}" for n in count(2))
            code = next(other for other in numbered if other not in reserved)
            reserved.add(code)
        used.add(code)
        codes.append(code)
    return codes


def _words(name: str) -> list[str]:
    unaccented = "".join(c for c in unicodedata.normalize("NFKD", name) if not unicodedata.combining(c))
    return re.findall(r"[A-Z0-9]+", unaccented.upper())


def _abbreviate(name: str, length: int) -> str:
    """Shorten the longest words first, so that "High - Start" and "High - End" stay apart."""
    words = [word[:length] for word in _words(name)[:length]]
    if len("_".join(words)) <= length:
        return "_".join(words)
    separator = "_" if 4 * len(words) <= length // 5 * 4 else ""
    while len(separator.join(words)) > length:
        longest = max(range(len(words)), key=lambda i: (not words[i].isdigit(), len(words[i]), i))
        words[longest] = words[longest][:-1]
        words = list(filter(None, words))
    return separator.join(words)
