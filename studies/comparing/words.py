"""The words for the nodes and values of one side of a comparison."""

import re
from collections.abc import Callable, Iterator, Mapping
from functools import cached_property
from typing import Any, Literal, get_origin

from core.durations import parse_duration
from mdr.content.parts import Key
from studies.comparing.registry import NAMES, VALUES, Worder, field_wording, registered
from studies.design.markup import QUOTE_START
from studies.design.sources import OwnItem
from studies.design.text import one_line, plain_text, words_of
from studies.design.tree import DesignTree
from studies.design.wording import in_words, noun_of
from studies.store.lazy import LazyTree
from studies.store.nodes import Node, Value, child_fields, reference_fields

# What stays of a quote that has no value: an id and an attribute.
UNFILLED = re.compile(r"\[[\w-]+\.\w+\]")
MISSING = "something that is not in the design"
# What was typed here stays as it is, even if it looks like a duration.
TYPED = ("name", "text", "description", "code", "number", "identifier")
LibraryNames = Callable[[Key], str]


def shortened(words: str, length: int = 60) -> str:
    return words if len(words) <= length else f"{words[: length - 1].rsplit(' ', 1)[0]}…"


def spelt_out(key: Key) -> str:
    """For a library item, where no catalogue gives its name."""
    return key.identifier.replace("-", " ").replace("_", " ")


def own_fields(value: Value) -> Iterator[str]:
    passed_over = ("uid", "extra", "facts", *child_fields(type(value)))
    return (name for name in type(value).model_fields if name not in passed_over)


def has_own_words(value: Value) -> bool:
    return bool(registered(VALUES, value)) or type(value).__str__ is not Value.__str__


class Words:
    def __init__(self, tree: LazyTree, library_names: LibraryNames = spelt_out) -> None:
        self.tree = tree
        self.library_names = library_names
        self._names: dict[str, str] = {}

    @cached_property
    def design(self) -> DesignTree:
        """This reads the whole tree."""
        design = self.tree.whole()
        assert isinstance(design, DesignTree)
        return design

    def library_name(self, key: Key) -> str:
        """An item that the library gives no name may be the study's own."""
        name = self.library_names(key)
        own = self.tree.find(OwnItem.uid_of(key)) if name in (key.identifier, spelt_out(key)) else None
        return own.item.name if isinstance(own, OwnItem) else name

    def lasting_uid(self, uid: str) -> str:
        """The uid under which both sides know the node."""
        return uid

    def named(self, uid: str | None) -> str:
        """What the target of a reference is called."""
        if not uid:
            return ""
        if uid not in self._names:
            node = self.tree.find(uid)
            # Set first: a name may be made of others, and a faulty file may lead those in a circle.
            self._names[uid] = f"an unnamed {noun_of(node)}" if node else MISSING
            if node and (name := self.name(node)):
                self._names[uid] = shortened(name, 120)
        return self._names[uid]

    def name(self, node: Node) -> str:
        if name := registered(NAMES, node):
            return name(node, self)
        text = self.text(getattr(node, "text", ""), node)
        return one_line(text or self.text(getattr(node, "name", "")))

    def text(self, text: str, holder: Value | None = None) -> str:
        """`holder` is given with a node's `text`, which an import brings as XHTML."""
        node = holder if isinstance(holder, Node) else None
        if QUOTE_START in text:
            return UNFILLED.sub("[no value]", plain_text(self.design, text, node))
        return words_of(text, is_markup=bool(node and node.extra))

    def aspect(self, holder: Value, field: str, worder: Worder | None) -> str:
        value = getattr(holder, field)
        return worder(value, self) if worder else self.member(holder, field, value)

    def member(self, holder: Value, field: str, value: Any) -> str:
        """A field's value, or one member of it."""
        if field in reference_fields(type(holder)):
            return "; ".join(map(self.named, value if isinstance(value, tuple) else [value]))
        if isinstance(value, str) and field in TYPED:
            return self.text(value, holder if field == "text" else None)
        if isinstance(value, str) and get_origin(type(holder).model_fields[field].annotation) is Literal:
            return value.replace("-", " ").replace("_", " ")
        # Plain texts that the holder cites are the identifiers of library items.
        members = value if type(value) is tuple else (value,)
        if value and all(isinstance(member, str) for member in members):
            cited = {key.identifier: key for key in holder.own_citations() if key.kind != "term"}
            if all(member in cited for member in members):
                return "; ".join(self.library_name(cited[member]) for member in members)
        return self.value(value)

    def value(self, value: Any) -> str:
        match value:
            case Key():
                return self.library_name(value)
            case tuple() | list():
                return "; ".join(filter(None, map(self.value, value)))
            case Mapping():
                return "; ".join(f"{key.replace('_', ' ')}: {self.value(v)}" for key, v in value.items())
            case str():
                duration = parse_duration(value) if value.isupper() else None
                return f"{'−' * duration.negative}{duration}" if duration else self.text(value)
            case Value() if words := registered(VALUES, value):
                return words(value, self)
            case Value():
                return self._own_words(value) if has_own_words(value) else ", ".join(self.given(value))
        return in_words(value)

    def _own_words(self, value: Value) -> str:
        """A term that came with a code and no words, such as a unit, would show its code."""
        words = self.text(str(value))
        for key in value.own_citations():
            if key.kind == "term":
                words = re.sub(rf"\b{re.escape(key.identifier)}\b", "(an unnamed term)", words)
        return words

    def given(self, value: Value, but: str = "") -> Iterator[str]:
        """Each field that is not at its default, with its label."""
        for field in own_fields(value):
            if field != but and getattr(value, field) != type(value).model_fields[field].default:
                for label, worder in field_wording(value, field).aspects.items():
                    if words := self.aspect(value, field, worder):
                        yield f"{label}: {words}" if label else words


class EarlierWords(Words):
    """A reference is worded by what its target is called now, so that a renaming is told only once."""

    def __init__(self, earlier: Words, later: Words) -> None:
        super().__init__(earlier.tree, earlier.library_names)
        self.later = later
        self.renumbered: dict[str, str] = {}
        self.taken: set[str] = set()

    def follow(self, uid: str, later_uid: str) -> None:
        """Note that these are one node."""
        if uid != later_uid:
            self.renumbered[uid] = later_uid
            self.taken.add(later_uid)

    def lasting_uid(self, uid: str) -> str:
        return self.renumbered.get(uid) or (f"gone:{uid}" if uid in self.taken else uid)

    def named(self, uid: str | None) -> str:
        if uid and self.later.tree.find(lasting := self.lasting_uid(uid)):
            return self.later.named(lasting)
        return super().named(uid)
