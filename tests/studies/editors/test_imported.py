"""An imported study is edited in the same pages, and an edit changes nothing beside itself."""

import pytest

from studies.design.checks import findings
from studies.design.interventions import Interventions
from studies.design.population import Exclusion, Inclusion
from studies.parts.registry import FORMS
from studies.store.editing import place_of
from tests.exchange.trips import changed, columns, datasets, read, usdm
from tests.exchange.usdm.objects import find, walk
from tests.studies.editors.examples import NAMES, assert_valid, example

OURS = {place for place, form in FORMS.items() if form.startswith(("studies.editors.", "designer."))}
PAGES = ("study-page", "participants-page", "treatment-page")


def differences(before, after, attribute=""):
    """The attribute and the new value, wherever two exports differ."""
    if isinstance(before, dict) and isinstance(after, dict):
        return [d for name in before | after for d in differences(before.get(name), after.get(name), name)]
    if isinstance(before, list) and isinstance(after, list) and len(before) == len(after):
        return [d for old, new in zip(before, after, strict=True) for d in differences(old, new, attribute)]
    return [] if before == after else [(attribute, after)]


@pytest.fixture
def breeze(open_desk):
    return open_desk(read(example("sample")).design)


@pytest.mark.parametrize("name", NAMES)
def test_a_form_that_is_saved_untouched_changes_nothing(open_desk, name):
    desk = open_desk(read(example(name)).design)
    design, saved = desk.design, 0
    assert all("Add a" in desk.page(page) for page in PAGES)
    for uid in design.by_uid:
        parent, field = place_of(design, uid)
        if (parent.kind, field) in OURS:
            desk.edit(uid)
            saved += 1
    assert saved > 20
    assert desk.design.digest == design.digest


@pytest.mark.parametrize("name", [name for name in NAMES if name in ("sample", "pilot")])
def test_an_edit_appears_in_the_exports_and_nothing_else_changes(open_desk, name):
    desk = open_desk(read(example(name)).design)
    criterion = desk.design.section(Exclusion).criteria[0]
    regimen = desk.design.section(Interventions).interventions[0].administrations[0]
    title = next(t for t in desk.design.by_uid["section:identification"].titles if t.type == "official")
    gout = "<p>Has gout</p>" if criterion.text.startswith("<p>") else "Has gout"
    for uid, typed, in_usdm, in_datasets in [
        (criterion.uid, {"text": "Has gout"}, [("text", gout)], [("IETEST", "Has gout")]),
        (regimen.uid, {"dose_value": "62.5"}, [("value", 62.5)], [("TSVAL", "62.5")]),
        (title.uid, {"text": "A Trial"}, [("text", "A Trial")], [("TSVAL", "A Trial")]),
    ]:
        before = desk.design
        desk.edit(uid, **typed)
        assert differences(usdm(before), usdm(desk.design)) == in_usdm
        assert set(differences(datasets(before), datasets(desk.design))) == set(in_datasets)


@pytest.mark.parametrize("name", [name for name in NAMES if name == "pilot"] + ["sample"])
def test_an_import_needs_no_mending_but_of_its_own_faults(name):
    sections = {"identification", "planning", "population", "inclusion", "exclusion", "interventions", "arms"}
    found = [f.text for f in findings(read(example(name)).design) if f.blocks and f.section in sections]
    assert found == (["Several exclusion criteria have the number 1."] if name == "sample" else [])


def test_a_renamed_arm_keeps_its_code_and_no_other_arm_changes(breeze):
    before = usdm(breeze.design)
    breeze.edit("morning", name="Dawn")
    after = usdm(breeze.design)
    assert [name for name, _ in differences(before, after)] == ["label", "extensionAttributes"]
    assert read(after).design.by_uid["morning"].code == "MORNING"


def test_the_form_says_what_a_change_of_imported_text_would_lose(breeze):
    def form(uid):
        return breeze.client.get(breeze.edit_url(uid)).text

    assert "no longer follow" in form("age") and "formatting is lost" not in form("age")
    assert "formatting is lost" in form("asthma")
    assert "become plain words" not in form("smoker")


def test_a_quoted_value_stays_live_until_the_words_change(breeze):
    assert "<usdm:tag" in breeze.edit("age", subcategory="Major").text
    breeze.edit("age", text="Is at least 21 years old")
    warnings = []
    document = usdm(breeze.design, warnings)
    assert (find(document, "age-text")["text"], warnings) == ("Is at least 21 years old", [])
    assert_valid(document)


def test_a_new_strength_takes_its_name_along_and_keeps_the_substance(breeze):
    breeze.edit("active", strength_value="10", per_value="1", per_unit="mL", unii="9100L32L2N")
    substance = find(usdm(breeze.design), "active-substance")
    ((strength,), (code,)) = substance["strengths"], substance["codes"]
    assert (strength["name"], strength["numerator"]["value"]) == ("10 mg per 1 mL", 10)
    assert (code["code"], code["codeSystem"], substance["name"]) == ("9100L32L2N", "UNII", "ACTIVE-SUBSTANCE")


def test_further_strengths_and_an_open_range_are_kept(open_desk):
    document = example("sample")
    (first,) = strengths = find(document, "active-substance")["strengths"]
    strengths.append(
        {**first, "id": "second", "numerator": {"id": "n", "value": 7, "instanceType": "Quantity"}}
    )
    ages = find(document, "old-ages")
    ages["maxValue"]["unit"]["standardCode"] |= {"code": "C29846", "decode": "Month"}
    find(document, "elderly")["plannedAge"] = None
    find(document, "zephyr-daily")["duration"]["quantity"] = ages
    desk = open_desk(read(document).design)
    desk.edit("active", strength_value="3")
    assert "It is 65 years to 80 months" in desk.client.get(desk.edit_url("zephyr-daily")).text
    assert str(desk.edit("zephyr-daily", duration_varies="on").duration) == "65 years to 80 months (varies)"
    written = find(usdm(desk.design), "active-substance")["strengths"]
    assert [strength["numerator"]["value"] for strength in written] == [3, 7]


def test_a_new_intervention_disowns_none_of_a_design_that_named_none(open_desk):
    document = example("sample")
    del find(document, "design")["studyInterventionIds"]
    desk = open_desk(read(document).design)
    desk.add("section:interventions", "interventions", name="Diet")
    again = read(usdm(desk.design)).design.section(Interventions)
    assert [each.name for each in again.interventions] == ["Zephyr", "Usual care", "Diet"]


def test_an_arm_that_a_schedule_serves_is_not_removed(breeze):
    assert "In use" in breeze.page("treatment-page")
    assert "is still used by schedule “Main”" in breeze.remove("control").text
    assert "control" in breeze.design.by_uid


@pytest.mark.parametrize(
    "typed",
    [
        "ALT <3 & AST >2",
        "<b>Bold</b> &lt;5 &amp; x<sup>2</sup>",
        "<p>Begins as a paragraph</p>",
        '<usdm:tag name="min_age"/> <script>alert(1)</script>',
    ],
)
def test_typed_text_stays_text(breeze, typed):
    new = breeze.add("section:inclusion", "criteria", text=typed)
    breeze.edit("asthma", text=f"{typed} too")
    breeze.edit("title", text=typed)
    breeze.edit("zephyr", name=typed)
    assert breeze.page("participants-page").count(typed) == 2
    assert typed in breeze.page("study-page") and typed in breeze.page("treatment-page")
    document = usdm(breeze.design)
    assert "<script>" not in find(document, f"{new.uid}-item")["text"]
    for design in (breeze.design, read(document).design):
        made = datasets(design)
        assert columns(made["TI"], "IETEST")[1:3] == [f"{typed} too", typed]
        assert {("TITLE", typed), ("TRT", typed)} <= set(columns(made["TS"], "TSPARMCD", "TSVAL"))


def test_typed_lines_are_paragraphs_in_usdm(breeze):
    new = breeze.add("section:inclusion", "criteria", text="Has one of:\r\nasthma\r\neczema")
    texts = {each["id"]: each.get("text") for each in walk(usdm(breeze.design)["study"]["versions"])}
    assert texts[f"{new.uid}-item"] == "<p>Has one of:</p><p>asthma</p><p>eczema</p>"
    assert breeze.design.section(Inclusion).numbers() == ["1", "2", "3"]


def test_a_criterion_is_everyones_only_while_no_cohort_has_it(breeze):
    assert "Exclusion 1: Smokes" in breeze.client.get(breeze.edit_url("elderly")).text
    breeze.edit("elderly", criteria=["smoker"])
    document = usdm(breeze.design)
    assert find(document, "population")["criterionIds"] == ["age", "asthma", "pregnant"]
    freed = changed(read(document).design, "elderly", criteria=[])
    assert find(usdm(freed), "population")["criterionIds"] == ["age", "asthma", "pregnant", "smoker"]
