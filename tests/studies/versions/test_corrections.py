import pytest

from core.accounts.actors import OPERATOR
from core.errors import Conflict
from eztrial.demo.diabetes import diabetes_design
from mdr.building.templates import EndpointTemplate
from studies.answers.facts import with_values
from studies.design.objectives import SlotValue
from studies.design.sources import Source
from studies.design.values import Period, Quantity, Rule, cdisc
from studies.sections.links import version_url
from studies.services.editing import change_node
from studies.store.editing import with_node
from studies.versions.amending import amend_version
from studies.versions.corrections import changes_a_figure, more_than_corrections
from tests.mdr.items import starter_catalogue
from tests.studies.versions.steps import submit

DESIGN = diabetes_design()


def last(kind, design=DESIGN):
    return [node for node in design.walk() if node.kind == kind][-1]


def told(draft, approved=DESIGN):
    return list(more_than_corrections(approved, draft, starter_catalogue()))


def edited(kind, field, value):
    node = last(kind)
    new = value(getattr(node, field)) if callable(value) else value
    assert new != getattr(node, field)
    return with_node(DESIGN, node.replace(**{field: new}))


def test_the_same_things_under_new_ids_are_no_change():
    assert last("criterion").uid != last("criterion", other := diabetes_design()).uid
    assert told(other) == []


@pytest.mark.parametrize(
    ("kind", "field", "value", "words"),
    [
        ("administration", "dose", lambda dose: dose.replace(value=100), "dose 100 mg, was"),
        ("administration", "frequency", cdisc("C64496", "Twice Daily"), "frequency Twice Daily, was"),
        ("administration", "route", cdisc("C38276", "Intravenous"), "route Intravenous, was"),
        ("administration", "duration", Period(amount=Quantity(value=3)), "duration"),
        ("ingredient", "strength", Quantity(value=7), "strength 7"),
        ("objective", "level", "exploratory", "level exploratory, was"),
        ("endpoint", "timepoints", ["Week 12"], "timepoints Week 12"),
        ("endpoint", "measure", "count", "measure Count"),
        ("estimand", "endpoint", "endpoint-glucose", "variable"),
        ("intercurrent event", "strategy", "Principal stratum", "strategy"),
        ("estimand", "events", (), "was removed"),
        ("arm", "interventions", ["placebo"], "interventions"),
        ("arm", "path", lambda path: path[:-1], "path"),
        ("element", "duration", "P99D", "duration 99 days"),
        ("arms", "epochs", lambda epochs: epochs[::-1], "was moved"),
        ("visit", "marks", lambda marks: marks[1:], "removed"),
        ("visit", "timing", lambda timing: timing.replace(window_after="P9D"), "window"),
    ],
)
def test_a_structured_value_needs_an_amendment(kind, field, value, words):
    assert words in told(edited(kind, field, value))[0]


@pytest.mark.parametrize(
    ("kind", "field", "value"),
    [
        ("product", "name", "Zetapril"),
        ("arm", "name", "Top dose"),
        ("element", "start_rule", Rule(text="Last dose")),
        ("endpoint", "text", "Number of adverse events"),
        ("intercurrent event", "strategy", lambda words: f"{words} Reworded."),
        ("administration", "route", lambda route: route.replace(version="2030-01-01")),
        ("exclusion", "criteria", lambda criteria: criteria[::-1]),
        ("visit", "marks", lambda marks: marks[::-1]),
        ("schedules", "footnotes", ()),
        ("organisation", "sites", ()),
    ],
)
def test_wording_does_not(kind, field, value):
    assert told(edited(kind, field, value)) == []


@pytest.mark.parametrize(
    ("values", "sentences"),
    [
        ({"planned_enrolment": {"participants": "900"}}, ["Planned to enrol: 900, was 180."]),
        ({"blinding": "OPEN LABEL"}, ["Blinding: Open Label Study, was Double Blind Study."]),
        ({"randomisation_quotient": "0.5"}, ["Randomisation quotient: 0.5, was not given."]),
        ({"design_rationale": "Reworded", "stop_rules": "Reworded", "keywords": ["sugar"]}, []),
        ({"has_monitoring_committee": True}, []),
    ],
)
def test_answers_need_one_unless_they_are_texts_or_informational(values, sentences):
    assert told(with_values(starter_catalogue(), DESIGN, values)) == sentences


def test_a_slot_is_data_unless_it_holds_free_text():
    key, name, other = next(
        (key, by_type["text"], by_type["timepoint"])
        for key, item in starter_catalogue().all(EndpointTemplate).items()
        if {"text", "timepoint"} <= (by_type := {slot.type: slot.name for slot in item.slots}).keys()
    )

    def filled(text, timepoint):
        slots = [SlotValue(slot=name, values=[text]), SlotValue(slot=other, values=[timepoint])]
        source = Source(kind=EndpointTemplate.kind, identifier=key)
        return with_node(DESIGN, last("endpoint").replace(source=source, slots=slots))

    approved = filled("a respnse", "Week 8")
    assert told(filled("a response", "Week 8"), approved) == []
    assert len(told(filled("a respnse", "Week 12"), approved)) == 1


def test_a_new_dose_stops_a_minor_version_and_shows_on_checks(client, approved, designer):
    by = {"actor": OPERATOR, "version": approved}
    draft = amend_version(**by, kind="minor", reason="Typos", open_sections=["interventions"])
    given = last("administration", draft.design())
    change_node(actor=OPERATOR, version=draft, seen=given, changes={"dose": given.dose.replace(value=100)})
    with pytest.raises(Conflict, match=r"dose 100 mg, was \d+\. That needs an amendment"):
        submit(draft)
    client.force_login(designer)
    assert "dose 100 mg, was" in client.get(version_url(draft, "study-checks")).text


@pytest.mark.parametrize(
    ("old", "new", "is_figure"),
    [
        ("eGFR bellow 45", "eGFR below 45", False),
        ("below 45", "below 54", True),
        ("7.0%", "70%", True),
        ("HbA1c < 7", "HbA1c ≤ 7", True),
        ("ZT-1 10 mg", "Zetapril 10 mg", False),
        ("ZT-1 10 mg", "Zetapril 100 mg", True),
        ("ZT-1", "ZT-2", True),
        ("Q2W", "Q4W", True),
    ],
)
def test_a_changed_figure_is_told_from_a_changed_word(old, new, is_figure):
    assert changes_a_figure(old, new) is is_figure
