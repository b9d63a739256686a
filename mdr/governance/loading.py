"""Bringing many items into the library at once, as a file does."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from django.db import transaction

from core.accounts.actors import OPERATOR
from core.audit.trail import Change
from core.errors import BadFile
from mdr.access import Library
from mdr.content.parts import Content, Key
from mdr.governance.drafts import differing, save_drafts
from mdr.governance.models import ChangeRequest
from mdr.governance.requests import open_request, release_as_operator
from mdr.governance.review import request_faults


@dataclass(frozen=True)
class Proposal:
    """An item's content, and where in which file it stood."""

    content: Content
    file: str
    place: str


@transaction.atomic
def load_items(
    *, library: Library, proposals: Mapping[Key, Proposal], title: str, details: Sequence[Change] = ()
) -> ChangeRequest | None:
    """A change request for what differs from the library, if anything does.

    A curator's is a draft, which they submit for another to release. The operator's is released at once.
    """
    library.lock()
    contents = differing(library, {key: proposal.content for key, proposal in proposals.items()})
    if not contents:
        return None
    files = ", ".join(dict.fromkeys(proposals[key].file for key in contents))
    request = open_request(library=library, title=title[:200], reason=f"Loaded from {files}."[:5_000])
    save_drafts(library=library, request=request, contents=contents, details=details)
    for fault in request_faults(library, request):
        source = proposals.get(fault.key)
        raise BadFile(source.file if source else files, source.place if source else "", str(fault))
    if library.actor == OPERATOR:
        release_as_operator(library, request)
    return request
