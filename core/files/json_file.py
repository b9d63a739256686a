"""Read JSON strictly: whatever a parser would drop or change in silence is refused, with its place."""

import json
import math
import re
from collections.abc import Callable
from itertools import accumulate
from typing import Any

from core.errors import BadFile
from core.files.decoding import decode
from core.files.incoming import IncomingFile

MAX_DEPTH = 100
MAX_CONTAINERS = 3_000_000
MAX_DIGITS = 100

STRING = r'"[^"\\]*+(?:\\.[^"\\]*+)*+"'
TOKEN = re.compile(rf'{STRING}\s*:?|[\[\]{{}}]|[^\s"\[\]{{}},:]+', re.DOTALL)
# A zero character cannot be stored or exported, nor can half of a surrogate pair.
UNSTORABLE = re.compile("[\0\ud800-\udfff]")
SUSPECT_ESCAPE = re.compile(r"\\u(?:0000|[dD][89a-fA-F])")
NOT_STRUCTURE = bytes(set(range(256)) - set(b'[]{}"'))
NESTING = dict(zip(b"[{]}", (1, 1, -1, -1), strict=True))


class _Fault(Exception):
    """Raised within the parser, which does not say where it is."""


def read_json(file: IncomingFile, warn: Callable[[str], None]) -> Any:
    text = decode(file, warn)
    if not (start := text.lstrip()[:30]).startswith(("{", "[")):
        place = _place(text, text.index(start))
        raise BadFile(file.name, place, f"JSON was expected, but the file begins with {start!r}.")
    try:
        _check_nesting(file, text)
        value = json.loads(
            text, object_pairs_hook=_object, parse_float=_number, parse_int=_integer, parse_constant=_number
        )
        if SUSPECT_ESCAPE.search(text) and any(_unstorable(token[0]) for token in TOKEN.finditer(text)):
            raise _Fault
    except json.JSONDecodeError as error:
        raise BadFile(file.name, _place(text, error.pos), _syntax_cause(error)) from error
    except _Fault as fault:
        position, cause = _locate(text)
        raise BadFile(file.name, _place(text, position), cause) from fault
    return value


def _check_nesting(file: IncomingFile, text: str) -> None:
    unescaped = text.encode("utf-8", "replace").replace(b"\\\\", b"").replace(b'\\"', b"")
    # Two quotes in a row hold no bracket between them, so dropping them changes nothing that counts.
    structure = unescaped.translate(None, NOT_STRUCTURE).replace(b'""', b"")
    brackets = b"".join(structure.split(b'"')[::2])
    if max(accumulate(map(NESTING.__getitem__, brackets[: 2 * MAX_CONTAINERS])), default=0) > MAX_DEPTH:
        raise _Fault
    if len(brackets) > 2 * MAX_CONTAINERS:
        raise BadFile(
            file.name, "", f"the file has more than the limit of {MAX_CONTAINERS:,} lists and objects."
        )


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    members = dict(pairs)
    if len(members) < len(pairs):
        raise _Fault
    return members


def _number(text: str) -> float:
    if len(text) > MAX_DIGITS or not math.isfinite(number := float(text)):
        raise _Fault
    if number == 0 and text.lower().partition("e")[0].strip("-0."):
        raise _Fault  # So small that it would become 0.
    return number


def _integer(text: str) -> int:
    if len(text) > MAX_DIGITS:
        raise _Fault
    return int(text)


def _unstorable(token: str) -> bool:
    return bool(SUSPECT_ESCAPE.search(token) and UNSTORABLE.search(_string(token)))


def _string(token: str) -> str:
    try:
        return str(json.loads(token.rstrip(":")))
    except ValueError:
        return token


def _locate(text: str) -> tuple[int, str]:
    """Go through the text again, slowly, to find the first fault."""
    open_names: list[set[str]] = []
    for match in TOKEN.finditer(text):
        token = match[0]
        if token in ("[", "{"):
            open_names.append(set())
            if len(open_names) > MAX_DEPTH:
                return match.start(), f"the nesting is deeper than the limit of {MAX_DEPTH} levels."
        elif token in ("]", "}"):
            del open_names[-1:]
        elif not token.startswith('"'):
            if not _is_sound(token):
                return match.start(), f"{token[:20]} is not a number that can be stored."
        elif _unstorable(token):
            return match.start(), "this text holds a zero character or half of a character."
        elif token.endswith(":") and open_names:
            if (name := _string(token)) in open_names[-1]:
                return match.start(), f"“{name[:60]}” is given twice, so one of its values would be lost."
            open_names[-1].add(name)
    return 0, "this is not JSON."


def _is_sound(word: str) -> bool:
    try:
        _number(word)
    except _Fault:
        return False
    except ValueError:
        pass  # true, false or null.
    return True


def _syntax_cause(error: json.JSONDecodeError) -> str:
    rest = error.doc[error.pos :].strip()
    if error.msg.startswith("Unterminated") or (
        error.msg != "Extra data" and re.fullmatch(r"[\w.\\+-]{0,6}", rest)
    ):
        return "the file ends in the middle of its JSON. It may have been cut short."
    return f"this is not valid JSON ({error.msg.removesuffix(' at').lower()})."


def _place(text: str, position: int) -> str:
    line = text.count("\n", 0, position) + 1
    column = position - text.rfind("\n", 0, position)
    return f"line {line}, column {column}"
