from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers, status
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from core.accounts.actors import signed_in
from core.jobs.api import JobSerializer
from core.models import Job
from exchange.formats import FORMATS, Format
from exchange.jobs import start_export, start_load, start_preview
from exchange.views import incoming
from studies.access import require_may_start
from studies.models import NUMBER_LENGTH
from studies.page import open_study
from studies.roles import Ability
from studies.serializers import OrganisationField


class ImportSerializer(serializers.Serializer[dict[str, Any]]):
    file = serializers.FileField(allow_empty_file=True, help_text="USDM 4.0, as JSON.")
    number = serializers.CharField(
        max_length=NUMBER_LENGTH,
        default="",
        allow_blank=True,
        help_text="The protocol number, if not the file's.",
    )
    organisation = OrganisationField(default=None, allow_null=True, help_text="Needed if you have several.")
    replace = serializers.BooleanField(
        default=False, help_text="Replace the draft of the study with that number."
    )
    dry_run = serializers.BooleanField(default=False, help_text="Only say what the file holds.")


class ExportSerializer(serializers.Serializer[dict[str, Any]]):
    format = serializers.CharField(help_text="A name from `/export-formats/`.")
    file_type = serializers.CharField(required=False, help_text="One of the format's file types.")
    snapshot = serializers.CharField(
        default="", allow_blank=True, help_text="The name of one, in place of the working design."
    )
    since = serializers.CharField(
        default="", allow_blank=True, help_text="For `changes`: `1.0`, or `1.0/NAME` for a snapshot."
    )


class FormatSerializer(serializers.Serializer[Format]):
    name = serializers.CharField()
    description = serializers.CharField()
    file_types = serializers.ListField(child=serializers.CharField(), help_text="The first is the default.")


def accepted(request: Request, job: Job) -> Response:
    shown = JobSerializer(job, context={"request": request}).data
    return Response(shown, status.HTTP_202_ACCEPTED, headers={"Location": shown["url"]})


class Imports(APIView):
    parser_classes = [MultiPartParser]

    @extend_schema(request=ImportSerializer, responses={202: JobSerializer})
    def post(self, request: Request) -> Response:
        """Start a job that loads a study from a file. When it succeeds, its `data` names the study."""
        actor = signed_in(request)
        require_may_start(actor)
        given = ImportSerializer(data=request.data, context={"request": request})
        given.is_valid(raise_exception=True)
        options = dict(given.validated_data)
        file = incoming(options.pop("file"))
        if options.pop("dry_run"):
            return accepted(request, start_preview(actor=actor, file=file, number=options["number"]))
        return accepted(request, start_load(actor=actor, file=file, **options))


class Exports(APIView):
    @extend_schema(request=ExportSerializer, responses={202: JobSerializer})
    def post(self, request: Request, study: int, number: str) -> Response:
        """Start a job that exports the version. A format of several files comes as a ZIP archive."""
        page = open_study(request, study, number, needs=Ability.EXPORT_DESIGN)
        given = ExportSerializer(data=request.data)
        given.is_valid(raise_exception=True)
        options = dict(given.validated_data)
        name = options.pop("format")
        return accepted(
            request, start_export(actor=page.actor, version=page.version, format_name=name, **options)
        )


class FormatList(APIView):
    @extend_schema(responses=FormatSerializer(many=True))
    def get(self, request: Request) -> Response:
        """The formats that a version is exported in."""
        return Response([FormatSerializer(each).data for each in FORMATS.values()])
