"""The plain words of a design's text, which an import may have brought as XHTML with quoted values."""

import re
from collections.abc import Callable

from studies.design.markup import BULLET, QUOTE_START, begins_with_block, paragraphs, strip_markup
from studies.design.tree import DesignTree
from studies.store.nodes import Node

Resolver = Callable[[DesignTree, Node | None, str], str]
_resolvers: list[Resolver] = []

ITEM = re.compile(rf"{BULLET}|\([\w.]{{1,12}}\) ")


def register_resolver(resolver: Resolver) -> Resolver:
    """Add a function that fills in the values that a format's text quotes."""
    _resolvers.append(resolver)
    return resolver


def plain_text(design: DesignTree, text: str, holder: Node | None = None) -> str:
    """`holder` is the node, where this is the text of a criterion or the like. Imported, that is XHTML."""
    for resolver in _resolvers:
        text = resolver(design, holder, text)
    return words_of(text, is_markup=bool(holder and holder.extra))


def words_of(text: str, *, is_markup: bool = False) -> str:
    """A name or a title is what someone typed, unless it begins as a paragraph, a list or a table."""
    if is_markup or begins_with_block(text):
        text = strip_markup(text)
    return "\n".join(filter(None, (" ".join(line.split()) for line in text.splitlines())))


def as_stored(typed: str, *, is_markup: bool = False) -> str:
    """Where typed text would be read as XHTML or as a quote, it is escaped, so that it stays text."""
    return paragraphs(typed) if is_markup or _reads_as_markup(typed) else typed


def as_xhtml(stored: str, *, is_markup: bool) -> str:
    """A statement, for a format that holds XHTML."""
    return stored if is_markup or _reads_as_markup(stored) else paragraphs(stored)


def _reads_as_markup(text: str) -> bool:
    return begins_with_block(text) or QUOTE_START in text


def one_line(text: str) -> str:
    """The text with its list items and table rows run together."""
    joined, was_item = "", False
    for line in text.split("\n"):
        is_item = bool(ITEM.match(line)) or " | " in line
        if joined and (is_item or was_item) and not joined.endswith((":", ";", ",", ".")):
            joined += ";" if is_item else "."
        joined, was_item = f"{joined} {line.removeprefix(BULLET)}".strip(), is_item
    return " ".join(joined.split())


def name_of(design: DesignTree, node: Node, longest: int = 160) -> str:
    """A statement's name is often only a code, such as OBJ1, so its words come first."""
    text = plain_text(design, getattr(node, "text", ""), node) or plain_text(
        design, getattr(node, "name", "")
    )
    text = one_line(text) or f"Unnamed {node.kind}"
    return text if len(text) <= longest else f"{text[: longest - 1]}…"


def caption_in(design: DesignTree, node: Node) -> str:
    """Its caption, but for a statement the words that pages show."""
    return f"{node.kind} “{name_of(design, node, 60)}”" if getattr(node, "text", "") else node.caption
