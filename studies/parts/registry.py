"""Which form edits the nodes in which field of a parent. Each app registers its own."""

from typing import TYPE_CHECKING, Any

from django.utils.module_loading import import_string

from core.errors import NotFound
from studies.store.nodes import Node

if TYPE_CHECKING:
    from studies.parts.forms import PartForm

# By the parent's kind and its field. A form is named by its path, so that commands start without forms.
FORMS: dict[tuple[str, str], str] = {}


def register_form(parent: str, field: str, form: str) -> None:
    FORMS[parent, field] = form


def has_form(parent: Node, field: str) -> bool:
    return (parent.kind, field) in FORMS


def form_for(parent: Node, field: str) -> type["PartForm[Any]"]:
    if not has_form(parent, field):
        raise NotFound("The design has no such part that can be edited here.")
    form: type[PartForm[Any]] = import_string(FORMS[parent.kind, field])
    return form
