from typing import Any

from django.db import transaction
from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework import mixins, viewsets
from rest_framework.decorators import action
from rest_framework.permissions import IsAuthenticated
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.serializers import BaseSerializer

from core.accounts import serializers, services
from core.accounts.actors import signed_in
from core.accounts.models import ApiToken, Institution, Organisation, User
from core.api import NUMBER, AdministratorWrites


class AdministeredViewSet(
    mixins.CreateModelMixin, mixins.UpdateModelMixin, viewsets.ReadOnlyModelViewSet[Any]
):
    permission_classes = [AdministratorWrites]
    http_method_names = ["get", "post", "patch", "head", "options"]
    lookup_value_regex = NUMBER


class UserViewSet(AdministeredViewSet):
    """Administrators list, create and change users. Anyone else sees only themselves."""

    queryset = User.objects.none()
    serializer_class = serializers.UserSerializer
    filterset_fields = ["username", "institution", "is_active", "is_administrator", "is_curator"]
    ordering_fields = ["id", "username", "name"]

    def get_queryset(self) -> QuerySet[User]:
        return User.objects.visible_to(signed_in(self.request)).prefetch_related("organisations")

    def perform_create(self, serializer: BaseSerializer[Any]) -> None:
        values = {"organisations": [services.default_organisation()], **serializer.validated_data}
        serializer.instance = services.create_user(actor=signed_in(self.request), **values)

    @transaction.atomic
    def perform_update(self, serializer: Any) -> None:
        actor, values = signed_in(self.request), dict(serializer.validated_data)
        password = values.pop("password", None)
        serializer.instance = services.update_user(actor=actor, user=serializer.instance, **values)
        if password is not None:
            services.set_password(actor=actor, user=serializer.instance, password=password)

    @action(
        detail=False,
        methods=["get", "patch"],
        permission_classes=[IsAuthenticated],
        serializer_class=serializers.ProfileSerializer,
    )
    def me(self, request: Request) -> Response:
        """Your own profile."""
        user = signed_in(request)
        if request.method == "PATCH":
            given = self.get_serializer(user, data=request.data, partial=True)
            given.is_valid(raise_exception=True)
            user = services.update_user(actor=user, user=user, **given.validated_data)
        return Response(self.get_serializer(user).data)


class OrganisationViewSet(AdministeredViewSet):
    """The organisations that you belong to. Administrators see, create and change all."""

    queryset = Organisation.objects.none()
    serializer_class = serializers.OrganisationSerializer
    filterset_fields = ["name"]
    ordering_fields = ["id", "name"]

    def get_queryset(self) -> QuerySet[Organisation]:
        return Organisation.objects.visible_to(signed_in(self.request))

    def perform_create(self, serializer: BaseSerializer[Any]) -> None:
        actor = signed_in(self.request)
        serializer.instance = services.create_organisation(actor=actor, **serializer.validated_data)

    def perform_update(self, serializer: Any) -> None:
        serializer.instance = services.update_organisation(
            actor=signed_in(self.request), organisation=serializer.instance, **serializer.validated_data
        )


class InstitutionViewSet(AdministeredViewSet):
    """Hospitals, clinics and companies. Administrators create and change them."""

    queryset = Institution.objects.all()
    serializer_class = serializers.InstitutionSerializer
    filterset_fields = ["name", "city", "country"]
    ordering_fields = ["id", "name", "city", "country"]

    def perform_create(self, serializer: BaseSerializer[Any]) -> None:
        actor = signed_in(self.request)
        serializer.instance = services.create_institution(actor=actor, **serializer.validated_data)

    def perform_update(self, serializer: Any) -> None:
        serializer.instance = services.update_institution(
            actor=signed_in(self.request), institution=serializer.instance, **serializer.validated_data
        )


class TokenViewSet(mixins.DestroyModelMixin, viewsets.ReadOnlyModelViewSet[ApiToken]):
    """Your own API tokens."""

    queryset = ApiToken.objects.none()
    serializer_class = serializers.TokenSerializer
    lookup_value_regex = NUMBER
    ordering_fields = ["name", "created_at", "last_used_at"]

    def get_queryset(self) -> QuerySet[ApiToken]:
        return ApiToken.objects.visible_to(signed_in(self.request))

    @extend_schema(responses={201: serializers.NewTokenSerializer})
    def create(self, request: Request) -> Response:
        given = self.get_serializer(data=request.data)
        given.is_valid(raise_exception=True)
        user = signed_in(request)
        token, secret = services.create_token(actor=user, user=user, name=given.validated_data["name"])
        return Response({**self.get_serializer(token).data, "secret": secret}, status=201)

    def perform_destroy(self, instance: ApiToken) -> None:
        services.revoke_token(actor=signed_in(self.request), token=instance)
