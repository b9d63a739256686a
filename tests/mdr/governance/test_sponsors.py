import pytest

from core.errors import Conflict, NotAllowed, NotFound
from core.models import Notification
from mdr.access import open_library
from mdr.content.parts import Key
from mdr.governance import drafts, requests
from mdr.governance.catalogues import current_catalogue
from mdr.governance.uses import dependants
from tests.mdr.items import code_list, coded_domain, drafted, released

SEVERITY = Key("code-list", "severity")


def names(versions):
    return sorted(version.name for version in versions)


def test_a_sponsor_sees_its_own_and_the_enterprises_and_no_others(library, sponsor):
    acme, zenith = sponsor("acme"), sponsor("zenith")
    released(library, shared=code_list("A", name="Shared"))
    released(acme, secret=code_list("A", name="Acme's"))
    drafted(library, coming=code_list("A", name="Unreleased"))
    assert names(acme.versions()) == ["Acme's", "Shared"]
    assert names(zenith.versions()) == ["Shared"]
    assert names(library.versions()) == ["Shared", "Unreleased"]
    for other in (zenith, library):
        with pytest.raises(NotFound):
            open_library(other.actor, acme.organisation)


def test_two_sponsors_may_use_one_identifier(sponsor):
    acme, zenith = sponsor("acme"), sponsor("zenith")
    released(acme, severity=code_list("A"))
    drafts.save_draft(
        library=zenith, request=drafted(zenith), identifier="severity", content=code_list("Z"), is_new=True
    )
    assert [v.content for v in zenith.history(SEVERITY)] == [code_list("Z")]


def test_a_sponsors_version_stands_in_for_the_enterprises_until_it_is_retired(
    library, sponsor, administrator
):
    acme = sponsor("acme")
    released(library, severity=code_list("MILD"), grade=coded_domain("severity"))
    released(acme, severity=code_list("GRADE 1"))
    assert current_catalogue(acme).find(SEVERITY) == code_list("GRADE 1")
    assert current_catalogue(library).find(SEVERITY) == code_list("MILD")

    request = drafted(acme)
    drafts.propose_retirement(library=acme, request=request, key=SEVERITY)
    requests.submit_request(library=acme, request=request)
    requests.release_request(
        library=open_library(administrator, acme.organisation), request=request, submission=1
    )
    assert current_catalogue(acme).find(SEVERITY) == code_list("MILD")
    with pytest.raises(Conflict, match="is the enterprise's"):
        drafts.propose_retirement(library=acme, request=drafted(acme), key=SEVERITY)


def test_a_sponsors_use_keeps_an_item_without_being_named(library, sponsor):
    released(library, severity=code_list("MILD"))
    released(sponsor("acme"), grade=coded_domain("severity"))
    assert dependants(library, [SEVERITY]) == []
    with pytest.raises(Conflict, match=r"cannot be deleted: it is in use outside this organisation\.$"):
        drafts.delete_item(library=library, key=SEVERITY)


def test_a_sponsor_is_told_when_the_enterprise_leaves_its_item_unfit(library, sponsor):
    acme, zenith = sponsor("acme"), sponsor("zenith")
    released(library, severity=code_list("MILD", "SEVERE"))
    released(acme, grade=coded_domain("severity", "SEVERE"))
    released(zenith, grade=coded_domain("severity", "MILD"))
    released(library, severity=code_list("MILD"))
    (told,) = Notification.objects.all()
    assert told.user == acme.actor and "“Grade” must be mended" in told.text


def test_a_request_cannot_be_reached_through_another_library(library, sponsor):
    request = drafted(sponsor("acme"), severity=code_list("A"))
    with pytest.raises(NotFound):
        requests.add_comment(library=library, request=request, text="Hello")


def test_others_read_what_is_released_and_change_nothing(library, make_user):
    released(library, severity=code_list("MILD"))
    drafted(library, severity=code_list("SEVERE"))
    reader = open_library(make_user("reader"), library.organisation)
    assert [version.number for version in reader.history(SEVERITY)] == [1]
    with pytest.raises(NotAllowed, match="standards curator"):
        drafted(reader)
