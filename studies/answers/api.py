from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from core.api import validated
from mdr.properties.serializers import VALUES, PropertyStateSerializer
from mdr.properties.sheet import assess
from studies.answers.services import change_answers
from studies.answers.sources import sources_for
from studies.authoring import authoring_of
from studies.page import StudyPage, open_study
from studies.parts.basis import Basis
from studies.roles import Ability
from studies.sections.guards import why_not_editable


class SectionAnswersSerializer(serializers.Serializer[Any]):
    hash = serializers.CharField(help_text="Of the design.")
    why_closed = serializers.CharField(help_text="Why the section takes no edit now. Blank if it does.")
    is_complete = serializers.BooleanField(help_text="No answer is wrong, and none is lacking.")
    values = serializers.DictField(help_text=f"What is stored for the properties that are asked. {VALUES}")
    properties = serializers.DictField(child=PropertyStateSerializer())
    removed = serializers.ListField(
        child=serializers.CharField(),
        help_text="The properties whose answers this change hid, and so removed.",
    )


class AnswersChangeSerializer(serializers.Serializer[Any]):
    values = serializers.DictField(help_text=f"By property. Null clears one, and others stay. {VALUES}")
    hash = serializers.CharField(
        default="", help_text="The `hash` that you read. A value that has changed since is then a 409."
    )
    reason = serializers.CharField(default="", allow_blank=True, max_length=5_000)


class SectionAnswers(APIView):
    @extend_schema(responses=SectionAnswersSerializer)
    def get(self, request: Request, study: int, number: str, section: str) -> Response:
        """A section's answers, with each property's state and choices."""
        return _answers(open_study(request, study, number), section, [])

    @extend_schema(request=AnswersChangeSerializer, responses=SectionAnswersSerializer)
    def patch(self, request: Request, study: int, number: str, section: str) -> Response:
        """Change some of them, all or nothing. A 400 gives `faults` by property, and a 409 any `clashes`."""
        page = open_study(request, study, number, Ability.EDIT_DESIGN)
        page.authoring.layout.find(section)
        given, seen = validated(AnswersChangeSerializer, request.data), None
        if given["hash"]:
            read = authoring_of(page.version, Basis(page, given).design).values
            seen = {key: read.get(key) for key in given["values"]}
        hidden = change_answers(
            actor=page.actor,
            version=page.version,
            section=section,
            values=given["values"],
            seen=seen,
            reason=given["reason"],
        )
        return _answers(open_study(request, study, number), section, [each.key for each in hidden])


def _answers(page: StudyPage, section: str, removed: list[str]) -> Response:
    now = page.authoring
    place = now.layout.find(section)
    keys = place.branch.property_keys
    sheet = assess(
        now.asked, keys, stored=now.values, sources=sources_for(page.actor, page.study, now.asked, keys)
    )
    values = {key: now.values.get(key, state.value) for key, state in sheet.states.items() if state.shown}
    answers = {
        "hash": page.design.digest,
        "why_closed": why_not_editable(now, place),
        "is_complete": sheet.is_complete,
        "values": {key: value for key, value in values.items() if value is not None},
        "properties": sheet.states,
        "removed": removed,
    }
    return Response(SectionAnswersSerializer(answers).data)
