"""From a valid form to the services. Pages and the API share this."""

from typing import Any

from django.db import transaction

from core.errors import Invalid, NotFound
from studies.authoring import authoring_of
from studies.design.tree import DesignTree, Section
from studies.page import StudyPage
from studies.parts.basis import Basis
from studies.parts.forms import PartForm
from studies.parts.registry import form_for
from studies.roles import Ability
from studies.services.clashes import Clash, Clashes
from studies.services.drafts import hold_draft
from studies.services.editing import add_node, change_node, value_refusals
from studies.store.editing import place_of
from studies.store.nodes import Node


def find_node(design: DesignTree, uid: str) -> Node:
    if uid not in design.by_uid:
        raise NotFound("The design has no such part. Someone may have removed it.")
    return design.by_uid[uid]


def find_part(design: DesignTree, uid: str) -> tuple[Node, Node, str]:
    """A node that has a form, with its parent and the parent's field."""
    node = find_node(design, uid)
    parent, field = place_of(design, uid)
    if isinstance(node, Section):
        raise NotFound("A section is changed through its parts and its answers.")
    form_for(parent, field)
    return node, parent, field


@transaction.atomic
def add_part(page: StudyPage, form: PartForm[Any], field: str, position: int | None = None) -> Node:
    form = _under_lock(page, form)
    _add_companions(page, form)
    with value_refusals():
        node: Node = form.node.replace(**form.changes())
    add_node(
        actor=page.actor, version=page.version, parent=form.parent, field=field, node=node, position=position
    )
    return node


@transaction.atomic
def change_part(page: StudyPage, form: PartForm[Any], basis: Basis, reason: str = "") -> Node:
    form = _under_lock(page, form)
    _add_companions(page, form)
    opened: Node = form.node
    changes, tied = form.changes(), form.tied()
    if changes.keys() & tied:
        changes = {name: getattr(opened, name) for name in tied} | changes
    seen, changes = basis.settle(
        changes, lambda design, name: getattr(find_node(design, opened.uid), name), tied
    )
    try:
        return change_node(
            actor=page.actor,
            version=page.version,
            seen=type(opened)(**opened.fields() | seen),
            changes=changes,
            tied=tied,
            reason=reason,
        )
    except Clashes as refusal:
        named = [Clash(c.field, form.label_of(c.field) or c.label, c.mine, c.theirs) for c in refusal.clashes]
        raise Clashes(form.caption_of(basis.design, opened), named) from None


def _under_lock(page: StudyPage, form: PartForm[Any]) -> PartForm[Any]:
    """A form makes codes and refuses repeats by the design that it read, so that must be the newest."""
    newest = authoring_of(hold_draft(page.actor, page.version, Ability.EDIT_DESIGN))
    if newest.design.digest == form.authoring.design.digest:
        return form
    again = type(form)(
        form.data,
        authoring=newest,
        parent=form.parent,
        node=None if form.is_new else form.node,
        opened=form.opened or form.authoring.design,
    )
    for name, errors in again.errors.items():
        raise Invalid(str(errors[0]), field=name if name in again.fields else None)
    return again


def _add_companions(page: StudyPage, form: PartForm[Any]) -> None:
    for parent, field, node in form.companions():
        add_node(actor=page.actor, version=page.version, parent=parent, field=field, node=node)
