"""The form of one node. Pages and the API both check what they are given with it."""

from dataclasses import replace
from typing import Any, ClassVar, Generic, TypeVar, cast

from django import forms

from studies.authoring import Authoring
from studies.design.text import name_of
from studies.design.tree import DesignTree
from studies.parts.fields import LineField, PartField
from studies.store.nodes import Node

N = TypeVar("N", bound=Node)


class PartForm(forms.Form, Generic[N]):
    """A field that is named after one of the node's shows and changes that one.

    For any other, extend `held` and `changes`. `node` is the node as its editor opened it, or a blank one.
    """

    holds: ClassVar[type[Node]]
    # What people call it, if not the node's kind.
    noun: ClassVar[str] = ""
    lead: ClassVar[str] = ""
    # What stands between the `<form>` tags, before the buttons. It gets `form`, beside a study page's names.
    body: ClassVar[str] = "studies/parts/fields.html"

    def __init__(
        self,
        data: Any = None,
        *,
        authoring: Authoring,
        parent: Node,
        node: N | None = None,
        opened: DesignTree | None = None,
    ) -> None:
        """`opened` is the design on which the form was opened, if that is no longer the newest."""
        super().__init__(data)
        self.authoring, self.parent, self.is_new, self.opened = authoring, parent, node is None, opened
        self.node: N = node or self.blank()
        self.prepare()
        # A text was shown with the values that it quoted then. Sent back so, it has not been changed.
        then = replace(authoring, design=opened) if opened else authoring
        for name, value in self.held().items():
            field = self.fields[name]
            shown_in = then if isinstance(field, LineField) else authoring
            self.initial[name] = (
                field.show(shown_in, self.node, value) if isinstance(field, PartField) else value
            )

    def blank(self) -> N:
        return cast(N, self.holds())

    def prepare(self) -> None:
        """Add or take away the fields that depend on the study or on the node."""

    def held(self) -> dict[str, Any]:
        """The present value for each of the form's fields."""
        return {name: value for name, value in self.node.fields().items() if name in self.fields}

    def changes(self) -> dict[str, Any]:
        """New values, by the node's fields. What was left alone is not among them, and so stays as stored."""
        return {
            name: self.cleaned_data[name] for name in self.changed_data if name in self.holds.model_fields
        }

    def companions(self) -> list[tuple[Node, str, Node]]:
        """New nodes that are made on the way and saved with it: each after its parent and the field."""
        return []

    def tied(self) -> tuple[str, ...]:
        """The node's fields that make sense only together. They clash as one, named by the first."""
        return ()

    def label_of(self, name: str) -> str:
        """For one of the node's fields."""
        return str(self[name].label) if name in self.fields else ""

    @classmethod
    def caption_of(cls, design: DesignTree, node: Node) -> str:
        return f"{cls.noun or node.kind} “{name_of(design, node, 60)}”"
