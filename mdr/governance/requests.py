"""A change request's way from its author to its release by someone else."""

from collections.abc import Callable, Iterable
from itertools import groupby

from django.db import transaction
from django.utils import timezone
from django_fsm import can_proceed

from core.accounts.actors import OPERATOR, user_of
from core.audit.saving import save_audited, update_audited
from core.audit.trail import Change
from core.errors import Conflict, Invalid, NotAllowed, NotFound
from core.notifications.services import notify
from mdr.access import Library, curators_of
from mdr.governance.models import ChangeRequest, Comment, Item, ItemVersion, RequestState, State
from mdr.governance.review import first_few, request_faults
from mdr.governance.sponsors import warn_sponsors

# An audit entry names this many items, and counts the rest.
NAMED_ITEMS = 50
# Below the number of parameters that SQLite allows in one query.
QUERY_SIZE = 5_000


def find_request(library: Library, pk: int) -> ChangeRequest:
    if request := library.requests().filter(pk=pk).first():
        return request
    raise NotFound("There is no such change request.")


def is_author(library: Library, request: ChangeRequest) -> bool:
    return request.author == user_of(library.actor)


def own_draft(library: Library, request: ChangeRequest) -> ChangeRequest:
    """The request as it is now, locked, if the actor may still change what it holds."""
    request = _locked(library, request)
    if not is_author(library, request):
        raise NotAllowed("Only its author may change a request. You can comment on it.")
    if request.state != RequestState.DRAFT:
        raise Conflict(f"The request {request} is {_state(request)}, and cannot be changed.")
    return request


@transaction.atomic
def open_request(*, library: Library, title: str, reason: str, origin_url: str = "") -> ChangeRequest:
    library.lock()
    request = ChangeRequest(
        organisation=library.organisation,
        title=title.strip(),
        reason=reason.strip(),
        author=user_of(library.actor),
        origin_url=origin_url,
    )
    save_audited(actor=library.actor, instance=request, action="Opened a change request", chain=library.chain)
    return request


@transaction.atomic
def reword_request(*, library: Library, request: ChangeRequest, title: str, reason: str) -> ChangeRequest:
    return update_audited(
        actor=library.actor,
        instance=own_draft(library, request),
        action="Reworded a change request",
        values={"title": title.strip(), "reason": reason.strip()},
        chain=library.chain,
    )


@transaction.atomic
def add_comment(*, library: Library, request: ChangeRequest, text: str) -> Comment:
    request = _locked(library, request)
    comment = _comment(library, request, text)
    _tell_participants(library, request, "commented on")
    return comment


@transaction.atomic
def submit_request(*, library: Library, request: ChangeRequest) -> ChangeRequest:
    request = own_draft(library, request)
    if not request.versions.exists() and not request.retirements.exists():
        raise Invalid("The request changes nothing yet.")
    _require_sound(library, request)
    _submit(library, request)
    reviewers = curators_of(library.organisation).exclude(pk=request.author_id or 0)
    text = f"{library.actor} asks for a review of {request}."
    notify(users=reviewers, text=text, link=request.get_absolute_url())
    return request


@transaction.atomic
def send_back(*, library: Library, request: ChangeRequest, reason: str = "") -> ChangeRequest:
    """A reviewer says why. The author may take a request back without."""
    request = _locked(library, request)
    _require_step(request, request.send_back)
    if reason.strip():
        _comment(library, request, reason)
    elif not is_author(library, request):
        raise Invalid("Say what should be changed.", field="reason")
    _move(request.versions.all(), ItemVersion.send_back)
    _advance(library, request, request.send_back, "Sent a change request back", reason=reason)
    _tell_participants(library, request, "sent back")
    return request


@transaction.atomic
def release_request(*, library: Library, request: ChangeRequest, submission: int) -> ChangeRequest:
    """`submission` is the request's as the reviewer read it."""
    request = _locked(library, request)
    _require_step(request, request.release)
    if is_author(library, request):
        raise NotAllowed("Someone other than its author must release a request.")
    if submission != request.submission:
        raise Conflict("The request was changed and submitted again since you opened it. Read it once more.")
    _require_sound(library, request)
    _release(library, request)
    _tell_participants(library, request, "released")
    return request


def release_as_operator(library: Library, request: ChangeRequest) -> None:
    """A command has no second person. Its caller holds the lock, and has found no fault in the request."""
    assert library.actor == OPERATOR
    _submit(library, request)
    _release(library, request)


@transaction.atomic
def withdraw_request(*, library: Library, request: ChangeRequest, reason: str = "") -> ChangeRequest:
    """Its drafts are discarded. Any curator may do this with a reason, as the author may have left."""
    request = _locked(library, request)
    _require_step(request, request.withdraw)
    if reason.strip():
        _comment(library, request, reason)
    elif not is_author(library, request):
        raise Invalid("Say why you withdraw another's request.", field="reason")
    changes = listed("Discarded", list(request.versions.select_related("item")))
    request.versions.all().delete()
    request.retirements.clear()
    remove_empty_items(library)
    _advance(library, request, request.withdraw, "Withdrew a change request", changes, reason)
    _tell_participants(library, request, "withdrew")
    return request


def listed(field: str, versions: list[ItemVersion]) -> list[Change]:
    """The versions, for an audit entry."""
    if len(versions) <= NAMED_ITEMS:
        return [Change(field, "", f"{version} ({version.item.identifier})") for version in versions]
    classes = sorted((version.item.content_class for version in versions), key=lambda cls: cls.kind)
    return [Change(f"{field} {cls.plural}", "", f"{len(list(run)):,}") for cls, run in groupby(classes)]


def remove_empty_items(library: Library) -> None:
    Item.objects.filter(organisation=library.organisation, versions=None).delete()


def _submit(library: Library, request: ChangeRequest) -> None:
    _move(request.versions.defer("fields"), ItemVersion.submit)
    _advance(library, request, request.submit, "Submitted a change request")


def _release(library: Library, request: ChangeRequest) -> None:
    versions = list(request.versions.select_related("item"))
    retired = list(request.retirements.select_related("item"))
    earlier = ItemVersion.objects.filter(state=State.RELEASED, item__versions__request=request)
    _move([*earlier, *retired], ItemVersion.retire)
    _move(versions, ItemVersion.release)
    ItemVersion.objects.bulk_update(versions, ["seal"], batch_size=250)
    request.released_by, request.released_at = user_of(library.actor), timezone.now()
    changes = [*listed("Released", versions), *listed("Retired", retired)]
    _advance(library, request, request.release, "Released a change request", changes, request.reason)
    if library.organisation.is_enterprise:
        warn_sponsors([version.key for version in (*versions, *retired)])


def _locked(library: Library, request: ChangeRequest) -> ChangeRequest:
    library.lock()
    return find_request(library, request.pk)


def _state(request: ChangeRequest) -> str:
    return "a draft" if request.state == RequestState.DRAFT else RequestState(request.state).label.lower()


def _require_step(request: ChangeRequest, step: Callable[[], None]) -> None:
    if not can_proceed(step):
        raise Conflict(f"The request {request} is {_state(request)}, so this cannot be done.")


def _require_sound(library: Library, request: ChangeRequest) -> None:
    if faults := request_faults(library, request):
        raise Invalid(first_few(faults))


def _move(versions: Iterable[ItemVersion], step: Callable[[ItemVersion], None]) -> None:
    """Take each through the transition, and store them together: a load has thousands."""
    moved = list(versions)
    for version in moved:
        step(version)
    for start in range(0, len(moved), QUERY_SIZE):
        pks = [version.pk for version in moved[start : start + QUERY_SIZE]]
        ItemVersion.objects.filter(pk__in=pks).update(state=moved[0].state)


def _advance(
    library: Library,
    request: ChangeRequest,
    step: Callable[[], None],
    action: str,
    changes: Iterable[Change] = (),
    reason: str = "",
) -> None:
    before = RequestState(request.state).label
    step()
    request._history_user = user_of(library.actor)  # type: ignore[attr-defined]
    request.save()
    moved = Change("State", before, RequestState(request.state).label)
    library.record(action, f"Change request {request}", [moved, *changes], reason)


def _comment(library: Library, request: ChangeRequest, text: str) -> Comment:
    comment = Comment(request=request, author=user_of(library.actor), text=text.strip())
    save_audited(actor=library.actor, instance=comment, action="Commented", chain=library.chain)
    return comment


def _tell_participants(library: Library, request: ChangeRequest, did: str) -> None:
    took_part = {request.author_id, *request.comments.values_list("author", flat=True)}
    members = library.organisation.members.filter(pk__in=took_part - {None})
    for user in members:
        if user != library.actor:
            link = request.get_absolute_url() if Library(user, library.organisation).may_curate else ""
            notify(users=[user], text=f"{library.actor} {did} {request}.", link=link or request.origin_url)
