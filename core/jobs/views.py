from typing import Any
from uuid import UUID

from django.db.models import QuerySet
from django.http import FileResponse, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.views.decorators.http import require_safe
from django.views.generic import ListView
from django_htmx.http import HttpResponseClientRefresh

from core.accounts.actors import signed_in
from core.downloads import download
from core.jobs import registry, storage
from core.jobs.models import Job, JobState

SORTS = {"title", "state", "created_at"}


class JobList(ListView):
    template_name = "core/jobs/list.html"
    paginate_by = 30

    def get_queryset(self) -> QuerySet[Job]:
        jobs = Job.objects.visible_to(signed_in(self.request)).defer("data")
        if state := self.request.GET.get("state"):
            jobs = jobs.filter(state=state)
        sort = self.request.GET.get("sort", "")
        return jobs.order_by(sort, "-created_at") if sort.removeprefix("-") in SORTS else jobs

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        return super().get_context_data(states=JobState.choices, kept_days=storage.KEPT_FOR.days, **kwargs)


@require_safe
def job_detail(request: HttpRequest, pk: UUID) -> HttpResponse:
    job = _own_job(request, pk)
    if "HX-Request" in request.headers:
        if job.is_finished:
            return HttpResponseClientRefresh()
        return render(request, "core/jobs/progress.html", {"job": job})
    kind = registry.kinds.get(job.kind)
    result_template = kind.template if kind and job.state == JobState.SUCCEEDED else ""
    context = {"job": job, "result_template": result_template, "kept_days": storage.KEPT_FOR.days}
    return render(request, "core/jobs/detail.html", context)


@require_safe
def job_download(request: HttpRequest, pk: UUID) -> FileResponse:
    job = _own_job(request, pk)
    return download(job.result_name, job.result())


def _own_job(request: HttpRequest, pk: UUID) -> Job:
    return get_object_or_404(Job.objects.visible_to(signed_in(request)), pk=pk)
