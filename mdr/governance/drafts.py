"""What a change request holds: new versions of items, and retirements."""

from collections.abc import Mapping, Sequence

from django.db import transaction
from django.db.models import Max

from core.audit.trail import Change
from core.errors import Conflict, NotFound
from mdr.access import Library
from mdr.content.catalogue import describe
from mdr.content.comparing import compare
from mdr.content.fields import references
from mdr.content.parsing import check_identifier
from mdr.content.parts import Content, Key
from mdr.governance.catalogues import current_catalogue
from mdr.governance.models import OPEN, ChangeRequest, Item, ItemVersion, Link, State
from mdr.governance.requests import listed, own_draft, remove_empty_items


@transaction.atomic
def save_draft(
    *, library: Library, request: ChangeRequest, identifier: str, content: Content, is_new: bool = False
) -> ItemVersion:
    """Start or change the item's next version. It need not fit with the others until it is submitted."""
    request, key = own_draft(library, request), Key(content.kind, identifier)
    check_identifier(identifier)
    known = library.versions().of(key).exists()
    if is_new and known:
        raise Conflict(f"The library already has the {describe(key)}.", field="identifier")
    draft = request.versions.of(key).first()
    before = (draft or library.current(key)).content if known else None
    (draft,) = _store(library, request, {key: content})
    library.record("Saved a draft", str(draft), list(compare(before, content)), request.reason)
    return draft


@transaction.atomic
def save_drafts(
    *,
    library: Library,
    request: ChangeRequest,
    contents: Mapping[Key, Content],
    details: Sequence[Change] = (),
) -> list[ItemVersion]:
    """Many at once, in one audit entry."""
    request = own_draft(library, request)
    for key in contents:
        check_identifier(key.identifier)
    drafts = _store(library, request, contents)
    library.record("Saved drafts", f"Change request {request}", [*details, *listed("Drafted", drafts)])
    return drafts


def differing(library: Library, contents: Mapping[Key, Content]) -> dict[Key, Content]:
    """Those that are not already in force as they are."""
    current = current_catalogue(library)
    return {key: content for key, content in contents.items() if current.find(key) != content}


@transaction.atomic
def propose_retirement(*, library: Library, request: ChangeRequest, key: Key) -> None:
    """A retired item goes into no new collection. Those that hold it, and their studies, keep it."""
    request, version = own_draft(library, request), library.current(key)
    if version.item.organisation != library.organisation:
        raise Conflict(
            f"The {describe(key, version.name)} is the enterprise's, and can be retired only there."
        )
    if version.state != State.RELEASED:
        raise Conflict(f"The {describe(key, version.name)} has no released version.")
    if holder := _open_requests(library).get(key):
        raise _held(key, holder)
    request.retirements.add(version)
    library.record("Proposed a retirement", str(version), reason=request.reason)


@transaction.atomic
def drop_from_request(*, library: Library, request: ChangeRequest, key: Key) -> None:
    """Discard the item's draft, or the proposal to retire it."""
    request = own_draft(library, request)
    if draft := request.versions.of(key).first():
        library.record("Discarded a draft", str(draft), list(compare(draft.content, None)))
        draft.delete()
        remove_empty_items(library)
    elif version := request.retirements.of(key).first():
        library.record("Took back a retirement", str(version))
        request.retirements.remove(version)
    else:
        raise NotFound(f"The request does not change the {describe(key)}.")


@transaction.atomic
def delete_item(*, library: Library, key: Key, reason: str = "") -> None:
    """With all its versions. Only what nothing has ever used can be deleted: anything else is retired."""
    library.lock()
    version = library.history(key)[0]
    if why := why_kept(library, version.item):
        raise Conflict(f"The {describe(key, version.name)} cannot be deleted: {why}")
    library.record("Deleted an item", str(version), list(compare(version.content, None)), reason)
    version.item.delete()


def why_kept(library: Library, item: Item) -> str:
    """Why the item cannot be deleted, if it cannot."""
    if item.organisation != library.organisation:
        return "it is the enterprise's."
    if holder := _open_requests(library).get(item.key):
        return f"it is in the open change request {holder}."
    if collection := library.collections().filter(versions__item=item).first():
        return f"it is in the collection “{collection}”."
    if user := library.versions().referring_to(item.key).exclude(item=item).first():
        return f"it is used by the {user}."
    elsewhere = ItemVersion.objects.referring_to(item.key).exclude(item=item)
    if item.organisation.is_enterprise and (elsewhere or item.versions.exclude(collections=None)):
        return "it is in use outside this organisation."
    return ""


def _open_requests(library: Library) -> dict[Key, ChangeRequest]:
    """The request that holds each item that is being changed or retired."""
    requests = {request.pk: request for request in library.requests().filter(state__in=OPEN)}
    return {
        Key(kind, identifier): requests[pk]
        for way in ("request", "retired_by")
        for kind, identifier, pk in ItemVersion.objects.filter(**{f"{way}__in": requests}).values_list(
            "item__kind", "item__identifier", way
        )
    }


def _held(key: Key, holder: ChangeRequest) -> Conflict:
    return Conflict(f"The {describe(key)} is already in the open change request {holder}.")


def _store(library: Library, request: ChangeRequest, contents: Mapping[Key, Content]) -> list[ItemVersion]:
    drafts = {draft.key: draft for draft in request.versions.select_related("item").defer("fields")}
    for key, holder in _open_requests(library).items():
        if key in contents and key not in drafts:
            raise _held(key, holder)
    own = Item.objects.filter(organisation=library.organisation, kind__in={key.kind for key in contents})
    items: dict[Key, Item] = {item.key: item for item in own}
    numbers = dict(own.values_list("pk").annotate(Max("versions__number")))
    new = [Item(organisation=library.organisation, **key._asdict()) for key in contents if key not in items]
    items |= {item.key: item for item in Item.objects.bulk_create(new)}

    versions = []
    for key, content in contents.items():
        number = numbers.get(items[key].pk, 0) + 1
        versions.append(drafts.get(key) or ItemVersion(item=items[key], number=number, request=request))
        versions[-1].fill(content)
        if key in drafts:
            versions[-1].save()
            versions[-1].links.all().delete()
    ItemVersion.objects.bulk_create(version for version in versions if version.pk is None)
    Link.objects.bulk_create(
        Link(version=version, **key._asdict()) for version in versions for key in references(version.content)
    )
    return versions
