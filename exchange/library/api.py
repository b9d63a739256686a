from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from core.api import validated
from core.jobs.api import JobSerializer
from exchange.api import accepted
from exchange.library.formats import LIBRARY_FORMATS, Wanted
from exchange.library.jobs import start_library_export, start_library_load
from exchange.library.loading import Options
from exchange.views import incoming
from mdr.page import library_of


class TerminologySerializer(serializers.Serializer[dict[str, Any]]):
    package = serializers.CharField(default="", allow_blank=True, max_length=60, help_text="Such as SDTM.")
    release = serializers.DateField(default=None, allow_null=True, help_text="A terminology release's date.")


class LibraryImportSerializer(TerminologySerializer):
    files = serializers.ListField(child=serializers.FileField(allow_empty_file=True), min_length=1)
    sheet = serializers.CharField(default=None, allow_null=True, max_length=100)
    dry_run = serializers.BooleanField(default=False, help_text="Only say what would be loaded.")


class LibraryExportSerializer(TerminologySerializer):
    format = serializers.ChoiceField(list(LIBRARY_FORMATS))
    since = serializers.DateField(default=None, allow_null=True, help_text="The release to compare with.")


class LibraryImports(APIView):
    parser_classes = [MultiPartParser]

    @extend_schema(request=LibraryImportSerializer, responses={202: JobSerializer})
    def post(self, request: Request, organisation: int) -> Response:
        """Start a job that loads terminology, CDISC's concepts or library files.

        Items arrive as a draft change request, which the job's `data` names.
        """
        library = library_of(request, organisation, curating=True)
        values = validated(LibraryImportSerializer, request.data)
        files, dry_run = list(map(incoming, values.pop("files"))), values.pop("dry_run")
        job = start_library_load(library=library, files=files, options=Options(**values), dry_run=dry_run)
        return accepted(request, job)


class LibraryExports(APIView):
    @extend_schema(request=LibraryExportSerializer, responses={202: JobSerializer})
    def post(self, request: Request, organisation: int) -> Response:
        """Start a job that exports the library, its concepts or a terminology release."""
        library = library_of(request, organisation, curating=True)
        values = validated(LibraryExportSerializer, request.data)
        name = values.pop("format")
        return accepted(
            request, start_library_export(library=library, format_name=name, wanted=Wanted(**values))
        )
