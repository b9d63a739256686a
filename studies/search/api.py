from dataclasses import replace
from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from core.accounts.actors import signed_in
from core.api import validated
from studies.search.groups import GROUPS, Found, Hit, find_group, search_group
from studies.search.query import Piece, read_query


class SearchSerializer(serializers.Serializer[Any]):
    q = serializers.CharField(help_text="Words, all of which must be found. Case and accents do not matter.")
    group = serializers.CharField(required=False, help_text="The key of one group. Default: all.")
    page = serializers.IntegerField(default=1, min_value=1, help_text="Of each group.")
    page_size = serializers.IntegerField(default=20, min_value=1, max_value=100)


class SearchPieceSerializer(serializers.Serializer[Piece]):
    text = serializers.CharField()
    is_match = serializers.BooleanField()


class SearchHitSerializer(serializers.Serializer[Hit]):
    url = serializers.CharField(help_text="The path of the page that shows it.")
    title = SearchPieceSerializer(many=True)
    place = serializers.ListField(child=serializers.CharField(), help_text="Where it stands, in words.")
    excerpt = SearchPieceSerializer(many=True)
    ids = serializers.DictField(help_text="What the other routes know it by.")


class SearchGroupSerializer(serializers.Serializer[Found]):
    key = serializers.CharField(source="group.key")
    name = serializers.CharField(source="group.label")
    count = serializers.IntegerField()
    results = SearchHitSerializer(source="hits", many=True)
    warnings = serializers.ListField(child=serializers.CharField(), help_text="What could not be searched.")


class SearchResultSerializer(serializers.Serializer[Any]):
    groups = SearchGroupSerializer(many=True)


class Search(APIView):
    @extend_schema(parameters=[SearchSerializer], responses=SearchResultSerializer)
    def get(self, request: Request) -> Response:
        """Find studies, the text of their sections and library items, among those that you see."""
        given = validated(SearchSerializer, request.query_params)
        user, query, page = signed_in(request), read_query(given["q"]), given["page"]
        groups = [find_group(given["group"])] if "group" in given else sorted(GROUPS)
        results = [search_group(user, query, group, given["page_size"], page) for group in groups]
        # One group may have ended before another.
        results = [found if found.page.number == page else replace(found, hits=[]) for found in results]
        return Response(SearchResultSerializer({"groups": results}).data)
