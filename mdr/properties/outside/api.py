from typing import Any

from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework import mixins, serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from core.accounts.actors import require_administrator, signed_in
from core.accounts.viewsets import AdministeredViewSet
from mdr.page import library_of
from mdr.properties.outside import services
from mdr.properties.outside.listings import refresh, usable_lists
from mdr.properties.outside.models import OutsideList


class OutsideListSerializer(serializers.ModelSerializer[OutsideList]):
    secret = serializers.CharField(write_only=True, required=False, help_text="It is never given back.")
    entry_count = serializers.IntegerField(read_only=True)

    class Meta:
        model = OutsideList
        fields = [
            *("id", "name", "organisation", "url", "list_path", "value_path", "label_path"),
            *("secret_header", "secret", "entry_count", "read_at", "tried_at", "failure"),
        ]


class UsableListSerializer(serializers.ModelSerializer[OutsideList]):
    class Meta:
        model = OutsideList
        fields = ["name", "read_at"]


class OutsideListViewSet(mixins.DestroyModelMixin, AdministeredViewSet):
    """The services that properties may read their choices from. Only administrators see them here."""

    queryset = OutsideList.objects.none()
    serializer_class = OutsideListSerializer
    http_method_names = [*AdministeredViewSet.http_method_names, "delete"]
    filterset_fields = ["name", "organisation"]
    ordering_fields = ["id", "name"]

    def check_permissions(self, request: Request) -> None:
        super().check_permissions(request)
        if not getattr(self, "swagger_fake_view", False):
            require_administrator(signed_in(request))

    def get_queryset(self) -> QuerySet[OutsideList]:
        return OutsideList.objects.visible_to(signed_in(self.request))

    def perform_create(self, serializer: Any) -> None:
        actor = signed_in(self.request)
        serializer.instance = services.create_outside_list(actor=actor, **serializer.validated_data)

    def perform_update(self, serializer: Any) -> None:
        serializer.instance = services.update_outside_list(
            actor=signed_in(self.request), source=serializer.instance, **serializer.validated_data
        )

    def perform_destroy(self, instance: OutsideList) -> None:
        services.delete_outside_list(actor=signed_in(self.request), source=instance)

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def read(self, request: Request, pk: str) -> Response:
        """Ask the service now. `failure` says why that did not work, if it did not."""
        refresh(source := self.get_object())
        return Response(self.get_serializer(source).data)


class UsableLists(APIView):
    @extend_schema(responses=UsableListSerializer(many=True))
    def get(self, request: Request, organisation: int) -> Response:
        """The outside lists that this library's properties may name."""
        lists = usable_lists(library_of(request, organisation, curating=True).owners)
        return Response([UsableListSerializer(source).data for source in lists.values()])
