from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers, status
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from core.api import validated
from studies.editors.criteria.library import Offer, offers
from studies.editors.criteria.services import (
    add_library_criteria,
    category_of,
    recode_criteria,
    renumber_criteria,
)
from studies.page import open_study
from studies.roles import Ability


class OfferedCriterionSerializer(serializers.Serializer[Offer]):
    identifier = serializers.CharField()
    name = serializers.CharField(source="item.name")
    text = serializers.CharField(source="item.text")
    code = serializers.CharField(source="item.code")
    suits = serializers.BooleanField(help_text="Whether it is for every indication, or for the study's.")
    is_taken = serializers.BooleanField(help_text="Whether the study already has it.")


class ChosenCriteriaSerializer(serializers.Serializer[Any]):
    criteria = serializers.ListField(child=serializers.CharField(), max_length=500, help_text="Identifiers.")


class AddedCriterionSerializer(serializers.Serializer[Any]):
    uid = serializers.CharField()
    code = serializers.CharField()


class RenumberingSerializer(serializers.Serializer[Any]):
    with_codes = serializers.BooleanField(
        default=False, help_text="Make codes like INCL03 follow. Refused once a version is approved."
    )


class LibraryCriteria(APIView):
    @extend_schema(responses=OfferedCriterionSerializer(many=True))
    def get(self, request: Request, study: int, number: str, category: str) -> Response:
        """The library's `inclusion` or `exclusion` criteria, with those that suit the study first."""
        offered = offers(open_study(request, study, number).authoring, category_of(category))
        return Response([OfferedCriterionSerializer(offer).data for offer in offered])

    @extend_schema(request=ChosenCriteriaSerializer, responses={201: AddedCriterionSerializer(many=True)})
    def post(self, request: Request, study: int, number: str, category: str) -> Response:
        """Add some of them to the study, all or none."""
        page = open_study(request, study, number, Ability.EDIT_DESIGN)
        added = add_library_criteria(
            actor=page.actor,
            version=page.version,
            kind=category_of(category),
            identifiers=validated(ChosenCriteriaSerializer, request.data)["criteria"],
        )
        return Response(AddedCriterionSerializer(added, many=True).data, status.HTTP_201_CREATED)


class Renumbering(APIView):
    @extend_schema(request=RenumberingSerializer, responses={204: None})
    def post(self, request: Request, study: int, number: str, category: str) -> Response:
        """Take away the criteria's own numbers, so that they count 1, 2, 3."""
        page = open_study(request, study, number, Ability.EDIT_DESIGN)
        given = validated(RenumberingSerializer, request.data)
        renumber_criteria(actor=page.actor, version=page.version, kind=category_of(category), **given)
        return Response(status=status.HTTP_204_NO_CONTENT)


class Recoding(APIView):
    @extend_schema(request=None, responses={204: None})
    def post(self, request: Request, study: int, number: str, category: str) -> Response:
        """Give another code to each criterion whose code an approved version has for other words."""
        page = open_study(request, study, number, Ability.EDIT_DESIGN)
        recode_criteria(actor=page.actor, version=page.version, kind=category_of(category))
        return Response(status=status.HTTP_204_NO_CONTENT)
