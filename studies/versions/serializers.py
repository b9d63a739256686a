from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from core.api import LARGEST_ID
from core.signatures.serializers import SignatureSerializer, SigningSerializer
from studies.models import Kind, ProtocolVersion, Review
from studies.serializers import StateField

Plain = serializers.Serializer[dict[str, Any]]
REVIEW_ID = "The id of the review that you read, from `review/`."


@extend_schema_field({"type": "string", "enum": Kind.values}, component_name="VersionKind")
class KindField(serializers.ReadOnlyField):
    """Named in the schema, where other kinds would claim the same name."""


@extend_schema_field({"type": "string", "enum": [Kind.AMENDMENT, Kind.MINOR]}, component_name="DraftKind")
class DraftKindField(serializers.CharField):
    """The service refuses any other."""


def _person() -> serializers.SlugRelatedField[Any]:
    return serializers.SlugRelatedField("username", read_only=True, allow_null=True)


def _sections() -> serializers.ListField:
    return serializers.ListField(
        child=serializers.CharField(), default=list, help_text="The keys of the sections to unlock."
    )


class ReviewSerializer(serializers.ModelSerializer[Review]):
    design_hash = serializers.CharField(source="design_id")
    submitted_by = _person()
    ended_by = _person()
    opened = serializers.ListField(child=serializers.CharField(), help_text="Titles of unlocked sections.")
    signature = SignatureSerializer(allow_null=True)

    class Meta:
        model = Review
        fields = [
            "id",
            "design_hash",
            "submitted_by",
            "submitted_at",
            "note",
            "outcome",
            "ended_by",
            "ended_at",
            "reason",
            "opened",
            "signature",
        ]


class VersionHistorySerializer(serializers.ModelSerializer[ProtocolVersion]):
    number = serializers.CharField(read_only=True)
    state = StateField()
    kind = KindField()
    based_on = serializers.CharField(source="based_on.number", allow_null=True)
    started_by = _person()
    discarded_by = _person()
    reviews = ReviewSerializer(many=True)

    class Meta:
        model = ProtocolVersion
        fields = [
            "number",
            "state",
            "kind",
            "based_on",
            "reason",
            "started_by",
            "started_at",
            "discarded_by",
            "discarded_at",
            "discard_reason",
            "reviews",
        ]


class ReviewStatusSerializer(Plain):
    state = StateField()
    design_hash = serializers.CharField()
    obstacles = serializers.ListField(child=serializers.CharField(), help_text="Why it cannot be submitted.")
    meaning = serializers.CharField(help_text="What a signature on this version says.")
    may_decide = serializers.BooleanField(help_text="Whether you may approve or reject it now.")
    review = ReviewSerializer(allow_null=True, help_text="The latest.")


class SubmitVersionSerializer(Plain):
    note = serializers.CharField(allow_blank=True, default="")
    design_hash = serializers.CharField(source="seen", default="", help_text="If given, it must be current.")


class WithdrawVersionSerializer(Plain):
    reason = serializers.CharField(allow_blank=True, default="")


class RejectVersionSerializer(Plain):
    reason = serializers.CharField()
    open_sections = _sections()
    review = serializers.IntegerField(
        source="review_id", required=False, min_value=1, max_value=LARGEST_ID, help_text=REVIEW_ID
    )


class ApproveVersionSerializer(SigningSerializer):
    design_hash = serializers.CharField(source="seen", help_text="Of the design that you read.")
    review = serializers.IntegerField(
        source="review_id", min_value=1, max_value=LARGEST_ID, help_text=REVIEW_ID
    )


class VersionPurposeSerializer(Plain):
    kind = DraftKindField()
    reason = serializers.CharField()


class AmendVersionSerializer(VersionPurposeSerializer):
    open_sections = _sections()


class DiscardVersionSerializer(Plain):
    reason = serializers.CharField()
