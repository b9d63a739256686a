import csv
import io
import json

import pytest

from core.accounts.actors import OPERATOR
from exchange.exporting import make_export
from exchange.loading import store_found
from studies.design.identification import SPONSOR_VERSION
from studies.models import ProtocolVersion, State
from studies.services.editing import set_fact
from studies.versions.amending import amend_version
from tests.exchange.trips import read


def usdm_of(version):
    return json.loads(make_export(actor=OPERATOR, version=version, format_name="usdm").download()[1])


def exported_as(version):
    files = make_export(actor=OPERATOR, version=version, format_name="trial-design", file_type="csv").files
    (label,) = {row["TIVERS"] for row in csv.DictReader(io.StringIO(files["ti.csv"].decode("utf-8-sig")))}
    assert usdm_of(version)["study"]["versions"][0]["versionIdentifier"] == label
    return label


def amended(version):
    ProtocolVersion.objects.update(state=State.APPROVED)
    return amend_version(actor=OPERATOR, version=version, kind="amendment", reason="More")


@pytest.mark.parametrize(
    ("sponsors", "labels"),
    [
        (["", ""], ["1.0", "2.0"]),
        (["2", "3"], ["2", "3"]),
        (["2", "2", "2"], ["2", "2 (revision 2.0)", "2 (revision 3.0)"]),
        (["2", ""], ["2", "2.0 (revision 2.0)"]),
        (["", "1.0"], ["1.0", "1.0 (revision 2.0)"]),
        (["A (revision 3.0)", "A", "a"], ["A (revision 3.0)", "A", "a (revision 3.0) (revision 3.0)"]),
    ],
)
def test_no_two_versions_are_exported_as_the_same(version, sponsors, labels):
    versions = []
    for typed in sponsors:
        versions.append(amended(versions[-1]) if versions else version)
        set_fact(actor=OPERATOR, version=versions[-1], fact=SPONSOR_VERSION, value=typed)
    assert [exported_as(each) for each in versions] == labels


def test_the_export_says_so_and_loads_back_without_its_label(version):
    set_fact(actor=OPERATOR, version=version, fact=SPONSOR_VERSION, value="2")
    draft = amended(version)
    warnings = make_export(actor=OPERATOR, version=draft, format_name="usdm").warnings
    assert any("so this one is “2 (revision 2.0)”" in warning for warning in warnings)
    store_found(actor=OPERATOR, found=read(usdm_of(draft)), number=draft.study.number, replace=True)
    assert draft.design().fact(SPONSOR_VERSION) == "2"
