from dataclasses import replace

import pytest

from core.accounts.actors import OPERATOR
from core.audit.trail import Change
from core.errors import Conflict, NotAllowed, NotFound
from core.models import AuditEntry
from core.verification import faults
from mdr.access import open_library
from mdr.governance.collections import publish_collection
from mdr.terminology.models import CdiscTerm, Release
from mdr.terminology.services import delete_release, find_release, load_release
from mdr.terminology.storage import publication_of
from tests.mdr.items import code_list, released
from tests.mdr.terminology.releases import JUNE, MARCH, SPRING, SUMMER, load


def test_each_release_stays_whole_and_is_audited_in_one_entry(library):
    spring, is_new = load_release(library=library, read=SPRING, details=[Change("File", "", "a.txt")])
    (entry,) = AuditEntry.objects.filter(chain=library.chain)
    summer = load(library, SUMMER)

    assert is_new
    assert (publication_of(spring), publication_of(summer)) == (SPRING, SUMMER)
    assert entry.subject == "Terminology SDTM 2025-03-28"
    assert [change["new"] for change in entry.changes] == ["a.txt", "4 code lists, 9 terms"]


def test_loading_a_release_twice_changes_nothing_in_any_order_of_its_rows(library):
    release, entries = load(library, SPRING), AuditEntry.objects.count()
    turned = replace(SPRING, lists=[each._replace(terms=each.terms[::-1]) for each in SPRING.lists[::-1]])

    for again in (SPRING, turned):
        assert load_release(library=library, read=again) == (release, False)
    assert (CdiscTerm.objects.count(), AuditEntry.objects.count()) == (9, entries)


def test_other_content_under_the_same_name_is_refused_with_what_differs(library):
    load(library, SPRING)
    with pytest.raises(Conflict, match="C102 of the list C100, submission value “LOST” becomes “LOST TO"):
        load(library, replace(SUMMER, date=MARCH))


def test_a_sponsor_shares_the_enterprises_releases_and_keeps_its_own_to_itself(library, sponsor):
    acme, zenith = sponsor("acme"), sponsor("zenith")
    spring = load(library, SPRING)

    assert load_release(library=acme, read=SPRING) == (spring, False)
    summer = load(acme, SUMMER)
    assert find_release(acme, "sdtm", JUNE) == summer
    for other in (library, zenith):
        with pytest.raises(NotFound, match=r"no terminology SDTM 2025-06-27\. It has: SDTM 2025-03-28\.$"):
            find_release(other, "SDTM", JUNE)


def test_only_a_curator_loads_or_deletes(library, make_user):
    reader = open_library(make_user("rae"), library.organisation)
    with pytest.raises(NotAllowed):
        load(reader, SPRING)
    with pytest.raises(NotAllowed):
        delete_release(library=reader, release=load(library, SPRING))


def test_only_an_unused_release_of_ones_own_is_deleted(library, sponsor):
    acme, spring = sponsor("acme"), load(library, SPRING)
    released(library, severity=code_list("MILD"))
    publish_collection(library=acme, name="Secret plan", effective_date=MARCH)
    summer = load(library, SUMMER)

    with pytest.raises(Conflict, match="in use outside this organisation"):
        delete_release(library=library, release=spring)
    with pytest.raises(Conflict, match="it is the enterprise's"):
        delete_release(library=acme, release=summer)
    delete_release(library=library, release=summer)
    assert list(Release.objects.all()) == [spring]
    assert CdiscTerm.objects.count() == 9
    assert AuditEntry.objects.filter(action="Deleted a terminology release").count() == 1


def test_verify_finds_an_altered_term(organisation):
    load(open_library(OPERATOR, organisation), SPRING)
    assert list(faults()) == []
    CdiscTerm.objects.filter(code="C201").update(submission_value="kPa")
    assert list(faults()) == ["The terminology release SDTM 2025-03-28 is not as it was loaded."]
