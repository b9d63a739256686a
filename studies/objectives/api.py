"""Templates for a study's objectives and endpoints. The parts themselves are written through `parts/`."""

from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from core.api import validated
from core.errors import Invalid
from mdr.building.endpoint_data import endpoint_data
from mdr.building.serializers import TemplatePreviewSerializer, texts
from mdr.building.templates import EndpointTemplate, Template
from studies.design.objectives import Objective
from studies.objectives.pickers import slot_field
from studies.objectives.proposals import Offer, offers_for
from studies.objectives.services import renew_statements
from studies.objectives.setting import Setting
from studies.page import open_study
from studies.parts.fields import LONGEST
from studies.roles import Ability


class StatementPlaceSerializer(serializers.Serializer[Any]):
    objective = serializers.CharField(
        default="",
        allow_blank=True,
        help_text="For an endpoint: its objective's uid. For an objective: none.",
    )


class StatementTextSerializer(StatementPlaceSerializer):
    text = serializers.CharField(max_length=LONGEST)


class StatementValuesSerializer(StatementPlaceSerializer):
    template = serializers.CharField()
    values = serializers.DictField(
        child=texts(), default=dict, help_text="By slot. One that is left out takes its default."
    )


class OpenSlotSerializer(serializers.Serializer[Any]):
    name = serializers.CharField(help_text="A part takes it as `slot_NAME`.")
    title = serializers.CharField()
    type = serializers.CharField()
    takes_several = serializers.BooleanField()
    defaults = texts()
    choices = serializers.DictField(child=serializers.CharField(), allow_null=True, help_text="By value.")


class FittingTemplateSerializer(serializers.Serializer[Any]):
    identifier = serializers.CharField()
    name = serializers.CharField()
    sentence = serializers.CharField()
    slots = OpenSlotSerializer(many=True, help_text="Those that the designer fills in this study.")


class TemplateProposalSerializer(serializers.Serializer[Offer]):
    template = serializers.CharField(source="identifier")
    score = serializers.FloatField(help_text="From 0 to 1.")
    values = serializers.DictField(child=texts(), help_text="By slot, where the text gives them.")
    text = serializers.CharField(source="filled.text")
    is_complete = serializers.BooleanField(source="filled.is_complete")


class RenewedStatementSerializer(serializers.Serializer[Any]):
    uid = serializers.CharField()
    text = serializers.CharField()


class FittingTemplates(APIView):
    @extend_schema(parameters=[StatementPlaceSerializer], responses=FittingTemplateSerializer(many=True))
    def get(self, request: Request, study: int, number: str) -> Response:
        """The objective templates that fit the study, or the endpoint templates for one objective."""
        setting = Setting.of(open_study(request, study, number).authoring)
        templates = _templates(setting, validated(StatementPlaceSerializer, request.query_params))
        listed = [_described(setting, identifier, template) for identifier, template in templates.items()]
        return Response(FittingTemplateSerializer(listed, many=True).data)


class TemplateProposals(APIView):
    @extend_schema(request=StatementTextSerializer, responses=TemplateProposalSerializer(many=True))
    def post(self, request: Request, study: int, number: str) -> Response:
        """The templates that are near a free text, the nearest first. Nothing is stored."""
        setting = Setting.of(open_study(request, study, number).authoring)
        given = validated(StatementTextSerializer, request.data)
        offers = offers_for(setting, given["text"], _templates(setting, given))
        return Response(TemplateProposalSerializer(offers, many=True).data)  # type: ignore[arg-type]


class StatementPreview(APIView):
    @extend_schema(request=StatementValuesSerializer, responses=TemplatePreviewSerializer)
    def post(self, request: Request, study: int, number: str) -> Response:
        """The sentence that a template gives in this study. Nothing is stored."""
        setting = Setting.of(open_study(request, study, number).authoring)
        given = validated(StatementValuesSerializer, request.data)
        if (template := _templates(setting, given).get(given["template"])) is None:
            raise Invalid("This is none of the templates that fit the study.", field="template")
        filled = setting.fill(template, given["values"])
        data = (
            endpoint_data(template, filled, setting.catalogue)
            if isinstance(template, EndpointTemplate)
            else None
        )
        return Response(TemplatePreviewSerializer({"filled": filled, "endpoint": data}).data)


class StatementRenewal(APIView):
    @extend_schema(request=None, responses=RenewedStatementSerializer(many=True))
    def post(self, request: Request, study: int, number: str) -> Response:
        """Give each stale objective and endpoint what its template now gives."""
        page = open_study(request, study, number, Ability.EDIT_DESIGN)
        renewed = renew_statements(actor=page.actor, version=page.version)
        return Response(RenewedStatementSerializer(renewed, many=True).data)


def _templates(setting: Setting, given: dict[str, Any]) -> dict[str, Template]:
    if not given["objective"]:
        return dict(setting.objective_templates())
    objective = setting.design.by_uid.get(given["objective"])
    if not isinstance(objective, Objective):
        raise Invalid("The design has no such objective.", field="objective")
    return dict(setting.endpoint_templates(objective))


def _described(setting: Setting, identifier: str, template: Template) -> dict[str, Any]:
    slots = []
    for slot in setting.open_slots(template):
        choices = getattr(slot_field(setting, slot, ()).widget, "choices", None)
        slots.append(
            {
                "name": slot.name,
                "title": slot.title,
                "type": slot.type,
                "takes_several": slot.many,
                "defaults": slot.defaults,
                "choices": None if choices is None else {value: label for value, label in choices if value},
            }
        )
    return {"identifier": identifier, "name": template.name, "sentence": template.sentence, "slots": slots}
