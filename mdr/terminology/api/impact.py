from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers, status
from rest_framework.request import Request
from rest_framework.response import Response

from mdr.api.base import AffectedSerializer, KeySerializer, UseSerializer
from mdr.terminology.api.releases import TerminologyViewSet
from mdr.terminology.api.serializers import IntoRequestSerializer, TermDifferenceSerializer, texts
from mdr.terminology.impact import services
from mdr.terminology.impact.effects import Cause, Effect
from mdr.terminology.impact.report import CodeInStudies, Followed, Impact, Proposed
from mdr.terminology.models import DeclinedChange


class DeclinedChangeSerializer(serializers.ModelSerializer[DeclinedChange]):
    class Meta:
        model = DeclinedChange
        fields = ["reason", "declined_by", "declined_at"]


class ProposedChangeSerializer(serializers.Serializer[Proposed]):
    id = serializers.CharField(source="effect.id")
    item = KeySerializer(source="effect.key")
    item_name = serializers.CharField()
    cdisc_list = serializers.CharField(source="effect.cdisc_list")
    list_name = serializers.CharField()
    cause = serializers.CharField(source="effect.cause", help_text=", ".join(Cause))
    code = serializers.CharField(source="effect.code")
    old = serializers.CharField(source="effect.old")
    new = serializers.CharField(source="effect.new")
    text = serializers.CharField(source="effect.text")
    state = serializers.CharField(help_text="open, adopted or declined")
    request = serializers.IntegerField(
        source="request.pk", allow_null=True, help_text="The open request that holds a draft of the item."
    )
    declined = DeclinedChangeSerializer(allow_null=True)


class FollowedListSerializer(serializers.Serializer[Followed]):
    cdisc_list = serializers.CharField()
    name = serializers.CharField()
    added = serializers.IntegerField()
    removed = serializers.IntegerField()
    renamed = serializers.IntegerField()
    items = KeySerializer(many=True)


class CodeInStudiesSerializer(serializers.Serializer[CodeInStudies]):
    difference = TermDifferenceSerializer()
    studies = UseSerializer(source="uses", many=True)


class InheritedChangeSerializer(serializers.Serializer[Effect]):
    item = KeySerializer(source="key")
    cdisc_list = serializers.CharField()
    text = serializers.CharField()


class ImpactSerializer(serializers.Serializer[Impact]):
    superseded_by = serializers.IntegerField(source="successor.pk", allow_null=True)
    changes = ProposedChangeSerializer(many=True)
    followed = FollowedListSerializer(many=True, help_text="Lists that items take whole, with no decision.")
    inherited = InheritedChangeSerializer(many=True, help_text="What the enterprise decides for a sponsor.")
    affected = AffectedSerializer()
    codes_in_studies = CodeInStudiesSerializer(many=True)


class ChosenChangesSerializer(serializers.Serializer[Any]):
    changes = texts(help_text="Their ids.")


class AdoptingSerializer(ChosenChangesSerializer, IntoRequestSerializer):
    pass


class DecliningSerializer(ChosenChangesSerializer):
    reason = serializers.CharField()


class AdoptionSerializer(serializers.Serializer[services.Adoption]):
    request = serializers.IntegerField(source="request.pk")
    carried = KeySerializer(many=True, help_text="The other items that named a value, and changed with it.")
    faults = texts(help_text="What must be mended before the request can be submitted.")


class ImpactViewSet(TerminologyViewSet):
    def asked_of_curator(self, serializer: Any) -> dict[str, Any]:
        self.library.require_curator()
        return {"library": self.library, "release": self.release, **self.given(serializer)}

    @extend_schema(responses=ImpactSerializer)
    def show(self, request: Request, organisation: int, release: int) -> Response:
        """What the release would do to the organisation's own items, and what that reaches."""
        return Response(ImpactSerializer(Impact(self.library, self.release)).data)

    @extend_schema(request=AdoptingSerializer, responses=AdoptionSerializer)
    def adopt(self, request: Request, organisation: int, release: int) -> Response:
        """Draft these changes in a change request."""
        given = self.asked_of_curator(AdoptingSerializer)
        given["request"] = self.change_request(given["request"])
        return Response(AdoptionSerializer(services.adopt_changes(**given)).data)

    @extend_schema(request=DecliningSerializer, responses={204: None})
    def decline(self, request: Request, organisation: int, release: int) -> Response:
        """Keep the items as they are, in this release and in later ones."""
        services.decline_changes(**self.asked_of_curator(DecliningSerializer))
        return Response(status=status.HTTP_204_NO_CONTENT)

    @extend_schema(request=ChosenChangesSerializer, responses={204: None})
    def reopen(self, request: Request, organisation: int, release: int) -> Response:
        """Take back that these changes were declined."""
        services.reopen_changes(**self.asked_of_curator(ChosenChangesSerializer))
        return Response(status=status.HTTP_204_NO_CONTENT)
