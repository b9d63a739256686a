from typing import Any

from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import mixins, serializers, status
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from mdr.api.base import AffectedSerializer, KeySerializer, LibraryViewSet
from mdr.api.items import ITEM_PATH, ItemChangesSerializer, ItemContentSerializer, ItemSerializer
from mdr.content.kinds import find_kind
from mdr.content.parsing import parse_content
from mdr.content.parts import Key
from mdr.governance import drafts, requests, review
from mdr.governance.models import OPEN, ChangeRequest, Comment


class ChangeRequestSerializer(serializers.ModelSerializer[ChangeRequest]):
    state = serializers.CharField(read_only=True, help_text="draft, in_review, released or withdrawn")
    author = serializers.CharField(source="author.username", read_only=True, allow_null=True)
    released_by = serializers.CharField(source="released_by.username", read_only=True, allow_null=True)

    class Meta:
        model = ChangeRequest
        fields = [
            *("id", "title", "reason", "state", "submission"),
            *("author", "created_at", "released_by", "released_at"),
        ]
        read_only_fields = ["released_at"]


class CommentSerializer(serializers.ModelSerializer[Comment]):
    author = serializers.CharField(source="author.username", read_only=True, allow_null=True)

    class Meta:
        model = Comment
        fields = ["id", "author", "text", "created_at"]


class ChangeRequestDetailSerializer(ChangeRequestSerializer):
    retirements = ItemSerializer(many=True, read_only=True)
    comments = CommentSerializer(many=True, read_only=True)
    faults = serializers.SerializerMethodField(help_text="What stands in the way of its release.")
    affected = serializers.SerializerMethodField()

    class Meta(ChangeRequestSerializer.Meta):
        fields = [*ChangeRequestSerializer.Meta.fields, "retirements", "comments", "faults", "affected"]

    def get_faults(self, request: ChangeRequest) -> list[str]:
        faults = review.request_faults(self.context["library"], request) if request.state in OPEN else []
        return list(map(str, faults))

    @extend_schema_field(AffectedSerializer)
    def get_affected(self, request: ChangeRequest) -> Any:
        return AffectedSerializer(review.affected(self.context["library"], request)).data


class DraftSerializer(serializers.Serializer[Any]):
    content = serializers.DictField(help_text="As `/library-kinds/` describes it. Give decimals as text.")


class ReasonSerializer(serializers.Serializer[Any]):
    reason = serializers.CharField(
        default="", allow_blank=True, help_text="Needed, unless you are its author."
    )


class SubmissionSerializer(serializers.Serializer[Any]):
    submission = serializers.IntegerField(help_text="The request's `submission`, as you read it.")


class ChangeRequestViewSet(mixins.ListModelMixin, LibraryViewSet):
    """For curators. A request is drafted and submitted by one, and released by another."""

    serializer_class = ChangeRequestSerializer
    filterset_fields = ["state"]
    ordering_fields = ["id", "title"]

    def get_queryset(self) -> Any:
        if self.is_for_schema:
            return ChangeRequest.objects.none()
        return self.library.requests().select_related("released_by")

    def create(self, request: Request, organisation: int) -> Response:
        self.library.require_curator()
        opened = requests.open_request(library=self.library, **self.given(ChangeRequestSerializer))
        return Response(ChangeRequestSerializer(opened).data, status.HTTP_201_CREATED)

    @extend_schema(responses=ChangeRequestDetailSerializer)
    def retrieve(self, request: Request, organisation: int, pk: str) -> Response:
        return Response(
            ChangeRequestDetailSerializer(self.get_object(), context={"library": self.library}).data
        )

    def update(self, request: Request, organisation: int, pk: str) -> Response:
        return self._step(requests.reword_request, ChangeRequestSerializer)

    @extend_schema(responses=ItemChangesSerializer(many=True), filters=False)
    @action(detail=True)
    def items(self, request: Request, organisation: int, pk: str) -> Response:
        """Its new versions, each with what it changes."""
        return self.paged(self.get_object().versions.select_related("item"), ItemChangesSerializer)

    @extend_schema(request=DraftSerializer, responses=ItemContentSerializer)
    @action(detail=True, methods=["put"], url_path=f"items/{ITEM_PATH}", url_name="item")
    def draft(self, request: Request, organisation: int, pk: str, kind: str, identifier: str) -> Response:
        """Draft a new item, or the next version of one."""
        holder = self.get_object()
        content = parse_content(find_kind(kind), self.given(DraftSerializer)["content"])
        draft = drafts.save_draft(
            library=self.library, request=holder, identifier=identifier, content=content
        )
        return Response(ItemContentSerializer(draft).data)

    @extend_schema(responses={204: None})
    @draft.mapping.delete
    def drop(self, request: Request, organisation: int, pk: str, kind: str, identifier: str) -> Response:
        """Take the item's draft, or its retirement, out of the request."""
        key = Key(find_kind(kind).kind, identifier)
        drafts.drop_from_request(library=self.library, request=self.get_object(), key=key)
        return Response(status=status.HTTP_204_NO_CONTENT)

    @extend_schema(request=KeySerializer, responses={204: None})
    @action(detail=True, methods=["post"])
    def retirements(self, request: Request, organisation: int, pk: str) -> Response:
        holder = self.get_object()
        drafts.propose_retirement(library=self.library, request=holder, key=Key(**self.given(KeySerializer)))
        return Response(status=status.HTTP_204_NO_CONTENT)

    @extend_schema(request=CommentSerializer, responses={201: CommentSerializer})
    @action(detail=True, methods=["post"])
    def comments(self, request: Request, organisation: int, pk: str) -> Response:
        holder = self.get_object()
        comment = requests.add_comment(library=self.library, request=holder, **self.given(CommentSerializer))
        return Response(CommentSerializer(comment).data, status.HTTP_201_CREATED)

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def submit(self, request: Request, organisation: int, pk: str) -> Response:
        return self._step(requests.submit_request, serializers.Serializer)

    @extend_schema(request=ReasonSerializer)
    @action(detail=True, methods=["post"], url_path="send-back")
    def send_back(self, request: Request, organisation: int, pk: str) -> Response:
        return self._step(requests.send_back, ReasonSerializer)

    @extend_schema(request=SubmissionSerializer)
    @action(detail=True, methods=["post"])
    def release(self, request: Request, organisation: int, pk: str) -> Response:
        return self._step(requests.release_request, SubmissionSerializer)

    @extend_schema(request=ReasonSerializer)
    @action(detail=True, methods=["post"])
    def withdraw(self, request: Request, organisation: int, pk: str) -> Response:
        """Its drafts are discarded."""
        return self._step(requests.withdraw_request, ReasonSerializer)

    def _step(self, service: Any, serializer: type[serializers.Serializer[Any]]) -> Response:
        holder = self.get_object()
        return Response(
            ChangeRequestSerializer(
                service(library=self.library, request=holder, **self.given(serializer))
            ).data
        )
