"""Refusals: errors whose message is meant for the user.

Services raise them. `core.refusals` and `core.commands` turn them into pages, HTTP statuses and exit codes.
"""


class Refusal(Exception):
    status = 400

    def __init__(self, message: str, *, field: str | None = None) -> None:
        super().__init__(message)
        self.message = message
        self.field = field
        # What the API gives beside the message.
        self.details: dict[str, object] = {}


class Invalid(Refusal):
    """The request breaks a rule."""


class NotAllowed(Refusal):
    """The actor sees the thing, and may not do this to it."""

    status = 403


class NotFound(Refusal):
    """The thing does not exist, or the actor may not know that it does."""

    status = 404


class Conflict(Refusal):
    """The thing is no longer in the state that the request needs."""

    status = 409


class BadFile(Invalid):
    def __init__(self, name: str, place: str, cause: str) -> None:
        super().__init__(f"{name}, {place}: {cause}" if place else f"{name}: {cause}")
        self.name = name
        self.place = place
        self.cause = cause
