from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from core.errors import Invalid
from mdr.concepts.homes import domain_of, homes_of
from mdr.concepts.kinds import Concept
from mdr.concepts.sdtm import SdtmDomain
from mdr.concepts.serializers import CanonicalPartSerializer, ConceptLeafSerializer
from mdr.concepts.tree import model_tree
from mdr.content.parts import Key
from mdr.governance.catalogues import current_catalogue
from mdr.page import library_of

DOMAIN = OpenApiParameter(
    "domain", str, description="The identifier of a domain other than the concept's own."
)


class CanonicalModel(APIView):
    @extend_schema(responses=CanonicalPartSerializer(many=True))
    def get(self, request: Request, organisation: int) -> Response:
        """The six parts, their elements, and each path with the templates and SDTM variables tied to it."""
        parts = model_tree(current_catalogue(library_of(request, organisation)))
        return Response([CanonicalPartSerializer(part).data for part in parts])


class ConceptLeaves(APIView):
    @extend_schema(parameters=[DOMAIN], responses=ConceptLeafSerializer(many=True))
    def get(self, request: Request, organisation: int, identifier: str) -> Response:
        """Each value that a record of the concept holds: its path, its CDASH name and its place in SDTM."""
        library = library_of(request, organisation)
        concept, catalogue = (
            library.current(Key(Concept.kind, identifier)).content,
            current_catalogue(library),
        )
        assert isinstance(concept, Concept)
        domain = domain_of(identifier, concept, catalogue)
        if (wanted := request.query_params.get("domain")) and not (
            domain := catalogue.get(SdtmDomain, wanted)
        ):
            raise Invalid("The library has no such domain.", field="domain")
        return Response([ConceptLeafSerializer(home).data for home in homes_of(concept, domain, catalogue)])
