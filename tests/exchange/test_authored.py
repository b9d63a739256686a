"""A study that was written here, on its way out as USDM and back in."""

import json

import pytest
from django.utils import timezone

from core.accounts.actors import OPERATOR
from core.accounts.services import update_user
from exchange.exporting import make_export
from exchange.loading import store_found
from eztrial.demo.library import design_from_library
from studies.design.identification import SPONSOR_VERSION
from studies.design.population import Exclusion
from studies.design.tree import Answers
from studies.services.editing import remove_node
from studies.services.starting import start_study
from studies.versions.amending import amend_version
from tests.exchange.trips import has, read
from tests.exchange.usdm.objects import find, thing
from tests.exchange.usdm.sample import sample
from tests.studies.editors.examples import NAMES, assert_valid, example
from tests.studies.versions.steps import approve, fresh, submit

REASON = "The committee asked for one criterion fewer."


def exported(version, name="usdm", **options):
    return make_export(actor=OPERATOR, version=version, format_name=name, **options)


def document_of(version):
    return json.loads(exported(version).download()[1])


def load(document, number):
    found = read(document)
    return store_found(actor=OPERATOR, found=found, number=number, replace=True), found.warnings


@pytest.fixture
def authored(starter, organisation):
    design = design_from_library(organisation)
    return start_study(actor=OPERATOR, number="T2D-2", organisation=organisation, design=design)


@pytest.fixture
def amend(version, member):
    approver = update_user(actor=OPERATOR, user=member("approver"), name="Ada Approver")

    def approve_and_amend(base, kind="amendment"):
        submit(base)
        approve(fresh(base), approver)
        return amend_version(
            actor=OPERATOR, version=fresh(base), kind=kind, reason=REASON, open_sections=["exclusion"]
        )

    return approve_and_amend


def test_answers_reach_another_studys_trial_summary(authored):
    again, warnings = load(document_of(authored), "OTHER")
    first, second = (exported(each, "trial-design", file_type="csv").files for each in (authored, again))
    assert b"STOPRULE" in first["ts.csv"] and second["ts.csv"] == first["ts.csv"]
    expected = dict(authored.design().section(Answers).facts)
    del expected["registry_account"]
    assert again.design().section(Answers).facts == expected
    assert not has(warnings, "answer")


def test_the_registry_account_stays_here(authored):
    export = exported(authored)
    assert b"DemoPharma" not in export.download()[1]
    assert has(export.warnings, "“ClinicalTrials.gov organisation” is left out")


def test_a_studys_own_export_changes_nothing_in_it(authored):
    before = authored.design().digest
    assert load(document_of(authored), "T2D-2")[0].design().digest == before


def test_an_edit_to_its_own_export_changes_that_alone(authored):
    before, document = authored.design(), document_of(authored)
    criterion = before.section(Exclusion).criteria[0]
    find(document, f"{criterion.uid}-item")["text"] = "Is pregnant."
    after = load(document, "T2D-2")[0].design()
    changed = {uid for uid, node in after.by_uid.items() if node.digest != before.by_uid[uid].digest}
    assert changed == {criterion.uid, "section:exclusion"}
    assert after.by_uid[criterion.uid].text == "Is pregnant."


def test_an_amendment_says_so_and_an_approval_gives_its_date(version, amend):
    draft = document_of(version)["study"]["versions"][0]
    assert not draft.get("amendments") and not draft.get("dateValues")

    amendment = amend(version)
    remove_node(actor=OPERATOR, version=amendment, seen=amendment.design().section(Exclusion).criteria[-1])
    third = amend(amendment, "minor")
    (approval,) = document_of(fresh(version))["study"]["versions"][0]["dateValues"]
    assert (approval["type"]["code"], approval["dateValue"]) == ("C71476", str(timezone.localdate()))

    document = document_of(third)
    assert_valid(document)
    written = document["study"]["versions"][0]
    first, second = written["amendments"]
    assert (first["name"], first["summary"], first["previousId"]) == ("Amendment 2.0", REASON, None)
    assert (second["name"], second["previousId"]) == ("Minor version 2.1", first["id"])
    assert len(first["dateValues"]) == 1 and not second["dateValues"] and not written.get("dateValues")


def test_an_amendment_follows_the_last_imported_one(version, amend):
    document = document_of(version)
    document["study"]["versions"][0]["amendments"] = [
        thing("StudyAmendment", "later", previousId="earlier"),
        thing("StudyAmendment", "earlier"),
    ]
    second = amend(load(document, "T2D-1")[0])
    *imported, own = document_of(second)["study"]["versions"][0]["amendments"]
    assert [each["id"] for each in imported] == ["later", "earlier"] and own["previousId"] == "later"


def test_no_versions_export_writes_the_record_into_the_amendments_design(version, amend):
    second = amend(version)
    before = second.design().digest
    for source in (second, fresh(version)):
        design = load(document_of(source), "T2D-1")[0].design()
        assert design.digest == before and design.fact(SPONSOR_VERSION) is None


def test_a_load_warns_of_an_answer_that_it_cannot_take(starter, organisation):
    document, text = sample(), json.dumps({"property": "add_on", "value": "perhaps"})
    answer = thing("ExtensionAttribute", "answer", url="urn:eztrial:answer", valueString=text)
    document["study"]["versions"][0]["extensionAttributes"] = [answer]
    version, warnings = load(document, "NEW")
    assert has(warnings, "is kept for the USDM export only. Answer yes or no.")
    assert find(document_of(version), "answer")["valueString"] == text


@pytest.mark.parametrize("name", NAMES)
def test_an_imported_studys_own_export_changes_nothing_in_it(organisation, name):
    version, _ = load(example(name), "NEW")
    before = version.design().digest
    assert load(document_of(version), "NEW")[0].design().digest == before
