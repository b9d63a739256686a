import hashlib
import io
import zipfile

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from core.accounts.actors import OPERATOR
from core.models import AuditEntry, Job
from exchange.exporting import make_export
from studies.models import Study
from studies.roles import Role
from studies.services.team import give_role, take_role
from studies.snapshots.taking import take_snapshot
from studies.starting.models import AreaLimit


@pytest.fixture
def designer(member):
    return member("designer")


@pytest.fixture
def client(api, designer):
    return api(designer)


@pytest.fixture
def usdm(version):
    return make_export(actor=OPERATOR, version=version, format_name="usdm").download()[1]


@pytest.fixture
def ended(client, finish):
    def job_of(reply):
        assert reply.status_code == 202, reply.json()
        finish(reply.json()["id"])
        return client.get(reply["Location"]).json()

    return job_of


def send(client, content, **options):
    return client.post("/api/v1/imports/", {"file": SimpleUploadedFile("ours.json", content), **options})


def export(client, version, **given):
    return client.post(f"/api/v1{version.get_absolute_url()}exports/", given, format="json")


def test_an_import_is_a_job_and_one_audit_entry_with_the_files_hash(client, ended, usdm, designer):
    job = ended(send(client, usdm, number="NEW-1"))
    study = Study.objects.get(number="NEW-1")
    assert (job["state"], job["data"]) == ("succeeded", {"study": study.pk, "version": "1.0"})
    entry = AuditEntry.objects.get(chain=study.chain)
    values = {change["field"]: change["new"] for change in entry.changes}
    assert (entry.user, values["File"]) == (designer, "ours.json")
    assert values["SHA-256"] == hashlib.sha256(usdm).hexdigest()


def test_a_dry_run_counts_and_stores_nothing(client, ended, usdm):
    found = ended(send(client, usdm, dry_run=True))["data"]
    assert found["number"] == "DEMO-T2D" and {"number": 3, "of": "arms"} in found["counts"]
    assert Study.objects.count() == 1


def test_a_dry_run_is_hidden_with_the_study_that_it_was_for(client, ended, usdm, version):
    def listed():
        return client.get("/api/v1/jobs/").json()["count"]

    ended(send(client, usdm, dry_run=True))
    ended(send(client, usdm))
    ended(send(client, usdm, dry_run=True))
    ended(send(client, usdm + b" ", number="t2d-1", replace=True, dry_run=True))
    ended(send(client, usdm[:500], number="T2D-1", replace=True))
    assert listed() == 5
    AreaLimit.objects.create(user=Job.objects.first().owner, area="cardiology")
    assert listed() == 0


def test_a_draft_is_replaced_only_when_asked(client, ended, usdm, version):
    refused = send(client, usdm, number="T2D-1")
    assert (refused.status_code, list(refused.json())) == (409, ["number"])
    assert ended(send(client, usdm, number="T2D-1", replace=True))["data"]["study"] == version.study.pk


def test_the_draft_of_a_hidden_study_is_not_replaced(client, ended, usdm, api, administrator, finish):
    finish(send(api(administrator), usdm).json()["id"])
    assert send(client, usdm, number="DEMO-T2D", replace=True).status_code == 409
    assert "is taken" in ended(send(client, usdm, replace=True))["error"]


def test_a_bad_file_fails_its_job_and_stores_nothing(client, ended, usdm):
    job = ended(send(client, usdm[:500], number="NEW-1"))
    assert job["state"] == "failed" and job["error"].startswith("ours.json, line")
    empty = send(client, b"")
    assert (empty.status_code, empty.json()) == (400, {"detail": "ours.json: the file is empty."})
    assert Study.objects.count() == 1


def test_every_listed_format_is_exported_in_each_of_its_types(client, ended, version):
    take_snapshot(actor=OPERATOR, version=version, name="To compare with")
    formats = {each["name"]: each["file_types"] for each in client.get("/api/v1/export-formats/").json()}
    assert formats["trial-design"] == ["xpt", "csv", "json", "xlsx"]
    for name, file_types in formats.items():
        for file_type in file_types:
            job = ended(export(client, version, format=name, file_type=file_type))
            assert job["error"] == "" and client.get(job["download"]).getvalue()


def test_datasets_come_as_one_archive_whose_files_are_audited(client, ended, version):
    job = ended(export(client, version, format="trial-design"))
    archive = zipfile.ZipFile(io.BytesIO(client.get(job["download"]).getvalue()))
    assert archive.namelist() == ["ta.xpt", "te.xpt", "tv.xpt", "ti.xpt", "ts.xpt"]
    audited = [change["new"] for change in AuditEntry.objects.get(action="Exported the design").changes]
    assert hashlib.sha256(archive.read("ta.xpt")).hexdigest() in audited


def test_an_unknown_format_or_type_starts_no_job(client, version):
    assert "Choose from" in export(client, version, format="pdf").json()["format"][0]
    assert (
        "Choose from: json" in export(client, version, format="usdm", file_type="xpt").json()["file_type"][0]
    )
    assert not Job.objects.exists()


def test_jobs_are_hidden_once_their_owner_loses_the_study(client, ended, usdm, designer):
    imported = ended(send(client, usdm, number="NEW-1"))
    study = Study.objects.get(number="NEW-1")
    exported = ended(export(client, study.versions.get(), format="usdm"))

    def statuses():
        return [
            client.get(url).status_code for url in (imported["url"], exported["url"], exported["download"])
        ]

    assert statuses() == [200, 200, 200]
    as_owner = study.roles.get()
    as_nurse = give_role(actor=OPERATOR, study=study, user=designer, role=Role.NURSE)
    take_role(actor=OPERATOR, held=as_owner)
    assert statuses() == [200, 404, 404]
    take_role(actor=OPERATOR, held=as_nurse)
    assert statuses() == [404, 404, 404]
    assert client.get("/api/v1/jobs/").json()["count"] == 0


def test_a_waiting_job_checks_access_again(client, version, usdm, finish):
    waiting = [export(client, version, format="usdm"), send(client, usdm, number="NEW-1")]
    take_role(actor=OPERATOR, held=version.study.roles.get())
    assert [finish(reply.json()["id"]).state for reply in waiting] == ["failed", "failed"]
    assert Study.objects.count() == 1
