from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers, status
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from core.api import validated
from mdr.api.base import FieldChangeSerializer
from mdr.api.collections import CollectionSerializer, ItemDifferenceSerializer
from mdr.api.items import ItemSerializer
from mdr.api.requests import ChangeRequestSerializer, CommentSerializer, DraftSerializer
from mdr.content.parsing import parse_content
from mdr.content.parts import Key
from studies.design.sources import OwnItem
from studies.page import open_study
from studies.roles import Ability
from studies.standards import moving, own
from studies.standards.overview import Overview, offers_of, overview_of


class OwnItemSerializer(serializers.Serializer[OwnItem]):
    kind = serializers.CharField(source="item_kind")
    identifier = serializers.CharField()
    hash = serializers.CharField(source="digest")
    content = serializers.SerializerMethodField()

    def get_content(self, item: OwnItem) -> dict[str, Any]:
        return item.item.model_dump(mode="json")


class OwnDraftSerializer(DraftSerializer):
    seen = serializers.CharField(
        default=None, allow_blank=True, help_text="The `hash` that you read, to refuse a clash. Blank if new."
    )


class StandardsSerializer(serializers.Serializer[Overview]):
    collection = CollectionSerializer(allow_null=True)
    newer_collections = CollectionSerializer(source="newer", many=True)
    used = ItemSerializer(many=True, help_text="The collection's items that the design uses itself.")
    own_items = OwnItemSerializer(source="own", many=True)
    faults = serializers.ListField(child=serializers.CharField())


class CollectionMoveSerializer(serializers.Serializer[moving.Move]):
    used = ItemDifferenceSerializer(many=True, help_text="Items that differ and that the study uses.")
    other_items = serializers.SerializerMethodField(help_text="How many others differ.")
    terminology = FieldChangeSerializer(many=True)
    design_changes = FieldChangeSerializer(many=True)
    warnings = serializers.ListField(child=serializers.CharField())

    def get_other_items(self, move: moving.Move) -> int:
        return len(move.others)


class WhySerializer(serializers.Serializer[Any]):
    reason = serializers.CharField(default="", allow_blank=True, max_length=5_000)


class OfferSerializer(ChangeRequestSerializer):
    comments = CommentSerializer(many=True)

    class Meta(ChangeRequestSerializer.Meta):
        fields = [*ChangeRequestSerializer.Meta.fields, "comments"]


class StandardsDetail(APIView):
    @extend_schema(responses=StandardsSerializer)
    def get(self, request: Request, study: int, number: str) -> Response:
        """The version's standards collection, what it uses of that, and the study's own items."""
        page = open_study(request, study, number)
        return Response(StandardsSerializer(overview_of(page.actor, page.version)).data)


class CollectionMove(APIView):
    @extend_schema(responses=CollectionMoveSerializer)
    def get(self, request: Request, study: int, number: str, pk: int) -> Response:
        """What moving to this newer collection would change."""
        page = open_study(request, study, number)
        move = moving.preview_move(page.version, moving.find_newer(page.actor, page.version, pk))
        return Response(CollectionMoveSerializer(move).data)

    @extend_schema(request=WhySerializer, responses={204: None})
    def post(self, request: Request, study: int, number: str, pk: int) -> Response:
        """Move the draft to it."""
        page = open_study(request, study, number, needs=Ability.EDIT_DESIGN)
        collection = moving.find_newer(page.actor, page.version, pk)
        moving.move_to_collection(
            actor=page.actor,
            version=page.version,
            collection=collection,
            **validated(WhySerializer, request.data),
        )
        return Response(status=status.HTTP_204_NO_CONTENT)


class OwnItemDetail(APIView):
    @extend_schema(request=OwnDraftSerializer, responses=OwnItemSerializer)
    def put(self, request: Request, study: int, number: str, kind: str, identifier: str) -> Response:
        """Define or change a concept, an activity or a code list of the study's own."""
        page = open_study(request, study, number, needs=Ability.EDIT_DESIGN)
        given = validated(OwnDraftSerializer, request.data)
        content = parse_content(own.own_kind(kind), given["content"])
        saved = own.define_item(
            actor=page.actor, version=page.version, identifier=identifier, content=content, seen=given["seen"]
        )
        return Response(OwnItemSerializer(saved).data)

    @extend_schema(responses={204: None})
    def delete(self, request: Request, study: int, number: str, kind: str, identifier: str) -> Response:
        page = open_study(request, study, number, needs=Ability.EDIT_DESIGN)
        own.remove_item(actor=page.actor, version=page.version, key=Key(kind, identifier))
        return Response(status=status.HTTP_204_NO_CONTENT)


class OwnItemOffer(APIView):
    @extend_schema(request=WhySerializer, responses={201: OfferSerializer})
    def post(self, request: Request, study: int, number: str, kind: str, identifier: str) -> Response:
        """Offer it to the library, with a reason. It becomes a change request in review."""
        page = open_study(request, study, number, needs=Ability.EDIT_DESIGN)
        offer = own.offer_item(
            actor=page.actor,
            version=page.version,
            key=Key(kind, identifier),
            **validated(WhySerializer, request.data),
        )
        return Response(OfferSerializer(offer).data, status.HTTP_201_CREATED)


class OfferList(APIView):
    @extend_schema(responses=OfferSerializer(many=True))
    def get(self, request: Request, study: int) -> Response:
        """What the study has offered to the library, and what became of it."""
        page = open_study(request, study)
        return Response(OfferSerializer(offers_of(page.actor, page.study), many=True).data)
