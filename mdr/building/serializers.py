from typing import Any, get_args

from rest_framework import serializers

from mdr.building.endpoint_data import EndpointData
from mdr.building.needs import STRICTEST_FIRST, ListedActivity, ListedGroup
from mdr.building.templates import Level
from mdr.building.timepoints import Timepoint


def texts(**options: Any) -> serializers.ListField:
    return serializers.ListField(child=serializers.CharField(), **options)


class StudyKindSerializer(serializers.Serializer[Any]):
    therapeutic_area = texts(required=False, help_text="An identifier. It may be repeated.")
    indication = texts(required=False, help_text="An identifier. It may be repeated, and implies its area.")
    phase = serializers.CharField(required=False, help_text="A value or a CDISC code from trial-phase.")
    study_type = serializers.CharField(required=False, help_text="A value or a CDISC code from study-type.")


class SuitedQuerySerializer(StudyKindSerializer):
    level = serializers.ChoiceField(get_args(Level), required=False, help_text="Of the objectives.")


class SuitedObjectiveSerializer(serializers.Serializer[Any]):
    identifier = serializers.CharField()
    endpoint_templates = texts()


class SuitedSerializer(serializers.Serializer[Any]):
    objective_templates = SuitedObjectiveSerializer(many=True)
    criteria = texts()


class ListedActivitySerializer(serializers.Serializer[ListedActivity]):
    identifier = serializers.CharField()
    name = serializers.CharField(source="activity.name")
    need = serializers.ChoiceField(STRICTEST_FIRST)
    reason = serializers.CharField(source="rule.reason", default="", help_text="Of the rule that decided.")
    concepts = texts(help_text="With those of its collections.")
    collections = texts(source="activity.collections")
    serves_safety = serializers.BooleanField(source="activity.serves_safety")
    cost = serializers.DecimalField(None, None, source="activity.cost", allow_null=True)
    currency = serializers.CharField(source="activity.currency")
    minutes = serializers.IntegerField(source="activity.minutes", allow_null=True)
    burden = serializers.IntegerField(source="activity.burden", allow_null=True, help_text="From 0 to 10.")
    blood_volume = serializers.DecimalField(
        None, None, source="activity.blood_volume", allow_null=True, help_text="In mL."
    )
    figures_are_illustrative = serializers.BooleanField(source="activity.figures_are_illustrative")
    staff = texts(source="activity.staff")
    equipment = texts(source="activity.equipment")


class ListedGroupSerializer(serializers.Serializer[ListedGroup]):
    identifier = serializers.CharField()
    name = serializers.CharField(source="group.name")
    activities = ListedActivitySerializer(many=True)


class ChainKeySerializer(serializers.Serializer[Any]):
    kind = serializers.CharField()
    identifier = serializers.CharField()


class ChainItemSerializer(ChainKeySerializer):
    name = serializers.CharField()
    fits_every_indication = serializers.BooleanField(
        help_text="Such an objective template is linked to an indication only where the walk starts from it."
    )
    leads_to = ChainKeySerializer(many=True)


class PreviewRequestSerializer(serializers.Serializer[Any]):
    values = serializers.DictField(
        child=texts(), default=dict, help_text="By slot. One that is left out takes its default."
    )
    attributes = serializers.DictField(child=texts(), default=dict, help_text="The study's, by property.")
    draft = serializers.BooleanField(default=False, help_text="Use the draft, if the template has one.")


class EndpointTimepointSerializer(serializers.Serializer[Timepoint]):
    name = serializers.CharField(source="caption")
    offset = serializers.CharField(help_text="From the anchor, in ISO 8601. Blank where a schedule must say.")


class EndpointDataSerializer(serializers.Serializer[EndpointData]):
    measure = serializers.CharField()
    concepts = texts()
    activities = texts()
    timepoints = EndpointTimepointSerializer(many=True)
    uncollected = texts(help_text="The concepts that no activity collects.")


class TemplatePreviewSerializer(serializers.Serializer[Any]):
    text = serializers.CharField(source="filled.text")
    is_complete = serializers.BooleanField(source="filled.is_complete")
    values = serializers.DictField(source="filled.values", child=texts())
    faults = serializers.DictField(source="filled.faults", child=serializers.CharField())
    unfilled = texts(source="filled.unfilled")
    endpoint = EndpointDataSerializer(allow_null=True)
