"""Adopting and declining the changes that a release brings."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

from django.db import transaction

from core.accounts.actors import user_of
from core.audit.trail import Change
from core.errors import Conflict, Invalid
from core.text import storable
from mdr.access import Library
from mdr.content.catalogue import Catalogue, describe
from mdr.content.fields import references
from mdr.content.parts import Key
from mdr.governance.catalogues import request_catalogue
from mdr.governance.drafts import save_drafts
from mdr.governance.models import ChangeRequest
from mdr.governance.requests import open_request, own_draft
from mdr.governance.review import Fault, request_faults
from mdr.governance.uses import dependants
from mdr.terminology.impact.applying import applied, moves_of
from mdr.terminology.impact.carrying import mentions_to_mend, moved, narrowed
from mdr.terminology.impact.effects import Effect
from mdr.terminology.impact.history import ListHistory, Moves
from mdr.terminology.impact.report import Impact, Proposed
from mdr.terminology.kinds import CodeList
from mdr.terminology.models import DeclinedChange, Release
from mdr.terminology.services import release_by_id

MAX_REASON = 5_000


@dataclass(frozen=True)
class Adoption:
    request: ChangeRequest
    # The other items that named a renamed or removed value, and were changed with it.
    carried: list[Key]
    # What the curator must still mend before the request can be submitted.
    faults: list[Fault]


@transaction.atomic
def adopt_changes(
    *, library: Library, release: Release, changes: Collection[str], request: ChangeRequest | None = None
) -> Adoption:
    """Draft the changes with these ids, in one of the curator's draft requests or else in a new one."""
    impact, chosen = _chosen(library, release, changes, "open", "declined")
    reason = f"Follow CDISC's terminology {release}."
    request = own_draft(
        library, request or open_request(library=library, title=f"Adopt {release}", reason=reason)
    )
    before = after = request_catalogue(library, request)
    groups: dict[tuple[Key, str], list[Effect]] = {}
    for each in chosen:
        groups.setdefault((each.effect.key, each.effect.cdisc_list), []).append(each.effect)
    for (key, code), effects in groups.items():
        after = _with_applied(after, key, effects, impact.survey.histories[code])
    users = _users(library, after)
    for (key, _), effects in groups.items():
        after = _with_carried(after, key, moves_of(effects), users)

    contents = {key: new for key, new in after.changes.items() if new and new != before.find(key)}
    _forget_declines(chosen)
    save_drafts(
        library=library, request=request, contents=contents, details=_audited("Adopted", release, chosen)
    )
    carried = sorted(contents.keys() - {key for key, _ in groups})
    return Adoption(request, carried, request_faults(library, request))


@transaction.atomic
def decline_changes(*, library: Library, release: Release, changes: Collection[str], reason: str) -> int:
    _, chosen = _chosen(library, release, changes, "open")
    reason = storable(reason.strip())
    if not 0 < len(reason) <= MAX_REASON:
        raise Invalid(f"Say why you decline, in up to {MAX_REASON:,} characters.", field="reason")
    DeclinedChange.objects.bulk_create(
        DeclinedChange(
            organisation=library.organisation,
            effect=each.effect.id,
            reason=reason,
            declined_by=user_of(library.actor),
        )
        for each in chosen
    )
    audited = _audited("Declined", release, chosen)
    library.record("Declined terminology changes", f"Terminology {release}", audited, reason)
    return len(chosen)


@transaction.atomic
def reopen_changes(*, library: Library, release: Release, changes: Collection[str]) -> int:
    """Take back that these were declined."""
    _, chosen = _chosen(library, release, changes, "declined")
    _forget_declines(chosen)
    audited = _audited("Reopened", release, chosen)
    library.record("Reopened terminology changes", f"Terminology {release}", audited)
    return len(chosen)


def _chosen(
    library: Library, release: Release, ids: Collection[str], *states: str
) -> tuple[Impact, list[Proposed]]:
    library.lock()
    impact, wanted = Impact(library, release_by_id(library, release.pk)), set(ids)
    if impact.successor:
        raise Conflict(f"{impact.successor} has superseded {release}. Decide on its changes instead.")
    if not wanted:
        raise Invalid("Choose at least one change.", field="changes")
    chosen = [each for each in impact.changes if each.effect.id in wanted]
    if len(chosen) < len(wanted):
        raise Conflict("The library has changed, and one of these changes no longer applies. Look again.")
    for each in chosen:
        if each.state not in states:
            item = describe(each.effect.key, each.item_name)
            raise Conflict(f"This change to the {item} is {each.state} already: {each.effect.text}")
    return impact, chosen


def _with_applied(catalogue: Catalogue, key: Key, effects: list[Effect], history: ListHistory) -> Catalogue:
    content = catalogue.find(key)
    if content is None:
        raise Conflict(f"The request retires the {describe(key)}.")
    try:
        return catalogue.with_changes({key: applied(content, effects, history)})
    except Invalid as refusal:
        item = describe(key, content.name)
        raise Invalid(f"The {item} cannot take these changes by themselves. {refusal.message}") from refusal


def _users(library: Library, drafted: Catalogue) -> dict[Key, list[Key]]:
    """The items that refer to each, among those that lead to a draft."""
    users: dict[Key, list[Key]] = {}
    for key in [*drafted.changes, *(user.key for user in dependants(library, drafted.changes))]:
        content = drafted.find(key)
        for used in references(content) if content else ():
            users.setdefault(used, []).append(key)
    return users


def _with_carried(catalogue: Catalogue, key: Key, moves: Moves, users: dict[Key, list[Key]]) -> Catalogue:
    if not moves:
        return catalogue
    for user in users.get(key, ()) if key.kind == CodeList.kind else ():
        catalogue = catalogue.with_changes(narrowed(catalogue, user, key.identifier, moves))
    waiting, seen = [key], {key}
    for user in waiting:
        if mentions := mentions_to_mend(catalogue, user, moves):
            catalogue = catalogue.with_changes(moved(catalogue, mentions, moves) or {})
        onward = [each for each in users.get(user, ()) if each not in seen]
        waiting += onward
        seen.update(onward)
    return catalogue


def _forget_declines(chosen: Sequence[Proposed]) -> None:
    DeclinedChange.objects.filter(pk__in=[each.declined.pk for each in chosen if each.declined]).delete()


def _audited(verb: str, release: Release, chosen: Sequence[Proposed]) -> list[Change]:
    return [
        Change(
            f"{verb} for the {describe(each.effect.key, each.item_name)}",
            "",
            f"{release}, {each.list_name} ({each.effect.cdisc_list}): {each.effect.text}",
        )
        for each in chosen
    ]
