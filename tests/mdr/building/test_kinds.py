import pytest

from core.errors import BadFile
from mdr.building.activities import Activity, ActivityGroup
from mdr.building.criteria import Criterion
from mdr.building.templates import ObjectiveTemplate
from mdr.building.trial_elements import PlannedDuration, TrialElement
from mdr.content.parsing import BadContent, parse_content
from mdr.content.parts import Key
from mdr.content.pickers import Question, options
from tests.mdr.building.items import activity, catalogue, objective, slot
from tests.mdr.items import code_list, released

SOUND = {
    ObjectiveTemplate: {"sentence": "Of {x}", "slots": [slot("text")]},
    Activity: {"group": "entry"},
    TrialElement: {"code": "12345678", "start_rule": "Consent", "end_rule": "First dose"},
    Criterion: {"category": "inclusion", "text": "Is an adult.", "code": "ADULT_18"},
}


def refused(cls, **fields):
    parse_content(cls, {"name": "Sound", **SOUND[cls]})
    with pytest.raises(BadContent) as refusal:
        parse_content(cls, {"name": "Faulty", **SOUND[cls], **fields})
    return refusal.value.message


@pytest.mark.parametrize(
    ("cls", "fields", "message"),
    [
        (ObjectiveTemplate, {"sentence": "{x} {y}"}, "Sentence: There is no slot “y”"),
        (ObjectiveTemplate, {"sentence": "{x|is|are}"}, "Slots: The sentence lacks {x}"),
        (ObjectiveTemplate, {"sentence": "{x} {X}"}, "Sentence: The brace in “{X}” marks no slot"),
        (ObjectiveTemplate, {"sentence": "{x} }"}, "marks no slot"),
        (ObjectiveTemplate, {"slots": [slot("text"), slot("number")]}, "“x” is listed twice"),
        (Activity, {"cost": "10"}, "Currency: A cost needs its currency"),
        (Activity, {"cost": "1,5", "currency": "EUR"}, "Cost:"),
        (Activity, {"cost": "-1", "currency": "EUR"}, "Cost:"),
        (Activity, {"cost": "1", "currency": "€"}, "three capital letters"),
        (Activity, {"burden": 11}, "Burden (0 to 10):"),
        (Activity, {"rules": [{"need": "mandatory"}]}, "Choose an area"),
        (TrialElement, {"code": "SCREENING"}, "Code: This has 9 characters"),
        (TrialElement, {"code": "DÉBUT"}, "only ASCII"),
        (TrialElement, {"end_rule": ""}, "an end rule, a planned duration, or both"),
        (Criterion, {"code": "1ADULT"}, "no digit first"),
        (Criterion, {"code": "ADULTHOOD"}, "up to 8"),
        (Criterion, {"text": " "}, "Text: This is required"),
    ],
)
def test_an_item_must_make_sense(cls, fields, message):
    assert message in refused(cls, **fields)


@pytest.mark.parametrize(
    ("the_slot", "message"),
    [
        (slot("text", "Two words"), "small letters"),
        (slot("text", source="fixed"), "A fixed slot needs its value"),
        (slot("text", source="study"), "Choose the attribute"),
        (slot("text", default_texts=["a", "b"]), "takes one value"),
        (slot("text", default_numbers=["1"]), "does not apply"),
        (slot("number", minimum=2, maximum=1), "below the minimum"),
        (slot("number", maximum=1, default_numbers=["2"]), "above the maximum"),
        (slot("number", default_numbers=["1E+999999999"]), "digits"),
        (slot("coded"), "needs its terms"),
        (slot("concept", allowed_concepts=["age"], default_concepts=["sex"]), "among the allowed"),
        (slot("timepoint", default_timepoints=[{"type": "day", "number": 0}]), "no Day 0"),
        (slot("timepoint", default_timepoints=[{"type": "week"}]), "Number: This is required"),
        (slot("intervention", source="fixed"), "Only a designer"),
    ],
)
def test_a_slot_must_make_sense(the_slot, message):
    assert message in refused(ObjectiveTemplate, slots=[the_slot])


@pytest.mark.parametrize(
    ("fields", "fault"),
    [
        ({"phases": ["PHASE IX"]}, "“PHASE IX” is not in the code list"),
        ({"therapeutic_areas": ["oncology"], "indications": ["asthma"]}, "none of the chosen"),
        ({"slots": [slot("number", source="study", attribute="compound")]}, "cannot fill a slot"),
        ({"slots": [slot("concept", source="study", attribute="indication")]}, "cannot fill a slot"),
        ({"slots": [slot("text", source="study", attribute="lost")]}, "which the library lacks"),
        ({"slots": [slot("coded", choices={"code_list": "no-yes"}, default_terms=["U"])]}, "default “U”"),
    ],
)
def test_a_template_must_fit_the_items_that_it_names(fields, fault):
    library = catalogue(aim=objective("Of {x}" if "slots" in fields else "Plain", **fields))
    (found,) = library.faults_of(Key("objective-template", "aim"))
    assert fault in found


def test_a_phase_that_a_rule_names_cannot_leave_its_code_list(library):
    ecg = activity(rules=[{"phases": ["I"], "need": "mandatory"}])
    released(library, ecg=ecg, entry=ActivityGroup(name="Entry"), **{"trial-phase": code_list("I", "II")})
    with pytest.raises(BadFile, match="“I” is not in the code list"):
        released(library, **{"trial-phase": code_list("II")})


@pytest.mark.parametrize(
    ("number", "unit", "iso", "words"),
    [(2, "weeks", "P2W", "2 weeks"), (1, "months", "P1M", "1 month"), (30, "minutes", "PT30M", "30 minutes")],
)
def test_a_duration_is_a_number_and_a_unit(number, unit, iso, words):
    duration = PlannedDuration(number=number, unit=unit)
    assert (duration.iso, str(duration)) == (iso, words)


@pytest.mark.parametrize(
    ("picker", "text", "within", "values"),
    [
        ("trial-phases", "phase 4", (), ["PHASE IV TRIAL"]),
        ("study-types", "obs", (), ["OBSERVATIONAL"]),
        ("currencies", "yen", (), ["JPY"]),
        ("currencies", "mxn", (), ["MXN"]),
        ("currencies", "RON", (), ["DKK", "NOK", "SEK", "RON"]),
        ("slot-terms", "", ({"choices": {"code_list": "no-yes"}},), ["N", "Y"]),
        ("slot-terms", "", ({"choices": 7},), []),
        ("slot-terms", "", ({"choices": {"terms": [{"value": "A", "label": None}]}},), ["A"]),
    ],
)
def test_coded_fields_are_picked(picker, text, within, values):
    assert [option.value for option in options(picker, Question(text, catalogue(), within))] == values
