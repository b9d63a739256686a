from typing import Any

from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from core.api import AnyAccept
from designer import views
from designer.design import Arms, Stop
from studies.page import open_study


class StopSerializer(serializers.Serializer[Stop]):
    epoch = serializers.CharField(source="epoch.name")
    element = serializers.CharField(source="element.name")
    element_code = serializers.CharField(source="element.code")
    branch = serializers.CharField(source="onward.rule", default=None, help_text="Who goes on this way.")
    transition = serializers.CharField(source="step.transition", allow_null=True)


class ArmSerializer(serializers.Serializer[dict[str, Any]]):
    uid = serializers.CharField()
    code = serializers.CharField()
    name = serializers.CharField()
    description = serializers.CharField()
    type = serializers.CharField(allow_null=True)
    interventions = serializers.ListField(
        child=serializers.CharField(), help_text="The uids of its own, and of those of its elements."
    )
    steps = StopSerializer(many=True)


class ArmList(APIView):
    @extend_schema(responses=ArmSerializer(many=True))
    def get(self, request: Request, study: int, number: str) -> Response:
        """The arms, each with its elements in order."""
        section = open_study(request, study, number).design.section(Arms).with_codes()
        arms = [
            arm.fields() | {"steps": section.route(arm), "interventions": list(section.given(arm))}
            for arm in section.arms
        ]
        return Response([ArmSerializer(arm).data for arm in arms])


class SchematicDetail(APIView):
    content_negotiation_class = AnyAccept

    @extend_schema(responses={(200, "image/svg+xml"): OpenApiTypes.BINARY})
    def get(self, request: Request, study: int, number: str) -> Any:
        """The schematic, as an SVG file."""
        return views.schematic(request, study, number)
