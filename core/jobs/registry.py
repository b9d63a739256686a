"""The kinds of job, and the guards on who still sees one. Apps fill these when they start."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING

from django.db.models import Q

if TYPE_CHECKING:
    from core.accounts.models import User


@dataclass(frozen=True)
class Kind:
    handler_path: str
    template: str
    background: bool


Guard = Callable[["User"], Q]
kinds: dict[str, Kind] = {}
guards: list[Guard] = []


def register_job(kind: str, handler_path: str, *, template: str = "", background: bool = False) -> None:
    """The handler takes a `core.jobs.running.Run`, and is imported when first used.

    The page of a job that succeeded includes `template`. A `background` job, such as sending mail, is not
    shown to its owner, and is tried again after an unexpected error.
    """
    kinds[kind] = Kind(handler_path, template, background)


def register_guard(guard: Guard) -> None:
    """The guard returns the condition that a job must meet for this user to see it."""
    if guard not in guards:
        guards.append(guard)
