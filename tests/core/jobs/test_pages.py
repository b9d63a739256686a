import pytest
from django.db.models import Q

from core.jobs import registry, storage

HTMX = {"HX-Request": "true"}


def addresses(job):
    return [f"{root}/jobs/{job.pk}/{end}" for root in ["", "/api/v1"] for end in ["", "download/"]]


def test_the_page_polls_until_the_job_ends_then_shows_the_result(start, owner, client, finish):
    client.force_login(owner)
    job = start()
    assert "<progress" in client.get(job.get_absolute_url(), headers=HTMX).text
    assert client.get(f"/jobs/{job.pk}/download/").status_code == 404
    finish(job)
    assert client.get(job.get_absolute_url(), headers=HTMX)["HX-Refresh"] == "true"
    page = client.get(job.get_absolute_url()).text
    for text in ["Download out.txt", "Go on", "Shouted.", "It was &lt;b&gt;loud"]:
        assert text in page


def test_a_kind_adds_its_own_template_once_the_job_has_succeeded(start, owner, client, finish):
    client.force_login(owner)
    job = start()
    registry.register_job("shout", "tests.core.jobs.handlers.shout", template="core/empty.html")
    assert "empty-icon" not in client.get(job.get_absolute_url()).text
    assert "empty-icon" in client.get(finish(job).get_absolute_url()).text


def test_the_api_leads_to_the_download(start, owner, api, finish):
    finish(start())
    client = api(owner)
    (job,) = client.get("/api/v1/jobs/?state=succeeded").json()["results"]
    assert client.get(job["download"], HTTP_ACCEPT="application/octet-stream").getvalue() == b"HELLO"
    assert client.get("/api/v1/jobs/?state=failed").json()["count"] == 0


def test_a_job_is_its_owners_alone(start, administrator, client, finish):
    client.force_login(administrator)
    assert {client.get(url).status_code for url in addresses(finish(start()))} == {404}
    assert "Shout" not in client.get("/jobs/").text


def test_a_guard_hides_a_job_from_its_owner(start, owner, client, finish, monkeypatch):
    client.force_login(owner)
    job = finish(start())
    assert client.get(job.get_absolute_url()).status_code == 200
    monkeypatch.setattr(registry, "guards", [lambda user: ~Q(kind="shout")])
    assert {client.get(url).status_code for url in addresses(job)} == {404}


@pytest.mark.parametrize(
    ("name", "header"),
    [
        ('../a"\r\nX: y.html', 'attachment; filename="_a___X_ y.html"'),
        ("é.csv", "attachment; filename*=utf-8''%C3%A9.csv"),
    ],
)
def test_a_download_is_an_attachment_with_a_safe_name(start, owner, client, finish, name, header):
    client.force_login(owner)
    assert client.get(f"/jobs/{finish(start(name=name)).pk}/download/")["Content-Disposition"] == header


def test_a_file_that_is_gone_is_explained(start, owner, client, finish):
    client.force_login(owner)
    job = finish(start())
    storage.discard(job.result_path)
    reply = client.get(f"/jobs/{job.pk}/download/")
    assert reply.status_code == 404 and "kept for 14 days" in reply.text
