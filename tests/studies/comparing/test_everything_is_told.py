"""Any change of any field of any kind of node, whether or not it has a wording of its own."""

import re
from decimal import Decimal
from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

import pytest
from hypothesis import HealthCheck, Phase, assume, given, settings
from hypothesis import strategies as st

from mdr.content.parts import Key
from studies.comparing.changes import changes_between
from studies.design.sources import OwnItem
from studies.design.tree import PROPERTIES, SECTIONS, DesignTree, Section
from studies.design.values import Answer, Code, Quantity, Range
from studies.store.editing import place_of, with_node, without_node
from studies.store.nodes import KINDS, Node, child_fields, reference_fields

UID = "uid0"
WORDS = st.sampled_from(["", "Alpha", "Beta", "Alpha ", "Delta\nEpsilon"])
PROSE = WORDS | st.sampled_from(["<p>Alpha</p>", "<p>Gamma</p>"])
DURATIONS = st.sampled_from(["", "P1W", "P7D", "P07D", "-P2D", "PT30M"])
NOT_FOR_PEOPLE = re.compile(rf"{UID}|\bC\d{{4,}}|\bPT?\d+[WDM]\b|</?p>|[a-z]_[a-z]|\w=|None\b")
CODES = st.builds(
    Code, code=st.sampled_from(["C15601", "C15602"]), decode=WORDS, version=st.sampled_from("12")
)
# Shrinking takes minutes here, and the field that fails is named anyway.
QUICK = settings(
    phases=[Phase.generate], deadline=None, database=None, suppress_health_check=list(HealthCheck)
)


def grown(cls, uid):
    """A node with two children in each of its lists, and so on down."""
    lists = {}
    for field in child_fields(cls):
        member = get_args(cls.model_fields[field].annotation)[0]
        if member is not OwnItem:
            lists[field] = [grown(member, f"{uid}-{field}-{n}") for n in range(2)]
    needed = {name: UID for name, field in cls.model_fields.items() if field.is_required()}
    return cls(uid=uid, **needed, **lists)


DESIGN = DesignTree().with_sections(*(grown(kind, f"{UID}-{kind.kind}") for kind in SECTIONS))
NODES = [node for node in DESIGN.walk() if not isinstance(node, Section | DesignTree)]
ONE_OF_EACH = {node.kind: node for node in NODES}
UIDS = st.sampled_from([node.uid for node in NODES])


def plain_fields(cls):
    return [name for name in cls.model_fields if name not in ("uid", "extra", *child_fields(cls))]


@cache
def values_of(cls, field):
    is_duration = field.startswith(("duration", "offset", "window"))
    texts = DURATIONS if is_duration else PROSE if field in ("text", "name", "description") else WORDS
    texts = UIDS if field in reference_fields(cls) else texts
    return of_type(cls.model_fields[field].annotation, texts)


def of_type(annotation, texts):
    origin, arguments = get_origin(annotation), get_args(annotation)
    plain = {
        str: texts,
        Any: texts,
        bool: st.booleans(),
        int: st.integers(1, 3),
        Decimal: st.integers(1, 3).map(Decimal),
        NoneType: st.none(),
        Code: CODES,
        Key: st.builds(Key, st.just("concept"), st.sampled_from(["body-weight", "height"])),
    }
    if origin is Literal:
        return st.sampled_from(arguments)
    if origin is Annotated:
        return of_type(arguments[0], texts)
    if origin in (Union, UnionType):
        return st.one_of([of_type(each, texts) for each in arguments])
    if origin is tuple:
        return st.lists(of_type(arguments[0], texts), max_size=3).map(tuple)
    if annotation in plain:
        return plain[annotation]
    return st.builds(annotation, **{name: values_of(annotation, name) for name in plain_fields(annotation)})


def rows_of(old, new):
    rows = changes_between(old, new)
    for row in rows:
        assert row.item and row.old != row.new
        assert NOT_FOR_PEOPLE.findall(f"{row.sentence} {row.change} {row.old} {row.new}") == [], row
    return rows


def test_the_design_here_has_every_kind_of_node():
    ours = (cls for cls in KINDS.values() if not cls.__module__.startswith("tests."))
    kinds = {cls.kind for cls in ours if not issubclass(cls, Section | DesignTree | OwnItem)}
    assert kinds == set(ONE_OF_EACH)


@pytest.mark.parametrize("kind", ONE_OF_EACH)
@settings(QUICK, max_examples=10)
@given(st.data())
def test_each_field_that_differs_is_told(kind, data):
    node = ONE_OF_EACH[kind]
    drawn = [
        {name: data.draw(values_of(type(node), name)) for name in plain_fields(type(node))} for _ in "ab"
    ]
    earlier = node.replace(**drawn[0])
    old = with_node(DESIGN, earlier)
    for field, value in drawn[1].items():
        later = earlier.replace(**{field: value})
        is_told, differs = bool(rows_of(old, with_node(DESIGN, later))), later != earlier
        assert is_told == differs, (field, drawn[0][field], value)
    assert [row.verb for row in rows_of(without_node(DESIGN, node.uid), old)] == ["added"]
    assert [row.verb for row in rows_of(old, without_node(DESIGN, node.uid))] == ["removed"]


@pytest.mark.parametrize("kind", ONE_OF_EACH)
def test_a_new_order_and_an_imported_remainder_are_told(kind):
    node: Node = ONE_OF_EACH[kind]
    parent, field = place_of(DESIGN, node.uid)
    turned = with_node(DESIGN, parent.replace(**{field: getattr(parent, field)[::-1]}))
    assert [row.verb for row in rows_of(DESIGN, turned)] == ["moved"]
    (row,) = rows_of(DESIGN, with_node(DESIGN, node.replace(extra={"usdm": {"legalAddress": "Leeds"}})))
    assert (row.change, row.new) == ("Imported legal address added", "Leeds")


@settings(QUICK, max_examples=60)
@given(st.data())
def test_each_fact_that_differs_is_told(data):
    fact = data.draw(st.sampled_from(list(PROPERTIES.values())))
    kinds = (str, bool, Code, Quantity, Range, Answer)
    values = [of_type(kind, WORDS) for kind in kinds if issubclass(kind, fact.holds)]
    values = st.one_of(st.none(), *values or [of_type(tuple[Code, ...], WORDS)])
    old, new = (DESIGN.with_fact(fact, data.draw(values)) for _ in "ab")
    assume(old != new)
    assert [row.item for row in rows_of(old, new)] == [fact.label]


@settings(QUICK, max_examples=60)
@given(st.permutations(range(6)), st.sets(st.integers(0, 5)), st.sets(st.integers(0, 5)))
def test_a_move_is_told_exactly_when_those_that_stay_are_in_a_new_order(order, gone, come):
    parent, field = place_of(DESIGN, ONE_OF_EACH["epoch"].uid)
    nodes = [KINDS["epoch"](name=f"Epoch {n}") for n in range(6)]
    old, new = (
        with_node(DESIGN, parent.replace(**{field: [nodes[n] for n in side if n not in lacking]}))
        for side, lacking in ((range(6), come), (order, gone))
    )
    verbs = [row.verb for row in rows_of(old, new)]
    staying = [n for n in order if n not in gone | come]
    assert (verbs.count("added"), verbs.count("removed")) == (len(come - gone), len(gone - come))
    assert ("moved" in verbs) == (staying != sorted(staying))
