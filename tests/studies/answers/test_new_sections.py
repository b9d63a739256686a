from datetime import date

import pytest

from core.accounts.actors import OPERATOR
from core.errors import Conflict, Invalid
from mdr.content.parts import Key
from mdr.governance import requests
from mdr.governance.collections import publish_collection
from mdr.properties.outside.services import create_outside_list
from studies.answers.services import change_answers
from studies.authoring import authoring_of
from studies.sections.links import version_url
from studies.sections.locks import lock_section, unlock_section
from studies.services.starting import start_study, titled
from studies.standards.moving import move_to_collection, preview_move
from studies.standards.own import define_item, remove_item
from tests.mdr.items import drafted, released
from tests.mdr.properties.parts import group, prop, when
from tests.studies.answers.forms import Form

STORAGE = {
    "kept": prop("integer", "Years kept", required=True, bounds={"lowest": "1"}),
    "storage": group("kept", name="Storage of samples"),
    "samples": group(name="Samples", level="page", groups=["storage"]),
}


def start(organisation, number, day):
    return start_study(
        actor=OPERATOR, number=number, organisation=organisation, design=titled("A"), effective_date=day
    )


def fill_and_lock(client, version):
    assert "Storage of samples" in client.get(version_url(version, "study-page", "samples")).text
    with pytest.raises(Invalid, match="“Years kept” needs an answer"):
        lock_section(actor=OPERATOR, version=version, section="storage")
    Form(client, version, "storage").save(kept="15")
    lock_section(actor=OPERATOR, version=version, section="storage")
    assert "is locked" in Form(client, version, "storage").save(kept="20").text
    assert authoring_of(version).values["kept"] == "15"


@pytest.fixture
def older(library, administrator, client):
    """A study on a collection of 2024, which asks two things."""
    asked = {"frozen": prop("boolean"), "how": prop(name="How")}
    released(library, **asked, care=group(*asked), front=group(level="page", groups=["care"]))
    publish_collection(library=library, name="2024", effective_date=date(2024, 1, 1))
    client.force_login(administrator)
    return start(library.organisation, "OLD", date(2024, 6, 1))


def test_a_curators_section_is_in_a_new_study_and_comes_to_an_old_one_with_a_move(
    older, library, reviewer, client
):
    request = requests.submit_request(library=library, request=drafted(library, **STORAGE))
    requests.release_request(library=reviewer, request=request, submission=request.submission)
    newer = publish_collection(library=library, name="2025", effective_date=date(2025, 1, 1))
    fill_and_lock(client, start(library.organisation, "NEW", None))

    for name, key in (("study-page", "samples"), ("study-answers", "storage")):
        assert client.get(version_url(older, name, key)).status_code == 404
    move_to_collection(actor=OPERATOR, version=older, collection=newer)
    fill_and_lock(client, older)


def test_a_move_shows_and_then_removes_the_answers_that_the_newer_conditions_hide(older, library):
    change_answers(actor=OPERATOR, version=older, section="care", values={"frozen": False, "how": "On ice"})
    released(library, how=prop(name="How", shown_when=when("frozen", "yes")))
    newer = publish_collection(library=library, name="2025", effective_date=date(2025, 1, 1))
    assert [(change.old, change.new) for change in preview_move(older, newer).design_changes] == [
        ("On ice", "")
    ]
    move_to_collection(actor=OPERATOR, version=older, collection=newer)
    assert authoring_of(older).values == {"frozen": False}


def test_a_study_asks_questions_of_its_own_and_a_lock_holds_them(older, client):
    for identifier, content in STORAGE.items():
        define_item(actor=OPERATOR, version=older, identifier=identifier, content=content)
        for name in ("study-own-item", "study-own-edit"):
            assert content.name in client.get(version_url(older, name, content.kind, identifier)).text
    fill_and_lock(client, older)
    months = STORAGE["kept"].replace(name="Months kept")
    with pytest.raises(Conflict, match="what “Storage of samples” asks"):
        define_item(actor=OPERATOR, version=older, identifier="kept", content=months)
    with pytest.raises(Conflict, match="is locked"):
        remove_item(actor=OPERATOR, version=older, key=Key("property-group", "samples"))
    unlock_section(actor=OPERATOR, version=older, section="storage")
    define_item(actor=OPERATOR, version=older, identifier="kept", content=months)


def test_a_studys_own_group_cannot_take_what_the_library_has_placed(older):
    for content in (group("how"), group(level="page", groups=["care"])):
        with pytest.raises(Invalid, match="more than one"):
            define_item(actor=OPERATOR, version=older, identifier="mine", content=content)


def test_a_studys_own_property_is_offered_the_organisations_outside_lists(older, client):
    create_outside_list(
        actor=OPERATOR,
        name="Kits",
        organisation=older.study.organisation,
        url="http://127.0.0.1/never-asked",
        value_path="id",
    )
    answer = client.post(version_url(older, "study-own-options"), {"picker": "outside-lists"})
    assert "Kits" in answer.text
