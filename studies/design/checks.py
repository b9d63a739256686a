"""What is missing or doubtful in a design. Each app adds the checks of its own sections."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import TypeVar

from studies.design.tree import DesignTree

T = TypeVar("T")


@dataclass(frozen=True)
class Finding:
    text: str
    # The key of the section that mends it, and in it the node's uid or the property's key, if there is one.
    section: str
    uid: str = ""
    property: str = ""
    # Whether it keeps its section from being locked. Any other finding is a warning.
    blocks: bool = False


Check = Callable[[DesignTree], Iterable[Finding]]
_checks: list[Check] = []


def register_check(check: Check) -> Check:
    _checks.append(check)
    return check


def findings(design: DesignTree) -> list[Finding]:
    return list(dict.fromkeys(finding for check in _checks for finding in check(design)))


def finding_texts(design: DesignTree) -> list[str]:
    return list(dict.fromkeys(finding.text for finding in findings(design)))


def repeated(values: Iterable[str]) -> list[str]:
    return [value for value, times in Counter(values).items() if value and times > 1]


def repeats(things: Iterable[T], key: Callable[[T], str]) -> Iterator[T]:
    """Each whose key an earlier one has. A blank key repeats nothing."""
    seen: set[str] = set()
    for thing in things:
        if (value := key(thing)) and value in seen:
            yield thing
        seen.add(value)


def sentence(text: str) -> str:
    return text[:1].upper() + text[1:]
