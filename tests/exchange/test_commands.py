import io
import json
import os
from pathlib import Path

import pytest
from django.core.management import call_command
from django.core.management.base import CommandError

from core.audit.models import AuditEntry
from core.files import incoming
from studies.models import Design, StoredNode, Study
from tests.core.processes import new_installation
from tests.exchange.usdm.objects import find
from tests.exchange.usdm.sample import sample


@pytest.fixture(autouse=True)
def in_a_folder_of_its_own(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def saved(name="study.json", number="BRZ-201", title="Zephyr in Asthma"):
    document = sample()
    find(document, "number")["text"], find(document, "title")["text"] = number, title
    Path(name).parent.mkdir(exist_ok=True)
    Path(name).write_text(json.dumps(document))
    return name


def run(*arguments):
    out, err = io.StringIO(), io.StringIO()
    call_command(*arguments, stdout=out, stderr=err)
    return out.getvalue(), err.getvalue()


def stored():
    return [model.objects.count() for model in (Study, Design, StoredNode, AuditEntry)]


def refusal(*arguments):
    before = stored()
    with pytest.raises(CommandError) as refused:
        run(*arguments)
    assert stored() == before
    return str(refused.value)


def test_a_load_is_a_draft_and_one_audit_entry_with_the_hash_of_the_file(organisation):
    out, err = run("load", saved())
    assert out.startswith("Loaded study.json as BRZ-201 version 1.0: 3 arms, 3 epochs")
    assert "Warning: study.json: Several exclusion criteria have the number 1." in err
    study = Study.objects.get()
    (entry,) = AuditEntry.objects.filter(chain=study.chain)
    assert incoming.IncomingFile.from_path(Path("study.json")).sha256 in str(entry.changes)
    assert study.versions.get().is_editable and "operator" in entry.actor.lower()


def test_another_number_leaves_the_files_own_identifiers(organisation):
    run("load", saved(), "--study", "OURS-1")
    run("export", "trial-design", "--study", "ours-1", "--as", "csv", "--out", "new/design")
    assert Path("new/design/te.csv").read_text().splitlines()[1].startswith("BRZ-201,TE,")


def test_a_folder_gives_its_files_whatever_their_names(organisation):
    saved("many/a.txt", "A"), saved(os.fsdecode(b"many/caf\xe9"), "B")
    Path("many/.hidden").write_text("not a study")
    assert run("load", "many")[0].encode().count(b"Loaded") == 2
    assert [study.number for study in Study.objects.all()] == ["A", "B"]


def test_a_dry_run_stores_nothing_and_a_load_can_follow(organisation):
    before = stored()
    out, err = run("load", saved(), "--dry-run")
    assert out.startswith("Would load") and "Warning" in err and stored() == before
    run("load", "study.json")
    assert Study.objects.get().versions.get().design().by_uid["title"].text == "Zephyr in Asthma"


def test_a_snapshot_is_named_only_by_the_load_that_makes_it(organisation):
    assert "snapshot" not in run("load", saved())[0]
    assert "would stay as the snapshot" in run("load", saved(title="Renamed"), "--dry-run")[0]
    assert "stays as the snapshot “Replaced draft 1" in run("load", "study.json")[0]
    assert "snapshot" not in run("load", "study.json")[0]
    titles = [design.tree().by_uid["title"].text for design in Design.objects.all()]
    assert titles == ["Renamed", "Zephyr in Asthma"]


def test_another_studys_file_is_warned_of_and_the_replaced_draft_can_be_had_back(organisation):
    run("load", saved(), "--study", "S")
    _, warnings = run("load", saved(number="OTHER-9"), "--study", "S")
    assert "the sponsor's identifier is “OTHER-9”, and was “BRZ-201”" in warnings
    name = Design.objects.last().name
    assert f"It has: “{name}”" in refusal("export", "usdm", "--out", "old.json", "--snapshot", "Wrong")
    run("export", "usdm", "--out", "old.json", "--snapshot", name)
    assert find(json.loads(Path("old.json").read_text()), "number")["text"] == "BRZ-201"


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "bad.json: the file is empty."),
        (b'{"study": {\n"name": "A', "bad.json, line 2, column 9: the file ends in the middle of its JSON."),
        (b"[" * 200_000, "bad.json, line 1, column 101: the nesting is deeper"),
        (bytes(range(256)) * 40, "bad.json: this looks like binary data"),
        (b"PK\x03\x04 and so on", "bad.json: this archive or workbook is damaged"),
        (b"visit,day\nScreening,-14", "bad.json, line 1, column 1: JSON was expected"),
        (b'{"study": 7}', "bad.json, at study: this should be an object"),
        (b'{"study": {"versions": [{}]}}', "bad.json: there is no protocol number. Give one with --study."),
        (b" " * 200_001, "bad.json: the file is larger than the limit"),
    ],
    ids=["empty", "cut short", "deep", "binary", "archive", "table", "shape", "no number", "large"],
)
def test_one_bad_file_stops_them_all(organisation, monkeypatch, content, message):
    monkeypatch.setattr(incoming, "MAX_FILE_BYTES", 200_000)
    Path("bad.json").write_bytes(content)
    assert refusal("load", saved(), "bad.json").startswith(message)


def test_a_load_that_cannot_be_meant_is_refused(organisation):
    Path("empty").mkdir()
    assert "a.json is BRZ-201 too" in refusal("load", saved("a.json"), saved("b.json", title="Other"))
    assert "missing.json: the file cannot be read" in refusal("load", "missing.json")
    assert "File name too long" in refusal("load", "x" * 300)
    assert "the folder holds no files" in refusal("load", "empty")
    assert "a.json, with --study" in refusal("load", "a.json", "--study", "x" * 61)
    assert "no organisation “Nobody”" in refusal("load", "a.json", "--organisation", "Nobody")


def test_a_version_past_its_draft_is_not_replaced(version):
    version.study.versions.update(state="approved")
    assert "cannot be changed" in refusal("load", saved(), "--study", "T2D-1")


def test_an_export_is_xpt_by_default_and_is_audited(version):
    run("export", "trial-design", "--out", "design")
    assert sorted(path.stem for path in Path("design").iterdir()) == ["ta", "te", "ti", "ts", "tv"]
    assert Path("design/ta.xpt").read_bytes().startswith(b"HEADER RECORD*******LIBRARY HEADER")
    assert AuditEntry.objects.first().action == "Exported the design"


def test_an_export_says_so_where_the_name_promises_another_type(version):
    assert run("export", "marks", "--out", "marks.CSV", "--version", "1.0") == ("Wrote marks.CSV.\n", "")
    assert "marks.xlsx is written as .csv" in run("export", "marks", "--out", "marks.xlsx")[1]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["nothing"], "There is no format “nothing”"),
        (["usdm", "--as", "xpt"], "usdm cannot be written as “xpt”"),
        (["usdm", "--study", "OTHER"], "no study with the protocol number OTHER"),
        (["usdm", "--version", "7.0"], "7.0"),
    ],
)
def test_an_export_of_what_is_not_there_is_refused(version, arguments, message):
    assert message in refusal("export", *arguments, "--out", "out") and not Path("out").exists()


def test_one_of_several_studies_must_be_named(version):
    run("load", saved())
    assert "choose one with --study" in refusal("export", "usdm", "--out", "out")


def test_a_failed_export_leaves_the_earlier_one_whole(version):
    Path("design/ts.csv").mkdir(parents=True)
    Path("design/ta.csv").write_text("earlier")
    message = refusal("export", "trial-design", "--as", "csv", "--out", "design")
    assert message.startswith("design/ts.csv: the file cannot be written")
    assert sorted(path.name for path in Path("design").iterdir()) == ["ta.csv", "ts.csv"]
    assert Path("design/ta.csv").read_text() == "earlier"


def test_warnings_exit_with_0_and_a_refusal_with_1(tmp_path):
    Path("bad.json").write_text("{")
    with new_installation(tmp_path / "home") as installation:
        installation.run("init")
        good, bad = installation.run("load", saved()), installation.run("load", "bad.json")
    assert good.returncode == 0 and "Warning" in good.stderr and "Warning" not in good.stdout
    assert (bad.returncode, bad.stdout) == (1, "")
    assert "bad.json, line 1" in bad.stderr and "Traceback" not in bad.stderr
