import re

import pytest
from django.test import Client
from django.utils import timezone

from core.accounts.actors import OPERATOR
from core.accounts.services import update_user
from core.accounts.throttling import WINDOW
from core.models import Attempt, AuditEntry, Job
from tests.conftest import PASSWORD

NEW_PASSWORD = "a quite different phrase"
NEW = {"new_password1": NEW_PASSWORD, "new_password2": NEW_PASSWORD}


@pytest.fixture
def ada(make_user):
    return make_user("ada", email="ada@example.org")


def attempt(username, password=PASSWORD, **headers):
    reply = Client().post("/sign-in/", {"username": username, "password": password}, **headers)
    return "in" if reply.status_code == 302 else reply.context["form"].non_field_errors()[0]


def test_signing_in_ignores_the_case_of_the_name_and_is_audited(ada):
    history = ada.history.count()
    assert attempt("ADA") == "in"
    entry = AuditEntry.objects.first()
    assert (entry.user, entry.action, entry.changes[0]["new"]) == (ada, "Signed in", "127.0.0.1")
    assert ada.history.count() == history


def test_five_failures_shut_a_name_out_for_a_while_from_any_address(ada):
    for number in range(5):
        assert "wrong" in attempt("Ada", "guess", REMOTE_ADDR=f"192.0.2.{number}")
    assert "too many attempts" in attempt("ada")
    Attempt.objects.update(at=timezone.now() - WINDOW)
    assert attempt("ada") == "in"


def test_signing_in_clears_the_failures_of_that_name(ada):
    for _ in range(2):
        for _ in range(4):
            attempt("ada", "guess")
        assert attempt("ada") == "in"


def test_replies_do_not_tell_which_names_exist(ada, make_user):
    make_user("closed", is_active=False)
    replies = [[attempt(name, "guess") for _ in range(6)] for name in ["ada", "nobody", "closed"]]
    assert replies[0] == replies[1] == replies[2]


def test_a_failure_is_audited_without_an_unknown_name(ada):
    attempt("ada", "guess")
    attempt(PASSWORD, "guess")
    failures = AuditEntry.objects.filter(action="Failed to sign in")
    assert [entry.subject for entry in failures] == ["An unknown user name", "User ada"]


@pytest.mark.parametrize("proxies", [0, 1])
def test_fifty_failures_shut_an_address_out_whatever_it_claims_to_be(ada, settings, proxies):
    settings.PROXIES = proxies
    for number in range(50):
        attempt(f"name{number}", HTTP_X_FORWARDED_FOR=f"198.51.100.{number}, 192.0.2.1")
    assert "too many attempts" in attempt("ada", HTTP_X_FORWARDED_FOR="192.0.2.1")
    assert (attempt("ada", HTTP_X_FORWARDED_FOR="192.0.2.2") == "in") is bool(proxies)


def test_signing_in_never_leads_to_another_site(ada, client):
    reply = client.post("/sign-in/", {"username": "ada", "password": PASSWORD, "next": "//example.org/"})
    assert reply.url == "/"


def test_signing_out_takes_a_post(ada, client):
    client.force_login(ada)
    assert client.get("/sign-out/").status_code == 405
    client.post("/sign-out/")
    assert client.get("/profile/").url == "/sign-in/?next=/profile/"


def test_closing_an_account_ends_its_sessions_and_tokens(ada, client, api):
    client.force_login(ada)
    program = api(ada)
    update_user(actor=OPERATOR, user=ada, is_active=False)
    assert client.get("/profile/").status_code == 302
    assert program.get("/api/v1/users/me/").status_code == 401


def test_changing_the_password_ends_the_other_sessions(ada):
    here, there = Client(), Client()
    here.force_login(ada)
    there.force_login(ada)
    assert here.post("/password/change/", {"old_password": "guess", **NEW}).status_code == 200
    assert here.post("/password/change/", {"old_password": PASSWORD, **NEW}).status_code == 302
    assert AuditEntry.objects.first().action == "Changed a password"
    assert (here.get("/profile/").status_code, there.get("/profile/").status_code) == (200, 302)
    assert attempt("ada", NEW_PASSWORD) == "in"


def test_guesses_at_the_old_password_are_throttled(ada, client):
    client.force_login(ada)
    for _ in range(5):
        client.post("/password/change/", {"old_password": "guess", **NEW})
    assert "too many attempts" in client.post("/password/change/", {"old_password": PASSWORD, **NEW}).text


def test_a_reset_link_names_the_configured_site_and_works_once(ada, client, finish, mailoutbox, settings):
    settings.SITE_URL = "https://trials.example.org"
    for _ in range(5):
        attempt("ada", "guess")
    client.post("/password/reset/", {"email": "ADA@example.org"})
    finish(Job.objects.get())
    link = re.search(r"https://trials.example.org(\S+)", mailoutbox[0].body)[1]
    assert client.post(client.get(link).url, NEW).url == "/sign-in/"
    assert AuditEntry.objects.first().reason == "Reset by e-mail"
    assert "has expired" in Client().get(link).text
    assert attempt("ada", NEW_PASSWORD) == "in"


def test_asking_for_a_reset_tells_nothing_and_is_throttled(ada, client):
    for email in ["ada@example.org", "nobody@example.org"]:
        statuses = [client.post("/password/reset/", {"email": email}).status_code for _ in range(4)]
        assert statuses == [302, 302, 302, 200]
    assert Job.objects.count() == 3
