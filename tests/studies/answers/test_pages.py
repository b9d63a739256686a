from lxml import html

from core.models import AuditEntry
from eztrial.demo.diabetes import diabetes_design
from eztrial.demo.diabetes_answers import ANSWERS, answered
from mdr.properties.sheet import assess
from studies.answers.facts import stored_values
from studies.answers.services import change_answers
from studies.authoring import authoring_of
from studies.sections.layout import layout_of
from studies.sections.links import version_url
from studies.sections.locks import lock_section, unlock_section
from tests.mdr.items import starter_catalogue
from tests.studies.answers.forms import Form


def values(version):
    return authoring_of(version).values


def test_the_demos_answers_are_all_asked_and_leave_no_section_incomplete():
    catalogue = starter_catalogue()
    stored, shown = stored_values(catalogue, answered(catalogue, diabetes_design())), {}
    for place in layout_of(catalogue).places.values():
        sheet = assess(catalogue, place.branch.property_keys, stored=stored)
        assert (sheet.faults, sheet.lacking) == ({}, {})
        shown |= {key: state.value for key, state in sheet.states.items()}
    assert {key: shown[key] for key in ANSWERS} == ANSWERS


def test_an_answer_is_saved_shown_and_audited(designer, client, version):
    answer = Form(client, version, "planning").save(stop_rules="Two <deaths>.")
    assert answer.url.endswith("/pages/study-page/#section-planning")
    assert "Two &lt;deaths&gt;." in client.get(answer.url).text
    entry = AuditEntry.objects.filter(chain=version.study.chain).latest("pk")
    assert entry.action == "Changed the answers of “Planning”"
    assert "Two <deaths>." in str(entry.changes)


def test_saving_any_form_untouched_changes_nothing(designer, client, version):
    was = version.design().digest
    for key in authoring_of(version).layout.places:
        assert Form(client, version, key).save().status_code == 302
    assert version.design().digest == was


def test_a_wrong_value_is_refused_and_all_that_was_typed_is_kept(designer, client, version):
    form = Form(client, version, "planning")
    assert "more than 0 and at most 1" in form.save(randomisation_quotient="1.5", stop_rules="Never.").text
    assert "stop_rules" not in values(version)
    assert form.save(randomisation_quotient="0.5").status_code == 302
    assert values(version)["stop_rules"] == "Never."


def test_two_editors_of_different_properties_both_succeed(designer, client, version):
    first, second = Form(client, version, "planning"), Form(client, version, "planning")
    first.save(stop_rules="Never.")
    second.save(design_rationale="It is simple.")
    assert (values(version)["stop_rules"], values(version)["design_rationale"]) == ("Never.", "It is simple.")


def test_the_second_editor_of_a_property_sees_both_values_and_chooses(designer, client, version):
    first, second = Form(client, version, "planning"), Form(client, version, "planning")
    first.save(stop_rules="Never.", blinding="SINGLE BLIND")
    page = second.save(stop_rules="Soon.", blinding="OBSERVER BLIND", has_substudy="no").text
    offered = [each.text_content() for each in html.fromstring(page).find_class("prose")]
    assert all(words in offered for words in ("Never.", "Soon.", "Single blind"))
    assert "has_substudy" not in values(version)

    # The first editor changes it once more while the second is choosing.
    Form(client, version, "planning").save(stop_rules="Later.")
    assert "<del>Later</del>." in second.save({"keep-stop_rules": "mine", "keep-blinding": "theirs"}).text
    assert second.save({"keep-stop_rules": "mine"}).status_code == 302
    now = values(version)
    assert (now["stop_rules"], now["blinding"], now["has_substudy"]) == ("Soon.", "SINGLE BLIND", False)


def test_a_lock_taken_meanwhile_loses_nothing_typed(designer, client, version):
    form = Form(client, version, "population")
    lock_section(actor=designer, version=version, section="population")
    assert "is locked" in form.save(population_description="Adults.").text
    unlock_section(actor=designer, version=version, section="population")
    assert form.save().status_code == 302
    assert values(version)["population_description"] == "Adults."


def test_an_answer_that_another_editor_has_hidden_meanwhile_is_refused_and_kept(designer, client, version):
    change_answers(actor=designer, version=version, section="planning", values={"has_substudy": True})
    form = Form(client, version, "planning")
    change_answers(actor=designer, version=version, section="planning", values={"has_substudy": False})
    assert "other answers hide this" in form.save(substudy_details="Blood levels.").text
    assert form.data["property-substudy_details"] == ["Blood levels."]


def test_the_form_names_what_a_change_hides_and_saving_removes_it(designer, client, version):
    given = {"blinded_parties": ["subject"], "blinding_description": "Twin tablets."}
    change_answers(actor=designer, version=version, section="planning", values=given)
    form = Form(client, version, "planning")
    live = version_url(version, "study-answers-live", "planning")
    assert "(Twin tablets.)" in client.post(live, form.data | {"property-blinding": "OPEN LABEL"}).text
    page = client.get(form.save(blinding="OPEN LABEL").url).text
    assert "removed: “Who is blinded” and “How the blind is kept”" in page
    assert not given.keys() & version.design().facts.keys()


def test_a_form_with_a_strange_hash_or_text_is_refused_clearly(designer, client, version):
    form = Form(client, version, "planning")
    assert "cannot be stored" in form.save(stop_rules="a\0b").text
    assert form.save({"hash": "0" * 64}).status_code == 400
    assert client.get(version_url(version, "study-answers", "nothing")).status_code == 404
