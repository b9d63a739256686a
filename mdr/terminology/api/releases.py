from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import mixins, status
from rest_framework.request import Request
from rest_framework.response import Response

from core.errors import Invalid
from mdr.api.base import LibraryViewSet
from mdr.governance.models import ChangeRequest
from mdr.governance.requests import find_request
from mdr.terminology import services
from mdr.terminology.api import serializers as shapes
from mdr.terminology.comparing import sifted
from mdr.terminology.deriving import derive_code_list
from mdr.terminology.models import CdiscList, Release
from mdr.terminology.search import matching_lists, matching_rows, search_terms


class TerminologyViewSet(LibraryViewSet):
    filter_backends = []

    @property
    def release(self) -> Release:
        return services.release_by_id(self.library, self.kwargs["release"])

    def asked(self, serializer: Any) -> dict[str, Any]:
        return self.given(serializer, self.request.query_params)

    def change_request(self, pk: int | None) -> ChangeRequest | None:
        return None if pk is None else find_request(self.library, pk)


class ReleaseViewSet(mixins.ListModelMixin, TerminologyViewSet):
    """The releases of CDISC's terminology that the organisation or the enterprise has loaded."""

    serializer_class = shapes.TerminologyReleaseSerializer

    def get_queryset(self) -> Any:
        return Release.objects.none() if self.is_for_schema else self.library.releases()

    def retrieve(self, request: Request, organisation: int, release: int) -> Response:
        return Response(self.get_serializer(self.release).data)

    def destroy(self, request: Request, organisation: int, release: int) -> Response:
        """Only a release that no collection holds can be deleted."""
        services.delete_release(library=self.library, release=self.release)
        return Response(status=status.HTTP_204_NO_CONTENT)

    @extend_schema(
        parameters=[shapes.ReleaseComparisonSerializer], responses=shapes.TermDifferenceSerializer(many=True)
    )
    def changes(self, request: Request, organisation: int, release: int) -> Response:
        """What differs from another release."""
        new, asked = self.release, self.asked(shapes.ReleaseComparisonSerializer)
        since = asked.pop("since")
        old = (
            services.predecessor(self.library, new)
            if since is None
            else services.release_by_id(self.library, since)
        )
        if old is None:
            raise Invalid(f"No release of {new.package} comes before this. Name another.", field="since")
        return self.paged(
            sifted(services.compare_releases(old, new), **asked), shapes.TermDifferenceSerializer
        )


class CdiscListViewSet(TerminologyViewSet):
    """The code lists of a release."""

    queryset = CdiscList.objects.none()
    serializer_class = shapes.CdiscListSerializer

    @extend_schema(parameters=[shapes.WordsSerializer])
    def list(self, request: Request, organisation: int, release: int) -> Response:
        lists = matching_lists([self.release.pk], self.asked(shapes.WordsSerializer)["search"])
        return self.paged(lists, shapes.CdiscListSerializer)

    def retrieve(self, request: Request, organisation: int, release: int, code: str) -> Response:
        return Response(self.get_serializer(services.list_by_code(self.release, code)).data)

    @extend_schema(parameters=[shapes.WordsSerializer], responses=shapes.CdiscTermSerializer(many=True))
    def terms(self, request: Request, organisation: int, release: int, code: str) -> Response:
        """The list's terms, in CDISC's order, or the best matches first."""
        rows = [*services.list_by_code(self.release, code).terms.all()]
        found = matching_rows(rows, self.asked(shapes.WordsSerializer)["search"])
        return self.paged(found, shapes.CdiscTermSerializer)

    @extend_schema(request=shapes.DerivationSerializer, responses={201: shapes.DerivedSerializer})
    def derive(self, request: Request, organisation: int, release: int, code: str) -> Response:
        """Draft a subset or an extension of the list."""
        self.library.require_curator()
        source, given = services.list_by_code(self.release, code), self.given(shapes.DerivationSerializer)
        given["request"] = self.change_request(given["request"])
        draft = derive_code_list(library=self.library, source=source, **given)
        return Response(shapes.DerivedSerializer(draft).data, status=status.HTTP_201_CREATED)


class TermViewSet(TerminologyViewSet):
    serializer_class = shapes.TermHitSerializer
    pagination_class = None

    @extend_schema(parameters=[shapes.TermSearchSerializer])
    def list(self, request: Request, organisation: int) -> Response:
        """Search CDISC's releases and the library's own code lists. Exact matches come first."""
        library, asked = self.library, self.asked(shapes.TermSearchSerializer)
        releases = [services.release_by_id(library, pk) for pk in dict.fromkeys(asked.get("release", ()))]
        hits = search_terms(library, asked["search"], releases=releases or None, limit=asked["limit"])
        return Response(self.get_serializer(hits, many=True).data)
