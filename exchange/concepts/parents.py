"""The hierarchy of concepts. CDISC's own has loops, which are no reason to refuse its file."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping


def unsound_parents(parents: Mapping[str, str], read: Iterable[str]) -> Iterator[tuple[str, str]]:
    """Those of the concepts read that must go without their parent, each with the cause."""
    children, read = Counter(parents.values()), set(read)
    for identifier in sorted(read):
        if parents[identifier] and parents[identifier] not in parents:
            yield identifier, "it is neither in these files nor in the library"
        # The one with the most children is the likeliest top of the loop.
        elif identifier == max(
            sorted(_loop(identifier, parents) & read), key=children.__getitem__, default=None
        ):
            yield identifier, "it leads back to the concept itself"


def _loop(start: str, parents: Mapping[str, str]) -> set[str]:
    seen, at = set(), start
    while at in parents and at not in seen:
        seen.add(at)
        at = parents[at]
    return seen if at == start else set()
