from collections.abc import Callable
from typing import Any

import django_filters
from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework import generics, serializers, status
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from core.api import validated
from core.errors import Invalid
from studies.comments import services
from studies.comments.threads import find_thread, threads_of
from studies.models import Thread, ThreadComment
from studies.page import open_study
from studies.roles import Ability


class ThreadCommentSerializer(serializers.Serializer[ThreadComment]):
    id = serializers.IntegerField()
    author = serializers.CharField(source="author.username")
    text = serializers.CharField()
    created_at = serializers.DateTimeField()


class ThreadSerializer(serializers.Serializer[Thread]):
    id = serializers.IntegerField()
    section = serializers.CharField(help_text="The section's key.")
    section_title = serializers.CharField()
    started_by = serializers.CharField(source="started_by.username")
    is_resolved = serializers.BooleanField()
    resolved_by = serializers.CharField(source="resolved_by.username", allow_null=True)
    resolved_at = serializers.DateTimeField(allow_null=True)
    comments = ThreadCommentSerializer(many=True, help_text="Oldest first.")


class ReplySerializer(serializers.Serializer[Any]):
    text = serializers.CharField()


class NewThreadSerializer(ReplySerializer):
    section = serializers.CharField(help_text="The section's key, such as `inclusion`.")


class LastWordSerializer(serializers.Serializer[Any]):
    text = serializers.CharField(default="", allow_blank=True, help_text="A comment to add with it.")


class ThreadFilter(django_filters.FilterSet):
    section = django_filters.CharFilter()
    is_resolved = django_filters.BooleanFilter("resolved_at", "isnull", exclude=True)


class ThreadList(generics.ListAPIView[Thread]):
    """The version's threads of comments, oldest first."""

    queryset = Thread.objects.none()
    serializer_class = ThreadSerializer
    filterset_class = ThreadFilter
    ordering_fields = ["id", "resolved_at"]

    def get_queryset(self) -> QuerySet[Thread]:
        if getattr(self, "swagger_fake_view", False):
            return super().get_queryset()
        return threads_of(open_study(self.request, self.kwargs["study"], self.kwargs["number"]).version)

    @extend_schema(request=NewThreadSerializer, responses={201: ThreadSerializer})
    def post(self, request: Request, study: int, number: str) -> Response:
        """Start a thread on a section, which may be locked or under review."""
        page = open_study(request, study, number, Ability.COMMENT)
        given = validated(NewThreadSerializer, request.data)
        if given["section"] not in (places := page.authoring.layout.places):
            raise Invalid(f"Choose one of the version's sections: {', '.join(places)}.", field="section")
        thread = services.start_thread(actor=page.actor, version=page.version, **given)
        return Response(ThreadSerializer(thread).data, status.HTTP_201_CREATED)


class ThreadDetail(APIView):
    @extend_schema(responses=ThreadSerializer)
    def get(self, request: Request, study: int, number: str, pk: int) -> Response:
        return Response(ThreadSerializer(find_thread(open_study(request, study, number).version, pk)).data)


class ThreadReply(APIView):
    @extend_schema(request=ReplySerializer, responses={201: ThreadSerializer})
    def post(self, request: Request, **address: Any) -> Response:
        """Reply. This opens a resolved thread again."""
        return Response(_act(request, services.reply, ReplySerializer, **address), status.HTTP_201_CREATED)


class ThreadResolve(APIView):
    @extend_schema(request=LastWordSerializer, responses=ThreadSerializer)
    def post(self, request: Request, **address: Any) -> Response:
        """For whoever began the thread, and for owners and designers."""
        return Response(_act(request, services.resolve_thread, LastWordSerializer, **address))


class ThreadReopen(APIView):
    @extend_schema(request=LastWordSerializer, responses=ThreadSerializer)
    def post(self, request: Request, **address: Any) -> Response:
        return Response(_act(request, services.reopen_thread, LastWordSerializer, **address))


def _act(
    request: Request,
    service: Callable[..., Thread],
    body: type[serializers.Serializer[Any]],
    study: int,
    number: str,
    pk: int,
) -> Any:
    page = open_study(request, study, number, Ability.COMMENT)
    service(actor=page.actor, thread=find_thread(page.version, pk), **validated(body, request.data))
    return ThreadSerializer(find_thread(page.version, pk)).data
