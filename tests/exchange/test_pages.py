import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from core.accounts.actors import OPERATOR
from core.models import Job
from exchange.exporting import make_export
from studies.models import Study
from studies.services.starting import start_study, titled
from studies.services.team import take_role


@pytest.fixture(autouse=True)
def designer(client, member):
    client.force_login(member("designer"))


@pytest.fixture
def usdm(organisation):
    design = titled('Gout & "<script>alert(1)</script>"')
    version = start_study(actor=OPERATOR, number="SOURCE", organisation=organisation, design=design)
    return make_export(actor=OPERATOR, version=version, format_name="usdm").download()[1]


@pytest.fixture
def upload(client, finish):
    def to_preview(content, path="/studies/upload/", name="ours.json"):
        preview = client.post(path, {"file": SimpleUploadedFile(name, content)}).url
        assert "Waiting for its turn" in client.get(preview).text
        finish(Job.objects.filter(kind="import-preview").first())
        return preview

    return to_preview


def test_a_preview_says_what_is_doubtful_as_text_and_stores_nothing(client, upload, usdm):
    page = client.get(upload(usdm, name="<img src=x>.json"))
    assert "Gout &amp; &quot;&lt;script&gt;" in page.text and "&lt;img src=x&gt;.json" in page.text
    assert "<script>alert" not in page.text and "<img src=x" not in page.text
    assert "warning-list" in page.text and "no arms" in page.text
    assert Study.objects.count() == 2


def test_a_taken_number_is_mended_without_uploading_again(client, upload, usdm, organisation, finish):
    preview = upload(usdm)
    refused = client.post(preview, {"number": "source", "organisation": organisation.pk})
    assert "is taken" in refused.context["form"].errors["number"][0]
    client.post(preview, {"number": "NEW-1", "organisation": organisation.pk})
    job = finish(Job.objects.get(kind="import"))
    assert job.link_url == Study.objects.get(number="NEW-1").versions.get().get_absolute_url()


def test_a_file_loaded_into_a_draft_leaves_a_snapshot(client, upload, usdm, version, finish):
    before = version.design().digest
    client.post(upload(usdm, f"/studies/{version.study.pk}/upload/"))
    finish(Job.objects.get(kind="import"))
    assert version.study.versions.get().title.startswith("Gout")
    assert version.designs.exclude(name="").get().root_id == before


def test_a_preview_for_a_draft_is_hidden_with_its_study(client, upload, usdm, version):
    preview = upload(usdm, f"/studies/{version.study.pk}/upload/")
    take_role(actor=OPERATOR, held=version.study.roles.get())
    assert client.post(preview).status_code == 404
    assert "ours.json" not in client.get("/jobs/").text


def test_a_refused_file_cannot_be_imported(client, upload, organisation):
    page = client.post(upload(b"[1, 2]"), {"number": "NEW-1", "organisation": organisation.pk})
    assert "This file cannot be loaded" in page.text
    assert not Job.objects.filter(kind="import").exists()


def test_an_empty_or_missing_file_is_refused_on_the_form(client):
    empty = client.post("/studies/upload/", {"file": SimpleUploadedFile("ours.json", b"")})
    assert "ours.json: the file is empty." in empty.text
    assert "file" in client.post("/studies/upload/").context["form"].errors


def test_an_export_is_downloaded_and_listed(client, version, finish):
    exports = f"{version.get_absolute_url()}exports/"
    address = client.post(exports, {"format": "marks", "file_type": "csv"}).url
    finish(Job.objects.get())
    download = client.get(f"{address}download/")
    assert download["Content-Disposition"] == 'attachment; filename="T2D-1-1.0-marks.csv"'
    assert b"Main schedule,Week 12,HbA1c,X,85,82,88" in download.getvalue()
    assert address in client.get(exports).text
