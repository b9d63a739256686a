from typing import Any

import django_filters
from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import mixins, serializers, status
from rest_framework.decorators import action
from rest_framework.generics import get_object_or_404
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from core.api import LARGEST_ID
from mdr.api.base import AffectedSerializer, FieldChangeSerializer, LibraryViewSet, SinceSerializer
from mdr.content.comparing import compare
from mdr.content.kinds import families
from mdr.content.parts import Key
from mdr.governance.drafts import delete_item
from mdr.governance.models import ItemVersion, ItemVersionQuerySet, State
from mdr.governance.review import changes_in
from mdr.governance.uses import affected_by

ITEM_PATH = r"(?P<kind>[^/]+)/(?P<identifier>[^/]+)"


class ItemSerializer(serializers.ModelSerializer[ItemVersion]):
    kind = serializers.CharField(source="item.kind")
    identifier = serializers.CharField(source="item.identifier")
    organisation = serializers.IntegerField(source="item.organisation_id")
    state = serializers.CharField(help_text="draft, in_review, released or retired")

    class Meta:
        model = ItemVersion
        fields = ["id", "kind", "identifier", "organisation", "number", "state", "name"]


class ItemContentSerializer(ItemSerializer):
    content = serializers.SerializerMethodField(help_text="As `/library-kinds/` describes it.")

    class Meta(ItemSerializer.Meta):
        fields = [*ItemSerializer.Meta.fields, "content"]

    def get_content(self, version: ItemVersion) -> dict[str, Any]:
        return version.content.model_dump(mode="json")


class ItemChangesSerializer(ItemSerializer):
    changes = serializers.SerializerMethodField()

    class Meta(ItemSerializer.Meta):
        fields = [*ItemSerializer.Meta.fields, "changes"]

    @extend_schema_field(FieldChangeSerializer(many=True))
    def get_changes(self, version: ItemVersion) -> Any:
        return [FieldChangeSerializer(each).data for each in changes_in(self.context["library"], version)]


class ItemKindSerializer(serializers.Serializer[dict[str, Any]]):
    kind = serializers.CharField()
    name = serializers.CharField()
    family = serializers.CharField()
    about = serializers.CharField()
    content_schema = serializers.DictField(help_text="A JSON Schema.")


class ItemFilter(django_filters.FilterSet):
    search = django_filters.CharFilter(
        method="matching", label="Words of its name, identifier, codes or synonyms"
    )
    kind = django_filters.CharFilter("item__kind")
    identifier = django_filters.CharFilter("item__identifier")
    owner = django_filters.NumberFilter(
        "item__organisation", min_value=1, max_value=LARGEST_ID, decimal_places=0
    )

    def matching(self, versions: ItemVersionQuerySet, name: str, text: str) -> ItemVersionQuerySet:
        return versions.matching(text)


class VersionFilter(ItemFilter):
    state = django_filters.ChoiceFilter(choices=State.choices)


class KindList(APIView):
    @extend_schema(responses=ItemKindSerializer(many=True))
    def get(self, request: Request) -> Response:
        """The kinds of library item, each with the schema of its content."""
        return Response(
            [
                {"kind": c.kind, "name": c.label, "family": family, "about": c.about}
                | {"content_schema": c.model_json_schema()}
                for family, classes in families().items()
                for c in classes
            ]
        )


class ItemViewSet(mixins.ListModelMixin, LibraryViewSet):
    """The version of each item that is in force: the organisation's own, or else the enterprise's."""

    serializer_class = ItemSerializer
    filterset_class = ItemFilter
    ordering_fields = ["name", "id"]

    def get_queryset(self) -> Any:
        return ItemVersion.objects.none() if self.is_for_schema else self.library.released().defer("fields")

    @extend_schema(responses=ItemContentSerializer, operation_id="libraries_item_retrieve")
    @action(detail=False, url_path=ITEM_PATH, url_name="detail", filter_backends=[], pagination_class=None)
    def item(self, request: Request, organisation: int, kind: str, identifier: str) -> Response:
        """The version in force, or else the newest."""
        return Response(ItemContentSerializer(self.library.current(Key(kind, identifier))).data)

    @extend_schema(responses={204: None})
    @item.mapping.delete
    def delete_item(self, request: Request, organisation: int, kind: str, identifier: str) -> Response:
        """Delete an item that nothing uses, with all its versions."""
        delete_item(library=self.library, key=Key(kind, identifier))
        return Response(status=status.HTTP_204_NO_CONTENT)

    @extend_schema(responses=AffectedSerializer)
    @action(detail=False, url_path=f"{ITEM_PATH}/uses", filter_backends=[], pagination_class=None)
    def uses(self, request: Request, organisation: int, kind: str, identifier: str) -> Response:
        """The items and the studies that use it, directly or through others."""
        key = self.library.current(Key(kind, identifier)).key
        return Response(AffectedSerializer(affected_by(self.library, [key])).data)


class VersionViewSet(mixins.ListModelMixin, mixins.RetrieveModelMixin, LibraryViewSet):
    """Every version of every item. Only curators see those that are not yet released."""

    filterset_class = VersionFilter
    ordering_fields = ["name", "id", "number"]

    def get_queryset(self) -> Any:
        return ItemVersion.objects.none() if self.is_for_schema else self.library.versions()

    def get_serializer_class(self) -> Any:
        return ItemSerializer if self.action == "list" else ItemContentSerializer

    @extend_schema(parameters=[SinceSerializer], responses=FieldChangeSerializer(many=True))
    @action(detail=True, filter_backends=[], pagination_class=None)
    def changes(self, request: Request, organisation: int, pk: str) -> Response:
        version, since = self.get_object(), self.given(SinceSerializer, request.query_params)["since"]
        if since is None:
            changes = changes_in(self.library, version)
        else:
            old = get_object_or_404(self.library.versions(), pk=since, item__kind=version.item.kind)
            changes = list(compare(old.content, version.content))
        return Response([FieldChangeSerializer(change).data for change in changes])
