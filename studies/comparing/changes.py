"""From two designs to their changes in words. Stored designs are read only where their hashes differ."""

from collections.abc import Iterator
from dataclasses import dataclass

from mdr.content.comparing import compare
from mdr.content.parts import Key
from studies.comparing.fields import FieldTeller, Told, meaning, unequal
from studies.comparing.imported import detail_changes, imported_changes
from studies.comparing.pairing import Pair, Spot, paired
from studies.comparing.quoting import quoting_pairs
from studies.comparing.registry import ITEMS, VALUES, field_wording, registered
from studies.comparing.rows import Row
from studies.comparing.words import LibraryNames, Words, own_fields, shortened, spelt_out
from studies.design.checks import sentence
from studies.design.sources import OwnItem
from studies.design.tree import PROPERTIES, DesignTree, Section
from studies.design.values import Answer
from studies.design.wording import noun_of
from studies.store.lazy import LazyTree
from studies.store.nodes import Node


def changes_between(
    old: str | DesignTree,
    new: str | DesignTree,
    old_names: LibraryNames = spelt_out,
    new_names: LibraryNames = spelt_out,
) -> list[Row]:
    """Each side is a design, or the hash of a stored one."""
    if len({side if isinstance(side, str) else side.digest for side in (old, new)}) == 1:
        return []
    later = Words(LazyTree(new), new_names)
    pairs, earlier = paired(Words(LazyTree(old), old_names), later)
    pairs += quoting_pairs(pairs, earlier, later)
    teller = _Teller(earlier, later, bool(earlier.renumbered))
    return [row for pair in pairs for row in teller.rows(pair)]


def item_of(spot: Spot, words: Words) -> str:
    """Such as: Substance “Lactose” of product “Placebo”."""
    if item := registered(ITEMS, spot.node):
        return sentence(item(spot, words))
    if isinstance(spot.node, Section) or not spot.parent:
        return sentence(spot.node.caption)
    own = _caption(spot.node, words, 60)
    is_nested = not isinstance(spot.parent.node, Section)
    return sentence(f"{own} of {_caption(spot.parent.node, words, 35)}" if is_nested else own)


def _caption(node: Node, words: Words, length: int) -> str:
    name = words.name(node)
    return f"{noun_of(node)} “{shortened(name, length)}”" if name else noun_of(node)


def summary(node: Node, words: Words) -> str:
    """All that a node says, with a line for each field and each node below it."""
    if own := registered(VALUES, node):
        return own(node, words)
    lead = next((field for field in ("text", "name") if getattr(node, field, "")), "")
    lines = [words.member(node, lead, getattr(node, lead))] if lead else []
    lines += map(sentence, words.given(node, but=lead))
    for child in node.children():
        lines.append(f"{sentence(noun_of(child))}: {'; '.join(summary(child, words).splitlines())}")
    return "\n".join(filter(None, lines)) or f"An unnamed {noun_of(node)}"


def _place(spot: Spot, words: Words) -> str:
    previous = spot.previous()
    after = previous and shortened(words.name(previous.node), 35)
    return f"place {spot.position + 1}" + (f" (after {after})" if after else "")


@dataclass(frozen=True)
class _Teller(FieldTeller):
    def rows(self, pair: Pair) -> Iterator[Row]:
        spot, words = (pair.new, self.new) if pair.new else (pair.old, self.old)
        assert spot is not None
        if told := list(self._told(pair)):
            item = item_of(spot, words)
            yield from (Row(item, *each, spot.section) for each in told)
        if pair.old and pair.new and isinstance(spot.node, Section):
            yield from self._facts(pair.old.node, pair.new.node)

    def _told(self, pair: Pair) -> Iterator[Told]:
        if pair.old and pair.new and pair.has_moved:
            yield unequal("", _place(pair.old, self.old), _place(pair.new, self.new), verb="moved")
        elif pair.old and pair.new:
            yield from self._fields(pair.old.node, pair.new.node)
        elif pair.new:
            yield Told("", "added", "", summary(pair.new.head.whole(), self.new))
        elif pair.old:
            yield Told("", "removed", summary(pair.old.head.whole(), self.old), "")

    def _fields(self, old: Node, new: Node) -> Iterator[Told]:
        if isinstance(old, OwnItem) and isinstance(new, OwnItem):
            for change in compare(old.item, new.item):
                yield unequal(change.field[:1].lower() + change.field[1:], change.old, change.new)
            return
        for field in (name for name in own_fields(new) if self.may_differ(old, new, name)):
            if self.differs(old, new, field):
                yield from self.tell(old, new, field)
            else:
                before, after = getattr(old, field), getattr(new, field)
                label = next(iter(field_wording(new, field).aspects))
                yield from imported_changes(label, before, after, self.old, self.new)
        if self.is_renumbered or old.extra != new.extra:
            yield from detail_changes("", old, new, self.old, self.new)

    def _facts(self, old: Section, new: Section) -> Iterator[Row]:
        for key in sorted({*old.facts, *new.facts}):
            before, after = old.facts.get(key), new.facts.get(key)
            if before == after:
                continue
            if meaning(before, self.old) == meaning(after, self.new):
                told = list(imported_changes("", before, after, self.old, self.new))
            else:
                told = [unequal("", self.old.value(before), self.new.value(after), after)]
            item = self._question(key, after or before)
            yield from (Row(item, *each, new.kind, key) for each in told)

    def _question(self, key: str, fact: object) -> str:
        if isinstance(fact, Answer) and fact.question:
            return fact.question
        return (
            PROPERTIES[key].label
            if key in PROPERTIES
            else sentence(self.new.library_name(Key("property", key)))
        )
