"""An imported study's objectives are edited in the same pages."""

import pytest

from eztrial.demo.diabetes import diabetes_design
from studies.authoring import authoring_of
from studies.design.objectives import Objectives
from studies.design.planning import THERAPEUTIC_AREAS, Indication, Planning
from studies.design.tree import DesignTree
from studies.design.values import Code
from studies.objectives.setting import Setting
from studies.sections.standing import standings
from tests.exchange.trips import datasets, read, usdm
from tests.exchange.usdm.objects import find
from tests.mdr.items import starter_catalogue
from tests.studies.editors.conftest import open_desk  # noqa: F401
from tests.studies.editors.examples import NAMES, assert_fits_schema, example


@pytest.fixture
def imported(request):
    return lambda name: request.getfixturevalue("open_desk")(read(example(name)).design)


@pytest.mark.parametrize("name", NAMES)
def test_a_form_that_is_saved_untouched_changes_nothing(imported, name):
    desk = imported(name)
    before = desk.design
    assert "Primary objective" in desk.page("objectives-page")
    for uid in before.section(Objectives).by_uid:
        desk.edit(uid)
    assert desk.design.digest == before.digest


@pytest.mark.parametrize("name", NAMES)
def test_what_is_authored_in_an_imported_study_is_exported(imported, name):
    desk = imported(name)
    first = desk.design.section(Objectives).objectives[0]
    endpoint = desk.edit(first.endpoints[0].uid, concepts="weight", timepoints="Week 24")
    assert (endpoint.text, endpoint.concepts) == (first.endpoints[0].text, ("weight",))
    desk.client.post(
        desk.edit_url(first.uid),
        {"level": "primary", "template": "safety-and-tolerability", "slot_compound": "A<b>&B"},
    )
    assert not standings(authoring_of(desk.version))["objectives"].blockers
    document = usdm(desk.design)
    assert_fits_schema(document)
    assert "tolerability of A&lt;b&gt;&amp;B in patients with" in find(document, first.uid)["text"]
    primary = next(row for row in datasets(desk.design)["TS"] if row["TSPARMCD"] == "OBJPRIM")
    assert primary["TSVAL"].startswith("To assess the safety and tolerability of A<b>&B in patients with ")


def test_an_unreadable_timepoint_in_a_file_is_set_aside():
    document = usdm(diabetes_design())
    bad = {"id": "x", "url": "urn:eztrial:timepoint", "valueString": "Someday"}
    find(document, "endpoint-primary")["extensionAttributes"] = [bad]
    design = read(document).design
    assert design.by_uid["endpoint-primary"].timepoints == ()
    assert "Someday" in str(find(usdm(design), "endpoint-primary"))


def test_templates_fit_a_study_that_names_its_disease_in_its_own_way():
    catalogue = starter_catalogue()
    for planning, fitting in [
        (Planning(indications=[Indication(name="NIDDM", codes=[Code(code="E11.9")])]), "glycaemic-control"),
        (Planning(indications=[Indication(name="ASTHMA")]), "lung-function"),
        (Planning(facts={THERAPEUTIC_AREAS.key: [Code(decode="Hypertension")]}), "renal-safety"),
        (Planning(indications=[Indication(name="Wilson's disease")]), None),
    ]:
        offered = set(Setting(catalogue, DesignTree().with_sections(planning)).objective_templates())
        particular = offered - {"safety-and-tolerability", "cardiac-safety"}
        assert (fitting in particular and len(particular) == 3) if fitting else not particular
