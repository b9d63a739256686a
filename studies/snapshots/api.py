from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers, status
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from core.api import LARGEST_ID, validated
from studies.comparing.api import SIDE, DesignChangeSerializer, SectionChangesSerializer
from studies.comparing.sides import find_side
from studies.models import Design
from studies.page import open_study
from studies.roles import Ability
from studies.snapshots.restoring import Offer, Restoration, restore
from studies.snapshots.taking import NAME_LENGTH, snapshots_of, take_snapshot
from studies.snapshots.undoing import Undoing, last_edit, undo


class SnapshotSerializer(serializers.ModelSerializer[Design]):
    name = serializers.CharField(max_length=NAME_LENGTH)
    hash = serializers.CharField(source="root_id", read_only=True)
    taken_by = serializers.CharField(
        source="taken_by.username",
        read_only=True,
        allow_null=True,
        help_text="Null for the server's operator.",
    )
    taken_at = serializers.DateTimeField(source="created_at", read_only=True)

    class Meta:
        model = Design
        fields = ["name", "hash", "taken_by", "taken_at", "collection"]
        read_only_fields = ["collection"]


class RestoreSourceSerializer(serializers.Serializer[Any]):
    source = serializers.CharField(help_text=SIDE)  # type: ignore[assignment]


class RestoreSerializer(RestoreSourceSerializer):
    sections = serializers.ListField(
        child=serializers.CharField(), default=None, allow_null=True, help_text="Their keys. Default: all."
    )
    seen = serializers.CharField(
        default="", allow_blank=True, help_text="The draft's `hash`, as you read it."
    )


class RestorableSectionSerializer(serializers.Serializer[Offer]):
    key = serializers.CharField()
    title = serializers.CharField()
    is_locked = serializers.BooleanField()
    changes = DesignChangeSerializer(source="rows", many=True)


class RestorationSerializer(serializers.Serializer[Any]):
    hash = serializers.CharField(help_text="Of the draft.")
    sections = RestorableSectionSerializer(many=True, help_text="Those that differ.")


class UndoableSerializer(serializers.Serializer[Undoing]):
    id = serializers.IntegerField()
    action = serializers.CharField()
    made_at = serializers.DateTimeField(source="made.made_at")
    why_not = serializers.CharField(help_text="Blank if it can be undone.")
    sections = SectionChangesSerializer(many=True, help_text="What it changed.")


class LastEditSerializer(serializers.Serializer[Any]):
    edit = UndoableSerializer(allow_null=True)


class UndoSerializer(serializers.Serializer[Any]):
    edit = serializers.IntegerField(
        min_value=1, max_value=LARGEST_ID, help_text="The `id` of your last edit."
    )


class Snapshots(APIView):
    @extend_schema(responses=SnapshotSerializer(many=True))
    def get(self, request: Request, study: int, number: str) -> Response:
        """The version's snapshots, newest first."""
        version = open_study(request, study, number).version
        return Response(SnapshotSerializer(snapshots_of(version), many=True).data)

    @extend_schema(request=SnapshotSerializer, responses={201: SnapshotSerializer})
    def post(self, request: Request, study: int, number: str) -> Response:
        """Take a snapshot of the draft."""
        page = open_study(request, study, number, needs=Ability.EDIT_DESIGN)
        given = validated(SnapshotSerializer, request.data)
        taken = take_snapshot(actor=page.actor, version=page.version, name=given["name"])
        return Response(SnapshotSerializer(taken).data, status.HTTP_201_CREATED)


class Restore(APIView):
    @extend_schema(parameters=[RestoreSourceSerializer], responses=RestorationSerializer)
    def get(self, request: Request, study: int, number: str) -> Response:
        """What restoring a snapshot or another version would change in the draft."""
        page = open_study(request, study, number, needs=Ability.EDIT_DESIGN)
        source = find_side(page.study, validated(RestoreSourceSerializer, request.query_params)["source"])
        offers = Restoration(page.authoring, source).offers
        return Response(RestorationSerializer({"hash": page.design.digest, "sections": offers}).data)

    @extend_schema(request=RestoreSerializer, responses=SnapshotSerializer)
    def post(self, request: Request, study: int, number: str) -> Response:
        """Restore it. The answer is the snapshot that keeps what was replaced."""
        page = open_study(request, study, number, needs=Ability.EDIT_DESIGN)
        given = validated(RestoreSerializer, request.data)
        source = find_side(page.study, given.pop("source"))
        kept = restore(actor=page.actor, version=page.version, source=source, **given)
        return Response(SnapshotSerializer(kept).data)


class Undo(APIView):
    @extend_schema(responses=LastEditSerializer)
    def get(self, request: Request, study: int, number: str) -> Response:
        """Your last edit of the version that is not yet undone."""
        page = open_study(request, study, number, needs=Ability.EDIT_DESIGN)
        last = last_edit(page.actor, page.version)
        return Response(LastEditSerializer({"edit": last and Undoing(page.authoring, last)}).data)

    @extend_schema(request=UndoSerializer, responses={204: None})
    def post(self, request: Request, study: int, number: str) -> Response:
        """Undo it. Sent twice, this undoes one edit."""
        page = open_study(request, study, number, needs=Ability.EDIT_DESIGN)
        undo(actor=page.actor, version=page.version, edit_id=validated(UndoSerializer, request.data)["edit"])
        return Response(status=status.HTTP_204_NO_CONTENT)
