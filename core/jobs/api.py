import django_filters
from django.db.models import QuerySet
from django.http import FileResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers, viewsets
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.reverse import reverse

from core.accounts.actors import signed_in
from core.api import AnyAccept
from core.downloads import download
from core.jobs.models import Job, JobState


class JobSerializer(serializers.ModelSerializer[Job]):
    url = serializers.SerializerMethodField(help_text="Ask here until the job has succeeded or failed.")
    download = serializers.SerializerMethodField(help_text="Where the resulting file is, if there is one.")
    warnings = serializers.ListField(child=serializers.CharField(), read_only=True)

    class Meta:
        model = Job
        fields = [
            "id",
            "url",
            "kind",
            "title",
            "state",
            "percent",
            "progress_text",
            "summary",
            "data",
            "warnings",
            "error",
            "link_url",
            "result_name",
            "download",
            "created_at",
            "finished_at",
        ]
        read_only_fields = fields

    def get_url(self, job: Job) -> str:
        return reverse("api-job-detail", [job.pk], request=self.context.get("request"))

    def get_download(self, job: Job) -> str | None:
        if not job.has_download:
            return None
        return reverse("api-job-download", [job.pk], request=self.context.get("request"))


class JobFilter(django_filters.FilterSet):
    state = django_filters.ChoiceFilter(choices=JobState.choices)

    class Meta:
        model = Job
        fields = ["kind"]


class JobViewSet(viewsets.ReadOnlyModelViewSet[Job]):
    """Your own imports and exports."""

    queryset = Job.objects.none()
    serializer_class = JobSerializer
    filterset_class = JobFilter
    ordering_fields = ["created_at", "finished_at"]

    def get_queryset(self) -> QuerySet[Job]:
        return Job.objects.visible_to(signed_in(self.request))

    @extend_schema(responses={(200, "application/octet-stream"): OpenApiTypes.BINARY})
    @action(detail=True, content_negotiation_class=AnyAccept)
    def download(self, request: Request, pk: str) -> FileResponse:
        """The file that the job made."""
        job = self.get_object()
        return download(job.result_name, job.result())
