import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from core.accounts.actors import OPERATOR
from core.errors import Conflict, Invalid, NotAllowed, NotFound
from core.models import AuditEntry, Notification
from studies.comments.services import reopen_thread, reply, resolve_thread, start_thread
from studies.comments.threads import open_threads
from studies.models import ProtocolVersion, State, Thread, ThreadComment
from studies.sections.locks import lock_section

HTMX = {"HX-Request": "true"}


@pytest.fixture
def nurse(member):
    return member("nurse")


@pytest.fixture
def thread(nurse, version):
    return start_thread(actor=nurse, version=version, section="inclusion", text="Is 18 the lowest age?")


def put_in(version, state):
    ProtocolVersion.objects.filter(pk=version.pk).update(state=state)


def told(user):
    notifications = Notification.objects.filter(user=user, link__contains="#thread-")
    return list(notifications.order_by("id").values_list("text", flat=True))


def test_open_threads_are_counted_by_section(nurse, version, thread):
    for section in ("inclusion", "exclusion"):
        last = start_thread(actor=nurse, version=version, section=section, text="Why?")
    assert open_threads(version) == {"inclusion": 2, "exclusion": 1}
    resolve_thread(actor=nurse, thread=last)
    assert open_threads(version) == {"inclusion": 2}
    reopen_thread(actor=nurse, thread=last)
    assert open_threads(version) == {"inclusion": 2, "exclusion": 1}


def test_a_locked_section_under_review_takes_comments_and_keeps_its_hash(member, version):
    before = version.design().digest
    lock_section(actor=OPERATOR, version=version, section="inclusion")
    put_in(version, State.UNDER_REVIEW)
    start_thread(actor=member("approver"), version=version, section="inclusion", text="Too narrow.")
    assert open_threads(version) == {"inclusion": 1}
    assert version.design().digest == before


def test_an_approved_version_shows_its_comments_and_takes_no_more(client, nurse, version, thread):
    put_in(version, State.APPROVED)
    for service in (reply, resolve_thread, reopen_thread):
        with pytest.raises(Conflict, match="is approved"):
            service(actor=nurse, thread=thread, text="Late.")
    with pytest.raises(Conflict, match="is approved"):
        start_thread(actor=nurse, version=version, section="inclusion", text="Late.")
    client.force_login(nurse)
    page = client.get(f"{version.get_absolute_url()}pages/other-sections/").text
    assert "Is 18 the lowest age?" in page
    assert "comment-form" not in page


def test_its_starter_or_a_designer_resolves_a_thread_and_anyone_reopens_it(member, nurse, thread):
    doctor = member("doctor")
    with pytest.raises(NotAllowed, match="Only nurse"):
        resolve_thread(actor=doctor, thread=thread)
    for user in (nurse, member("designer")):
        assert resolve_thread(actor=user, thread=thread).resolved_by == user
        assert not reopen_thread(actor=doctor, thread=thread).is_resolved


def test_a_reply_from_a_stale_page_opens_the_thread_again(member, nurse, thread):
    resolve_thread(actor=member("designer"), thread=thread, text="Yes.")
    with pytest.raises(Conflict, match="designer has already resolved"):
        resolve_thread(actor=nurse, thread=thread, text="Never mind.")
    assert not reply(actor=nurse, thread=thread, text="And in Japan?").is_resolved
    assert [c.text for c in thread.comments.all()] == ["Is 18 the lowest age?", "Yes.", "And in Japan?"]


@pytest.mark.parametrize("text", [" \n", "a\0b", "\ud800", "x" * 5001])
def test_an_unfit_comment_is_refused_and_nothing_is_stored(nurse, version, text):
    with pytest.raises(Invalid):
        start_thread(actor=nurse, version=version, section="inclusion", text=text)
    assert not Thread.objects.exists()


def test_a_thread_needs_a_section_and_a_member(make_user, nurse, version):
    for actor, section in [(nurse, "remainder"), (make_user("stranger"), "inclusion")]:
        with pytest.raises(NotFound):
            start_thread(actor=actor, version=version, section=section, text="Why?")


def test_designers_hear_of_a_new_thread_and_only_its_people_of_the_rest(member, nurse, version):
    designer, owner, doctor = member("designer"), member("owner"), member("doctor")
    thread = start_thread(actor=nurse, version=version, section="inclusion", text="Why?")
    reply(actor=designer, thread=thread, text="By law.")
    resolve_thread(actor=nurse, thread=thread)
    where = "“Inclusion criteria” in T2D-1 version 1.0."
    assert told(owner) == [f"nurse commented on {where}"]
    assert told(designer) == [f"nurse commented on {where}", f"nurse resolved a thread on {where}"]
    assert told(nurse) == [f"designer replied in a thread on {where}"]
    assert told(doctor) == []
    link = f"{version.get_absolute_url()}pages/other-sections/#thread-{thread.pk}"
    assert set(Notification.objects.filter(text__contains=where).values_list("link", flat=True)) == {link}


def test_who_has_left_the_study_hears_no_more(member, nurse, version, thread):
    designer = member("designer")
    nurse.organisations.clear()
    before = told(nurse)
    reply(actor=designer, thread=thread, text="Yes.")
    assert told(nurse) == before


def test_each_step_is_audited_with_its_words(nurse, version, thread):
    resolve_thread(actor=nurse, thread=thread, text="Found it.")
    reopen_thread(actor=nurse, thread=thread)
    entries = AuditEntry.objects.filter(chain=version.study.chain, user_id=nurse.pk).order_by("number")
    assert [(entry.action, [change["new"] for change in entry.changes[1:]]) for entry in entries] == [
        ("Started a thread", ["Is 18 the lowest age?"]),
        ("Resolved a thread", ["Found it.", "Resolved"]),
        ("Reopened a thread", ["Open"]),
    ]


def test_a_page_reads_the_threads_of_all_its_sections_in_two_queries(client, nurse, version, thread):
    for section in ("exclusion", "objectives"):
        start_thread(actor=nurse, version=version, section=section, text="<b>Why?</b>")
    client.force_login(nurse)
    with CaptureQueriesContext(connection) as queries:
        page = client.get(f"{version.get_absolute_url()}pages/other-sections/").text
    assert page.count("&lt;b&gt;Why?&lt;/b&gt;") == 2
    assert sum('FROM "studies_thread' in query["sql"] for query in queries) == 2


def test_the_list_shows_open_threads_even_of_a_section_that_is_gone(client, nurse, version, thread):
    settled = start_thread(actor=nurse, version=version, section="exclusion", text="Settled long ago")
    resolve_thread(actor=nurse, thread=settled)
    Thread.objects.filter(pk=thread.pk).update(section="gone")
    client.force_login(nurse)
    url = f"{version.get_absolute_url()}comments/"
    page = client.get(url).text
    assert "Is 18 the lowest age?" in page
    assert "No longer a section" in page
    assert "Settled long ago" not in page
    assert "Settled long ago" in client.get(url, {"show": "all"}).text


def test_htmx_gets_the_thread_or_the_words_of_the_refusal(client, nurse, version, thread):
    client.force_login(nurse)
    url = f"{version.get_absolute_url()}threads/{thread.pk}/"
    refused = client.post(url, {"text": ""}, headers=HTMX)
    assert (refused.status_code, refused.text) == (400, "Write the comment first.")
    assert 'data-state="resolved"' in client.post(url, {"deed": "resolve"}, headers=HTMX).text
    assert client.post(url, {"deed": "delete"}).status_code == 400


def test_a_thread_is_held_through_the_api(api, nurse, version, thread):
    client, url = api(nurse), f"/api/v1{version.get_absolute_url()}threads/"
    made = client.post(url, {"section": "exclusion", "text": "Why?"}, format="json").json()
    assert client.post(f"{url}{made['id']}/comments/", {"text": "Well?"}).status_code == 201
    resolved = client.post(f"{url}{made['id']}/resolve/").json()
    assert (resolved["resolved_by"], [c["text"] for c in resolved["comments"]]) == (
        "nurse",
        ["Why?", "Well?"],
    )
    for query, wanted in [("is_resolved=true", made["id"]), ("is_resolved=false", thread.pk)]:
        assert [each["id"] for each in client.get(f"{url}?{query}").json()["results"]] == [wanted]
    assert client.get(url, {"section": "exclusion"}).json()["count"] == 1
    assert client.post(f"{url}{made['id']}/reopen/").json()["resolved_by"] is None
    assert client.post(f"{url}{made['id']}/reopen/").status_code == 409
    assert client.get(f"{url}{10**30}/").status_code == 404


@pytest.mark.parametrize(
    "body",
    [
        "[]",
        '{"section": "inclusion", "text": {}}',
        '{"section": "inclusion", "text": "\\ud800"}',
        '{"section": "nowhere", "text": "Why?"}',
    ],
)
def test_the_api_refuses_a_wrong_body(api, nurse, version, body):
    url = f"/api/v1{version.get_absolute_url()}threads/"
    assert api(nurse).post(url, body, content_type="application/json").status_code == 400
    assert not ThreadComment.objects.exists()
