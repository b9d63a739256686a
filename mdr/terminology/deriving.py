"""Starting a subset or an extension from one of CDISC's lists."""

from collections.abc import Collection, Sequence

from django.db import transaction

from core.errors import Invalid
from mdr.access import Library
from mdr.content.parsing import BadContent, parse_content
from mdr.governance.drafts import save_draft
from mdr.governance.models import ChangeRequest, ItemVersion
from mdr.governance.requests import open_request
from mdr.terminology.kinds import CodeList
from mdr.terminology.lookup import Standard
from mdr.terminology.models import CdiscList
from mdr.terminology.rules import cdisc_faults


@transaction.atomic
def derive_code_list(
    *,
    library: Library,
    source: CdiscList,
    identifier: str,
    name: str,
    codes: Collection[str] = (),
    follows_whole_list: bool = False,
    added: Sequence[str] = (),
    request: ChangeRequest | None = None,
) -> ItemVersion:
    """A draft with the terms of these codes, or with all, and then the added values."""
    library.lock()
    standard, codes = Standard(source), set(codes)
    if unknown := sorted(codes - standard.by_code.keys()):
        raise Invalid(f"“{unknown[0][:40]}” is not a code of {standard}.", field="codes")
    taken = [term for term in standard.terms if follows_whole_list or term.code in codes]
    if not taken and not added:
        raise Invalid("Choose at least one term.", field="codes")
    fields = {
        "name": name,
        "cdisc_list": source.code,
        "follows_whole_list": follows_whole_list,
        "terms": [*(term.model_dump(mode="json") for term in taken), *({"value": value} for value in added)],
    }
    try:
        content = parse_content(CodeList, fields)
    except BadContent as refusal:
        raise Invalid(refusal.message, field="name" if ("name",) in refusal.faults else "added") from refusal
    for fault in cdisc_faults(library, None, content):
        raise Invalid(fault)
    request = request or open_request(
        library=library, title=f"Add the code list {content.name}"[:200], reason=f"Drawn from {standard}."
    )
    return save_draft(library=library, request=request, identifier=identifier, content=content, is_new=True)
