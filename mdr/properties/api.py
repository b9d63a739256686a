from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from core.errors import Invalid, NotFound
from core.text import storable
from mdr.access import Library
from mdr.content.catalogue import Catalogue
from mdr.governance.catalogues import collection_catalogue, current_catalogue, request_catalogue
from mdr.governance.requests import find_request
from mdr.page import library_of
from mdr.properties import serializers
from mdr.properties.choices import Choice, Sources
from mdr.properties.kinds import Property, PropertyGroup
from mdr.properties.outline import branch_of, outline
from mdr.properties.outside.listings import outside_listings
from mdr.properties.scalars import Wrong
from mdr.properties.sheet import assess, defaults
from mdr.properties.values import Field

STANDARDS = [serializers.StandardsSerializer]


class Outline(APIView):
    @extend_schema(parameters=STANDARDS, responses=serializers.OutlineGroupSerializer(many=True))
    def get(self, request: Request, organisation: int) -> Response:
        """A study's pages in order, each with its sections, their groups and their properties."""
        pages = outline(_catalogue(request, library_of(request, organisation)))
        return Response([serializers.OutlineGroupSerializer(page).data for page in pages])


class Check(APIView):
    @extend_schema(
        parameters=STANDARDS,
        request=serializers.PropertyValuesSerializer,
        responses=serializers.PropertyCheckSerializer,
    )
    def post(self, request: Request, organisation: int, identifier: str) -> Response:
        """Check values against a page, a section or a group. Nothing is stored."""
        library = library_of(request, organisation)
        catalogue = _catalogue(request, library)
        group = catalogue.get(PropertyGroup, identifier)
        if group is None:
            raise NotFound(f"The library has no property group “{identifier}”.")
        given = serializers.PropertyValuesSerializer(data=request.data)
        given.is_valid(raise_exception=True)
        keys, values = branch_of(catalogue, identifier, group).property_keys, given.validated_data["values"]
        stored = given.validated_data.get("stored", defaults(catalogue))
        others = {key: value for key, value in values.items() if key not in keys}
        _require_readable(catalogue, stored, "stored")
        _require_readable(catalogue, others, "values")
        holders = given.validated_data.get("holders", {})
        sources = Sources(
            {role: [Choice(name, name) for name in names] for role, names in holders.items()},
            outside_listings(library, catalogue, keys),
        )
        sheet = assess(catalogue, keys, stored=stored | others, entered=values, sources=sources)
        return Response(serializers.PropertyCheckSerializer(sheet).data)


def _catalogue(request: Request, library: Library) -> Catalogue:
    given = serializers.StandardsSerializer(data=request.query_params)
    given.is_valid(raise_exception=True)
    chosen = given.validated_data
    if len(chosen) > 1:
        raise Invalid("Name a collection or a change request, and not both.")
    if "change_request" in chosen:
        return request_catalogue(library, find_request(library, chosen["change_request"]))
    if "collection" not in chosen:
        return current_catalogue(library)
    if collection := library.collections().filter(pk=chosen["collection"]).first():
        return collection_catalogue(collection)
    raise NotFound("The library has no such collection.")


def _require_readable(catalogue: Catalogue, values: dict[str, object], field: str) -> None:
    """These get no state of their own in the answer, so a mistake in one would pass in silence."""
    for key, value in values.items():
        prop = catalogue.get(Property, key)
        if prop is None:
            raise Invalid(f"The library has no property “{storable(key[:80])}”.", field=field)
        try:
            Field(catalogue, prop).parse(value)
        except Wrong as wrong:
            raise Invalid(f"{prop.name}: {wrong}", field=field) from None
