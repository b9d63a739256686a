"""Checking the rows of a release, whichever form they came in, and gathering them into lists."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import groupby

from core.errors import BadFile
from core.tables.grid import name_key
from exchange.terminology import layout
from exchange.terminology.naming import Claim
from mdr.terminology.published import PublishedList, PublishedTerm

C_CODE = re.compile(r"C[0-9]{1,12}")
EXTENSIBLE = {"yes": "Yes", "no": "No", "na": "NA", "n/a": "NA", "": ""}
BREAK = re.compile(r" *[\t\r\n]\s*")


@dataclass(frozen=True)
class Rows:
    file_name: str
    # The trimmed values of each of `layout.COLUMNS`.
    columns: Sequence[Sequence[str]]
    # Where the row of an index stands in the file.
    place: Callable[[int], str]
    claims: Sequence[Claim]
    # Whether a value may hold a tab or a line break.
    may_hold_breaks: bool = True

    def error(self, index: int, cause: str) -> BadFile:
        return BadFile(self.file_name, self.place(index), cause)


def gather(rows: Rows, warn: Callable[[str], None]) -> list[PublishedList]:
    """A term may stand anywhere, as in a sorted sheet."""
    if rows.may_hold_breaks:
        rows = replace(rows, columns=[_on_one_line(rows, column, warn) for column in rows.columns])
    codes, list_codes, extensibles, names, values, *texts = rows.columns
    if not codes:
        raise BadFile(rows.file_name, "", "the file holds no code list.")
    _check_cells(rows, codes, values)
    # `_make` does the same, in Python and at twice the cost.
    entries = list(map(partial(tuple.__new__, PublishedTerm), zip(codes, values, *texts, strict=True)))

    members: dict[str, list[int]] = {}
    for list_code, run in groupby(range(len(codes)), list_codes.__getitem__):
        members.setdefault(list_code, []).extend(run)
    heads = members.pop("", [])
    _require_distinct(rows, heads, codes, "the file")
    for missing in sorted(members.keys() - {codes[head] for head in heads}, key=members.__getitem__):
        cause = f"the term is in the code list “{missing[:40]}”, which has no row of its own."
        raise rows.error(members[missing][0], cause)

    lists = []
    named = {names[head]: head for head in heads if codes[head] in members}
    for head in heads:
        indexes, name = members.get(codes[head], []), names[head]
        if not indexes and not extensibles[head] and name in named:
            cause = f"the row has no “{layout.LIST_CODE}”, but is named as the list"
            raise rows.error(head, f"{cause} at {rows.place(named[name])}.")
        _check_list(rows, head, indexes, warn)
        extensible = EXTENSIBLE[extensibles[head].lower()]
        lists.append(PublishedList(*entries[head], name, extensible, [entries[i] for i in indexes]))
    return lists


def _check_list(rows: Rows, head: int, indexes: list[int], warn: Callable[[str], None]) -> None:
    """`head` is the list's own row, and `indexes` are those of its terms."""
    codes, _, extensibles, names, values, *_ = rows.columns
    code, name = codes[head], names[head]
    if not name:
        raise rows.error(head, f"the code list has no “{layout.LIST_NAME}”.")
    if (extensible := EXTENSIBLE.get(extensibles[head].lower())) is None:
        raise rows.error(head, f"“{layout.EXTENSIBLE}” is “{extensibles[head][:40]}”. Write Yes or No.")
    for index in indexes:
        if extensibles[index] and EXTENSIBLE.get(extensibles[index].lower()) != extensible:
            raise rows.error(index, f"“{layout.EXTENSIBLE}” is not as at {rows.place(head)}.")
        if names[index] != name and name_key(names[index]) not in ("", name_key(name)):
            cause = f"the list {code} is named “{names[index][:200]}” here, but “{name[:200]}”"
            raise rows.error(index, f"{cause} at {rows.place(head)}.")
    _require_distinct(rows, indexes, codes, f"the list {code}")
    if repeat := _repeat(indexes, values):
        warn(
            f"{rows.file_name}, {rows.place(repeat[1])}: another term of the list {code} has "
            f"the same submission value, at {rows.place(repeat[0])}. Both were kept."
        )


def _check_cells(rows: Rows, codes: Sequence[str], values: Sequence[str]) -> None:
    if not all(map(C_CODE.fullmatch, codes)):
        index = next(index for index, code in enumerate(codes) if not C_CODE.fullmatch(code))
        found = f"“{codes[index][:40]}” is not a code" if codes[index] else "the code is missing"
        raise rows.error(index, f"{found}. A code is C and digits, such as C49488.")
    if not all(values):
        raise rows.error(values.index(""), "the submission value is missing.")


def _require_distinct(rows: Rows, indexes: list[int], codes: Sequence[str], within: str) -> None:
    if repeat := _repeat(indexes, codes):
        first, second = repeat
        raise rows.error(second, f"{within} already has the code {codes[first]}, at {rows.place(first)}.")


def _repeat(indexes: list[int], column: Sequence[str]) -> tuple[int, int] | None:
    """The first two of these rows that have the same value."""
    if len(set(map(column.__getitem__, indexes))) == len(indexes):
        return None
    seen: dict[str, int] = {}
    for index in indexes:
        if (first := seen.setdefault(column[index], index)) != index:
            return first, index
    return None


def _on_one_line(rows: Rows, column: Sequence[str], warn: Callable[[str], None]) -> Sequence[str]:
    """NCI's text has no way to write a tab or a line break, so no form of a release may hold one."""
    whole = "".join(column)
    if not any(character in whole for character in "\t\r\n"):
        return column
    place = rows.place(next(index for index, text in enumerate(column) if BREAK.search(text)))
    warn(f"{rows.file_name}, {place}: tabs and line breaks inside a text were read as spaces.")
    return [BREAK.sub(" ", text) for text in column]
