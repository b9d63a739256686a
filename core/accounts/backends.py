from typing import Any

from django.contrib.auth.backends import ModelBackend
from django.http import HttpRequest

from core.accounts import throttling
from core.accounts.actors import Visitor
from core.accounts.models import User
from core.audit.trail import Change, record

FAILURES_FOR_A_NAME = 5
# Higher, because a whole hospital may share one address.
FAILURES_FOR_AN_ADDRESS = 50


class ThrottledBackend(ModelBackend):
    """Checks a password, and audits the result. Known and unknown names are throttled alike."""

    def authenticate(
        self,
        request: HttpRequest | None,
        username: str | None = None,
        password: str | None = None,
        **kwargs: Any,
    ) -> User | None:
        if username is None or password is None:
            return None
        address = throttling.client_address(request) if request else ""
        name_key = throttling.sign_in_key(username)
        attempts = throttling.count_attempt(
            {name_key: FAILURES_FOR_A_NAME, f"sign-in address {address}": FAILURES_FOR_AN_ADDRESS}
        )
        user = super().authenticate(request, username, password)
        changes = [Change("Address", "", address)]
        if user:
            throttling.take_back(attempts)
            throttling.forget(name_key)
            record(actor=user, action="Signed in", subject=f"User {user.username}", changes=changes)
        else:
            # An unknown name is not kept: it may be a password in the wrong box.
            known = User.objects.filter(username__iexact=username).first()
            subject = f"User {known.username}" if known else "An unknown user name"
            record(actor=Visitor(), action="Failed to sign in", subject=subject, changes=changes)
        return user
