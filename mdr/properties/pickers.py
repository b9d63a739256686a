"""What the editor offers for a property's fields."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress

from mdr.content.fields import in_words
from mdr.content.kinds import kinds
from mdr.content.parsing import BadContent, parse_content
from mdr.content.pickers import Option, Question
from mdr.properties import feeds
from mdr.properties.choices import Sources
from mdr.properties.kinds import TS_PARAMETER, Property
from mdr.properties.outside.listings import listing_of, usable_lists
from mdr.properties.scalars import Wrong
from mdr.properties.values import Field

# Enough of a property to tell which values it can have.
TYPE_FIELDS = ("type", "choices", "item_kind", "outside_list", "parts", "may_be_partial")


def item_kinds(question: Question) -> Iterable[Option]:
    return question.matching(Option(kind, in_words(cls.plural)) for kind, cls in kinds().items())


def ts_parameters(question: Question) -> Iterator[Option]:
    yield from question.matching(Option(code, code, name) for code, name in feeds.ts_parameters().items())
    if TS_PARAMETER.fullmatch(own := question.text.strip()) and own not in feeds.ts_parameters():
        yield Option(own, own, "A parameter of your own")


def ctgov_fields(question: Question) -> Iterable[Option]:
    return question.matching(Option(path, name, path) for path, name in feeds.ctgov_fields().items())


def outside_lists(question: Question) -> Iterable[Option]:
    return question.matching(Option(name, name) for name in usable_lists(question.catalogue.owners))


def clause_values(question: Question) -> Iterable[Option]:
    prop = question.catalogue.get(Property, question.given("property"))
    return _values(question, prop) if prop and not prop.parts else ()


def default_values(question: Question) -> Iterable[Option]:
    typed: Mapping[str, object] = question.within[-1] if question.within else {}
    try:
        prop = parse_content(Property, {"name": "-"} | {f: typed[f] for f in TYPE_FIELDS if typed.get(f)})
    except BadContent:
        return ()
    return dict.fromkeys(_values(question, prop))


def _values(question: Question, prop: Property) -> Iterator[Option]:
    """Its choices, or where it has none, what was typed."""
    lists = {name: listing_of(source) for name, source in usable_lists(question.catalogue.owners).items()}
    for leaf in Field(question.catalogue, prop, Sources(lists=lists)).leaves():
        labels = {"yes": "Yes", "no": "No"} if leaf.property.type == "boolean" else leaf.labels
        yield from question.matching(Option(value, label) for value, label in labels.items())
        with suppress(Wrong):
            if not labels and (value := leaf.parse(question.text)):
                text = value[0] if leaf.property.many else value
                yield Option(text, leaf.words(text))
