from datetime import date, timedelta

import pytest

from mdr.access import collection_on
from mdr.governance.collections import publish_collection
from mdr.terminology.models import Release
from mdr.views.periods import periods
from tests.mdr.items import code_list, released
from tests.mdr.pages.conftest import Visitor, main_of, rows_of, text_of


@pytest.fixture(autouse=True)
def severity(library):
    released(library, severity=code_list("MILD"))


def publish(visitor, name, day):
    return publish_collection(library=visitor.library, name=name, effective_date=date.fromisoformat(day))


def test_the_list_says_which_dates_each_collection_serves(ada):
    for name, day in [("March", "2024-03-01"), ("June", "2025-06-01"), ("June, mended", "2025-06-01")]:
        publish(ada, name, day)
    assert [(row[0], row[2]) for row in rows_of(ada.get("collections"))[1:]] == [
        ("June, mended", "1 Jun 2025 onwards"),
        ("June", "None: another collection takes its place"),
        ("March", "1 Mar 2024 to 31 May 2025"),
    ]


def test_a_sponsors_periods_are_those_that_its_studies_get(ada, sponsor):
    acme = Visitor(sponsor("acme"))
    for number, visitor in enumerate([ada, ada, acme, ada, acme, ada]):
        publish(visitor, f"No. {number}", f"2025-01-{3 * number + 2:02}")
    organisation = acme.library.organisation
    served = periods(acme.library.collections(), organisation.pk)
    for day in (date(2025, 1, 1) + timedelta(days) for days in range(20)):
        serving = [each for each, period in served.items() if period.first <= day <= (period.last or day)]
        assert (serving or [None]) == [collection_on(organisation, day)]


def test_a_sponsor_is_told_of_a_newer_collection_of_the_enterprise(ada, sponsor):
    acme = Visitor(sponsor("acme"))
    publish(ada, "First", "2024-01-01")
    assert "The enterprise published" not in acme.reads("collections")
    own = publish(acme, "Ours", "2024-03-01")
    assert "The enterprise published" not in acme.reads("collections")
    publish(ada, "Second", "2025-01-01")
    assert "The enterprise published Second" in acme.reads("collections")

    assert "Ours" not in ada.reads("collections")
    assert ada.get("collection", own.pk).status_code == 404
    assert ada.get("collection-compare", new=own.pk).status_code == 404
    assert "No item matches" in ada.reads("items", collection=own.pk)


def test_publishing_previews_the_changes_and_takes_the_chosen_release(ada):
    first = publish(ada, "First", "2024-01-01")
    released(ada.library, severity=code_list("MILD", "SEVERE"), colour=code_list("RED", name="Colour"))
    older, newer = (
        Release.objects.create(organisation=ada.library.organisation, package="SDTM", date=date(year, 1, 1))
        for year in (2023, 2025)
    )
    preview = ada.get("collection-publish")
    assert "1 item added; 1 item changed." in text_of(preview)
    assert main_of(preview).xpath(".//option[@selected]/@value") == [str(newer.pk)]

    given = {"effective_date": "2025-06-01", "release-SDTM": older.pk}
    assert "already a collection" in text_of(ada.post("collection-publish", name="first", **given))
    assert "Terminology SDTM 2023-01-01" in text_of(ada.post("collection-publish", name="Second", **given))
    compared = ada.get("collection-compare")
    assert "SDTM none → 2023-01-01" in text_of(compared)
    assert rows_of(compared)[1] == ["Terms", "Value: SEVERE"]
    assert [row[3] for row in rows_of(ada.get("items", collection=first.pk))[1:]] == ["1 Retired"]


def test_only_its_owner_deletes_a_collection(ada, sponsor):
    collection, acme = publish(ada, "First", "2024-01-01"), Visitor(sponsor("acme"))
    assert "It is the enterprise's. Delete" in acme.reads("collection", collection.pk)
    assert "can be deleted only there" in text_of(acme.post("collection-delete", collection.pk))
    assert "No collections yet" in text_of(ada.post("collection-delete", collection.pk))
