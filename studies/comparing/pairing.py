"""Which node of one design is which node of another."""

from collections import defaultdict, deque
from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher
from typing import Any

from studies.comparing.registry import LINKS
from studies.comparing.words import EarlierWords, Words, own_fields
from studies.design.tree import Section
from studies.store.differences import less_common_ends
from studies.store.lazy import Head, head_of, kinds_in
from studies.store.nodes import KINDS, Node, reference_fields, values_in


@dataclass(frozen=True)
class Spot:
    """A node, and where it stands."""

    head: Head
    parent: "Spot | None" = None
    field: str = ""

    @property
    def node(self) -> Any:
        return self.head.node

    @property
    def section(self) -> str:
        return self.node.kind if isinstance(self.node, Section) or not self.parent else self.parent.section

    @property
    def position(self) -> int:
        """Among its siblings, from 0."""
        return self.parent.head.lists[self.field].index(self.head.digest) if self.parent else 0

    def previous(self) -> "Spot | None":
        if not self.parent or not self.position:
            return None
        return self.parent.children(self.field, [self.parent.head.lists[self.field][self.position - 1]])[0]

    def children(self, field: str, digests: Sequence[str]) -> list["Spot"]:
        return [Spot(head, self, field) for head in self.head.children(field, digests)]


@dataclass(frozen=True)
class Pair:
    """One side is None for a node that came or went."""

    old: Spot | None
    new: Spot | None
    # A pair that says so tells only of the move. What else differs has a pair of its own.
    has_moved: bool = False


def _own_words(node: Node, words: Words) -> tuple[str, ...]:
    """What it says without naming another node."""
    fields = (name for name in own_fields(node) if name not in reference_fields(type(node)))
    plain = (
        name for name in fields if not any(any(v.own_references()) for v in values_in(getattr(node, name)))
    )
    return tuple(words.member(node, name, getattr(node, name)) for name in plain)


# What makes two nodes one, strongest first. Of an imported node, the id counts for less than the name.
LIKENESSES: tuple[Callable[[Any, Words], Hashable], ...] = (
    lambda node, words: not node.extra and type(node) not in LINKS and node.uid,
    lambda node, words: (node.uid, words.name(node), _own_words(node, words)),
    lambda node, words: (name := words.name(node)) and (name, _own_words(node, words)),
    lambda node, words: (node.uid, words.name(node)),
    lambda node, words: words.name(node),
    lambda node, words: node.extra and getattr(node, "name", ""),
    lambda node, words: node.uid,
)


def paired(old: Words, new: Words) -> tuple[list[Pair], EarlierWords]:
    """The nodes that differ, and words for the earlier side that know what became of each.

    Another tool may number its ids afresh in each file that it writes. Equal hashes then prove nothing,
    since an unchanged reference may mean another node, so every node is looked at.
    """
    earlier = EarlierWords(old, new)
    pairs = list(_Pairing(earlier, new, skips_equal=True).pairs())
    if not earlier.renumbered:
        return pairs, earlier
    old.tree.whole(), new.tree.whole()
    earlier = EarlierWords(old, new)
    return list(_Pairing(earlier, new, skips_equal=False).pairs()), earlier


@dataclass(frozen=True)
class _Pairing:
    old: EarlierWords
    new: Words
    skips_equal: bool

    def pairs(self) -> Iterator[Pair]:
        return self._below(Spot(self.old.tree.root), Spot(self.new.tree.root))

    def _below(self, old: Spot, new: Spot) -> Iterator[Pair]:
        # At once, so that a link is matched by what its ends are called now.
        self.old.follow(old.node.uid, new.node.uid)
        yield Pair(old, new)
        for field in new.head.lists:
            yield from self._in_list(old, new, field)

    def _in_list(self, old: Spot, new: Spot, field: str) -> Iterator[Pair]:
        before, after = old.head.lists[field], new.head.lists[field]
        if self.skips_equal:
            before, after = less_common_ends(before, after)
        same = set(before).intersection(after) if self.skips_equal else set()
        gone = old.children(field, [digest for digest in before if digest not in same])
        come = new.children(field, [digest for digest in after if digest not in same])
        earlier = self._matched(gone, come)
        for spot in come:
            if was := earlier.get(spot) or _blank_section(spot):
                yield from self._below(was, spot)
            else:
                yield Pair(None, spot)
        kept = set(earlier.values())
        for spot in gone:
            if spot not in kept:
                blank = _blank_section(spot)
                yield from self._below(spot, blank) if blank else [Pair(spot, None)]
        lasting = {digest: digest for digest in same}
        lasting |= {was.head.digest: spot.head.digest for spot, was in earlier.items()}
        for was_digest, digest in _moved(before, after, lasting) if _order_counts(old, new, field) else ():
            yield Pair(old.children(field, [was_digest])[0], new.children(field, [digest])[0], has_moved=True)

    def _matched(self, gone: list[Spot], come: list[Spot]) -> dict[Spot, Spot]:
        """The earlier self of each later node that has one."""
        keys = (LIKENESSES[-1], *LIKENESSES) if len(gone) == len(come) == 1 else LIKENESSES
        earlier: dict[Spot, Spot] = {}
        for key in keys:
            if not (gone and come):
                break
            waiting: dict[Hashable, deque[Spot]] = defaultdict(deque)
            for spot in gone:
                if found := key(spot.node, self.old):
                    waiting[spot.node.kind, found].append(spot)
            for spot in come:
                if (found := key(spot.node, self.new)) and (queue := waiting[spot.node.kind, found]):
                    earlier[spot] = queue.popleft()
            kept = set(earlier.values())
            gone, come = [s for s in gone if s not in kept], [s for s in come if s not in earlier]
        return earlier


def _blank_section(spot: Spot) -> Spot | None:
    """A design that lacks a section says the same as one in which it is empty."""
    return (
        Spot(head_of(type(spot.node)()), spot.parent, spot.field) if isinstance(spot.node, Section) else None
    )


def _order_counts(old: Spot, new: Spot, field: str) -> bool:
    """The order of links follows from the rest, so it is told only where it is all that differs."""
    if not any(KINDS[kind] in LINKS for kind in kinds_in(type(new.head.node), field)):
        return old.parent is not None
    before, after = ({**spot.head.lists, field: set(spot.head.lists[field])} for spot in (old, new))
    return before == after


def _moved(before: Sequence[str], after: Sequence[str], lasting: dict[str, str]) -> list[tuple[str, str]]:
    """Both digests of the few nodes whose moves explain the new order."""
    origins = {later: earlier for earlier, later in lasting.items()}
    old_order = [lasting[digest] for digest in before if digest in lasting]
    new_order = [digest for digest in after if digest in origins]
    if old_order == new_order:
        return []
    steps = SequenceMatcher(None, old_order, new_order, autojunk=False).get_opcodes()
    moved = (digest for step, _, _, start, end in steps if step != "equal" for digest in new_order[start:end])
    return [(origins[digest], digest) for digest in moved]
