from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from core.api import validated
from studies.design.checks import Finding
from studies.page import StudyPage, open_study
from studies.parts.registry import FORMS
from studies.roles import Ability
from studies.sections.locks import lock_section, unlock_section
from studies.sections.standing import Standing, standings


class FindingSerializer(serializers.Serializer[Finding]):
    text = serializers.CharField()
    uid = serializers.CharField(help_text="The part that mends it, if one does.")
    property = serializers.CharField(help_text="The property that mends it, if one does.")
    blocks = serializers.BooleanField(help_text="Whether it keeps the section from being locked.")


class SectionLockSerializer(serializers.Serializer[Any]):
    locked_by = serializers.CharField(source="locked_by.username", default=None, allow_null=True)
    locked_at = serializers.DateTimeField()


class StudySectionSerializer(serializers.Serializer[Standing]):
    key = serializers.CharField(source="place.key")
    title = serializers.CharField(source="place.title")
    page = serializers.CharField(source="place.page.group.name")
    is_informational = serializers.BooleanField(source="place.is_informational")
    hash = serializers.CharField(source="digest")
    percent = serializers.IntegerField(help_text="How complete it is.")
    lock = SectionLockSerializer(allow_null=True)
    why_closed = serializers.CharField(help_text="The lock or the rule that keeps it from being edited.")
    why_not_lockable = serializers.CharField()
    findings = FindingSerializer(many=True)
    lists = serializers.SerializerMethodField(help_text="Its lists of parts. Their parent is `section:KEY`.")

    def get_lists(self, standing: Standing) -> list[str]:
        return [field for kind, field in FORMS if standing.place.built_in and kind == standing.place.key]


class LockingSerializer(serializers.Serializer[Any]):
    hash = serializers.CharField(
        default="",
        allow_blank=True,
        help_text="The section's, as you read it. If it has changed, that is a 409.",
    )


class UnlockingSerializer(serializers.Serializer[Any]):
    reason = serializers.CharField(default="", allow_blank=True, max_length=5_000)


class SectionList(APIView):
    @extend_schema(responses=StudySectionSerializer(many=True))
    def get(self, request: Request, study: int, number: str) -> Response:
        """The version's sections in order, each with its completeness, its lock and its findings."""
        every = standings(open_study(request, study, number).authoring).values()
        return Response([StudySectionSerializer(each).data for each in every])


class SectionLockDetail(APIView):
    @extend_schema(request=LockingSerializer, responses=StudySectionSerializer)
    def put(self, request: Request, study: int, number: str, section: str) -> Response:
        """Lock the section."""
        page = open_study(request, study, number, Ability.LOCK_SECTION)
        seen = validated(LockingSerializer, request.data)["hash"]
        lock_section(actor=page.actor, version=page.version, section=section, seen=seen)
        return _shown(open_study(request, study, number), section)

    @extend_schema(parameters=[UnlockingSerializer], responses={200: StudySectionSerializer})
    def delete(self, request: Request, study: int, number: str, section: str) -> Response:
        """Unlock the section."""
        page = open_study(request, study, number, Ability.LOCK_SECTION)
        reason = validated(UnlockingSerializer, request.query_params)["reason"]
        unlock_section(actor=page.actor, version=page.version, section=section, reason=reason)
        return _shown(open_study(request, study, number), section)


def _shown(page: StudyPage, section: str) -> Response:
    return Response(StudySectionSerializer(standings(page.authoring)[section]).data)
