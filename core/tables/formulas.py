"""Keep CSV text from running as a formula, in a way that can be undone exactly."""

import re

SIGNS = "=+\\-@＝＋－＠"
# Apostrophes in front count too. Otherwise the text '=1 could not be told from =1 with its guard.
FORMULA_START = re.compile(rf"'*\s*(?=[{SIGNS}])")
# A signed number, or signs alone as in the results "++" and "+/-", gives a spreadsheet nothing to run.
HARMLESS = re.compile(rf"[+-](?:[0-9]+(?:[.,][0-9]*)?|[.,][0-9]+)(?:[eE][+-]?[0-9]+)?%?|[{SIGNS}/]+")


def neutralise(text: str) -> str:
    return f"'{text}" if _needs_guard(text) else text


def restore(text: str) -> str:
    return text[1:] if text.startswith("'") and _needs_guard(text) else text


def _needs_guard(text: str) -> bool:
    start = FORMULA_START.match(text)
    return start is not None and not HARMLESS.fullmatch(text[start.end() :].rstrip(" "))
