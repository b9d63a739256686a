import json

import pytest

from core.accounts.actors import OPERATOR
from core.errors import Invalid, NotAllowed, NotFound
from exchange.loading import store_found
from studies.answers.services import change_answers
from studies.authoring import authoring_of
from studies.design.identification import Identification
from studies.design.population import Inclusion
from studies.models import StoredNode
from studies.sections.locks import lock_section
from studies.services.starting import start_study, titled
from studies.starting.authorised import authorise_study
from tests.exchange import trips
from tests.exchange.usdm.objects import thing
from tests.exchange.usdm.sample import sample
from tests.studies.starting.conftest import join


@pytest.fixture
def imported(starter, organisation):
    document = sample()
    document["study"]["versions"][0]["amendments"] = [thing("StudyAmendment", "am", summary="Old history")]
    maker = thing("ProductOrganizationRole", "made-by", name="MAKER", organizationId="maker")
    document["study"]["versions"][0]["productOrganizationRoles"] = [maker]
    document["study"]["versions"][0]["referenceIdentifiers"] = []
    return store_found(actor=OPERATOR, found=trips.read(document), organisation=organisation)


def test_a_copy_shares_the_plan_and_nothing_that_names_its_source(begin, imported, make_user):
    join(imported, make_user("keeper"), "owner")
    records = {"record_keeper": "keeper", "brief_summary": "Of the old study"}
    change_answers(actor=OPERATOR, version=imported, section="registry-record", values=records)
    change_answers(
        actor=OPERATOR, version=imported, section="identification", values={"keywords": ["wheeze"]}
    )
    lock_section(actor=OPERATOR, version=imported, section="inclusion")
    nodes = StoredNode.objects.count()

    copy = begin(copy_of=imported.study, attributes={"compound": "ZEPH-2"})
    design, values = copy.design(), authoring_of(copy).values
    assert design.section(Inclusion).digest == imported.design().section(Inclusion).digest
    # The root, four sections, and the sponsor with its role, its identifier and the title.
    assert StoredNode.objects.count() - nodes <= 9 < design.size
    assert not (copy.locks.exists() or copy.study.roles.exists() or records.keys() & values.keys())
    assert (values["keywords"], values["compound"]) == (["wheeze"], "ZEPH-2")
    assert values["phase"] == authoring_of(imported).values["phase"]
    assert [party.name for party in design.section(Identification).sponsors()] == ["Our organisation"]
    document = trips.usdm(design)
    trips.assert_sound(document)
    assert document["study"]["versions"][0]["productOrganizationRoles"][0]["organizationId"] == "maker"
    old = [
        "BRZ-201",
        "REG-0042",
        "BREEZE",
        "Test Contact",
        "Test Registry",
        "Old history",
        sample()["study"]["id"],
    ]
    assert [words for words in old if words in json.dumps(document)] == []


def test_a_copy_in_another_area_has_only_its_own_indication(begin, version):
    chosen = {"therapeutic_area": "cardiology", "indication": "hypertension", "phase": ""}
    copy = begin(copy_of=version.study, attributes=chosen)
    assert trips.summary(copy.design(), "INDIC") == ["Hypertension"]
    assert "phase" not in copy.study.labels and copy.study.labels["compound"] == "ZEPH-1"
    assert (
        "indication"
        not in begin("N-2", copy_of=version.study, attributes={"therapeutic_area": "oncology"}).study.labels
    )


def test_a_sponsors_study_is_copied_only_within_that_sponsor(begin, version, elsewhere):
    theirs = begin("THEIRS", organisation=elsewhere, copy_of=version.study)
    assert trips.summary(theirs.design(), "SPONSOR") == ["Elsewhere"]
    with pytest.raises(Invalid, match="can be copied only there"):
        begin(copy_of=theirs.study)


def test_copying_takes_the_right_to_export_the_source(begin, member):
    designer, other = member("designer"), begin("OTHER")
    with pytest.raises(NotFound):
        begin(actor=designer, copy_of=other.study)
    join(other, designer, "nurse")
    with pytest.raises(NotAllowed):
        begin(actor=designer, copy_of=other.study)


def test_the_form_marks_what_a_copy_adds_to_an_authorised_entry(client, version, member, organisation):
    entry = authorise_study(actor=OPERATOR, organisation=organisation, number="AIR-3", compound="ZEPH-3")
    client.force_login(member("owner"))
    reply = client.get("/studies/new/", {"authorised": entry.pk, "copy_of": version.study.pk})
    fields = reply.context["form"].fields
    assert "“Phase 2” comes from the copy of AIR-1." in reply.text
    assert (
        fields["phase"].widget.attrs["data-copied"] and "data-copied" not in fields["compound"].widget.attrs
    )


def test_a_copy_of_a_synthetic_study_is_synthetic(begin, version, organisation):
    made_up = start_study(
        actor=OPERATOR,
        number="MADE-UP",
        organisation=organisation,
        design=titled("Made up"),
        is_synthetic=True,
    )
    assert begin(copy_of=made_up.study).study.is_synthetic
    assert not begin("NEW-2", copy_of=version.study).study.is_synthetic
