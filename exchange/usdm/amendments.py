"""The study's own amendments and approvals, after those that a file brought."""

from collections.abc import Sequence
from typing import Any

from exchange.revisions import Revision
from exchange.usdm.source import Json
from exchange.usdm.values import ddf_code
from studies.models import Kind


def ids_for(key: str) -> tuple[str, str]:
    """Of a version's amendment and of its approval date."""
    return f"StudyAmendment_{key}", f"GovernanceDate_{key}"


def write_revisions(revisions: Sequence[Revision], version: Json) -> None:
    for revision in revisions:
        if revision.kind != Kind.ORIGINAL:
            earlier = _listed(version.get("amendments"))
            version["amendments"] = [*earlier, _amendment(revision, _last_id(earlier))]
    if revisions and (own := revisions[-1]).approved_on:
        version["dateValues"] = [*_listed(version.get("dateValues")), _approval(own, ids_for(own.key)[1])]


def _amendment(revision: Revision, previous: str | None) -> Json:
    name = f"{revision.kind.label} {revision.number}"
    return {
        "id": ids_for(revision.key)[0],
        "name": name,
        "label": name,
        "number": revision.number,
        "summary": revision.reason,
        # The reason is given in words, and nobody has chosen among CDISC's.
        "primaryReason": {
            "id": None,
            "code": ddf_code("C17649", "Other"),
            "otherReason": revision.reason,
            "instanceType": "StudyAmendmentReason",
        },
        "changes": [],
        "geographicScopes": [_everywhere()],
        "dateValues": [_approval(revision, None)] if revision.approved_on else [],
        "previousId": previous,
        "instanceType": "StudyAmendment",
    }


def _approval(revision: Revision, uid: str | None) -> Json:
    return {
        "id": uid,
        "name": f"Approval of {'version' if uid else revision.kind.label.lower()} {revision.number}",
        "type": ddf_code("C71476", "Approval Date"),
        "dateValue": str(revision.approved_on),
        "geographicScopes": [_everywhere()],
        "instanceType": "GovernanceDate",
    }


def _everywhere() -> Json:
    """A version holds for the whole study."""
    return {"id": None, "type": ddf_code("C68846", "Global"), "instanceType": "GeographicScope"}


def _listed(raw: Any) -> list[Any]:
    return raw if isinstance(raw, list) else [raw] if raw else []


def _last_id(amendments: list[Any]) -> str | None:
    """A file may list them in any order."""
    named = [each for each in amendments if isinstance(each, dict) and isinstance(each.get("id"), str)]
    followed = {str(each.get("previousId")) for each in named}
    return next((each["id"] for each in reversed(named) if each["id"] not in followed), None)
