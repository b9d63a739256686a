"""The words that people read in a design, whatever the kind of node."""

import re
from collections.abc import Iterable, Iterator
from functools import cache
from typing import Any, Literal, get_origin

from core.text import folded, storable
from mdr.properties.sheet import assess
from studies.answers.reading import reading_of
from studies.authoring import Authoring
from studies.design.checks import sentence
from studies.design.identification import STUDY_NAME, Identification
from studies.design.sources import Source
from studies.design.text import one_line, plain_text
from studies.design.tree import DesignTree, Section
from studies.design.wording import field_label, in_words
from studies.models import Passage
from studies.search.homes import HOMES
from studies.sections.layout import Place
from studies.sections.links import anchor_of, page_url, section_url, version_url
from studies.starting.attributes import held_attributes, words
from studies.store.nodes import Node, Value, child_fields, reference_fields

KEYWORDS = "keywords"
ISO_DURATION = re.compile(r"-?P(?=T?\d)(?:[\d.]+[YMWD])*(?:T(?:[\d.]+[HMS])+)?")


def passages_of(authoring: Authoring) -> Iterator[Passage]:
    """In the order of the pages. What no section shows, such as an import's remainder, has none."""
    for place in authoring.layout.places.values():
        part = authoring.layout.part(authoring.design, place.key)
        yield from _of_nodes(authoring, place, part)
        yield from _of_answers(authoring, place, part)


def names_of(authoring: Authoring) -> list[str]:
    """What the study is known by."""
    design = authoring.design
    identification = design.section(Identification)
    texts = [title.text for title in identification.titles]
    texts += [identifier.text for identifier in identification.identifiers]
    texts += [in_words(design.facts.get(key)) for key in (STUDY_NAME.key, KEYWORDS)]
    texts += map(words, held_attributes(authoring.catalogue, design).values())
    return _distinct([authoring.version.study.number, *(one_line(plain_text(design, t)) for t in texts)])


def words_in(design: DesignTree, holder: Value) -> Iterator[str]:
    """Its own, without those of its children or of the nodes that it refers to."""
    for name in _worded_fields(type(holder)):
        value = getattr(holder, name)
        if not isinstance(value, str):
            yield from _words_of_values(design, value)
        # A lone word deep in a structure is a key, such as the name of a slot.
        elif (isinstance(holder, Node) or " " in value) and not ISO_DURATION.fullmatch(value):
            yield plain_text(design, value, holder if name == "text" and isinstance(holder, Node) else None)


def _words_of_values(design: DesignTree, field: Any) -> Iterator[str]:
    for member in field if isinstance(field, tuple) else [field]:
        if not isinstance(member, Value) or isinstance(member, Source):
            continue
        if type(member).__str__ is Value.__str__:
            yield from words_in(design, member)
        else:
            yield plain_text(design, str(member))


@cache
def _worded_fields(cls: type[Value]) -> tuple[str, ...]:
    others = {"uid", "extra", *child_fields(cls), *reference_fields(cls)}
    fields = cls.model_fields.items()
    return tuple(n for n, field in fields if n not in others and get_origin(field.annotation) is not Literal)


def _of_nodes(authoring: Authoring, place: Place, part: Section) -> Iterator[Passage]:
    # As `node_url` has it, which for each node would take most of the time.
    page = page_url(authoring.version, place.page)
    kinds = {node.kind for node in part.by_uid.values()}
    homes = {kind: version_url(authoring.version, HOMES[kind]) for kind in kinds & HOMES.keys()}
    for node in part.by_uid.values():
        if text := "\n".join(_distinct(map(one_line, words_in(authoring.design, node)))):
            url = f"{homes.get(node.kind, page)}#{anchor_of(node.uid)}"
            yield _passage(place, sentence(node.kind), url, text, text)


def _of_answers(authoring: Authoring, place: Place, part: Section) -> Iterator[Passage]:
    """In the words of the page. The question finds an answer too: “Yes” alone says nothing."""
    if not part.facts:
        return
    page = page_url(authoring.version, place.page)
    sheet = assess(authoring.catalogue, place.branch.property_keys, stored=authoring.values)
    lines = (line for block in reading_of(authoring, place.branch, sheet).blocks for line in block.lines)
    for line in lines:
        if text := one_line(line.words):
            yield _passage(place, line.name, f"{page}#answer-{line.key}", text, f"{line.name}\n{text}")
    # What the library does not ask for stays with its built-in section.
    for key, fact in part.facts.items():
        if key not in sheet.states and (text := one_line(plain_text(authoring.design, in_words(fact)))):
            label = sentence(field_label(key))
            yield _passage(place, label, section_url(authoring.version, place), text, f"{label}\n{text}")


def _passage(place: Place, title: str, url: str, text: str, searched: str) -> Passage:
    return Passage(
        section=place.key,
        section_title=place.title,
        title=title,
        url=url,
        text=storable(text),
        searchable=storable(folded(searched)),
    )


def _distinct(texts: Iterable[str]) -> list[str]:
    return list(dict.fromkeys(filter(None, texts)))
