from django.db.models import QuerySet
from django.utils.decorators import method_decorator
from django.views.decorators.debug import sensitive_post_parameters, sensitive_variables
from drf_spectacular.utils import extend_schema
from rest_framework import generics, status
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from core.accounts.actors import signed_in
from core.api import validated
from studies.access import find_study
from studies.models import ProtocolVersion
from studies.page import open_study
from studies.roles import Ability
from studies.versions import amending, reviewing, serializers
from studies.versions.history import all_versions
from studies.versions.people import require_approver
from studies.versions.serializers import ReviewSerializer, VersionHistorySerializer
from studies.versions.status import Status


class History(generics.ListAPIView[ProtocolVersion]):
    """Every version, discarded drafts too, with its reviews and signatures. The last started comes first."""

    queryset = ProtocolVersion.objects.none()
    serializer_class = VersionHistorySerializer
    filter_backends = []

    def get_queryset(self) -> QuerySet[ProtocolVersion]:
        if getattr(self, "swagger_fake_view", False):
            return super().get_queryset()
        return all_versions(find_study(signed_in(self.request), self.kwargs["study"]))


class ReviewStatus(APIView):
    @extend_schema(responses=serializers.ReviewStatusSerializer)
    def get(self, request: Request, study: int, number: str) -> Response:
        """What keeps the version from being submitted, its latest review, and what a signature would say."""
        page = open_study(request, study, number)
        standing = Status(page.actor, page.authoring)
        facts = {
            "state": page.version.state,
            "design_hash": page.design.digest,
            "obstacles": [obstacle.text for obstacle in standing.obstacles],
            "meaning": reviewing.MEANINGS[page.version.kind],
            "may_decide": standing.may_decide,
            "review": standing.review,
        }
        return Response(serializers.ReviewStatusSerializer(facts).data)


class Submit(APIView):
    @extend_schema(request=serializers.SubmitVersionSerializer, responses={201: ReviewSerializer})
    def post(self, request: Request, study: int, number: str) -> Response:
        """Freeze the version, and ask the study's approvers to review it."""
        page = open_study(request, study, number, Ability.SUBMIT_VERSION)
        given = validated(serializers.SubmitVersionSerializer, request.data)
        review = reviewing.submit_version(actor=page.actor, version=page.version, **given)
        return Response(ReviewSerializer(review).data, status.HTTP_201_CREATED)


class Withdraw(APIView):
    @extend_schema(request=serializers.WithdrawVersionSerializer, responses=ReviewSerializer)
    def post(self, request: Request, study: int, number: str) -> Response:
        """Take the version back from review."""
        page = open_study(request, study, number, Ability.SUBMIT_VERSION)
        given = validated(serializers.WithdrawVersionSerializer, request.data)
        review = reviewing.withdraw_version(actor=page.actor, version=page.version, **given)
        return Response(ReviewSerializer(review).data)


class Reject(APIView):
    @extend_schema(request=serializers.RejectVersionSerializer, responses=ReviewSerializer)
    def post(self, request: Request, study: int, number: str) -> Response:
        """Send the version back to its designers."""
        page = open_study(request, study, number)
        require_approver(page.actor, page.study)
        given = validated(serializers.RejectVersionSerializer, request.data)
        review = reviewing.reject_version(actor=page.actor, version=page.version, **given)
        return Response(ReviewSerializer(review).data)


@method_decorator(sensitive_post_parameters(), name="dispatch")
class Approve(APIView):
    @extend_schema(request=serializers.ApproveVersionSerializer, responses=ReviewSerializer)
    @sensitive_variables()
    def post(self, request: Request, study: int, number: str) -> Response:
        """Sign the version electronically. After five wrong passwords, the answer is 429 for a while."""
        page = open_study(request, study, number)
        require_approver(page.actor, page.study)
        given = validated(serializers.ApproveVersionSerializer, request.data)
        review = reviewing.approve_version(actor=page.actor, version=page.version, **given)
        return Response(ReviewSerializer(review).data)


class Amend(APIView):
    @extend_schema(request=serializers.AmendVersionSerializer, responses={201: VersionHistorySerializer})
    def post(self, request: Request, study: int, number: str) -> Response:
        """Start an amendment or a minor version from this one, which is the newest and is approved."""
        page = open_study(request, study, number, Ability.SUBMIT_VERSION)
        given = validated(serializers.AmendVersionSerializer, request.data)
        draft = amending.amend_version(actor=page.actor, version=page.version, **given)
        return Response(VersionHistorySerializer(draft).data, status.HTTP_201_CREATED)


class Purpose(APIView):
    @extend_schema(request=serializers.VersionPurposeSerializer, responses=VersionHistorySerializer)
    def put(self, request: Request, study: int, number: str) -> Response:
        """Change a draft's reason or kind. Another kind gives it another number, and so another address."""
        page = open_study(request, study, number, Ability.SUBMIT_VERSION)
        given = validated(serializers.VersionPurposeSerializer, request.data)
        draft = amending.change_purpose(actor=page.actor, version=page.version, **given)
        return Response(VersionHistorySerializer(draft).data)


class Discard(APIView):
    @extend_schema(request=serializers.DiscardVersionSerializer, responses={204: None})
    def post(self, request: Request, study: int, number: str) -> Response:
        """Give up the draft of an amendment or a minor version."""
        page = open_study(request, study, number, Ability.SUBMIT_VERSION)
        given = validated(serializers.DiscardVersionSerializer, request.data)
        amending.discard_version(actor=page.actor, version=page.version, **given)
        return Response(status=status.HTTP_204_NO_CONTENT)
