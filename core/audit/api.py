from functools import cached_property
from typing import Any

import django_filters
from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import serializers, viewsets
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from core.accounts.actors import signed_in
from core.api import NUMBER
from core.audit.chains import Chain, readable_chains
from core.audit.changes import Tag
from core.audit.exporting import FILE_TYPES, start_export
from core.audit.filters import TrailFilter
from core.audit.models import AuditEntry
from core.jobs.api import JobSerializer


class AuditChangeSerializer(serializers.Serializer[Any]):
    field = serializers.CharField()
    old = serializers.CharField()
    new = serializers.CharField()
    tag = serializers.ChoiceField([tag.value for tag in Tag], allow_null=True)


class AuditEntrySerializer(serializers.ModelSerializer[AuditEntry]):
    changes = serializers.SerializerMethodField()

    class Meta:
        model = AuditEntry
        fields = ["id", "chain", "number", "at", "actor", "action", "subject", "changes", "reason", "seal"]

    @extend_schema_field(AuditChangeSerializer(many=True))
    def get_changes(self, entry: AuditEntry) -> Any:
        sees = self.context["view"].chains[entry.chain].sees
        return AuditChangeSerializer(entry.changes_seen_with(sees), many=True).data


class AuditChainSerializer(serializers.Serializer[Any]):
    key = serializers.CharField()
    name = serializers.CharField(source="label")


class AuditExportSerializer(serializers.Serializer[Any]):
    chain = serializers.CharField()
    file_type = serializers.ChoiceField(FILE_TYPES, default="csv")
    who = serializers.CharField(required=False)
    action = serializers.CharField(required=False)
    since = serializers.DateField(required=False)
    until = serializers.DateField(required=False)
    text = serializers.CharField(required=False)


class EntryFilter(TrailFilter):
    chain = django_filters.CharFilter()

    class Meta:
        model = AuditEntry
        fields: list[str] = []


class AuditEntryViewSet(viewsets.ReadOnlyModelViewSet[AuditEntry]):
    """The entries of the chains that you read. Values that you may not see are masked."""

    queryset = AuditEntry.objects.none()
    serializer_class = AuditEntrySerializer
    filterset_class = EntryFilter
    lookup_value_regex = NUMBER
    ordering_fields = ["id", "number", "at"]

    @cached_property
    def chains(self) -> dict[str, Chain]:
        return readable_chains(signed_in(self.request))

    def get_queryset(self) -> QuerySet[AuditEntry]:
        return AuditEntry.objects.filter(chain__in=list(self.chains))

    @extend_schema(responses=AuditChainSerializer(many=True))
    @action(detail=False, url_path="chains", url_name="chains", pagination_class=None, filter_backends=[])
    def list_chains(self, request: Request) -> Response:
        """The chains that you read."""
        return Response(AuditChainSerializer(list(self.chains.values()), many=True).data)

    @extend_schema(request=AuditExportSerializer, responses={202: JobSerializer})
    @action(detail=False, methods=["post"])
    def export(self, request: Request) -> Response:
        """Start a job that writes one chain as a file."""
        given = AuditExportSerializer(data=request.data)
        given.is_valid(raise_exception=True)
        values = given.validated_data
        job = start_export(
            actor=signed_in(request), chain=values["chain"], file_type=values["file_type"], filters=values
        )
        return Response(JobSerializer(job, context={"request": request}).data, status=202)
