from datetime import date

import pytest

from core.errors import Conflict, Invalid
from core.verification import faults
from mdr.access import collection_on
from mdr.content.parts import Key
from mdr.governance import collections, drafts
from mdr.governance.catalogues import collection_catalogue
from tests.mdr.items import code_list, coded_domain, drafted, released

SEVERITY = Key("code-list", "severity")


def publish(library, day):
    return collections.publish_collection(library=library, name=day, effective_date=date.fromisoformat(day))


@pytest.fixture
def march_and_june(library):
    released(library, severity=code_list("MILD"))
    march = publish(library, "2024-03-01")
    released(library, severity=code_list("MILD", "SEVERE"), grade=coded_domain("severity"))
    drafted(library, unready=code_list("A"))
    return march, publish(library, "2025-06-01")


@pytest.mark.parametrize(
    ("day", "taken"),
    [("2024-02-29", "None"), ("2025-05-15", "2024-03-01"), ("2025-06-01", "2025-06-01")],
)
def test_a_date_takes_the_latest_collection_on_or_before_it(library, march_and_june, day, taken):
    assert str(collection_on(library.organisation, date.fromisoformat(day))) == taken


def test_a_sponsor_takes_the_enterprises_until_it_has_its_own(march_and_june, sponsor):
    acme, zenith = sponsor("acme"), sponsor("zenith")
    own = publish(acme, "2025-01-01")
    assert collection_on(acme.organisation, date(2024, 12, 31)) == march_and_june[0]
    assert collection_on(acme.organisation, date(2026, 1, 1)) == own
    assert collection_on(zenith.organisation, date(2025, 5, 1)) == march_and_june[0]


def test_a_collection_keeps_the_versions_that_were_released_then(library, march_and_june):
    march, june = march_and_june
    assert dict(collection_catalogue(march).contents) == {SEVERITY: code_list("MILD")}
    grade, severity = reversed(collections.differences(*map(collections.versions_in, (march, june))))
    assert (grade.name, grade.change, severity.change) == ("Grade", "added", "changed")
    assert [(change.field, change.new) for change in severity.changes()] == [("Terms", "Value: SEVERE")]
    with pytest.raises(Conflict, match="it is in the collection"):
        drafts.delete_item(library=library, key=grade.key)


def test_items_that_no_longer_fit_are_not_published(library, sponsor):
    acme = sponsor("acme")
    released(library, severity=code_list("MILD", "SEVERE"))
    released(acme, grade=coded_domain("severity", "SEVERE"))
    released(library, severity=code_list("MILD"))
    with pytest.raises(Invalid, match=r"do not fit together.*“SEVERE” is not in the code list"):
        publish(acme, "2025-01-01")


def test_verify_finds_a_collection_changed_in_the_database(march_and_june):
    assert list(faults()) == []
    march_and_june[0].versions.clear()
    assert list(faults()) == ["The collection “2024-03-01” is not as it was published."]
