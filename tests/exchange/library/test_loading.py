"""The library's files by command, by job and through an archive."""

import io
import zipfile
from pathlib import Path

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import CommandError, call_command

from core.errors import BadFile
from core.files import archives
from core.files.incoming import IncomingFile
from core.models import AuditEntry
from mdr.governance.catalogues import current_catalogue
from mdr.models import ChangeRequest, ItemVersion, Release
from tests.mdr.items import code_list, coded_domain, released

RELEASE = """\
Code\tCodelist Code\tCodelist Extensible (Yes/No)\tCodelist Name\tCDISC Submission Value\tCDISC Synonym(s)\t\
CDISC Definition\tNCI Preferred Term
C1\t\tNo\tSize\tSIZE\t\tHow large.\tSize
C2\tC1\t\tSize\tSMALL\t\tNot large.\tSmall
"""
DANGLING = """\
eztrial-library: 1
value-domain:
  sound: {name: Sound, type: text}
  grade: {name: Grade, type: coded, choices: {code_list: nowhere}}
"""


@pytest.fixture(autouse=True)
def in_a_folder_of_its_own(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def run(*arguments):
    out = io.StringIO()
    call_command(*arguments, stdout=out)
    return out.getvalue()


def test_a_library_exported_here_loads_elsewhere_and_then_changes_nothing(sponsor):
    acme, zenith = sponsor("acme"), sponsor("zenith")
    released(acme, severity=code_list("MILD", "NO"), grade=coded_domain("severity"))
    run("export", "library", "--out", "ours", "--organisation", "Acme")
    assert run("load", "ours", "--organisation", "Zenith", "--dry-run").startswith(
        "Would load 1 code list, 1 value"
    )
    assert not zenith.versions()
    run("load", "ours", "--organisation", "Zenith")
    assert dict(current_catalogue(zenith).contents) == dict(current_catalogue(acme).contents)
    entries = AuditEntry.objects.count()
    assert run("load", "ours", "--organisation", "Zenith").startswith("Nothing changes")
    assert AuditEntry.objects.count() == entries


def test_one_item_that_does_not_fit_refuses_every_file(organisation):
    Path("sdtm.txt").write_text(RELEASE)
    Path("items").write_text(DANGLING)
    with pytest.raises(CommandError, match=r"^items, line 4: .*code list “nowhere”, which the library lacks"):
        run("load", "sdtm.txt", "items", "--release", "2024-03-29")
    assert [model.objects.count() for model in (Release, ItemVersion, ChangeRequest)] == [0, 0, 0]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_a_release_is_recognised_whatever_its_name_and_comes_back(organisation, encoding):
    Path("download").write_text(RELEASE, encoding)
    run("load", "download", "--release", "2024-03-29", "--package", "SDTM")
    run("export", "terminology", "--out", "out.txt")
    assert Path("out.txt").read_text("utf-8-sig").splitlines() == RELEASE.splitlines()


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["load", "notes.txt"], "notes.txt: this is none of what ezTrial loads"),
        (["load", "notes.txt", "--release", "29/03/2024"], "--release: “29/03/2024” is not a date"),
        (["export", "terminology", "--out", "x"], "There are: none"),
        (["export", "terminology-changes", "--out", "x"], "the release to compare with"),
    ],
)
def test_a_command_says_what_it_lacks(organisation, arguments, message):
    Path("notes.txt").write_text("Buy milk")
    with pytest.raises(CommandError, match=message):
        run(*arguments)


def test_a_curators_upload_is_a_draft_for_another_to_release(api, finish, library, sponsor):
    acme = sponsor("acme")
    released(acme, severity=code_list("MILD"))
    started = api(acme.actor).post(
        f"/api/v1/libraries/{acme.organisation.pk}/exports/", {"format": "library"}
    )
    upload = SimpleUploadedFile("library.zip", finish(started.json()["id"]).result())

    started = api(library.actor).post(
        f"/api/v1/libraries/{library.organisation.pk}/imports/", {"files": upload}
    )
    request = library.requests().get(pk=finish(started.json()["id"]).data["change_request"])
    assert (request.state, request.author) == ("draft", library.actor)
    assert [version.content for version in request.versions.all()] == [code_list("MILD")]
    assert not library.released()


def test_an_archive_gives_its_files_but_not_a_macs_extras():
    files = {"ours/a.yaml": b"a", "__MACOSX/ours/._a.yaml": b"x", "ours/.DS_Store": b"x"}
    assert archives.unpacked(IncomingFile("x.zip", archives.zipped(files))) == [
        IncomingFile("ours/a.yaml", b"a")
    ]


def test_an_archive_that_unpacks_too_large_is_refused(monkeypatch):
    monkeypatch.setattr(archives, "MAX_FILE_BYTES", 1_000)
    content = archives.zipped({"a": b"0" * 600, "b": b"0" * 600})
    assert zipfile.is_zipfile(io.BytesIO(content)) and len(content) < 1_000
    with pytest.raises(BadFile, match="more than the limit"):
        archives.unpacked(IncomingFile("x.zip", content))
