"""Limits on how often something may be tried."""

from collections.abc import Mapping
from datetime import timedelta

from django.conf import settings
from django.http import HttpRequest
from django.utils import timezone
from django.utils.crypto import salted_hmac

from core.accounts.models import Attempt
from core.errors import Refusal

WINDOW = timedelta(minutes=15)


class Throttled(Refusal):
    status = 429

    def __init__(self) -> None:
        super().__init__(
            f"There have been too many attempts. Wait {WINDOW.seconds // 60} minutes, and try again."
        )


def client_address(request: HttpRequest) -> str:
    # Each proxy appends the address that it saw. Anything before those is the client's own claim.
    forwarded = [
        part.strip() for part in request.headers.get("X-Forwarded-For", "").split(",") if part.strip()
    ]
    if 0 < settings.PROXIES <= len(forwarded):
        return forwarded[-settings.PROXIES]
    return request.META.get("REMOTE_ADDR", "")


def count_attempt(limits: Mapping[str, int]) -> list[Attempt]:
    """Count one attempt under each key, or refuse if a key is at its limit."""
    Attempt.objects.filter(at__lt=timezone.now() - WINDOW).delete()
    # Stored before counting, so that attempts made at the same moment see each other.
    attempts = [Attempt.objects.create(key=_digest(key)) for key in limits]
    if any(Attempt.objects.filter(key=_digest(key)).count() > limit for key, limit in limits.items()):
        take_back(attempts)
        raise Throttled
    return attempts


def take_back(attempts: list[Attempt]) -> None:
    Attempt.objects.filter(pk__in=[attempt.pk for attempt in attempts]).delete()


def forget(key: str) -> None:
    Attempt.objects.filter(key=_digest(key)).delete()


def sign_in_key(username: str) -> str:
    # Upper case, as PostgreSQL compares names, so that no other spelling of one gets a count of its own.
    return f"sign-in name {username.upper()}"


def _digest(key: str) -> str:
    # Keyed, because people type their password into the name box.
    return salted_hmac("throttling", key, algorithm="sha256").hexdigest()
