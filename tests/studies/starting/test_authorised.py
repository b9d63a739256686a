import pytest

from core.accounts.actors import OPERATOR
from core.accounts.services import update_organisation
from core.errors import Conflict, Invalid, NotAllowed
from core.models import AuditEntry
from exchange.loading import store_found
from studies.models import Study
from studies.starting.areas import limit_areas
from studies.starting.authorised import (
    authorise_study,
    authorised_for,
    change_authorised,
    withdraw_authorised,
)
from tests.exchange import trips
from tests.exchange.usdm.sample import sample

LIST = "/api/v1/authorised-studies/"


@pytest.fixture
def entry(starter, organisation):
    fields = {"therapeutic_area": "cardiology", "phase": "PHASE IV TRIAL"}
    return authorise_study(actor=OPERATOR, organisation=organisation, number="HEART-4", **fields)


def test_an_entry_gives_its_number_and_attributes_once(client, entry, member, organisation, begin):
    designer = member("designer")
    client.force_login(designer)
    form = {
        "organisation": organisation.pk,
        "authorised": entry.pk,
        "title": "T",
        "indication": "hypertension",
    }
    client.post("/studies/new/", form | {"number": "MINE", "phase": "PHASE I TRIAL"})
    study = Study.objects.get(number="HEART-4")
    assert study.labels == {
        "therapeutic_area": "Cardiology",
        "indication": "Hypertension",
        "phase": "Phase 4",
    }
    assert not authorised_for(designer).exists()
    assert "authorised" in client.post("/studies/new/", form).context["form"].errors
    with pytest.raises(Conflict, match="is taken"):
        begin("heart-4")
    for service in (change_authorised, withdraw_authorised):
        with pytest.raises(Conflict, match="has been started"):
            service(actor=OPERATOR, entry=entry)


def test_a_listed_number_takes_no_other_attributes(begin, entry, organisation):
    with pytest.raises(Invalid, match="is an authorised study"):
        begin("heart-4", attributes={"phase": "PHASE I TRIAL"})
    with pytest.raises(Invalid, match="is not what was authorised"):
        store_found(actor=OPERATOR, found=trips.read(sample()), number="HEART-4", organisation=organisation)
    assert begin("heart-4", attributes={}).study.number == "HEART-4"


def test_an_entry_is_hidden_across_sponsors_and_areas(begin, entry, member, elsewhere):
    authorise_study(actor=OPERATOR, organisation=elsewhere, number="THEIRS")
    designer, nurse = member("designer"), member("nurse")
    assert (list(authorised_for(designer)), list(authorised_for(nurse))) == ([entry], [])
    limit_areas(actor=OPERATOR, user=designer, areas=["respiratory"])
    assert not authorised_for(designer).exists()
    for number in ("THEIRS", "HEART-4"):
        with pytest.raises(Conflict, match="is taken"):
            begin(number, actor=designer)


def test_an_organisation_may_allow_only_authorised_studies(begin, entry, organisation):
    strict = update_organisation(actor=OPERATOR, organisation=organisation, needs_authorisation=True)
    with pytest.raises(Invalid, match="only authorised studies"):
        begin(organisation=strict)
    with pytest.raises(Invalid, match="only authorised studies"):
        store_found(actor=OPERATOR, found=trips.read(sample()), organisation=strict)
    assert begin("HEART-4", organisation=strict, attributes={}).study.authorisation == entry


def test_administrators_keep_the_list(api, client, administrator, entry, member, organisation):
    rest, given = api(administrator), {"organisation": organisation.pk, "number": "NEXT"}
    with pytest.raises(NotAllowed):
        authorise_study(actor=member("owner"), organisation=organisation, number="NEXT")
    wrong = [{"number": "heart-4"}, {"number": "air-1"}, {"number": "A\u202e"}, {"indication": "asthma"}]
    assert [rest.post(LIST, given | each, format="json").status_code for each in wrong] == [
        400,
        409,
        400,
        400,
    ]
    made = rest.post(LIST, given, format="json").json()
    client.force_login(administrator)
    client.post(f"/admin/studies/authorisedstudy/{made['id']}/change/", given | {"phase": "PHASE I TRIAL"})
    assert rest.get(f"{LIST}{made['id']}/").json()["phase"] == "PHASE I TRIAL"
    assert rest.delete(f"{LIST}{made['id']}/").status_code == 204
    actions = AuditEntry.objects.filter(subject="Authorised study NEXT").order_by("pk")
    assert [each.action.split()[0] for each in actions] == ["Authorised", "Changed", "Withdrew"]
