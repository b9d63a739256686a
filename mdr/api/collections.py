from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import mixins, serializers, status
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from core.errors import Invalid, NotFound
from mdr.access import collection_on
from mdr.api.base import FieldChangeSerializer, LibraryViewSet, SinceSerializer
from mdr.api.items import ItemFilter, ItemSerializer
from mdr.governance import collections
from mdr.governance.models import Collection


class CollectionSerializer(serializers.ModelSerializer[Collection]):
    class Meta:
        model = Collection
        fields = ["id", "name", "description", "effective_date", "organisation", "releases", "published_at"]


class NewCollectionSerializer(serializers.ModelSerializer[Collection]):
    releases = serializers.ListField(
        child=serializers.IntegerField(),
        required=False,
        help_text="Ids of terminology releases (default: the newest of each package).",
    )

    class Meta:
        model = Collection
        fields = ["name", "description", "effective_date", "releases"]


class ItemDifferenceSerializer(serializers.Serializer[collections.Difference]):
    kind = serializers.CharField(source="key.kind")
    identifier = serializers.CharField(source="key.identifier")
    name = serializers.CharField()
    change = serializers.CharField(help_text="added, removed or changed")
    changes = FieldChangeSerializer(many=True)


class DaySerializer(serializers.Serializer[Any]):
    date = serializers.DateField()


class CollectionViewSet(mixins.ListModelMixin, mixins.RetrieveModelMixin, LibraryViewSet):
    """The standards collections of the organisation and of the enterprise, newest first."""

    serializer_class = CollectionSerializer
    ordering_fields = ["effective_date", "name"]

    def get_queryset(self) -> Any:
        if self.is_for_schema:
            return Collection.objects.none()
        return self.library.collections().prefetch_related("releases")

    @extend_schema(request=NewCollectionSerializer)
    def create(self, request: Request, organisation: int) -> Response:
        """Bundle every version that is in force now."""
        self.library.require_curator()
        given = self.given(NewCollectionSerializer)
        if (wanted := given.get("releases")) is not None:
            given["releases"] = [release for release in self.library.releases() if release.pk in wanted]
            if len(given["releases"]) < len(set(wanted)):
                raise Invalid("There is no such release.", field="releases")
        published = collections.publish_collection(library=self.library, **given)
        return Response(CollectionSerializer(published).data, status.HTTP_201_CREATED)

    def destroy(self, request: Request, organisation: int, pk: str) -> Response:
        collections.delete_collection(library=self.library, collection=self.get_object())
        return Response(status=status.HTTP_204_NO_CONTENT)

    @extend_schema(parameters=[DaySerializer], responses=CollectionSerializer)
    @action(detail=False, filter_backends=[], pagination_class=None)
    def on(self, request: Request, organisation: int) -> Response:
        """The collection that a study of this effective date takes."""
        owner, day = self.library.organisation, self.given(DaySerializer, request.query_params)["date"]
        if collection := collection_on(owner, day):
            return Response(CollectionSerializer(collection).data)
        raise NotFound(f"No collection is dated on or before {day}.")

    @extend_schema(responses=ItemSerializer(many=True), filters=False)
    @action(detail=True)
    def items(self, request: Request, organisation: int, pk: str) -> Response:
        """Its versions. This takes the filters of `/items/`."""
        versions = collections.versions_in(self.get_object()).defer("fields")
        return self.paged(ItemFilter(request.query_params, versions).qs, ItemSerializer)

    @extend_schema(parameters=[SinceSerializer], responses=ItemDifferenceSerializer(many=True), filters=False)
    @action(detail=True)
    def changes(self, request: Request, organisation: int, pk: str) -> Response:
        new, since = self.get_object(), self.given(SinceSerializer, request.query_params)["since"]
        known = list(self.library.collections())
        old = next(iter(known[known.index(new) + 1 :]), None)
        if since is not None:
            old = collections.find_collection(self.library, since)
        found = collections.differences(collections.versions_in(old), collections.versions_in(new))
        return self.paged(found, ItemDifferenceSerializer)
