"""Every kind of node that has a form, read and written through that form."""

from functools import partial
from typing import Any

from django.db import transaction
from drf_spectacular.utils import extend_schema
from rest_framework import serializers, status
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from core.api import validated
from studies.authoring import Authoring
from studies.design.tree import DesignTree
from studies.page import StudyPage, open_study
from studies.parts.basis import Basis
from studies.parts.forms import PartForm
from studies.parts.inputs import Input, as_posted, inputs_of, require_known
from studies.parts.registry import form_for, has_form
from studies.parts.saving import add_part, change_part, find_node, find_part
from studies.roles import Ability
from studies.services.editing import move_node, remove_node
from studies.store.nodes import Node

HASH = "The design's `hash` as you read it. With it, what another has changed since is a 409."


class PartListingSerializer(serializers.Serializer[Any]):
    parent = serializers.CharField(help_text="A part's uid, or a section's, such as `section:inclusion`.")  # type: ignore[assignment]
    field = serializers.CharField(help_text="The parent's list, such as `criteria`.")


class PartValuesSerializer(serializers.Serializer[Any]):
    values = serializers.DictField(default=dict, help_text="By input. One that is left out stays as it is.")
    position = serializers.IntegerField(default=None, min_value=0, max_value=10**6, help_text="From 0.")


class NewPartSerializer(PartListingSerializer, PartValuesSerializer):
    pass


class PartBasisSerializer(serializers.Serializer[Any]):
    hash = serializers.CharField(default="", allow_blank=True, help_text=HASH)
    reason = serializers.CharField(default="", allow_blank=True, max_length=5_000)


class PartChangeSerializer(PartValuesSerializer, PartBasisSerializer):
    pass


class PartInputSerializer(serializers.Serializer[Input]):
    name = serializers.CharField()
    label = serializers.CharField()  # type: ignore[assignment]
    required = serializers.BooleanField()  # type: ignore[assignment]
    many = serializers.BooleanField()  # type: ignore[assignment]
    choices = serializers.ListField(child=serializers.DictField(), allow_null=True)


class PartSummarySerializer(serializers.Serializer[Any]):
    uid = serializers.CharField()
    caption = serializers.CharField()


class PartListSerializer(serializers.Serializer[Any]):
    hash = serializers.CharField(help_text="Of the design.")
    parts = PartSummarySerializer(many=True)
    inputs = PartInputSerializer(many=True, help_text="What a new part takes.")


class PartSerializer(PartSummarySerializer, PartListingSerializer):
    hash = serializers.CharField(help_text="Of the design.")
    kind = serializers.CharField()
    position = serializers.IntegerField()
    values = serializers.DictField()
    inputs = PartInputSerializer(many=True)
    lists = serializers.ListField(child=serializers.CharField(), help_text="Its own lists of parts.")


class PartList(APIView):
    @extend_schema(
        operation_id="parts_list", parameters=[PartListingSerializer], responses=PartListSerializer
    )
    def get(self, request: Request, study: int, number: str) -> Response:
        """The parts in one list of a section or of another part, in order."""
        page = open_study(request, study, number)
        asked, design = validated(PartListingSerializer, request.query_params), page.authoring.design
        parent = find_node(design, asked["parent"])
        form = form_for(parent, asked["field"])(authoring=page.authoring, parent=parent)
        parts = [
            {"uid": n.uid, "caption": form.caption_of(design, n)} for n in getattr(parent, asked["field"])
        ]
        listed = {"hash": page.design.digest, "parts": parts, "inputs": inputs_of(form)}
        return Response(PartListSerializer(listed).data)

    @extend_schema(request=NewPartSerializer, responses={201: PartSerializer})
    def post(self, request: Request, study: int, number: str) -> Response:
        """Add a part, at the end unless a position is given."""
        page = open_study(request, study, number, Ability.EDIT_DESIGN)
        given = validated(NewPartSerializer, request.data)
        parent = find_node(page.authoring.design, given["parent"])
        form = _checked(page.authoring, parent, given["field"], None, given["values"])
        node = add_part(page, form, given["field"], given["position"])
        return Response(_shown(open_study(request, study, number), node.uid), status.HTTP_201_CREATED)


class PartDetail(APIView):
    @extend_schema(responses=PartSerializer)
    def get(self, request: Request, study: int, number: str, uid: str) -> Response:
        return Response(_shown(open_study(request, study, number), uid))

    @extend_schema(request=PartChangeSerializer, responses=PartSerializer)
    def patch(self, request: Request, study: int, number: str, uid: str) -> Response:
        """Change some of its values, or its position. A 409 gives both values of each clash."""
        page = open_study(request, study, number, Ability.EDIT_DESIGN)
        given = validated(PartChangeSerializer, request.data)
        basis = Basis(page, {"hash": given["hash"]})
        node, parent, field = find_part(basis.design, uid)
        form = (
            _checked(page.authoring, parent, field, node, given["values"], basis.design)
            if given["values"]
            else None
        )
        with transaction.atomic():
            if form:
                change_part(page, form, basis, given["reason"])
            if given["position"] is not None:
                move_node(actor=page.actor, version=page.version, node=node, position=given["position"])
        return Response(_shown(open_study(request, study, number), uid))

    @extend_schema(parameters=[PartBasisSerializer], responses={204: None})
    def delete(self, request: Request, study: int, number: str, uid: str) -> Response:
        page = open_study(request, study, number, Ability.EDIT_DESIGN)
        given = validated(PartBasisSerializer, request.query_params)
        node, _, _ = find_part(Basis(page, {"hash": given["hash"]}).design, uid)
        remove_node(actor=page.actor, version=page.version, seen=node, reason=given["reason"])
        return Response(status=status.HTTP_204_NO_CONTENT)


def _checked(
    authoring: Authoring,
    parent: Node,
    field: str,
    node: Node | None,
    values: dict[str, Any],
    opened: DesignTree | None = None,
) -> PartForm[Any]:
    kind = partial(form_for(parent, field), authoring=authoring, parent=parent, node=node, opened=opened)
    form = kind(as_posted(kind(), values))
    require_known(form, values)
    if not form.is_valid():
        errors = {
            "detail" if name == "__all__" else name: list(map(str, said))
            for name, said in form.errors.items()
        }
        raise serializers.ValidationError(errors)
    return form


def _shown(page: StudyPage, uid: str) -> Any:
    node, parent, field = find_part(page.authoring.design, uid)
    form = form_for(parent, field)(authoring=page.authoring, parent=parent, node=node)
    inputs = list(inputs_of(form))
    part = {
        "hash": page.design.digest,
        "uid": uid,
        "kind": node.kind,
        "caption": form.caption_of(page.design, node),
        "parent": parent.uid,
        "field": field,
        "position": [sibling.uid for sibling in getattr(parent, field)].index(uid),
        "values": {each.name: each.value for each in inputs},
        "inputs": inputs,
        "lists": [name for name in node.child_lists() if has_form(node, name)],
    }
    return PartSerializer(part).data
