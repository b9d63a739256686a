from typing import Any, get_args

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from core.api import validated
from studies.access import find_design
from studies.comparing.comparison import Comparison, SectionChanges
from studies.comparing.rows import Row, Verb
from studies.comparing.sides import Side, earlier_side
from studies.page import open_study

SIDE = "A version, such as `1.0`, or a snapshot of one, such as `1.0/First draft`."


class SidesQuerySerializer(serializers.Serializer[Any]):
    since = serializers.CharField(
        default="", allow_blank=True, help_text=f"{SIDE} Default: the version before."
    )
    snapshot = serializers.CharField(
        default="", allow_blank=True, help_text="A snapshot of this version, in place of its working design."
    )


class DesignChangeSerializer(serializers.Serializer[Row]):
    item = serializers.CharField()
    aspect = serializers.CharField(help_text="What about the item. Blank for the whole of it.")
    verb = serializers.ChoiceField(get_args(Verb))
    old = serializers.CharField()
    new = serializers.CharField()
    sentence = serializers.CharField()


class SectionChangesSerializer(serializers.Serializer[SectionChanges]):
    key = serializers.CharField()
    title = serializers.CharField()
    changes = DesignChangeSerializer(source="rows", many=True)


class DesignComparisonSerializer(serializers.Serializer[Comparison]):
    since = serializers.CharField(source="old.key")
    since_hash = serializers.CharField(source="old.design.root_id")
    until = serializers.CharField(source="new.key")
    until_hash = serializers.CharField(source="new.design.root_id")
    count = serializers.IntegerField()
    sections = SectionChangesSerializer(many=True)


class Changes(APIView):
    @extend_schema(parameters=[SidesQuerySerializer], responses=DesignComparisonSerializer)
    def get(self, request: Request, study: int, number: str) -> Response:
        """How the version differs from another, or from a snapshot, in words and by section."""
        version = open_study(request, study, number).version
        given = validated(SidesQuerySerializer, request.query_params)
        new = Side(version, find_design(version, given["snapshot"]))
        return Response(DesignComparisonSerializer(Comparison(earlier_side(new, given["since"]), new)).data)
