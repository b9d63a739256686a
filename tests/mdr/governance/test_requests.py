from concurrent.futures import ThreadPoolExecutor

import pytest
from django.db import connection

from core.errors import Conflict, Invalid, NotAllowed, Refusal
from core.models import AuditEntry, Notification
from core.verification import faults
from mdr.access import open_library
from mdr.content.parts import Key
from mdr.elements.kinds import DataElement, DataElementConcept
from mdr.governance import drafts, requests, review
from mdr.governance.catalogues import current_catalogue
from mdr.models import Item, ItemVersion
from tests.mdr.items import code_list, coded_domain, drafted, released

SEVERITY, GRADE = Key("code-list", "severity"), Key("value-domain", "grade")


def states(library, key=SEVERITY):
    return [(version.number, version.state) for version in library.history(key)]


def submitted(library, **contents):
    return requests.submit_request(library=library, request=drafted(library, **contents))


def release(library, request):
    return requests.release_request(library=library, request=request, submission=request.submission)


def test_a_version_goes_from_draft_through_review_to_release_and_retires_the_last(library, reviewer):
    released(library, severity=code_list("MILD"))
    request = drafted(library, severity=code_list("MILD", "SEVERE"))
    assert states(library) == [(2, "draft"), (1, "released")]
    request = requests.submit_request(library=library, request=request)
    assert states(library) == [(2, "in_review"), (1, "released")]
    assert current_catalogue(library).find(SEVERITY) == code_list("MILD")
    assert release(reviewer, request).released_by == reviewer.actor
    assert states(library) == [(2, "released"), (1, "retired")]
    assert [v.content for v in library.history(SEVERITY)] == [code_list("MILD", "SEVERE"), code_list("MILD")]


def test_its_author_cannot_release_a_request_even_as_an_administrator(administrator, organisation):
    library = open_library(administrator, organisation)
    with pytest.raises(NotAllowed, match="other than its author"):
        release(library, submitted(library, severity=code_list("MILD")))


def test_a_reviewer_cannot_become_an_author_by_editing(library, reviewer):
    request = drafted(library, severity=code_list("MILD"))
    with pytest.raises(NotAllowed, match="Only its author"):
        drafts.save_draft(library=reviewer, request=request, identifier="severity", content=code_list("X"))


def test_a_reviewer_releases_only_what_they_read(library, reviewer):
    as_read = submitted(library, severity=code_list("MILD"))
    requests.send_back(library=library, request=as_read)
    drafts.save_draft(library=library, request=as_read, identifier="severity", content=code_list("OTHER"))
    requests.submit_request(library=library, request=as_read)
    with pytest.raises(Conflict, match="submitted again since you opened it"):
        release(reviewer, as_read)


def test_nothing_changes_in_review_or_after_release(library, reviewer):
    request = submitted(library, severity=code_list("MILD"))
    for state in ("in review", "released"):
        with pytest.raises(Conflict, match=f"is {state}, and cannot be changed"):
            drafts.save_draft(library=library, request=request, identifier="severity", content=code_list("X"))
        if state == "in review":
            release(reviewer, request)
    for step in (requests.send_back, requests.withdraw_request):
        with pytest.raises(Conflict, match="is released"):
            step(library=library, request=request)


def test_verify_finds_a_released_version_changed_in_the_database(library):
    released(library, severity=code_list("MILD"))
    assert list(faults()) == []
    version = library.current(SEVERITY)
    version.fields["terms"][0]["value"] = "FATAL"
    ItemVersion.objects.update(fields=version.fields, digest=version.true_digest())
    assert list(faults()) == ["The code list “Severity”, version 1 is not as it was released."]


def test_a_request_needs_a_reason_and_a_change(library):
    with pytest.raises(Invalid) as refusal:
        requests.open_request(library=library, title="Tidy up", reason="  ")
    assert refusal.value.field == "reason"
    with pytest.raises(Invalid, match="changes nothing"):
        submitted(library)


def test_the_discussion_reaches_those_who_take_part(library, reviewer):
    request = submitted(library, severity=code_list("MILD"))
    with pytest.raises(Invalid, match="Say what should be changed"):
        requests.send_back(library=reviewer, request=request)
    requests.send_back(library=reviewer, request=request, reason="SEVERE is missing")
    requests.add_comment(library=library, request=request, text="Agreed")
    assert [(c.author.username, c.text) for c in request.comments.all()] == [
        ("ben", "SEVERE is missing"),
        ("ada", "Agreed"),
    ]
    assert list(Notification.objects.order_by("pk").values_list("user__username", "text")) == [
        ("ben", "ada asks for a review of “A change”."),
        ("ada", "ben sent back “A change”."),
        ("ben", "ada commented on “A change”."),
    ]


def test_an_item_is_in_one_open_request_at_a_time(library, reviewer):
    released(library, severity=code_list("MILD"))
    first = drafted(library, severity=code_list("SEVERE"))
    with pytest.raises(Conflict, match="already in the open change request"):
        drafted(reviewer, severity=code_list("OTHER"))
    with pytest.raises(Conflict, match="already in the open change request"):
        drafts.propose_retirement(library=reviewer, request=drafted(reviewer), key=SEVERITY)
    requests.withdraw_request(library=reviewer, request=first, reason="Ada has left")
    drafted(reviewer, severity=code_list("OTHER"))
    assert states(library) == [(2, "draft"), (1, "released")]


def test_a_new_item_cannot_take_an_identifier_that_is_in_use(library):
    released(library, severity=code_list("MILD"))
    request = drafted(library)
    for identifier, message in [
        ("severity", "already has the code list"),
        ("a/b", "cannot be an identifier"),
    ]:
        with pytest.raises(Refusal, match=message):
            drafts.save_draft(
                library=library, request=request, identifier=identifier, content=code_list("X"), is_new=True
            )


def test_a_request_lists_what_it_would_affect_through_other_items(library):
    released(
        library,
        severity=code_list("MILD"),
        unrelated=code_list("A"),
        grade=coded_domain("severity"),
        idea=DataElementConcept(name="Event severity", object_class="Event", characteristic="Severity"),
        question=DataElement(name="How severe", concept="idea", value_domain="grade"),
    )
    items = review.affected(library, drafted(library, severity=code_list("MILD", "SEVERE"))).items
    assert [(item.name, item.through, item.is_direct) for item in items] == [
        ("Grade", SEVERITY, True),
        ("How severe", GRADE, False),
    ]


def test_a_change_that_would_break_a_user_is_refused_until_both_change(library, reviewer):
    released(library, severity=code_list("MILD", "SEVERE"), grade=coded_domain("severity", "SEVERE"))
    request = drafted(library, severity=code_list("MILD"))
    with pytest.raises(Invalid, match="value domain “Grade”: Choices: “SEVERE” is not in the code list"):
        requests.submit_request(library=library, request=request)
    drafts.save_draft(library=library, request=request, identifier="grade", content=coded_domain("severity"))
    assert release(reviewer, requests.submit_request(library=library, request=request)).state == "released"


def test_release_checks_again_against_what_was_released_meanwhile(library, reviewer):
    released(library, severity=code_list("MILD", "SEVERE"))
    request = submitted(library, grade=coded_domain("severity", "SEVERE"))
    released(library, severity=code_list("MILD"))
    with pytest.raises(Invalid, match="“SEVERE” is not in the code list"):
        release(reviewer, request)


def test_an_item_is_retired_only_with_all_that_use_it(library, reviewer):
    released(library, severity=code_list("MILD"), grade=coded_domain("severity"))
    request = drafted(library)
    drafts.propose_retirement(library=library, request=request, key=SEVERITY)
    with pytest.raises(Invalid, match="refers to the code list “severity”, which the library lacks"):
        requests.submit_request(library=library, request=request)
    drafts.propose_retirement(library=library, request=request, key=GRADE)
    release(reviewer, requests.submit_request(library=library, request=request))
    assert (states(library), list(current_catalogue(library))) == ([(1, "retired")], [])


def test_what_is_in_use_cannot_be_deleted(library):
    released(library, severity=code_list("MILD"), grade=coded_domain("severity"))
    with pytest.raises(Conflict, match="it is used by the value domain “Grade”, version 1"):
        drafts.delete_item(library=library, key=SEVERITY)
    drafts.delete_item(library=library, key=GRADE)
    drafts.delete_item(library=library, key=SEVERITY)
    assert not Item.objects.exists()


def test_the_trail_has_each_draft_with_its_old_and_new_values(library):
    released(library, severity=code_list("MILD", "SEVERE"))
    drafted(library, severity=code_list("MILD", "FATAL", name="Intensity"))
    entry = AuditEntry.objects.visible_to(library.actor).first()
    assert (entry.user, entry.action, entry.reason) == (library.actor, "Saved a draft", "It is needed")
    assert [(change["field"], change["old"], change["new"]) for change in entry.changes] == [
        ("Name", "Severity", "Intensity"),
        ("Terms", "Value: SEVERE", ""),
        ("Terms", "", "Value: FATAL"),
    ]


def test_two_requests_that_exclude_each_other_are_not_both_released(transactional_db, library, reviewer):
    released(library, severity=code_list("MILD", "SEVERE"))
    both = [
        submitted(library, severity=code_list("MILD")),
        submitted(library, grade=coded_domain("severity", "SEVERE")),
    ]

    def attempt(request):
        try:
            return release(reviewer, request).state
        except Invalid:
            return "refused"
        finally:
            connection.close()

    with ThreadPoolExecutor(2) as pool:
        assert sorted(pool.map(attempt, both)) == ["refused", "released"]
    assert review.catalogue_faults(current_catalogue(library)) == []
