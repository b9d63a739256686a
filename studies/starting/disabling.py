"""Disabling a study, and enabling it again. `studies.access` holds what follows from it."""

from django.db import transaction

from core.accounts.actors import Actor, require_administrator
from core.audit.saving import update_audited
from core.errors import Conflict, Invalid
from studies.models import Study


def disable_study(*, actor: Actor, study: Study, reason: str) -> Study:
    require_administrator(actor)
    if not reason.strip():
        raise Invalid("Say why the study is disabled.", field="reason")
    return _switch(actor, study, "Disabled the study", reason.strip(), is_disabled=True)


def enable_study(*, actor: Actor, study: Study, reason: str = "") -> Study:
    require_administrator(actor)
    return _switch(actor, study, "Enabled the study", reason.strip(), is_disabled=False)


@transaction.atomic
def _switch(actor: Actor, study: Study, action: str, reason: str, *, is_disabled: bool) -> Study:
    if Study.objects.select_for_update(no_key=True).get(pk=study.pk).is_disabled == is_disabled:
        raise Conflict(f"{study} is already {'disabled' if is_disabled else 'enabled'}.")
    values = {"is_disabled": is_disabled, "disabled_reason": reason if is_disabled else ""}
    return update_audited(
        actor=actor, instance=study, action=action, values=values, chain=study.chain, reason=reason
    )
