import csv
import io
from datetime import timedelta

import openpyxl
import pytest
from django.utils import timezone

from core.audit import chains
from core.models import AuditEntry, Job

SECRETS = {"Okafor", "Okonkwo", "Placebo"}
SHOWN = [("blinded", set()), ("nurse", {"Okafor", "Okonkwo"}), ("pharmacist", {"Placebo"})]


def secrets_in(text):
    return {secret for secret in SECRETS if secret in text}


@pytest.mark.parametrize(("name", "shown"), SHOWN)
def test_tagged_values_are_masked_in_page_api_and_export(readers, client, api, finish, name, shown):
    client.force_login(readers[name])
    client.post("/audit/?chain=ward", {"file_type": "csv"})
    texts = [
        client.get("/audit/?chain=ward").text,
        api(readers[name]).get("/api/v1/audit-entries/").text,
        finish(Job.objects.get()).result().decode(),
    ]
    for text in texts:
        assert secrets_in(text) == shown
        assert "=17+Ünit" in text


def test_search_never_matches_a_tagged_value(readers, api):
    client = api(readers["blinded"])
    found = {
        text: client.get("/api/v1/audit-entries/", {"text": text}).json()["count"]
        for text in ["okonkwo", "Placebo", "üNIT", "case 12", "%"]
    }
    assert found == {"okonkwo": 0, "Placebo": 0, "üNIT": 1, "case 12": 1, "%": 0}


def test_the_page_filters_by_person_action_and_date(readers, client):
    client.force_login(readers["blinded"])
    today = timezone.localdate()

    def count(**filters):
        return len(client.get("/audit/", filters).context["rows"])

    assert count(who="operator", action="changed", since=today, until=today) == 1
    assert count(who="nurse") == count(action="Removed") == 0
    assert count(since=today + timedelta(1)) == count(until=today - timedelta(1)) == 0
    assert "Enter a valid date" in client.get("/audit/", {"since": "soon"}).text


def test_a_chain_that_one_does_not_read_is_not_found(readers, administrator, client, api):
    entry = AuditEntry.objects.get(chain="ward")
    for user, chain in [(readers["stranger"], "ward"), (readers["nurse"], "system"), (administrator, "ward")]:
        client.force_login(user)
        assert client.get(f"/audit/?chain={chain}").status_code == 404
        assert client.post(f"/audit/?chain={chain}", {"file_type": "csv"}).status_code == 404
        assert api(user).get("/api/v1/audit-entries/", {"chain": chain}).json()["count"] == 0
        assert api(user).post("/api/v1/audit-entries/export/", {"chain": chain}).status_code == 404
    assert api(readers["stranger"]).get(f"/api/v1/audit-entries/{entry.pk}/").status_code == 404
    assert api(readers["nurse"]).get("/api/v1/audit-entries/chains/").json() == [
        {"key": "ward", "name": "Ward 7"}
    ]


def test_the_sidebar_offers_the_trail_only_to_its_readers(readers, client):
    for name, offered in [("nurse", True), ("stranger", False)]:
        client.force_login(readers[name])
        assert ('href="/audit/"' in client.get("/jobs/").text) is offered


def test_an_export_has_a_row_for_each_value_and_is_itself_audited(readers, api, finish):
    reply = api(readers["nurse"]).post(
        "/api/v1/audit-entries/export/", {"chain": "ward", "file_type": "xlsx"}
    )
    assert reply.status_code == 202
    sheet = openpyxl.load_workbook(io.BytesIO(finish(reply.json()["id"]).result())).active
    assert [row[5:8] for row in sheet.iter_rows(min_row=2, values_only=True)] == [
        ("Family name", "Okafor", "Okonkwo"),
        ("Arm", "(hidden)", "(hidden)"),
        ("Weight", "71", "=17+Ünit"),
    ]
    assert sheet["H4"].data_type == "s"
    assert AuditEntry.objects.filter(chain="ward").first().action == "Exported the audit trail"


def test_an_export_keeps_the_filters_of_the_page(readers, client, finish):
    client.force_login(readers["nurse"])
    assert client.post("/audit/?since=soon", {"file_type": "csv"}).status_code == 400
    client.post("/audit/?action=Removed", {"file_type": "csv"})
    text = finish(Job.objects.get()).result().decode("utf-8-sig")
    assert list(csv.DictReader(io.StringIO(text))) == []


def test_an_export_checks_access_again_when_it_runs(readers, api, finish, monkeypatch):
    reply = api(readers["nurse"]).post("/api/v1/audit-entries/export/", {"chain": "ward"})
    monkeypatch.setattr(chains, "_sources", [])
    assert finish(reply.json()["id"]).error == "There is no such audit trail."
