"""Ties USDM's quoted values into the design's plain text and its checks."""

from collections.abc import Iterator

from studies.design.checks import Finding, register_check, sentence
from studies.design.markup import QUOTE_START
from studies.design.text import register_resolver
from studies.design.tree import DesignTree
from studies.store.nodes import Node


@register_resolver
def _fill_quotes(design: DesignTree, holder: Node | None, text: str) -> str:
    if QUOTE_START not in text:
        return text
    from exchange.usdm.quotes import Quotes

    return Quotes(design, holder).fill(text)


@register_check
def _unresolved_quotes(design: DesignTree) -> Iterator[Finding]:
    for node in design.walk():
        if QUOTE_START in (text := getattr(node, "text", "")):
            from exchange.usdm.quotes import Quotes

            quotes = Quotes(design, node)
            quotes.fill(text)
            for name in quotes.unresolved:
                section = design.section_holding(node.uid)
                words = f"{sentence(node.caption)} quotes “{name}”, which has no value."
                yield Finding(words, section.kind if section else "", node.uid)
