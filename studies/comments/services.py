"""Starting, answering, resolving and reopening threads."""

from collections.abc import Iterable

from django.db import transaction
from django.utils import timezone

from core.audit.trail import Change
from core.errors import Conflict, Invalid, NotAllowed
from core.models import User
from core.notifications.services import notify
from core.text import storable
from studies.access import abilities
from studies.authoring import Authoring, authoring_of
from studies.comments.models import LONGEST_COMMENT
from studies.comments.threads import find_thread, thread_url
from studies.models import ProtocolVersion, State, Study, Thread
from studies.roles import ROLES_THAT_MAY, Ability
from studies.services.drafts import hold_version, record_for


def takes_comments(version: ProtocolVersion) -> bool:
    return version.state != State.APPROVED


def may_resolve(user: User, thread: Thread, *, edits_design: bool) -> bool:
    """Whoever raised the point, and those who can mend it."""
    return edits_design or thread.started_by_id == user.pk


@transaction.atomic
def start_thread(*, actor: User, version: ProtocolVersion, section: str, text: str) -> Thread:
    authoring = _hold(actor, version)
    place, text = authoring.layout.find(section), _checked(text)
    thread = version.threads.create(section=section, section_title=place.title, started_by=actor)
    thread.comments.create(author=actor, text=text)
    _record(actor, thread, "Started a thread", [Change("Comment", "", text)])
    _tell(actor, authoring, thread, "commented on", _designers(version.study))
    return thread


@transaction.atomic
def reply(*, actor: User, thread: Thread, text: str) -> Thread:
    """A reply opens a resolved thread again, so that it is not folded away unread."""
    authoring = _hold(actor, thread.version)
    thread = find_thread(authoring.version, thread.pk)
    told = _voices(thread)
    changes = _add_comment(actor, thread, text)
    if thread.is_resolved:
        changes += _set_resolver(thread, None)
    _record(actor, thread, "Replied in a thread", changes)
    _tell(actor, authoring, thread, "replied in a thread on", told)
    return thread


@transaction.atomic
def resolve_thread(*, actor: User, thread: Thread, text: str = "") -> Thread:
    """Any `text` becomes its last comment."""
    authoring = _hold(actor, thread.version)
    thread = find_thread(authoring.version, thread.pk)
    edits_design = Ability.EDIT_DESIGN in abilities(actor, authoring.version.study)
    if not may_resolve(actor, thread, edits_design=edits_design):
        raise NotAllowed(
            f"Only {thread.started_by}, who began this thread, or an owner or designer may resolve it."
        )
    if thread.is_resolved:
        raise Conflict(f"{thread.resolved_by} has already resolved this thread.")
    changes = _add_comment(actor, thread, text) if text.strip() else []
    _record(actor, thread, "Resolved a thread", [*changes, *_set_resolver(thread, actor)])
    _tell(actor, authoring, thread, "resolved a thread on", _voices(thread))
    return thread


@transaction.atomic
def reopen_thread(*, actor: User, thread: Thread, text: str = "") -> Thread:
    authoring = _hold(actor, thread.version)
    thread = find_thread(authoring.version, thread.pk)
    if not thread.is_resolved:
        raise Conflict("This thread is already open.")
    told = _voices(thread)
    changes = _add_comment(actor, thread, text) if text.strip() else []
    _record(actor, thread, "Reopened a thread", [*changes, *_set_resolver(thread, None)])
    _tell(actor, authoring, thread, "reopened a thread on", told)
    return thread


def _hold(actor: User, version: ProtocolVersion) -> Authoring:
    newest = hold_version(actor, version, Ability.COMMENT)
    if not takes_comments(newest):
        raise Conflict(f"{version} is approved, so its comments are closed.")
    return authoring_of(newest)


def _checked(text: str) -> str:
    text = text.replace("\r\n", "\n").strip()
    if not text:
        raise Invalid("Write the comment first.", field="text")
    if len(text) > LONGEST_COMMENT:
        message = f"A comment has at most {LONGEST_COMMENT:,} characters. This one has {len(text):,}."
        raise Invalid(message, field="text")
    if text != storable(text):
        raise Invalid("The comment holds a character that cannot be stored.", field="text")
    return text


def _add_comment(actor: User, thread: Thread, text: str) -> list[Change]:
    return [Change("Comment", "", thread.comments.create(author=actor, text=_checked(text)).text)]


def _set_resolver(thread: Thread, user: User | None) -> list[Change]:
    thread.resolved_by, thread.resolved_at = user, timezone.now() if user else None
    thread.save(update_fields=["resolved_by", "resolved_at"])
    return [Change("Thread's state", *(("Open", "Resolved") if user else ("Resolved", "Open")))]


def _record(actor: User, thread: Thread, action: str, changes: list[Change]) -> None:
    which = Change("Thread", "", f"{thread.pk}, on “{thread.section_title}”")
    record_for(actor, thread.version, action, [which, *changes])


def _designers(study: Study) -> list[User]:
    roles = study.roles.filter(permission__codename__in=ROLES_THAT_MAY[Ability.EDIT_DESIGN])
    return [role.user for role in roles.select_related("user")]


def _voices(thread: Thread) -> list[User]:
    """Those who have written in it, and whoever resolved it."""
    authors = [comment.author for comment in thread.comments.all()]
    return [*authors, thread.resolved_by] if thread.resolved_by else authors


def _tell(actor: User, authoring: Authoring, thread: Thread, deed: str, users: Iterable[User]) -> None:
    """Without the comment's words, because mail is not private."""
    version = authoring.version
    others = [user for user in dict.fromkeys(users) if user != actor]
    notify(
        users=[user for user in others if Ability.VIEW in abilities(user, version.study)],
        text=f"{actor} {deed} “{thread.section_title}” in {version}.",
        link=thread_url(authoring, thread),
    )
