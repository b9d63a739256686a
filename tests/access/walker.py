"""Makes requests as each person, and says how the replies differ from what is expected."""

import re
import uuid
from dataclasses import dataclass
from datetime import timedelta

from django.conf import settings
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection, transaction
from django.utils import timezone
from rest_framework.test import APIClient

from core.accounts.actors import OPERATOR
from core.accounts.models import ApiToken
from core.accounts.services import create_token
from tests.access.table import ANYONE, OTHERS, SIGNED_OUT, May
from tests.access.world import NUMBER, TITLE

METHODS = ["get", "post", "put", "patch", "delete"]
SIGN_IN = "asked to sign in"
WRITE = re.compile(r'(?:INSERT INTO|UPDATE|DELETE FROM) "(\w+)"')
CSRF_TOKEN = re.compile(rb"\b[a-zA-Z0-9]{64}\b")


@dataclass(frozen=True)
class Reply:
    outcome: int | str
    content: bytes
    tables_written: set[str]


class Walker:
    def __init__(self, people, ids):
        self.ids = ids
        self.missing_ids = {
            name: uuid.uuid4() if isinstance(value, uuid.UUID) else 987654321 for name, value in ids.items()
        }
        self.client = APIClient(raise_request_exception=False)
        self.sessions, self.tokens = {}, {}
        for name, user in people.items():
            self.client.cookies.clear()
            self.client.force_login(user)
            self.sessions[name] = self.client.session.session_key
            self.tokens[name] = create_token(actor=OPERATOR, user=user, name="Walk")[1]
        # A token's use is written down every few minutes, and would look like a refused request that wrote.
        ApiToken.objects.update(last_used_at=timezone.now() + timedelta(days=1))

    def faults(self, url):
        for method in METHODS:
            for person in sorted(ANYONE):
                if method in url.methods:
                    faults = self._of_stated_method(url, method, person)
                else:
                    faults = self._of_other_method(url, method, person)
                yield from (f"{method.upper()} {url.path} as {person}: {fault}" for fault in faults)

    def _of_stated_method(self, url, method, person):
        may = url.methods[method]
        reply = self._ask(url, method, person, may, self.ids)
        if person in may.who:
            expected = may.but.get(person, may.status)
        elif person == SIGNED_OUT:
            expected = SIGN_IN
        else:
            expected = 403 if person in url.seen_by else 404
        if reply.outcome != expected:
            yield f"expected {expected}, got {reply.outcome}"
        if expected in (SIGN_IN, 400, 403, 404) and reply.tables_written:
            yield f"refused, but wrote to {reply.tables_written}"
        if person in {*OTHERS, SIGNED_OUT} and any(
            word.encode() in reply.content for word in (NUMBER, TITLE)
        ):
            yield "the reply names the study"
        if expected == 404 and reply != self._ask(url, method, person, may, self.missing_ids):
            yield "the reply differs from that for a thing that does not exist"

    def _of_other_method(self, url, method, person):
        """A view that gives an administrator a 405 has no such method, so three people stand for all."""
        if person not in ("administrator", "stranger", SIGNED_OUT):
            return
        reply = self._ask(url, method, person, May(set()), self.ids)
        if person != "administrator":
            refusals = {405, 403, SIGN_IN}
        else:
            refusals = {405, *(may.status for may in url.methods.values() if url.takes_any_method)}
        if reply.outcome not in refusals or reply.tables_written:
            yield f"no expectation is stated, and it gave {reply.outcome}"

    def _ask(self, url, method, person, may, ids):
        """Whatever the request changes is undone."""
        path, headers, written = url.path.format(**ids), {}, set()
        self.client.cookies.clear()
        if person != SIGNED_OUT and path.startswith("/api/") and not path.endswith("/docs/"):
            headers["Authorization"] = f"Token {self.tokens[person]}"
        elif person != SIGNED_OUT:
            self.client.cookies[settings.SESSION_COOKIE_NAME] = self.sessions[person]

        def note_writes(execute, sql, *arguments):
            written.update(WRITE.findall(sql))
            return execute(sql, *arguments)

        data = {name: _value(value, ids) for name, value in may.data.items()}
        with transaction.atomic(), connection.execute_wrapper(note_writes):
            response = getattr(self.client, method)(path, data, headers=headers)
            transaction.set_rollback(True)
        return Reply(_outcome(response, person), CSRF_TOKEN.sub(b"", response.getvalue()), written)


def _outcome(response, person):
    onward = response.get("Location", "")
    if response.status_code == 401 or onward.startswith("/sign-in/?next="):
        return SIGN_IN
    # Admin refuses by way of its index and its own sign-in address, which is walked like any other.
    is_sent_on = re.match(r"/admin/(login/|$)", onward) and response.wsgi_request.path != "/admin/login/"
    if is_sent_on and person != "administrator":
        return SIGN_IN if person == SIGNED_OUT else 403
    return response.status_code


def _value(value, ids):
    return SimpleUploadedFile("study.json", value) if isinstance(value, bytes) else value.format(**ids)
