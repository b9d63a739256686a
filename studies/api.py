from typing import Any

import django_filters
from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework import generics, mixins, status, viewsets
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from core.accounts.actors import require_administrator, signed_in
from core.api import LARGEST_ID, NUMBER, validated
from core.errors import Invalid
from studies import serializers
from studies.access import find_study, possible_members, require, require_may_start
from studies.design.tree import Remainder
from studies.listing import StudyFilter, listed_studies
from studies.models import ProtocolVersion, Study, StudyRole
from studies.page import open_study
from studies.roles import Ability, Role
from studies.services.starting import move_study
from studies.services.team import give_role, take_role
from studies.starting.attributes import NAMES
from studies.starting.disabling import disable_study, enable_study
from studies.starting.services import begin_study


class StudyViewSet(viewsets.ReadOnlyModelViewSet[Study]):
    """The studies in which you have a role."""

    queryset = Study.objects.with_newest_version().none()
    serializer_class = serializers.StudySerializer
    filterset_class = StudyFilter
    ordering_fields = ["number", "title", "phase", "created_at", "changed_at"]
    lookup_value_regex = NUMBER

    def get_queryset(self) -> QuerySet[Study]:
        return listed_studies(signed_in(self.request))

    @extend_schema(request=serializers.StartSerializer)
    def create(self, request: Request) -> Response:
        """Start a study, empty or as a copy. To start one from a file, use `/imports/`."""
        actor = signed_in(request)
        require_may_start(actor)
        given = serializers.StartSerializer(data=request.data, context=self.get_serializer_context())
        given.is_valid(raise_exception=True)
        values = dict(given.validated_data)
        attributes = {name: values.pop(name) for name in NAMES if name in values}
        if values.get("copy_of"):
            values["copy_of"] = find_study(actor, values["copy_of"])
        version = begin_study(actor=actor, attributes=attributes, **values)
        return Response(self._shown(version.study), status.HTTP_201_CREATED)

    @extend_schema(request=serializers.DisablingSerializer)
    @action(detail=True, methods=["post"])
    def disable(self, request: Request, pk: str) -> Response:
        """Hide the study from its team and refuse all changes. For administrators, with a reason."""
        study, given = self.get_object(), validated(serializers.DisablingSerializer, request.data)
        return Response(self._shown(disable_study(actor=signed_in(request), study=study, **given)))

    @extend_schema(request=serializers.DisablingSerializer)
    @action(detail=True, methods=["post"])
    def enable(self, request: Request, pk: str) -> Response:
        """Give a disabled study back to its team. For administrators."""
        study, given = self.get_object(), validated(serializers.DisablingSerializer, request.data)
        return Response(self._shown(enable_study(actor=signed_in(request), study=study, **given)))

    @extend_schema(request=serializers.MoveSerializer)
    def partial_update(self, request: Request, pk: str) -> Response:
        """Move the study to another organisation. For administrators."""
        study, actor = self.get_object(), signed_in(request)
        require_administrator(actor)
        given = serializers.MoveSerializer(data=request.data, context=self.get_serializer_context())
        given.is_valid(raise_exception=True)
        return Response(self._shown(move_study(actor=actor, study=study, **given.validated_data)))

    def _shown(self, study: Study) -> Any:
        return self.get_serializer(self.get_queryset().get(pk=study.pk)).data


class VersionList(generics.ListAPIView[ProtocolVersion]):
    """The study's protocol versions, newest first."""

    queryset = ProtocolVersion.objects.none()
    serializer_class = serializers.VersionSerializer
    filterset_fields = ["state"]
    ordering_fields = ["changed_at"]

    def get_queryset(self) -> QuerySet[ProtocolVersion]:
        if getattr(self, "swagger_fake_view", False):
            return super().get_queryset()
        return find_study(signed_in(self.request), self.kwargs["study"]).versions


class VersionDetail(APIView):
    @extend_schema(responses=serializers.VersionDetailSerializer)
    def get(self, request: Request, study: int, number: str) -> Response:
        return Response(serializers.VersionDetailSerializer(open_study(request, study, number).version).data)


class DesignDetail(APIView):
    @extend_schema(responses=serializers.DesignSerializer)
    def get(self, request: Request, study: int, number: str) -> Response:
        """The whole design, in ezTrial's own model. Decimal numbers are given as text."""
        design = open_study(request, study, number).design
        sections = [section for section in design.completed().sections if not isinstance(section, Remainder)]
        return Response(
            {"hash": design.digest, "sections": {s.kind: serializers.as_json(s) for s in sections}}
        )


class RoleFilter(django_filters.FilterSet):
    study = django_filters.NumberFilter(
        "content_object_id", min_value=1, max_value=LARGEST_ID, decimal_places=0
    )
    user = django_filters.CharFilter("user__username", "iexact")
    role = django_filters.ChoiceFilter("permission__codename", choices=Role.choices)


class RoleViewSet(mixins.DestroyModelMixin, viewsets.ReadOnlyModelViewSet[StudyRole]):
    """Who has which role, in the studies that you see. Owners and administrators give and take roles."""

    queryset = StudyRole.rows.none()
    serializer_class = serializers.RoleSerializer
    filterset_class = RoleFilter
    ordering_fields = ["id"]
    lookup_value_regex = NUMBER

    def get_queryset(self) -> QuerySet[StudyRole]:
        return (
            StudyRole.rows.visible_to(signed_in(self.request))
            .select_related("user", "permission")
            .order_by("pk")
        )

    def create(self, request: Request) -> Response:
        actor = signed_in(request)
        given = self.get_serializer(data=request.data)
        given.is_valid(raise_exception=True)
        study = find_study(actor, given.validated_data["content_object_id"])
        require(actor, Ability.MANAGE_TEAM, study)
        user = (
            possible_members(study).filter(username__iexact=given.validated_data["user"]["username"]).first()
        )
        if user is None:
            raise Invalid(
                f"{study.organisation} has no active member of that name who may work in this area.",
                field="user",
            )
        held = give_role(actor=actor, study=study, user=user, role=Role(given.validated_data["role"]))
        return Response(self.get_serializer(held).data, status.HTTP_201_CREATED)

    def perform_destroy(self, instance: StudyRole) -> None:
        take_role(actor=signed_in(self.request), held=instance)
