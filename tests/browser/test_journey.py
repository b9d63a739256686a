"""A study goes in, its design is shown, and its datasets come out."""

import zipfile

import pyreadstat
import pytest
from playwright.sync_api import expect

from core.accounts.actors import OPERATOR
from exchange.exporting import make_export
from studies.models import Study


@pytest.fixture
def usdm(version):
    return make_export(actor=OPERATOR, version=version, format_name="usdm").download()[1]


def follow(page, name):
    page.get_by_role("link", name=name, exact=True).click()


def upload(page, content):
    page.get_by_label("USDM file").set_input_files({"name": "ours.json", "mimeType": "", "buffer": content})
    page.get_by_role("button", name="Read the file").click()


def test_a_study_goes_in_and_its_datasets_come_out(worker, page, sign_in, member, usdm, tmp_path):
    sign_in(member("designer"))
    follow(page, "Upload a study")
    upload(page, usdm)
    page.get_by_label("Protocol number").wait_for()
    expect(page.locator(".counts li")).to_contain_text(["3 arms", "4 epochs", "6 elements", "14 criteria"])
    expect(page.get_by_label("Protocol number")).to_have_value("DEMO-T2D")
    assert Study.objects.count() == 1
    page.get_by_role("button", name="Import").click()
    follow(page, "Open the study")

    page.get_by_role("navigation", name="Main").get_by_role("link", name="Arms").click()
    expect(page.locator("svg .epoch")).to_have_text(["Screening", "Run-in", "Treatment", "Follow-up"])
    expect(page.locator("svg .arm")).to_have_text(["Placebo", "EZT-101 10 mg", "EZT-101 25 mg"])
    follow(page, "Visit grid")
    hba1c = page.get_by_role("row", name="HbA1c").get_by_role("cell")
    expect(hba1c).to_have_text(["X", "", "X", "", "X", "X", "X", ""])
    page.get_by_role("rowheader", name="Count returned tablets").scroll_into_view_if_needed()
    expect(page.get_by_role("columnheader", name="Week 12")).to_be_in_viewport()

    follow(page, "Exports")
    page.get_by_role("button", name="SAS XPT 5").click()
    with page.expect_download() as download:
        page.get_by_role("link", name="Download").click()
    zipfile.ZipFile(download.value.path()).extractall(tmp_path)
    ta, te, tv, ti, ts = (
        pyreadstat.read_xport(str(tmp_path / f"{name}.xpt"), output_format="dict")[0]
        for name in ("ta", "te", "tv", "ti", "ts")
    )
    assert set(ta["STUDYID"]) == {"DEMO-T2D"} and len(ta["ARMCD"]) == 3 * 4
    placebo = [element for arm, element in zip(ta["ARMCD"], ta["ETCD"], strict=True) if arm == "PBO"]
    assert placebo == ["SCRN", "RUNIN", "PBO", "FU"]
    assert dict(zip(te["ETCD"], te["TEDUR"], strict=True))["EZT25"] == "P12W"
    # Weeks -4, -2, 0, 2, 4, 8, 12 and 14, where the baseline is day 1 and there is no day 0.
    assert list(tv["VISITDY"][:8]) == [-28, -14, 1, 15, 29, 57, 85, 99]
    assert list(ti["IECAT"]) == ["INCLUSION"] * 6 + ["EXCLUSION"] * 8
    assert dict(zip(ts["TSPARMCD"], ts["TSVAL"], strict=True))["NARMS"] == "3"


def test_a_bad_file_is_refused_in_the_page(worker, page, sign_in, member):
    sign_in(member("designer"))
    follow(page, "Upload a study")
    upload(page, b'{"study": {\n"name": "Cut sh')
    page.get_by_role("heading", name="This file cannot be loaded").wait_for()
    expect(page.get_by_role("alert")).to_contain_text("ours.json, line 2")
    follow(page, "Choose another file")
    upload(page, b"")
    expect(page.get_by_text("ours.json: the file is empty.")).to_be_visible()
    assert Study.objects.count() == 1


def test_a_tablet_shows_which_study_is_open(page, sign_in, member):
    page.set_viewport_size({"width": 768, "height": 1024})
    sign_in(member("nurse"))
    follow(page, "T2D-1")
    number = page.get_by_role("banner").get_by_role("link", name="T2D-1")
    assert number.evaluate("link => link.clientWidth > 0 && link.clientWidth >= link.scrollWidth")
