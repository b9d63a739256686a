"""An administrator's writes to outside lists."""

import re
from typing import Any
from urllib.parse import urlsplit

from django.db import transaction

from core.accounts.actors import Actor, require_administrator
from core.audit.saving import save_audited, update_audited
from core.audit.trail import record
from core.errors import Conflict, Invalid
from mdr.governance.models import ItemVersion
from mdr.properties.outside.models import OutsideList


@transaction.atomic
def create_outside_list(*, actor: Actor, secret: str = "", **fields: Any) -> OutsideList:
    require_administrator(actor)
    source = OutsideList(secret=secret, **fields)
    _check_secret(source.secret_header, secret)
    save_audited(actor=actor, instance=source, action="Set up an outside list")
    return source


@transaction.atomic
def update_outside_list(*, actor: Actor, source: OutsideList, secret: str = "", **fields: Any) -> OutsideList:
    """With no new secret, the old one stays for as long as its header does."""
    require_administrator(actor)
    old = OutsideList.objects.select_for_update().get(pk=source.pk)
    for field in ("name", "organisation"):
        if fields.get(field, getattr(old, field)) != getattr(old, field):
            _require_unused(old, f"Its {field} cannot change", field)
    source = update_audited(actor=actor, instance=old, action="Changed an outside list", values=fields)
    if source.secret_header and not secret:
        # Or anyone who may change the address could have the secret sent to them.
        if old.secret and urlsplit(old.url)[:2] != urlsplit(source.url)[:2]:
            raise Invalid("The address leads to another service, so give the secret again.", field="secret")
        secret = old.secret
    _check_secret(source.secret_header, secret)
    if secret != old.secret:
        action = (
            "Changed the secret of an outside list" if secret else "Removed the secret of an outside list"
        )
        record(actor=actor, action=action, subject=f"Outside list {source}")
    source.secret, source.tried_at = secret, None
    source.save(update_fields=["secret", "tried_at"])
    return source


@transaction.atomic
def delete_outside_list(*, actor: Actor, source: OutsideList) -> None:
    require_administrator(actor)
    _require_unused(source, "It cannot be deleted")
    record(actor=actor, action="Deleted an outside list", subject=f"Outside list {source}")
    source.delete()


def _check_secret(header: str, secret: str) -> None:
    if secret and not header:
        raise Invalid("Name the header that carries the secret.", field="secret_header")
    if header and not re.fullmatch("[ -~]{1,4000}", secret):
        raise Invalid("Give the secret, as one line of plain ASCII characters.", field="secret")


def _require_unused(source: OutsideList, refusal: str, field: str | None = None) -> None:
    """Retired versions count: collections, and so studies, still hold them."""
    users = ItemVersion.objects.filter(item__kind="property", fields__outside_list=source.name)
    if not source.organisation.is_enterprise:
        users = users.filter(item__organisation=source.organisation)
    if user := users.first():
        raise Conflict(f"{refusal}, because the property “{user.name}” reads this list.", field=field)
