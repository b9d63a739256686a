"""The plain words of a design's text, which an import may have brought as XHTML with quoted values."""

import html
import re
from collections.abc import Callable

from studies.design.tree import DesignTree
from studies.store.nodes import Node

Resolver = Callable[[DesignTree, Node | None, str], str]
_resolvers: list[Resolver] = []

BLOCKS = "p|div|br|hr|ul|ol|li|dl|dt|dd|table|caption|thead|tbody|tfoot|tr|td|th|h[1-6]|blockquote|pre"
INLINE = "a|b|i|u|s|em|strong|span|small|big|font|code|sub|sup|img|col|colgroup|figure|figcaption|usdm:\\w+"
ATTRIBUTES = r"""(?:\s+[\w:.-]+\s*=\s*(?:"[^"]*"|'[^']*'|[^\s"'<>]+))*\s*/?"""
# Only well-formed tags that HTML knows are markup: "<5 or >10" and "a<b and c>d" are what someone typed.
TAG = re.compile(rf"<(/?)({BLOCKS}|{INLINE}){ATTRIBUTES}>", re.IGNORECASE)
ENTITY = re.compile(r"&(?:#\d{1,7}|#x[0-9a-fA-F]{1,6}|\w{2,8});")
BULLET = "• "
BLOCK_NAMES = re.compile(BLOCKS)


def register_resolver(resolver: Resolver) -> Resolver:
    """Add a function that fills in the values that a format's text quotes."""
    _resolvers.append(resolver)
    return resolver


def plain_text(design: DesignTree, text: str, holder: Node | None = None) -> str:
    for resolver in _resolvers:
        text = resolver(design, holder, text)
    return strip_markup(text)


def strip_markup(text: str) -> str:
    """The words, with a line for each paragraph or list item."""
    if TAG.search(text):
        text = TAG.sub(_stand_in, " ".join(text.split()))
        text = re.sub(rf"(?:{BULLET}\s*)+", BULLET, text)
    text = ENTITY.sub(lambda entity: html.unescape(entity[0]), text)
    return "\n".join(filter(None, (" ".join(line.split()) for line in text.splitlines())))


def one_line(text: str) -> str:
    """The text with its list items run together."""
    text = re.sub(rf"(?<![:;,.])\n{BULLET}", "; ", text.removeprefix(BULLET)).replace(f"\n{BULLET}", " ")
    return " ".join(text.split())


def _stand_in(tag: re.Match[str]) -> str:
    closing, name = tag[1], tag[2].lower()
    if name == "sup" and not closing:
        return "^"  # Or 10<sup>9</sup> would become 109.
    if name == "img" and not closing:
        return "[image]"
    if name == "li" and not closing:
        return f"\n{BULLET}"
    if name in ("td", "th"):
        return " "
    return "\n" if BLOCK_NAMES.fullmatch(name) else ""
