from datetime import timedelta

import pytest
from django.utils import timezone

from core.accounts.actors import OPERATOR
from core.errors import Invalid
from core.models import AuditEntry, Job
from mdr.access import open_library
from mdr.governance.collections import publish_collection
from studies.authoring import authoring_of
from studies.design.identification import Identification
from studies.models import Study
from tests.exchange import trips
from tests.studies.starting.conftest import ASTHMA

NEW = "/studies/new/"


def test_what_is_chosen_reaches_the_exports(begin):
    design = begin(acronym="ZEPHYR").design()
    names = ["TITLE", "SPONSOR", "INDIC", "STYPE", "TPHASE", "HLTSUBJI"]
    assert [trips.summary(design, name) for name in names] == [
        ["Zephyr again"],
        ["Our organisation"],
        ["Asthma"],
        ["INTERVENTIONAL"],
        ["PHASE II TRIAL"],
        ["N"],
    ]
    document = trips.usdm(design)
    trips.assert_sound(document)
    (written,) = document["study"]["versions"]
    assert [each["text"] for each in written["titles"]] == ["Zephyr again", "ZEPHYR"]
    assert [(each["text"], each["scopeId"]) for each in written["studyIdentifiers"]] == [
        ("NEW-1", written["organizations"][0]["id"])
    ]


def test_a_new_study_has_the_librarys_defaults_and_one_audit_entry(begin):
    version = begin(attributes={"participant_type": "HEALTHY VOLUNTEERS"})
    values = authoring_of(version).values
    assert (values["recruitment_status"], values["healthy_subjects"]) == ("Not yet recruiting", True)
    changes = {
        each["field"]: each["new"] for each in AuditEntry.objects.get(chain=version.study.chain).changes
    }
    assert changes["Participant type"] == "Healthy volunteers"


def test_an_attribute_is_held_to_its_property(begin):
    wrong = [
        ("indication", "hypertension"),
        ("therapeutic_area", "astrology"),
        ("phase", "II"),
        ("compound", "A\0"),
        ("compound", "A\ud800"),
        ("compound", "Two\nlines"),
        ("programme", "P" * 201),
    ]
    for name, value in wrong:
        with pytest.raises(Invalid) as refusal:
            begin(attributes=ASTHMA | {name: value})
        assert refusal.value.field == name
    with pytest.raises(Invalid, match="does not go with"):
        begin(attributes={"indication": "asthma"})
    assert not Study.objects.exists()


def test_the_form_offers_what_the_date_and_the_area_pick(client, starter, administrator, organisation):
    today = timezone.localdate()
    publish_collection(library=open_library(OPERATOR, organisation), name="Of today", effective_date=today)
    client.force_login(administrator)

    def drawn(**typed):
        return client.post(NEW, typed, headers={"HX-Request": "true"}).text

    assert "Of today" in drawn(effective_date=today)
    assert "Of today" not in drawn(effective_date=today - timedelta(1))
    assert "ask for none" in drawn(effective_date="1960-01-01")
    offered = drawn(therapeutic_area="cardiology")
    assert "Hypertension" in offered and "Asthma" not in offered
    assert "New study" in drawn(
        organisation="\0", effective_date="\0", copy_of="9" * 40, authorised="x", phase="\0"
    )
    assert not Study.objects.exists()


def test_a_refused_form_keeps_its_choices(client, starter, administrator, organisation):
    client.force_login(administrator)
    typed = ASTHMA | {"number": "NEW-1", "title": "Typed\r\nwith care", "organisation": organisation.pk}
    refused = client.post(NEW, typed | {"indication": "hypertension"})
    assert "does not go with" in refused.context["form"].errors["indication"][0]
    assert 'value="PHASE II TRIAL" selected' in refused.text and "ZEPH-1" in refused.text
    client.post(NEW, typed)
    assert (
        Study.objects.get().versions.get().design().section(Identification).titles[0].text
        == "Typed with care"
    )


def test_the_api_and_admin_start_a_study_with_attributes(api, client, starter, administrator, organisation):
    given = ASTHMA | {"number": "A", "title": "T", "organisation": organisation.pk}
    offered = api(administrator).get("/api/v1/study-choices/", {"organisation": organisation.pk}).json()
    assert (offered["attributes"]["compound"], offered["attributes"]["indication"]["asthma"]) == (
        None,
        "Asthma",
    )
    made = api(administrator).post("/api/v1/studies/", given, format="json").json()
    assert {each["name"]: each["value"] for each in made["attributes"]} == ASTHMA
    for wrong in ({"phase": ["x"]}, {"organisation": {}}, {"organisation": 10**30}, {"copy_of": 10**30}):
        assert api(administrator).post("/api/v1/studies/", given | wrong, format="json").status_code == 400
    client.force_login(administrator)
    client.post("/admin/studies/study/add/", given | {"number": "B"})
    assert Study.objects.get(number="B").labels["therapeutic_area"] == "Respiratory medicine"


def test_the_list_filters_by_attributes_and_offers_only_what_its_reader_sees(client, begin, member, finish):
    begin("HEART", attributes={"therapeutic_area": "cardiology", "compound": "SECRET-9"})
    client.force_login(member("nurse"))
    page = client.get("/studies/")
    assert "ZEPH-1" in page.text and "SECRET-9" not in page.text and "Cardiology" not in page.text
    assert page.context["filter_form"]["therapeutic_area"].label == "Therapeutic area"
    assert client.get("/studies/", {"sort": "-phase"}).context["paginator"].count == 1
    counts = [
        client.get("/studies/", {"indication": each}).context["paginator"].count for each in ("asthma", "x")
    ]
    assert counts == [1, 0]
    client.post("/studies/?therapeutic_area=respiratory", {"file_type": "csv"})
    assert b"Airways,ZEPH-1,Respiratory medicine,Asthma" in finish(Job.objects.get()).result()
