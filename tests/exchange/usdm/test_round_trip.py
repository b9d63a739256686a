import copy

import pytest

from designer.design import Arms, Step
from eztrial.demo.diabetes import diabetes_design
from soa.schedule import Schedules
from studies.design.population import AGE, HEALTHY_SUBJECTS, Inclusion
from studies.design.tree import DesignTree
from studies.store.editing import with_node
from tests.exchange.trips import (
    assert_sound,
    columns,
    datasets,
    has,
    marks,
    read,
    summary,
    usdm,
    without_blanks,
)
from tests.exchange.usdm.objects import alias, code, find, ids, named


def assert_survives(document):
    warnings = []
    exported = usdm(read(document).design, warnings)
    assert without_blanks(exported["study"]) == without_blanks(document["study"])
    assert not warnings


def test_every_attribute_comes_back(document):
    assert_survives(document)


def test_the_export_names_its_own_system(document):
    exported = usdm(read(document).design)
    assert (exported["usdmVersion"], exported["systemName"]) == ("4.0.0", "ezTrial")


def test_a_file_always_gives_the_same_design(document):
    assert read(document).design.digest == read(document).design.digest


def test_other_versions_and_designs_are_kept_and_not_loaded(document):
    version = find(document, "version")
    other = copy.deepcopy(find(document, "zephyr")) | {"id": "other", "label": "Other", "administrations": []}
    other["role"]["id"], other["type"]["id"] = "other-role", "other-type"
    version["studyInterventions"].append(other)
    version["studyDesigns"].append(
        named("InterventionalStudyDesign", "second", "2", studyInterventionIds=["other"])
    )
    document["study"]["versions"].append(copy.deepcopy(version) | {"versionIdentifier": "4"})
    found = read(document)
    assert has(found.warnings, "2 versions of the study") and has(found.warnings, "2 designs")
    assert summary(found.design, "TRT") == ["Zephyr"]
    assert datasets(found.design)["TI"][0]["TIVERS"] == "3"
    assert_survives(document)


def test_a_file_with_no_design_gains_none(document):
    find(document, "version").update(studyDesigns=[], conditions=[])
    assert has(read(document).warnings, "no study design")
    assert_survives(document)


def test_dangling_references_are_named_and_come_back(document):
    find(document, "dose")["activityIds"].append("lost-activity")
    find(document, "control-treatment")["elementIds"].append("lost-element")
    find(document, "leave")["encounterId"] = "lost-encounter"
    find(document, "call-time")["relativeToScheduledInstanceId"] = "lost-instance"
    find(document, "morning")["populationIds"] = ["lost-population"]
    found = read(document)
    for lost in ("activity", "element", "encounter", "instance", "population"):
        assert has(found.warnings, f"“lost-{lost}”, which is not in the file")
    assert "lost" not in str(datasets(found.design)) + str(marks(found.design))
    assert_survives(document)


def test_a_cell_or_a_timing_that_has_no_place_is_kept(document):
    find(document, "control-follow-up")["armId"] = "lost"
    find(document, "follow-time")["relativeFromScheduledInstanceId"] = "call"
    warnings = read(document).warnings
    assert has(warnings, "The cell is kept, and not drawn") and has(warnings, "already has a timing")
    assert_survives(document)


def test_an_age_with_no_upper_limit_shuts_nobody_out_and_stays_open(document):
    del find(document, "ages")["maxValue"]
    warnings = []
    exported = usdm(read(document).design, warnings)
    oldest = find(exported, "ages")["maxValue"]
    assert (oldest["value"], oldest["unit"]["standardCode"]["code"]) == (120, "C29848")
    assert has(warnings, "plannedAge has no upper limit, and USDM requires one. It is written as 120 years")
    assert_sound(exported)
    assert str(read(exported).design.fact(AGE)) == "at least 18 years"

    oldest["value"] = 65
    assert str(read(exported).design.fact(AGE)) == "18 to 65 years"


def test_a_range_with_no_lower_limit_starts_at_nought_and_stays_open(document):
    del find(document, "ages")["minValue"]
    design, warnings = read(document).design, []
    exported = usdm(design, warnings)
    assert find(exported, "ages")["minValue"]["value"] == 0 and not warnings
    assert_sound(exported)
    assert str(read(exported).design.fact(AGE)) == str(design.fact(AGE))


def test_a_part_with_no_name_comes_back_with_none():
    design = diabetes_design()
    regimen = next(node for node in design.walk() if node.kind == "administration")
    exported = usdm(with_node(design, regimen.replace(name="")))
    assert find(exported, regimen.uid)["name"] == "Unnamed Administration 1"
    found = read(exported)
    assert found.design.by_uid[regimen.uid].name == "" and not has(found.warnings, "name")
    assert not any("Unnamed" in node.content for node in found.design.walk())


def test_a_name_that_a_file_shares_with_its_id_is_a_name(document):
    find(document, "control").update(name="control", label=None)
    assert read(usdm(read(document).design)).design.by_uid["control"].name == "control"


def test_aliases_survive_where_usdm_takes_a_plain_code(document):
    find(document, "design")["model"] = alias("X", "Side by side", code("C82639", "Parallel Study"))
    again = read(usdm(read(document).design)).design
    assert summary(again, "INTMODEL") == ["PARALLEL"]


def test_a_shared_text_is_shared_until_one_criterion_is_reworded(document):
    find(document, "pregnant")["criterionItemId"] = "smoker-text"
    assert_survives(document)
    design = read(document).design
    exported = usdm(with_node(design, design.by_uid["smoker"].replace(text="Vapes")))
    texts = [find(exported, find(exported, uid)["criterionItemId"])["text"] for uid in ("smoker", "pregnant")]
    assert texts == ["Vapes", "Smokes"]


def test_a_copy_of_an_imported_node_takes_no_id_of_the_original(document):
    design = read(document).design
    main, arms = design.by_uid["main"], design.section(Arms)
    visit = design.by_uid["week-4"].replace(uid="week-5", name="Week 5")
    arm = design.by_uid["control"].replace(uid="twin", code="TWIN")
    design = with_node(design, main.replace(visits=[*main.visits, visit]))
    exported = usdm(design.with_sections(arms.replace(arms=[*arms.arms, arm])))
    assert_sound(exported)
    encounter = find(exported, find(exported, "week-5")["encounterId"])
    assert encounter["label"] == "Week 5" and find(exported, "e-4")["label"] == "Week 4"
    assert find(exported, encounter["scheduledAtId"])["relativeFromScheduledInstanceId"] == "week-5"


def test_an_entry_that_is_not_the_first_column_outlives_an_edit(document):
    find(document, "main")["entryId"] = "dose"
    design = read(document).design
    main = design.by_uid["main"]
    shorter = main.replace(visits=[visit for visit in main.visits if visit.uid != "diary"])
    assert find(usdm(with_node(design, shorter)), "main")["entryId"] == "dose"


def test_a_new_order_rewrites_the_links(document):
    design = read(document).design
    section = design.section(Inclusion)
    exported = usdm(design.with_sections(section.replace(criteria=section.criteria[::-1])))
    assert columns(find(exported, "design")["eligibilityCriteria"], "previousId", "id", "nextId") == [
        (None, "asthma", "age"),
        ("asthma", "age", "smoker"),
        ("age", "smoker", "pregnant"),
        ("smoker", "pregnant", None),
    ]


def test_what_cells_cannot_hold_is_named(document):
    design, warnings = read(document).design, []
    arms = design.section(Arms)
    backwards = arms.arms[0].replace(path=arms.arms[0].path[::-1])
    spare = Step(epoch="treatment", element="rest")
    usdm(design.with_sections(arms.replace(arms=[backwards], steps=[*arms.steps, spare])), warnings)
    assert has(warnings, "a step that no arm takes") and has(warnings, "their order in arm “Morning”")


@pytest.mark.parametrize("make", [diabetes_design, DesignTree])
def test_a_study_made_with_no_file_reads_back_to_the_same_datasets(make):
    design, warnings = make().completed(), []
    exported = usdm(design, warnings)
    assert_sound(exported)
    found = read(exported)
    assert not warnings and not has(found.warnings, "study.versions")
    assert datasets(found.design) == datasets(design)
    assert marks(found.design) == marks(design)
    assert found.design.fact(HEALTHY_SUBJECTS) is design.fact(HEALTHY_SUBJECTS)


def test_visit_numbers_and_a_schedule_for_one_arm_travel(document):
    design = read(document).design
    design = with_node(design, design.by_uid["main"].replace(arms=["control"]))
    design = with_node(design, design.by_uid["week-2"].replace(number="2.5"))
    exported = usdm(design)
    again = read(exported).design
    assert again.section(Schedules).schedules[0].arms == ("control",)
    assert columns(datasets(again)["TV"], "VISITNUM") == [1, 2, 2.5, 3, 4, 5]
    assert ids(find(exported, "design")["encounters"]) == ids(find(document, "design")["encounters"])
