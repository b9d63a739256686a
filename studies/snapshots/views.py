from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.http import url_has_allowed_host_and_scheme
from django.views.decorators.http import require_http_methods

from core.refusals import form_refusals
from studies.comparing.sides import find_side, sides_of
from studies.page import open_study
from studies.roles import Ability
from studies.snapshots import restoring, undoing
from studies.snapshots.forms import RestoreForm, SnapshotForm, UndoForm
from studies.snapshots.taking import take_snapshot


@require_http_methods(["GET", "POST"])
def snapshots(request: HttpRequest, study: int, number: str) -> HttpResponse:
    is_post = request.method == "POST"
    page = open_study(request, study, number, needs=Ability.EDIT_DESIGN if is_post else Ability.VIEW)
    form = SnapshotForm(request.POST if is_post else None)
    if form.is_valid():
        with form_refusals(form):
            taken = take_snapshot(actor=page.actor, version=page.version, **form.cleaned_data)
            messages.success(request, f"Took the snapshot “{taken.name}”.")
            return redirect("study-snapshots", study, number)
    sides = sides_of(page.study)
    return page.render(
        "studies/snapshots/list.html",
        form=form,
        own=[side for side in sides if side.version == page.version and side.design.name],
        others=[side for side in sides if side.version != page.version],
    )


@require_http_methods(["GET", "POST"])
def restore(request: HttpRequest, study: int, number: str) -> HttpResponse:
    page = open_study(request, study, number, needs=Ability.EDIT_DESIGN)
    source = find_side(page.study, request.GET.get("source", ""))
    restoration = restoring.Restoration(page.authoring, source)
    form = RestoreForm(restoration, request.POST if request.method == "POST" else None)
    if form.is_valid():
        with form_refusals(form):
            kept = restoring.restore(
                actor=page.actor, version=page.version, source=source, **form.cleaned_data
            )
            messages.success(request, f"Restored from {source}. What it replaced is kept as “{kept.name}”.")
            return redirect("study-snapshots", study, number)
    open_keys = [offer.key for offer in restoration.offers if not offer.is_locked]
    return page.render(
        "studies/snapshots/restore.html",
        form=form,
        restoration=restoration,
        locked=[offer.title for offer in restoration.offers if offer.is_locked],
        open_keys=open_keys,
        ticked=request.POST.getlist("sections") if form.is_bound else open_keys,
    )


@require_http_methods(["GET", "POST"])
def undo(request: HttpRequest, study: int, number: str) -> HttpResponse:
    page = open_study(request, study, number, needs=Ability.EDIT_DESIGN)
    back = request.GET.get("next", "")
    if not (back.startswith("/") and url_has_allowed_host_and_scheme(back, allowed_hosts=None)):
        back = page.version.get_absolute_url()
    form = UndoForm(request.POST if request.method == "POST" else None)
    if form.is_valid():
        edit_id = form.cleaned_data["edit"]
        # Of a double click, the browser shows only the answer to the second.
        if page.version.edits.filter(pk=edit_id, user=page.actor, is_undone=True).exists():
            messages.info(request, "That edit is undone.")
            return redirect(back)
        with form_refusals(form):
            made = undoing.undo(actor=page.actor, version=page.version, edit_id=edit_id)
            messages.success(request, f"Undone: {undoing.action_of(made)}.")
            return redirect(back)
    last = undoing.last_edit(page.actor, page.version)
    offered = undoing.Undoing(page.authoring, last) if last else None
    return page.render("studies/snapshots/undo.html", form=form, undoing=offered, back=back)
