"""What the library's routes share."""

from functools import cached_property
from typing import Any

from rest_framework import serializers, viewsets
from rest_framework.response import Response

from core.api import LARGEST_ID, NUMBER, validated
from core.audit.changes import Change
from mdr.access import Library
from mdr.content.parts import Key
from mdr.governance.uses import Affected, Dependant, Use
from mdr.page import library_of


class LibraryViewSet(viewsets.GenericViewSet[Any]):
    lookup_value_regex = NUMBER

    @cached_property
    def library(self) -> Library:
        return library_of(self.request, self.kwargs["organisation"])

    @property
    def is_for_schema(self) -> bool:
        return getattr(self, "swagger_fake_view", False)

    def given(self, serializer: type[serializers.Serializer[Any]], data: Any = None) -> dict[str, Any]:
        return validated(serializer, self.request.data if data is None else data)

    def paged(self, rows: Any, serializer: type[serializers.Serializer[Any]]) -> Response:
        shown = serializer(self.paginate_queryset(rows), many=True, context={"library": self.library})
        return self.get_paginated_response(shown.data)


class KeySerializer(serializers.Serializer[Key]):
    kind = serializers.CharField()
    identifier = serializers.CharField()


class SinceSerializer(serializers.Serializer[Any]):
    since = serializers.IntegerField(
        default=None,
        max_value=LARGEST_ID,
        help_text="The id of the one to compare with (default: the one before).",
    )


class FieldChangeSerializer(serializers.Serializer[Change]):
    field = serializers.CharField()
    old = serializers.CharField()
    new = serializers.CharField()


class DependantSerializer(serializers.Serializer[Dependant]):
    kind = serializers.CharField(source="key.kind")
    identifier = serializers.CharField(source="key.identifier")
    name = serializers.CharField()
    through = KeySerializer()
    is_direct = serializers.BooleanField()


class UseSerializer(serializers.Serializer[Use]):
    item = KeySerializer(source="key")
    name = serializers.CharField(source="label", help_text="Blank where you may not see the study.")
    url = serializers.CharField()
    detail = serializers.CharField()


class AffectedSerializer(serializers.Serializer[Affected]):
    items = DependantSerializer(many=True)
    studies = UseSerializer(source="uses", many=True)
