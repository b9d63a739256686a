from uuid import UUID

from django.core.files.uploadedfile import UploadedFile
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_http_methods

from core.accounts.actors import signed_in
from core.errors import Conflict
from core.files.incoming import IncomingFile
from core.jobs.models import JobState
from core.models import Job
from core.refusals import form_refusals
from exchange.formats import FORMATS
from exchange.forms import UploadForm
from exchange.jobs import start_export, start_load, start_preview
from studies.access import find_design, require_may_start
from studies.forms import NumberForm
from studies.page import open_study
from studies.roles import Ability


def incoming(upload: UploadedFile) -> IncomingFile:
    return IncomingFile.from_stream(upload.name or "The file", upload)


@require_http_methods(["GET", "POST"])
def upload(request: HttpRequest, study: int | None = None) -> HttpResponse:
    """For a new study, or with `study`, in place of that study's draft."""
    actor = signed_in(request)
    page = open_study(request, study, needs=Ability.EDIT_DESIGN) if study is not None else None
    require_may_start(actor)
    form = UploadForm(request.POST, request.FILES) if request.method == "POST" else UploadForm()
    if form.is_valid():
        with form_refusals(form):
            job = start_preview(
                actor=actor, file=incoming(form.cleaned_data["file"]), study=page.study if page else None
            )
            return redirect("import-preview", job.pk)
    return render(request, "exchange/upload.html", {"form": form} | (page.context() if page else {}))


@require_http_methods(["GET", "POST"])
def preview(request: HttpRequest, pk: UUID) -> HttpResponse:
    actor = signed_in(request)
    job = get_object_or_404(Job.objects.visible_to(actor), pk=pk, kind="import-preview")
    study = job.arguments["study"]
    page = open_study(request, study, needs=Ability.EDIT_DESIGN) if study else None
    is_confirmed = request.method == "POST" and job.state == JobState.SUCCEEDED
    if page and is_confirmed:
        return redirect(start_load(actor=actor, file=_uploaded(job), number=page.study.number, replace=True))
    form = NumberForm(
        actor, request.POST if is_confirmed else None, initial={"number": job.data.get("number")}
    )
    if form.is_valid():
        with form_refusals(form):
            return redirect(start_load(actor=actor, file=_uploaded(job), **form.cleaned_data))
    return render(
        request, "exchange/preview.html", {"job": job, "form": form} | (page.context() if page else {})
    )


def _uploaded(job: Job) -> IncomingFile:
    if not job.inputs:
        raise Conflict("The file is no longer kept. Upload it again.")
    return job.files()[0]


@require_http_methods(["GET", "POST"])
def exports(request: HttpRequest, study: int, number: str) -> HttpResponse:
    page = open_study(request, study, number, needs=Ability.EXPORT_DESIGN)
    if request.method == "POST":
        name, file_type = request.POST.get("format", ""), request.POST.get("file_type")
        sides = {side: request.POST.get(side, "") for side in ("snapshot", "since")}
        return redirect(
            start_export(
                actor=page.actor, version=page.version, format_name=name, file_type=file_type, **sides
            )
        )
    recent = Job.objects.visible_to(page.actor).filter(kind="export", chain=page.study.chain)[:5]
    return page.render(
        "exchange/exports.html",
        formats=[each for each in FORMATS.values() if not each.compares],
        snapshot=find_design(page.version, request.GET.get("snapshot", "")).name,
        recent=recent,
    )
