import json

import pytest
from django.utils import timezone

from core.accounts.actors import OPERATOR
from core.errors import Conflict
from core.models import AuditEntry
from eztrial.demo.diabetes import diabetes_design
from eztrial.demo.diabetes_objectives import TEMPLATES, from_templates
from mdr.building.templates import EndpointTemplate
from mdr.content.parts import Key
from mdr.governance import requests
from mdr.governance.collections import publish_collection
from mdr.governance.drafts import save_draft
from studies.authoring import authoring_of
from studies.comparing.changes import changes_between
from studies.objectives.services import renew_statements
from studies.objectives.setting import Setting
from studies.objectives.statements import stale_statements
from studies.sections.links import version_url
from studies.sections.locks import lock_section
from studies.sections.standing import standings
from studies.services.editing import change_node
from studies.standards.moving import move_to_collection
from tests.exchange.trips import assert_sound, datasets, read, usdm

SECTION, PRIMARY = "section:objectives", "objective-primary"
COMPARISON = {
    "level": "secondary",
    "template": "hypoglycaemia-risk",
    "slot_treatment": ["low-dose", "high-dose"],
    "slot_comparator": "metformin",
}
WEIGHT = {"level": "secondary", "template": "weight-change"}


def blockers(version):
    return [finding.text for finding in standings(authoring_of(version))["objectives"].blockers]


def newest_endpoint(section):
    return section().objectives[0].endpoints[-1]


def test_an_objective_keeps_its_template_and_names_interventions_by_uid(add, section):
    assert add(SECTION, "objectives", **COMPARISON).status_code == 302
    objective = section().objectives[-1]
    assert objective.text == (
        "To compare the risk of hypoglycaemia under EZT-101 10 mg and EZT-101 25 mg with that under Metformin"
    )
    assert (objective.source.identifier, objective.source.version) == ("hypoglycaemia-risk", 1)
    assert objective.references == {"low-dose", "high-dose", "metformin"}


def test_an_endpoint_keeps_its_concepts_and_timepoints_as_data(add, section, version):
    measures = ["weight", "waist-circumference"]
    add(PRIMARY, "endpoints", **WEIGHT, slot_measure=measures, slot_timepoints=["Week 10", "weeks 6 and 2"])
    endpoint = newest_endpoint(section)
    assert (
        endpoint.text
        == "Change from baseline in weight and waist circumference at Week 2, Week 6 and Week 10"
    )
    assert endpoint.timepoints == ("Baseline", "Week 2", "Week 6", "Week 10")
    assert (endpoint.measure, endpoint.concepts) == ("continuous-change", tuple(measures))
    assert version.library_uses.filter(kind="concept", identifier="waist-circumference").exists()


def test_a_slot_that_is_not_sent_takes_its_default_but_one_that_was_unticked_is_refused(add, section):
    add(PRIMARY, "endpoints", **WEIGHT)
    assert newest_endpoint(section).text == "Change from baseline in weight at Week 12"
    refused = add(PRIMARY, "endpoints", **WEIGHT, drawn="weight-change", slot_measure="weight")
    assert refused.context["form"].errors == {"slot_timepoints": ["Fill this in."]}


@pytest.mark.parametrize(
    ("values", "field", "words"),
    [
        ({}, "text", "choose a template"),
        ({"template": "spirometry-change"}, "template", "none of the templates that fit"),
        ({"template": "hba1c-target", "slot_target": "53"}, "slot_target", "above the maximum, 10"),
        ({"template": "hba1c-target", "slot_target": "7\0"}, "slot_target", "character"),
        ({"template": "hba1c-change", "slot_timepoints": "Day 0"}, "slot_timepoints", "no Day 0"),
        ({"template": "weight-change", "slot_measure": "fev1"}, "slot_measure", "not allowed here"),
        ({"template": "hba1c-change", "text": "Mine"}, "text", "The template gives this"),
        ({"text": "Mine", "timepoints": "Week 2, someday"}, "timepoints", "“someday” is not a timepoint"),
        ({"text": "Mine", "concepts": "no-such"}, "concepts", "valid choice"),
    ],
)
def test_a_bad_value_is_refused_at_its_field(add, version, values, field, words):
    before = version.design().digest
    errors = add(PRIMARY, "endpoints", level="primary", **values).context["form"].errors
    assert list(errors) == [field]
    assert words in errors[field][0]
    assert version.design().digest == before


def test_a_template_is_reopened_and_dropped(add, section, client, version):
    add(PRIMARY, "endpoints", **WEIGHT, slot_timepoints="Week 18")
    url = version_url(version, "study-part-edit", uid=newest_endpoint(section).uid)
    form = client.get(url).context["form"]
    assert (form["template"].value(), form["slot_timepoints"].value()) == ("weight-change", ["Week 18"])
    own = {"text": "Weight, as we see it", "concepts": "height", "timepoints": ["Week 18", "baseline"]}
    client.post(url, {"level": "secondary", "measure": "continuous-value", **own})
    endpoint = newest_endpoint(section)
    assert (endpoint.source, endpoint.slots, endpoint.text) == (None, (), own["text"])
    assert (endpoint.concepts, endpoint.timepoints) == (("height",), ("Baseline", "Week 18"))


def test_a_renamed_intervention_blocks_the_lock_until_one_click_mends_it(add, section, client, version):
    add(SECTION, "objectives", **COMPARISON)
    metformin = version.design().by_uid["metformin"]
    change_node(actor=OPERATOR, version=version, seen=metformin, changes={"name": "Usual care"})
    (stale,) = blockers(version)
    assert "with that under usual care”" in stale
    assert "Bring up to date" in client.get(version_url(version, "study-page", "objectives-page")).text
    client.post(version_url(version, "study-statements-renew"))
    assert section().objectives[-1].text.endswith("with that under usual care")
    assert blockers(version) == []
    assert AuditEntry.objects.filter(action="Brought objectives and endpoints up to date").count() == 1


def test_a_locked_section_is_not_renewed(add, designer, version):
    add(SECTION, "objectives", **COMPARISON)
    lock_section(actor=designer, version=version, section="objectives")
    change_node(
        actor=OPERATOR, version=version, seen=version.design().by_uid["metformin"], changes={"name": "M"}
    )
    with pytest.raises(Conflict, match="is locked"):
        renew_statements(actor=designer, version=version)


def test_a_newer_collection_makes_sentences_stale(add, section, designer, version, library, reviewer):
    add(PRIMARY, "endpoints", **WEIGHT)
    add(PRIMARY, "endpoints", level="secondary", template="hba1c-target", slot_target="6.5")
    catalogue = authoring_of(version).catalogue
    weight, target = (catalogue.get(EndpointTemplate, name) for name in ("weight-change", "hba1c-target"))
    stricter = target.slots[0].replace(minimum=7)
    newer = {
        "weight-change": weight.replace(sentence="Mean change in {measure} by {timepoints}"),
        "hba1c-target": target.replace(slots=[stricter, target.slots[1]]),
    }
    request = requests.open_request(library=library, title="Reword", reason="Plainer")
    for identifier, content in newer.items():
        save_draft(library=library, request=request, identifier=identifier, content=content)
    request = requests.submit_request(library=library, request=request)
    requests.release_request(library=reviewer, request=request, submission=request.submission)
    collection = publish_collection(library=library, name="Newer", effective_date=timezone.localdate())
    move_to_collection(actor=designer, version=version, collection=collection)

    assert len(blockers(version)) == 2
    (renewed,) = renew_statements(actor=designer, version=version)
    assert (renewed.text, renewed.source.version) == ("Mean change in weight by Week 12", 2)
    (left,) = blockers(version)
    assert left.endswith("no longer fills its template. Choose again: Target.")


def test_typed_text_and_endpoint_data_survive_the_exports(add, section, version):
    typed = "HbA1c <7% & <b>no</b> rescue"
    data = {"measure": "proportion", "concepts": "hba1c", "activities": "hba1c", "timepoints": "Week 12"}
    add(PRIMARY, "endpoints", level="exploratory", text=typed, **data)
    document = usdm(version.design())
    assert_sound(document)
    assert "HbA1c &lt;7% &amp; &lt;b&gt;no&lt;/b&gt; rescue" in json.dumps(document)
    again = read(document).design
    endpoint = again.by_uid[newest_endpoint(section).uid]
    assert (endpoint.measure, endpoint.concepts, endpoint.timepoints) == (
        "proportion",
        ("hba1c",),
        ("Week 12",),
    )
    for design in (version.design(), again):
        assert [row["TSVAL"] for row in datasets(design)["TS"] if row["TSPARMCD"] == "OUTMSEXP"] == [typed]


def test_the_demo_is_built_from_templates_and_is_not_stale(starter, version):
    design = from_templates(diabetes_design(), version.collection)
    assert all(design.by_uid[uid].source for uid in TEMPLATES)
    assert design.by_uid["endpoint-early-hba1c"].timepoints == ("Baseline", "Week 4", "Week 8")
    assert Key("concept", "hba1c") in design.citations
    authoring = authoring_of(version, design)
    assert stale_statements(Setting.of(authoring)) == {}
    assert standings(authoring)["objectives"].findings == []


def test_a_comparison_words_slots_and_data(add, section, client, version):
    add(PRIMARY, "endpoints", **WEIGHT)
    before, url = version.design(), version_url(version, "study-part-edit", uid=newest_endpoint(section).uid)
    client.post(url, WEIGHT | {"slot_measure": "body-mass-index", "slot_timepoints": "Week 8"})
    assert {(row.old, row.new) for row in changes_between(before, version.design())} >= {
        ("Baseline, Week 12", "Baseline, Week 8"),
        ("weight", "body mass index"),
        ("measure: weight; timepoints: Week 12", "measure: body mass index; timepoints: Week 8"),
    }
