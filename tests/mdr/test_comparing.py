from mdr.content.comparing import compare
from mdr.terminology.kinds import CodeList


def changes(old, new):
    found = compare(*(CodeList(name="Phase", terms=terms) for terms in (old, new)))
    return [(change.field, change.old, change.new) for change in found]


def test_a_renamed_term_is_one_change_of_its_value():
    term = {"code": "C54721", "definition": "A long definition."}
    assert changes([term | {"value": "PHASE 0 TRIAL"}], [term | {"value": "EARLY PHASE I"}]) == [
        ("Terms “EARLY PHASE I”: Value", "PHASE 0 TRIAL", "EARLY PHASE I")
    ]


def test_rows_that_only_change_places_are_one_change_of_order():
    first, second = {"value": "A"}, {"value": "B"}
    assert changes([first, second], [second, first]) == [("Terms: order", "A; B", "B; A")]
