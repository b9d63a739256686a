import pytest
from pydantic import ValidationError

from mdr.properties.kinds import Property
from mdr.properties.scalars import Wrong
from mdr.properties.values import Field
from tests.mdr.items import starter_catalogue
from tests.mdr.properties.parts import TIMEPOINT, coded, field_of, prop


def fault(field, given):
    with pytest.raises(Wrong) as caught:
        field.check(given)
    return str(caught.value)


@pytest.mark.parametrize(
    ("type", "given", "value", "words"),
    [
        ("text", " 001017 ", "001017", "001017"),
        ("url", "https://example.org/a?b=1", "https://example.org/a?b=1", "https://example.org/a?b=1"),
        ("boolean", "No", False, "No"),
        ("boolean", True, True, "Yes"),
        ("integer", "+012", "12", "12"),
        ("integer", 0, "0", "0"),
        ("integer", "\N{MINUS SIGN}7", "-7", "-7"),
        ("decimal", "1.50", "1.50", "1.50"),
        ("decimal", "-0.0", "0.0", "0.0"),
        ("decimal", ".0000001", "0.0000001", "0.0000001"),
        ("decimal", "9" * 30 + ".1", "9" * 30 + ".1", "9" * 30 + ".1"),
        ("date", "2024-02-29", "2024-02-29", "29 Feb 2024"),
        ("time", "8:05", "08:05", "08:05"),
        # Clocks in Berlin skipped this time.
        ("timestamp", "2025-03-30 02:30", "2025-03-30T02:30", "30 Mar 2025, 02:30"),
        ("timestamp", "2025-01-01T00:10-05:00", "2025-01-01T00:10-05:00", "1 Jan 2025, 00:10 UTC-05:00"),
    ],
)
def test_a_value_is_kept_exactly_whatever_the_servers_zone(settings, type, given, value, words):
    settings.TIME_ZONE = "Europe/Berlin"
    field = field_of(prop(type))
    assert field.check(given) == value
    assert field.words(value) == words


@pytest.mark.parametrize(
    ("type", "given"),
    [
        *(
            ("decimal", text)
            for text in ("1,5", "1,500", "1 500", "1_0", "1e3", "NaN", "١٢", "9" * 41, 1.1, True)
        ),
        *(("integer", text) for text in ("1.0", "12 weeks", ["1"], {"a": "1"})),
        *(
            ("date", text)
            for text in ("2025-02-29", "03/04/2025", "20250304", "2025-03", "2025-00-10", "0000")
        ),
        *(("time", text) for text in ("24:00", "2 pm", "14:30+01:00", "1430")),
        *(("timestamp", text) for text in ("2025-03-04", "2025-03-04 25:00", "2025-03-04 10:00+24:00")),
        *(
            ("url", text)
            for text in ("javascript:alert(1)", "ftp://example.org", "example.org", "http://a b")
        ),
        *(("text", text) for text in ("two\nlines", "a\0b", "a\ud800", "a" * 20_001)),
        ("boolean", "maybe"),
    ],
    ids=lambda value: ascii(value)[:30],
)
def test_what_could_be_misread_is_refused(type, given):
    assert fault(field_of(prop(type)), given)


def test_a_value_nested_beyond_reason_is_refused():
    nested = ["x"]
    for _ in range(5_000):
        nested = [nested]
    assert fault(field_of(prop("boolean")), nested)
    assert fault(field_of(prop(many=True)), nested)


def test_long_text_keeps_its_lines_and_a_line_break_is_one_character():
    assert field_of(prop(is_long=True, length={"highest": "3"})).check("a\r\nb") == "a\nb"


@pytest.mark.parametrize(
    ("type", "below", "low", "inside", "high", "above"),
    [
        ("integer", "-11", "-10", "9", "10", "11"),
        ("decimal", "0.0999999999999999999999", "0.10", "0.2999999999999999999999", "0.3", "0.31"),
        ("date", "2024-12-31", "2025-01-01", "2025-01-02", "2025-02-01", "2025-02-02"),
        ("time", "07:59:59", "08:00", "08:00:01", "17:00", "17:01"),
        ("timestamp", *(f"2025-01-01 0{hour}:00" for hour in range(5))),
    ],
)
def test_a_bound_is_allowed_itself_unless_it_is_excluded(type, below, low, inside, high, above):
    def admitted(**excluded):
        bounds = prop(type, bounds={"lowest": low, "highest": high, **excluded}).bounds
        field = field_of(prop(type))
        return [text for text in (below, low, inside, high, above) if bounds.admits(type, field.check(text))]

    assert admitted() == [low, inside, high]
    assert admitted(excludes_lowest=True) == [inside, high]
    assert admitted(excludes_highest=True) == [low, inside]


def test_a_refusal_states_the_bounds():
    share = prop("decimal", bounds={"lowest": "0", "excludes_lowest": True, "highest": "1"})
    assert fault(field_of(share), "0") == "This must be more than 0 and at most 1."
    short = prop(length={"highest": "3", "excludes_highest": True})
    assert fault(field_of(short), "äöü") == "This must have less than 3 characters, and has 3."


def test_a_partial_date_is_out_of_bounds_only_if_all_of_it_is():
    field = field_of(prop("date", may_be_partial=True, bounds={"lowest": "2025-03-15"}))
    assert [field.words(field.check(text)) for text in ("2025", "2025-03")] == ["2025", "Mar 2025"]
    assert fault(field, "2025-02") == "This must be no earlier than 15 Mar 2025."


def test_timestamps_with_offsets_are_compared_as_instants():
    field = field_of(prop("timestamp", bounds={"highest": "2025-01-01 12:00Z"}))
    assert field.check("2025-01-01 13:00+01:00")
    assert fault(field, "2025-01-01 08:00-05:00")


def test_several_values_skip_blanks_and_name_the_row_at_fault():
    field = field_of(prop("decimal", many=True, count={"highest": "2"}))
    assert field.check(["2", " ", "1"]) == ["2", "1"]
    assert field.check([""]) is None
    assert fault(field, ["1", "", "x"]).startswith("Row 3: ")
    assert fault(field, ["1.5", "1.50"]) == "“1.50” is given twice."
    assert fault(field, ["1", "2", "3"]) == "The number of values must be at most 2."


def test_a_choice_is_matched_exactly_and_read_by_its_label():
    field = field_of(coded({"value": "Pa", "label": "pascal"}, "0"))
    assert (field.words(field.check("Pa")), field.check("0")) == ("pascal", "0")
    assert fault(field, "PA") == "“PA” is not one of the choices."


def test_a_compound_is_checked_part_by_part():
    field = field_of(prop("compound", parts=["unit", "number"]), **TIMEPOINT)
    assert field.words(field.check({"number": 12, "unit": "Week"})) == "Week 12"
    assert field.check({"number": "", "unit": ""}) is None
    assert fault(field, {"number": "12"}) == "Unit: This is needed too."
    assert fault(field, {"unit": "Day", "number": "-1"}) == "Number: This must be at least 0."
    assert fault(field, "Week 12") == fault(field, {"week": "12"})


def test_a_range_of_ages_is_ordered_across_its_units():
    def age(amount, unit):
        return {"time_amount": amount, "time_unit": unit}

    field = Field(starter_catalogue(), starter_catalogue().get(Property, "age"))
    infants = {"minimum_age": age("6", "MONTHS"), "maximum_age": age("2", "YEARS")}
    assert field.words(field.check(infants)) == "6 months to 2 years"
    assert field.words({"minimum_age": age("18", "YEARS")}) == "at least 18 years"
    assert field.check(infants | {"minimum_age": age("24", "MONTHS")})
    assert (
        fault(field, infants | {"minimum_age": age("25", "MONTHS")})
        == "The upper end is below the lower end."
    )


@pytest.mark.parametrize(
    ("type", "fields", "message"),
    [
        ("coded", {}, "either choices or library items"),
        ("outside-list", {}, "Choose the list"),
        ("compound", {"parts": ["a"]}, "at least two parts"),
        ("compound", {"parts": ["a", "b", "c"], "reads_as": "range"}, "A range has two parts"),
        ("boolean", {"many": True}, "one value"),
        ("text", {"bounds": {"lowest": "1"}}, "does not apply"),
        ("text", {"default": ["a", "b"]}, "one value"),
        ("text", {"length": {"highest": "0"}}, "no room"),
        ("text", {"ts_parameters": ["TOOLONGNAME"]}, "cannot name a TS parameter"),
        ("user", {"default": ["ada"]}, "no user can be a default"),
        ("decimal", {"bounds": {"lowest": "1,5"}}, "cannot be a bound"),
        ("date", {"bounds": {"lowest": "2025"}}, "cannot be a bound"),
        ("decimal", {"bounds": {"lowest": "2", "highest": "1"}}, "Nothing is"),
        ("time", {"bounds": {"lowest": "9:00", "highest": "9:00", "excludes_lowest": True}}, "Nothing is"),
        (
            "integer",
            {"bounds": {"lowest": "1", "highest": "2", "excludes_lowest": True, "excludes_highest": True}},
            "Nothing is more than 1 and less than 2",
        ),
    ],
)
def test_a_property_that_makes_no_sense_is_refused(type, fields, message):
    with pytest.raises(ValidationError, match=message):
        prop(type, **fields)
