import pytest

from mdr.concepts import PICKERS
from mdr.content.pickers import Question, options
from tests.mdr.items import starter_catalogue


def picked(picker, text="", *within):
    return [option.value for option in options(picker, Question(text, starter_catalogue(), within))]


def test_a_concept_is_offered_what_its_template_has_left_the_mandatory_first():
    rows = picked("template-items", "", {"template": "vital-sign", "items": [{"element": "test-code"}]})
    assert rows[:2] == [
        {"element": "test-name", "type": "coding", "choices": {"cdisc_list": "C67153"}, "source": "fixed"},
        {"element": "result", "type": "quantity"},
    ]
    assert "route" not in [row["element"] for row in rows]


def test_elements_and_paths_are_picked_as_whole_rows():
    assert picked("canonical-elements", "qualifier.pos") == [{"element": "position", "types": ["coding"]}]
    assert picked("canonical-paths", "result.quantity.unit") == [
        {"element": "result", "leaf": "quantity.unit"}
    ]
    assert picked("element-leaves", "", {"element": "dose"}) == ["quantity.value", "quantity.unit"]


def test_a_conversion_or_a_score_is_picked_from_its_own_item():
    item = {"units": {"terms": [{"value": "kg"}, {"value": "g"}]}, "choices": {"code_list": "no-yes"}}
    assert picked("item-units", "", {"unit": ""}, item) == ["kg", "g"]
    assert picked("item-terms", "", {"value": ""}, item) == ["N", "Y"]


def test_an_items_units_are_offered_while_its_other_fields_are_half_typed():
    units = {
        "code_list": "",
        "cdisc_list": "",
        "terms": [{"value": "kg", "other_codes": [{}]}, {"value": ""}],
    }
    assert picked("item-units", "", {"units": units}) == ["kg"]


@pytest.mark.django_db
def test_a_code_is_found_by_its_concepts_name():
    assert picked("concept-codes", "systolic") == ["C25298"]


@pytest.mark.django_db
@pytest.mark.parametrize("picker", PICKERS)
@pytest.mark.parametrize("odd", [None, 3, "text", [3, None, {"name": 4}], {"terms": 3, "code_list": []}])
def test_nonsense_in_the_editor_gives_no_option(picker, odd):
    fields = ("template", "items", "element", "units", "choices", "variables", "concept")
    assert picked(picker, "nothing like it", dict.fromkeys(fields, odd)) == []
