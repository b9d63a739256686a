"""A lock also holds what its section takes from elsewhere in the design: quoted values, and own items."""

from collections.abc import Iterator

from core.errors import Conflict
from mdr.content.catalogue import describe
from studies.authoring import Authoring
from studies.design.markup import QUOTE_START
from studies.design.sources import OwnItems
from studies.design.text import one_line, plain_text
from studies.design.tree import Section
from studies.sections.guards import locked_keys
from studies.standards.catalogue import reached
from studies.store.nodes import Node


def keep_locked_words(before: Authoring, after: Authoring) -> None:
    for title, part in _locked_parts(before):
        for node, text, holder in _quoting_texts(part):
            was, now = (one_line(plain_text(each.design, text, holder)) for each in (before, after))
            if was != now:
                noun = "answer" if node is part else f"{node.kind} {getattr(node, 'number', '')}".strip()
                words = was if len(was) <= 80 else f"{was[:79]}…"
                raise Conflict(
                    f"“{title}” is locked, and its {noun} “{words}” quotes what this would change. "
                    "Unlock it first."
                )


def keep_locked_items(before: Authoring, after: Authoring) -> None:
    was, now = (each.design.section(OwnItems) for each in (before, after))
    if was.digest == now.digest:
        return
    own = now.contents() | was.contents()
    for title, part in _locked_parts(before):
        for key in sorted(reached(before.catalogue, part.citations) & own.keys()):
            if before.catalogue.find(key) != after.catalogue.find(key):
                item = describe(key, own[key].name)
                raise Conflict(f"“{title}” is locked, and uses the study's own {item}. Unlock it first.")


def _locked_parts(authoring: Authoring) -> Iterator[tuple[str, Section]]:
    locked = locked_keys(authoring.version)
    for key, place in authoring.layout.places.items():
        if key in locked:
            yield place.title, authoring.layout.part(authoring.design, key)


def _quoting_texts(part: Section) -> Iterator[tuple[Node, str, Node | None]]:
    """Each with its node, and with the holder that `plain_text` takes."""
    for node in part.walk():
        for name, value in (part.facts if node is part else node.fields()).items():
            if isinstance(value, str) and QUOTE_START in value:
                yield node, value, node if name == "text" and node is not part else None
