"""The grammar of a template's sentence, and the English that filling it needs."""

import re
from collections.abc import Sequence
from typing import NamedTuple

SLOT_NAME = "[a-z][a-z0-9_]{0,39}"
TOKEN = re.compile(rf"\{{\{{|\}}\}}|\{{({SLOT_NAME})(?:\|([^{{}}|]*)\|([^{{}}|]*))?\}}|[^{{}}]+")


class Token(NamedTuple):
    """Plain text; or a slot; or, with `forms`, the singular and plural of a word that agrees with a slot."""

    text: str = ""
    slot: str = ""
    forms: tuple[str, str] | None = None


def read_sentence(sentence: str) -> list[Token]:
    tokens, at = [], 0
    while at < len(sentence):
        if not (match := TOKEN.match(sentence, at)):
            raise ValueError(
                f"The brace in “{sentence[at : at + 25]}” marks no slot. Write a slot as {{name}}, "
                "in small letters, and double a brace that is only text."
            )
        text, name, singular, plural = match.group(0, 1, 2, 3)
        if name:
            tokens.append(Token(slot=name, forms=None if singular is None else (singular, plural)))
        else:
            tokens.append(Token(text[0] if text in ("{{", "}}") else text))
        at = match.end()
    return tokens


def joined(words: Sequence[str], conjunction: str = "and") -> str:
    """A, B and C."""
    return f"{', '.join(words[:-1])} {conjunction} {words[-1]}" if len(words) > 1 else "".join(words)


def with_unit(number: str, unit: str) -> str:
    return f"{number}{unit}" if unit in ("", "%") else f"{number} {unit}"


def mid_sentence(name: str) -> str:
    """Without its first capital, unless it looks like an abbreviation, a title or someone's name."""
    first, *rest = name.split() or [""]
    is_ordinary = first.replace("-", "").isalpha() and first[1:].islower()
    is_title = any(word[0].isupper() and word[1:].isalpha() and word[1:].islower() for word in rest)
    return name[0].lower() + name[1:] if is_ordinary and not is_title else name


def opening(words: str) -> str:
    """With a first capital, unless its first word has its own way with them, as eGFR has."""
    first = words.partition(" ")[0].rstrip(",").replace("-", "")
    return words[0].upper() + words[1:] if first.isascii() and first.isalpha() and first.islower() else words
