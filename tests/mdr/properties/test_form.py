from urllib.parse import urlencode

from django.http import QueryDict
from lxml import html

from mdr.properties.forms import PropertyForm
from mdr.properties.outline import branch_of
from tests.mdr.properties.parts import TIMEPOINT, catalogue_of, coded, group, prop, when

ASKED = {
    "title": prop(required=True),
    "dose": prop("decimal"),
    "flag": prop("boolean"),
    "detail": prop(shown_when=when("flag", "yes")),
    "edition": prop(read_only=True),
    "colours": coded("red", "blue", many=True),
    "visits": prop("compound", parts=["unit", "number"], many=True),
    "moment": prop("timestamp"),
}
CATALOGUE = catalogue_of(**ASKED, **TIMEPOINT)
STORED = {
    "title": '<b>"Bold"</b>',
    "dose": "1.50",
    "flag": False,
    "detail": "Kept",
    "edition": "3.4",
    "colours": ["blue", "imported", "red"],
    "visits": [{"unit": "Week", "number": "12"}, {"unit": "Day", "number": "0"}],
    "moment": "2025-03-30T02:30+05:30",
}


def form_of(pairs=None, stored=STORED, **more):
    data = None if pairs is None else QueryDict(urlencode(pairs))
    branches = [branch_of(CATALOGUE, "details", group(*ASKED))]
    return PropertyForm(
        data, catalogue=CATALOGUE, branches=branches, stored=stored, live_url="/live/", **more
    )


def as_sent(form):
    """What a browser would post, with nothing touched."""
    page = html.fromstring(f"<form>{form}</form>")
    for template in page.xpath("//template"):
        template.drop_tree()
    # lxml sends "on" for a radio button whose value is empty, which no browser does.
    return [(name, "" if value in (None, "on") else value) for name, value in page.form_values()]


def test_a_form_that_is_left_alone_changes_nothing():
    form = form_of(as_sent(form_of()))
    assert form.is_valid()
    assert form.cleaned_data == {}
    assert {key: state.value for key, state in form.sheet.states.items()} == STORED | {"detail": None}


def test_text_stays_text_and_no_picker_gets_what_it_would_drop():
    page = html.fromstring(f"<form>{form_of()}</form>")
    assert not page.xpath("//b")
    assert page.inputs["property-moment"].type == "text"
    assert 'type="datetime-local"' in str(form_of(stored={}))


def test_rows_line_up_and_a_list_can_be_emptied():
    units, numbers = ("", "Day", "Week"), ("", "1", "2")
    sent = [*(("property-visits/unit", u) for u in units), *(("property-visits/number", n) for n in numbers)]
    form = form_of([*sent, ("property-colours", ""), ("property-flag", "")])
    assert form.is_valid()
    visits = [{"unit": "Day", "number": "1"}, {"unit": "Week", "number": "2"}]
    assert form.cleaned_data == {"visits": visits, "colours": None, "flag": None}


def test_an_incomplete_draft_is_valid_and_a_wrong_one_is_not():
    draft = form_of({"property-dose": "2"}, {})
    assert (draft.is_valid(), draft.sheet.is_complete, draft.cleaned_data) == (True, False, {"dose": "2"})
    assert form_of({"property-dose": "2"}, {}, must_be_complete=True).errors == {
        "title": ["This is required."]
    }
    wrong = form_of({"property-dose": "1,5", "property-title": "Typed"})
    assert list(wrong.errors) == ["dose"]
    assert {("property-dose", "1,5"), ("property-title", "Typed")} <= set(as_sent(wrong))


def test_what_is_sent_for_a_hidden_or_read_only_property_is_ignored():
    form = form_of({"property-detail": "Changed\0", "property-edition": "9", "property-unit": "Day"})
    assert form.is_valid()
    assert form.cleaned_data == {}


def test_a_stored_value_of_another_shape_is_pointed_out_and_not_lost():
    stored = {"title": ["One", "Two"], "visits": ["Week 12"]}
    form = form_of(as_sent(form_of(stored=stored)), stored)
    assert (list(form.errors), form.sheet.changes) == (["title", "visits"], {})


def test_the_updates_hold_no_input_that_is_typed_in():
    updates = html.fromstring(form_of({"property-flag": "yes"}).updates())
    assert set(updates.xpath("//@name")) == {"property-colours"}
    assert updates.get_element_by_id("property-detail--head").get("hidden") is None
