"""Who acts: a user, or the person who runs commands on the server."""

from dataclasses import dataclass

from django.http import HttpRequest

from core.accounts.models import User
from core.errors import NotAllowed


@dataclass(frozen=True)
class Operator:
    is_administrator: bool = True
    is_curator: bool = True
    is_active: bool = True

    def __str__(self) -> str:
        return "Server operator"


@dataclass(frozen=True)
class Visitor:
    """Someone who has not signed in. The audit trail can name a visitor; no service accepts one."""

    def __str__(self) -> str:
        return "Not signed in"


OPERATOR = Operator()
Actor = User | Operator


def user_of(actor: Actor | Visitor) -> User | None:
    return actor if isinstance(actor, User) else None


def signed_in(request: HttpRequest) -> User:
    """The user of a page's or the API's request."""
    if not isinstance(request.user, User):
        raise NotAllowed("Sign in first.")
    return request.user


def require_administrator(actor: Actor) -> None:
    if not actor.is_administrator:
        raise NotAllowed("Only an administrator may do this.")
