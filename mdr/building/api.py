from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from core.errors import Invalid
from mdr.building.chain import walk
from mdr.building.criteria import criteria_for
from mdr.building.endpoint_data import endpoint_data
from mdr.building.filling import StudyFacts, fill
from mdr.building.needs import activities_by_group
from mdr.building.reading import catalogue_around, find_template
from mdr.building.scope import PHASES, STUDY_TYPES, StudyKind, study_kind, terms_of
from mdr.building.serializers import (
    ChainItemSerializer,
    ListedGroupSerializer,
    PreviewRequestSerializer,
    StudyKindSerializer,
    SuitedQuerySerializer,
    SuitedSerializer,
    TemplatePreviewSerializer,
)
from mdr.building.templates import EndpointTemplate, endpoints_for, objectives_for
from mdr.content.catalogue import Catalogue, describe
from mdr.content.parts import Key
from mdr.elements.values import quoted
from mdr.governance.catalogues import current_catalogue
from mdr.governance.models import OPEN
from mdr.page import library_of


class ActivityNeeds(APIView):
    @extend_schema(parameters=[StudyKindSerializer], responses=ListedGroupSerializer(many=True))
    def get(self, request: Request, organisation: int) -> Response:
        """The activities by group, in order, with their figures and their need in such a study."""
        catalogue = current_catalogue(library_of(request, organisation))
        query = StudyKindSerializer(data=request.query_params)
        query.is_valid(raise_exception=True)
        groups = activities_by_group(catalogue, _study(catalogue, query.validated_data))
        return Response([ListedGroupSerializer(group).data for group in groups])


class SuitedItems(APIView):
    @extend_schema(parameters=[SuitedQuerySerializer], responses=SuitedSerializer)
    def get(self, request: Request, organisation: int) -> Response:
        """The templates and the criteria that suit such a study, those most particular to it first."""
        catalogue = current_catalogue(library_of(request, organisation))
        query = SuitedQuerySerializer(data=request.query_params)
        query.is_valid(raise_exception=True)
        study = _study(catalogue, query.validated_data)
        objectives = [
            {"identifier": name, "endpoint_templates": list(endpoints_for(catalogue, name))}
            for name in objectives_for(catalogue, study, query.validated_data.get("level"))
        ]
        suited = {"objective_templates": objectives, "criteria": list(criteria_for(catalogue, study))}
        return Response(SuitedSerializer(suited).data)


class ChainWalk(APIView):
    @extend_schema(responses=ChainItemSerializer(many=True))
    def get(self, request: Request, organisation: int, kind: str, identifier: str) -> Response:
        """All that leads to an indication, a template, a concept or an activity, and all that it leads to."""
        library = library_of(request, organisation)
        version = library.current(Key(kind, identifier))
        catalogue = catalogue_around(library, version)
        chain = walk(catalogue, version.key)
        items = [
            {
                **key._asdict(),
                "name": catalogue.name_of(key),
                "fits_every_indication": key in chain.general,
                "leads_to": [target for source, target in chain.links if source == key],
            }
            for key in chain.items
        ]
        return Response([ChainItemSerializer(item).data for item in items])


class TemplatePreview(APIView):
    @extend_schema(request=PreviewRequestSerializer, responses=TemplatePreviewSerializer)
    def post(self, request: Request, organisation: int, kind: str, identifier: str) -> Response:
        """Fill an objective or endpoint template. Nothing is stored. Refused values are named in `faults`."""
        library, key = library_of(request, organisation), Key(kind, identifier)
        asked = PreviewRequestSerializer(data=request.data)
        asked.is_valid(raise_exception=True)
        draft = library.versions().of(key).filter(state__in=OPEN).first() if asked.data["draft"] else None
        template, catalogue = find_template(library, key, draft.pk if draft else None)
        filled = fill(template, asked.data["values"], catalogue, StudyFacts(asked.data["attributes"]))
        data = endpoint_data(template, filled, catalogue) if isinstance(template, EndpointTemplate) else None
        return Response(TemplatePreviewSerializer({"filled": filled, "endpoint": data}).data)


def _study(catalogue: Catalogue, query: dict[str, Any]) -> StudyKind:
    """A misspelt attribute is refused: it would fit no rule, and so hide a mandatory activity."""
    for field, kind in [("therapeutic_area", "therapeutic-area"), ("indication", "indication")]:
        for identifier in query.get(field, ()):
            if (key := Key(kind, identifier)) not in catalogue:
                raise Invalid(f"The library has no {describe(key)}.", field=field)
    for field, code_list in [("phase", PHASES), ("study_type", STUDY_TYPES)]:
        terms = terms_of(catalogue, code_list)
        if field in query and not any(query[field] in (term.value, term.code) for term in terms):
            raise Invalid(f"{quoted(query[field])} is not in the code list “{code_list}”.", field=field)
    return study_kind(
        catalogue,
        therapeutic_areas=query.get("therapeutic_area", ()),
        indications=query.get("indication", ()),
        phase=query.get("phase", ""),
        study_type=query.get("study_type", ""),
    )
