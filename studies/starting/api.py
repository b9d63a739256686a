from typing import Any

from django.db.models import QuerySet
from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema
from rest_framework import mixins, serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from core.accounts.actors import require_administrator, signed_in
from core.accounts.viewsets import AdministeredViewSet
from core.api import validated
from core.models import User
from mdr.access import collection_on
from mdr.governance.catalogues import collection_catalogue
from studies.access import require_may_start
from studies.serializers import OrganisationField, WhereSerializer
from studies.starting import authorised
from studies.starting.areas import limit_areas, limits_of
from studies.starting.attributes import ATTRIBUTES, NAMES
from studies.starting.models import VALUE_LENGTH, AuthorisedStudy


class AuthorisedStudySerializer(serializers.ModelSerializer[AuthorisedStudy]):
    organisation = OrganisationField()

    class Meta:
        model = AuthorisedStudy
        fields = ["id", "organisation", "number", "title", *NAMES, "study"]
        read_only_fields = ["study"]


class AuthorisedStudyViewSet(mixins.DestroyModelMixin, AdministeredViewSet):
    """The authorised studies that you could start. Administrators see and keep the whole list."""

    queryset = AuthorisedStudy.objects.none()
    serializer_class = AuthorisedStudySerializer
    http_method_names = [*AdministeredViewSet.http_method_names, "delete"]
    filterset_fields = ["number", *NAMES]
    ordering_fields = ["id", "number"]

    def get_queryset(self) -> QuerySet[AuthorisedStudy]:
        return authorised.authorised_for(signed_in(self.request))

    def perform_create(self, serializer: Any) -> None:
        serializer.instance = authorised.authorise_study(
            actor=signed_in(self.request), **serializer.validated_data
        )

    def perform_update(self, serializer: Any) -> None:
        serializer.instance = authorised.change_authorised(
            actor=signed_in(self.request), entry=serializer.instance, **serializer.validated_data
        )

    def perform_destroy(self, instance: AuthorisedStudy) -> None:
        authorised.withdraw_authorised(actor=signed_in(self.request), entry=instance)


class AreaLimitSerializer(serializers.Serializer[dict[str, Any]]):
    therapeutic_areas = serializers.ListField(
        child=serializers.CharField(max_length=VALUE_LENGTH),
        max_length=1000,
        help_text="Identifiers of library items. An empty list is no limit.",
    )


class UserAreas(APIView):
    """The therapeutic areas that a user is limited to."""

    serializer_class = AreaLimitSerializer

    def get(self, request: Request, pk: int) -> Response:
        return Response({"therapeutic_areas": limits_of(self._user(pk))})

    def put(self, request: Request, pk: int) -> Response:
        """For administrators. The user's roles in studies of other areas are taken away."""
        actor = signed_in(request)
        require_administrator(actor)
        areas = validated(AreaLimitSerializer, request.data)["therapeutic_areas"]
        limit_areas(actor=actor, user=self._user(pk), areas=areas)
        return self.get(request, pk)

    def _user(self, pk: int) -> User:
        return get_object_or_404(User.objects.visible_to(signed_in(self.request)), pk=pk)


class StartingChoicesSerializer(serializers.Serializer[dict[str, Any]]):
    collection = serializers.CharField(allow_null=True)
    attributes = serializers.DictField(
        help_text="By name, each choice's value and label. An attribute that is free text has null."
    )


class StartingChoices(APIView):
    @extend_schema(parameters=[WhereSerializer], responses=StartingChoicesSerializer)
    def get(self, request: Request) -> Response:
        """The collection that a new study would take, and what it offers for each attribute."""
        require_may_start(signed_in(request))
        given = WhereSerializer(data=request.query_params, context={"request": request})
        given.is_valid(raise_exception=True)
        collection = collection_on(
            given.validated_data["organisation"], given.validated_data["effective_date"]
        )
        catalogue = collection_catalogue(collection)
        offered = {
            attribute.name: field.labels if field.listing else None
            for attribute in ATTRIBUTES
            if (field := attribute.field(catalogue))
        }
        return Response({"collection": collection.name if collection else None, "attributes": offered})
