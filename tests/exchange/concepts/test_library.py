import csv
import io

import pytest

from core.accounts.actors import OPERATOR
from core.accounts.services import create_organisation
from exchange.concepts.reader import read_concepts
from exchange.concepts.writer import write_concepts
from mdr.access import open_library
from mdr.concepts.kinds import Concept
from mdr.content.parts import Key
from mdr.governance.catalogues import current_catalogue
from mdr.governance.drafts import propose_retirement
from mdr.governance.loading import load_items
from mdr.governance.requests import release_as_operator
from mdr.terminology.published import Publication
from mdr.terminology.services import load_release
from tests.exchange.concepts.samples import ALL
from tests.mdr.items import drafted, released
from tests.mdr.terminology.releases import MARCH, listed, term


@pytest.fixture
def library(organisation):
    return open_library(OPERATOR, organisation)


def load(library, warn=pytest.fail):
    proposals = read_concepts(ALL, catalogue=current_catalogue(library), warn=warn)
    return load_items(library=library, proposals=proposals, title="Concepts")


def exported(library):
    return {
        row["id"]: row for row in csv.DictReader(io.StringIO(write_concepts(library).decode("utf-8-sig")))
    }


def test_a_second_load_makes_no_request(library):
    assert load(library)
    assert load(library) is None


def test_the_export_has_a_row_for_each_concept_retired_ones_too_and_no_draft(library):
    load(library)
    drafted(library, unfinished=Concept(name="Unfinished", template="general"))
    request = drafted(library)
    propose_retirement(library=library, request=request, key=Key("concept", "X4"))
    release_as_operator(library, request)

    rows = exported(library)
    assert list(rows["X1"])[:2] == ["id", "name"]
    assert {key: (row["state"], row["retired_by_cdisc"], row["domain"]) for key, row in rows.items()} == {
        "X1": ("released", "N", "VS"),
        "X2": ("released", "N", "MK"),
        "X3": ("released", "Y", ""),
        "X4": ("retired", "N", ""),
    }


def test_a_sponsors_export_has_its_own_version_and_no_other_sponsors(library):
    load(library)
    acme, zenith = (open_library(OPERATOR, create_organisation(actor=OPERATOR, name=n)) for n in ("A", "Z"))
    released(acme, X4=Concept(name="=Ours", template="general"), own=Concept(name="Own", template="general"))
    assert (exported(acme)["X4"]["name"], exported(zenith)["X4"]["name"]) == ("'=Ours", "Tear Salt")
    assert exported(acme).keys() - exported(zenith).keys() == {"own"}


def test_terms_that_a_release_lacks_are_warnings_and_change_nothing(library):
    without = read_concepts(ALL, catalogue=current_catalogue(library), warn=pytest.fail)
    positions = listed("C71148", "Position", "No", term("C1", "SITTING"), term("C2", "STANDING"))
    codes = listed("C66741", "Test", "Yes", term("C3", "GRIP"))
    load_release(library=library, read=Publication("SDTM", MARCH, [positions, codes]))

    warnings = []
    assert load(library, warnings.append)
    assert {key: current_catalogue(library).find(key) for key in without} == {
        key: proposal.content for key, proposal in without.items()
    }
    (warning,) = warnings
    assert warning.startswith("sdtm.csv, line 9: in the SDTM specialization “GRIP_SEATED”")
    assert "“SLING” is not in" in warning
