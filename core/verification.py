"""What `eztrial verify` checks. Upper floors register their own checks."""

from collections.abc import Callable, Iterable, Iterator

from core.audit.checking import trail_faults
from core.signatures.checking import signature_faults

Check = Callable[[], Iterable[str]]
_checks: list[Check] = [trail_faults, signature_faults]


def register_check(check: Check) -> None:
    """The check yields a sentence for each fault."""
    if check not in _checks:
        _checks.append(check)


def faults() -> Iterator[str]:
    for check in _checks:
        yield from check()
