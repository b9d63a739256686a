from core.accounts.actors import Actor
from studies.design.objectives import Statement
from studies.models import ProtocolVersion
from studies.objectives.setting import Setting
from studies.objectives.statements import stale_statements
from studies.services.editing import edit
from studies.store.editing import with_node


def renew_statements(*, actor: Actor, version: ProtocolVersion) -> list[Statement]:
    """Give each stale objective and endpoint what its template now gives. Returns those that changed."""
    renewed = []
    with edit(actor, version, "Brought objectives and endpoints up to date") as draft:
        for stale in stale_statements(Setting.of(draft.before)).values():
            if stale.changes:
                # An objective comes before its endpoints, so it does not take their changes back.
                renewed.append(stale.node.replace(**stale.changes))
                draft.design = with_node(draft.design, renewed[-1])
    return renewed
